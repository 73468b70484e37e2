// Below WordApi 1.4 no call finds a bookmark, but the file shows its paragraph, which is all that a table needs.
import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { bookmarkPosition } from '../ooxml/read/bookmarks';
import { child } from '../ooxml/read/nodes';
import type { Reader } from './reader';
import { commit, runInWord } from './run';

interface BookmarkPlace {
  /** Among the main text's paragraphs. */
  index: number;
  atStart: boolean;
}

function cannotFind(): UserError {
  return new UserError(
    t(
      'This Word cannot find bookmarks for an add-in. Put the cursor there by hand, or use Word 2024 or Microsoft 365.',
    ),
  );
}

export async function findBookmarkInFile(reader: Reader, name: string): Promise<BookmarkPlace | undefined> {
  const { survey, pageFacts } = await reader.read('reload');
  const body = child(survey.files.root(survey.name), 'body');
  if (pageFacts.fileWithheld || !body) throw cannotFind();
  const position = bookmarkPosition(body, name);
  if (!position) return undefined;
  const index = survey.paragraphs.indexOf(position.paragraph);
  if (index < 0) throw cannotFind();
  return { index, atStart: position.atStart };
}

export function goToPlace({ index, atStart }: BookmarkPlace): Promise<void> {
  return runInWord(async (context) => {
    const paragraphs = context.document.body.paragraphs.load({ select: 'text', skip: index, top: 1 });
    await context.sync();
    const [paragraph] = paragraphs.items;
    if (!paragraph) throw cannotFind();
    paragraph.getRange('Content').select(atStart ? 'Start' : 'End');
    await commit(context);
  });
}
