import type { CaptionLabel } from '../../insert/editing/port';
import { UserError } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import { flatOpc } from '../../ooxml/flatOpc';
import type { Fragment } from '../../ooxml/fragment';
import { readParagraph } from '../../ooxml/read/paragraphs';
import { parseMarkup } from '../../ooxml/read/parse';
import { readCursor } from '../cursor';
import { plainText } from '../documentCache';
import { askOutline } from '../outline';
import { supports } from '../requirements';
import { commit, Delivery, explained, runInWord, type Context } from '../run';

/** Word's Find has its own notation for these. */
function searchText(text: string): string {
  return text
    .replaceAll('^', '^^')
    .replaceAll('\u2011', '^~')
    .replaceAll('\u00a0', '^s')
    .replaceAll('\t', '^t');
}

export function addBookmark({ paragraph, text }: CaptionLabel, name: string): Promise<void> {
  if (!supports('WordApi', '1.4')) {
    const message = sentences(
      t(
        'A cross-reference needs a bookmark, and this Word does not let an add-in make one. Choose References > Cross-reference in Word.',
      ),
      t(
        'Or use Word 2024, Microsoft 365 or Word on the web, or open the file in the browser version of this add-in.',
      ),
    );
    return Promise.reject(new UserError(message));
  }
  return runInWord(async (context) => {
    const paragraphs = context.document.body.paragraphs.load({ select: 'text', skip: paragraph, top: 1 });
    await context.sync();
    const [caption] = paragraphs.items;
    if (!caption || !plainText(caption.text).startsWith(plainText(text)))
      throw new UserError(t('The caption has changed. Try again.'));
    const isWhole = plainText(caption.text) === plainText(text);
    const label = isWhole
      ? caption.getRange('Content')
      : caption.search(searchText(text), { matchCase: true }).getFirst();
    label.insertBookmark(name);
    await commit(context);
  });
}

async function countInText(context: Context, text: string): Promise<number> {
  const outline = askOutline(context);
  await context.sync();
  return outline().live.reduce(
    (sum, line) => sum + plainText(line.text).split(plainText(text)).length - 1,
    0,
  );
}

/** A package of one paragraph has no mark of its own, so its runs join the text at the cursor. */
export async function insertInline(fragment: Fragment): Promise<void> {
  const text = parseMarkup(fragment.blocks)
    .map((each) => readParagraph(each).text)
    .join('');
  const [ooxml, delivery] = [await flatOpc(fragment), new Delivery()];
  const { before, failure } = await runInWord(async (context) => {
    const count = await countInText(context, text);
    (await readCursor(context)).requireMainText();
    context.document.getSelection().insertOoxml(ooxml, 'End').select('End');
    return { before: count, failure: await delivery.commit(context).catch((error: unknown) => ({ error })) };
  });
  if (await delivery.waitFor(() => runInWord(async (context) => (await countInText(context, text)) > before)))
    return;
  throw failure
    ? explained(failure.error)
    : new UserError(t('Word reported success, but the cross-reference is not in the document. Try again.'));
}
