import type { DocumentTable, EditingPort } from '../../insert/editing/port';
import { missingTable, notInATable, tableGone } from '../../insert/editing/tableMessages';
import { UserError } from '../../model/errors';
import { fingerprintOf } from '../../ooxml/read/table/fingerprint';
import { readCursor } from '../cursor';
import { askIndex } from '../paragraphs';
import type { Reader } from '../reader';
import { commit, runInWord, type Context } from '../run';
import { requireMovable } from './bookmarks';
import { addBookmark, insertInline } from './references';
import { WordReplacement, type Describe } from './replacement';
import { findAgain, listTables, type TableGroup, type TableList, type Trace } from './tables';
import { readTableXml } from './tableXml';

export function wordEditing(reader: Reader): Omit<EditingPort, 'requestLimit'> {
  const describe: Describe = async (context, list, group, { pieces, fingerprint }) => {
    const number = list.groups.findIndex(({ start }) => start === group.start);
    const trace: Trace = { texts: group.texts, altTexts: group.altTexts, number };
    return {
      pieces,
      fingerprint,
      survey: await reader.surveyAt(context, list.outline, group.start),
      reread: () =>
        runInWord(async (run) => {
          const now = await listTables(run);
          const found = findAgain(now, trace);
          if (!found) throw tableGone();
          return read(run, now, found);
        }),
      replacement: () => new WordReplacement(trace, fingerprint, reader, describe),
    };
  };

  async function read(context: Context, list: TableList, group: TableGroup): Promise<DocumentTable> {
    const pieces = await readTableXml(context, group);
    const table = await describe(context, list, group, { pieces, fingerprint: await fingerprintOf(pieces) });
    await requireMovable(context, group, pieces, table.survey.paragraphs.slice(group.start, group.end));
    return table;
  }

  return {
    async tableAtCursor() {
      await reader.read('look');
      return runInWord(async (context) => {
        const cursor = await readCursor(context);
        cursor.requireMainText();
        if (!cursor.isInCell) throw new UserError(notInATable());
        const index = askIndex(context, cursor.paragraph);
        const list = await listTables(context);
        const group = list.groups.find(({ end }) => index() < end);
        if (!group) throw new UserError(notInATable());
        return read(context, list, group);
      });
    },
    goToTable: (number) =>
      runInWord(async (context) => {
        const { groups } = await listTables(context);
        const group = groups[number - 1];
        if (!group) throw new UserError(missingTable(number, groups.length));
        group.pieces[0].object.getRange('Start').select();
        await commit(context);
      }),
    async addBookmark(label, name) {
      // A bookmark does not show in the text, so only the file can tell of it.
      reader.outdate();
      await addBookmark(label, name);
    },
    insertInline,
  };
}
