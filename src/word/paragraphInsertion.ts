import { spotForBlocks } from '../insert/spot';
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import type { Fragment } from '../ooxml/fragment';
import { confirmPlace, readExactPlace, withAnchor } from './anchor';
import { packageOf } from './packages';
import { askIndex, onlyEmpty } from './paragraphs';
import { commit, Delivery, explained, runInWord, type Context } from './run';

function askAll(context: Context): Word.ParagraphCollection {
  return context.document.body.paragraphs.load('items/tableNestingLevel');
}

/** Paragraphs are counted before and after, as the range that `insertOoxml` returns has no stated extent. */
export async function insertParagraphs(fragment: Fragment, styles: Element | undefined): Promise<void> {
  const delivery = new Delivery();
  const ooxml = await packageOf(fragment, styles);
  const { total, end, isSpare, failure } = await runInWord(async (context) => {
    const place = await readExactPlace(context);
    const { own } = await confirmPlace(context, place, () => undefined);
    return withAnchor(context, place, own, spotForBlocks(place), async (run, anchor) => {
      const [all, index] = [askAll(run), askIndex(run, anchor.paragraph)];
      await run.sync();
      const counts = {
        total: all.items.length + fragment.blocks.length,
        end: index() + fragment.blocks.length,
      };
      anchor.paragraph.insertOoxml(ooxml, 'Start');
      // Word can report failure although the text went in.
      const failed = await delivery.commit(run).catch((error: unknown) => ({ error }));
      return { ...counts, isSpare: anchor.isSpare, failure: failed };
    });
  });
  const hasArrived = await delivery.waitFor(() =>
    runInWord(async (context) => {
      const all = askAll(context);
      await context.sync();
      if (all.items.length < total) return false;
      const next = end + Math.min(all.items.length - total, 1) + (isSpare ? 1 : 0);
      for (const paragraph of await onlyEmpty(context, all.items.slice(end, next))) paragraph.delete();
      all.items[next]?.select('Start');
      await commit(context);
      return true;
    }),
  );
  if (hasArrived) return;
  throw failure
    ? explained(failure.error)
    : new UserError(t('Word reported success, but the text is not in the document. Try again.'));
}
