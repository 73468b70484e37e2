import { UserError } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import { createYielder } from '../../model/yielding';
import { remove } from '../../ooxml/elements';
import { readMainDocument } from '../../ooxml/read/document';
import { readFlatOpc } from '../../ooxml/read/flatOpc';
import { outermost } from '../../ooxml/read/nodes';
import { resourcesOf } from '../../ooxml/read/resources';
import type { TablePiece } from '../../ooxml/read/table/pieces';
import { plainText } from '../documentCache';
import { altTextsIn } from '../packages';
import { explained, succeeds, type Context } from '../run';
import type { ListedTable, TableGroup } from './tables';

/** The pictures come with the XML. This keeps an answer well under what the web gives, and quick to take apart. */
const BYTES_AT_ONCE = 2_000_000;
const PICTURES_AT_FIRST = 8;

function pieceIn(ooxml: string): { piece: TablePiece; rows: Element[] } | undefined {
  const files = readFlatOpc(ooxml);
  const main = readMainDocument(files);
  const [table] = outermost(main?.body, 'tbl');
  if (!main || !table) return undefined;
  return { piece: { table, resources: resourcesOf(files, main.name) }, rows: outermost(table, 'tr') };
}

function startOfRow(table: Word.Table, row: number): Word.Range {
  return table.getCell(row, 0).body.getRange('Start');
}

function rangeOfRows({ object, rows }: ListedTable, from: number, to: number): Word.Range {
  if (from === 0 && to === rows) return object.getRange('Whole');
  return startOfRow(object, from).expandTo(to < rows ? startOfRow(object, to) : object.getRange('After'));
}

function notProvided(what: string, cause?: unknown): UserError {
  return new UserError(
    sentences(
      what,
      t(
        'The table may have pictures that are too large, a tracked change or a group of shapes. Try again, or use Word on Windows or Mac.',
      ),
    ),
    { cause, code: cause === undefined ? undefined : (explained(cause) as UserError).code },
  );
}

/** Each picture that Word lists must be there in its turn, or the parts are not the table. */
function holdsAllPictures(parts: TablePiece[], { altTexts }: ListedTable): boolean {
  const shown = parts.flatMap(({ table }) => altTextsIn(table)).map(plainText);
  let at = 0;
  return altTexts.every((text) => (at = shown.indexOf(plainText(text), at) + 1) > 0);
}

/**
 * How large an answer may be is not documented, so the rows come in parts whose size follows the last answer.
 * For some rows Word has given only the last of them, or the whole table (OfficeDev/office-js#1428, #4101).
 */
export async function readTableXml(context: Context, { pieces }: TableGroup): Promise<TablePiece[]> {
  const [all, yieldIfDue] = [[] as TablePiece[], createYielder()];
  let [rowsBefore, step, mostAtOnce] = [0, 0, Infinity];
  for (const table of pieces) {
    step ||= Math.ceil((table.rows * PICTURES_AT_FIRST) / Math.max(table.altTexts.length, PICTURES_AT_FIRST));
    let parts: TablePiece[] = [];
    for (let from = 0; from < table.rows;) {
      const count = Math.min(step, mostAtOnce, table.rows - from);
      const ooxml = rangeOfRows(table, from, from + count).getOoxml();
      const answer = context.sync();
      const isAnswered = await succeeds(answer);
      await yieldIfDue();
      const { piece, rows = [] } = (isAnswered && pieceIn(ooxml.value)) || {};
      if (piece && rows.length === table.rows) {
        parts = [piece];
        break;
      }
      // A cell that is merged downwards can bring the next row with it.
      if (piece && rows.length >= count) {
        rows.slice(count).forEach(remove);
        parts.push(piece);
        from += count;
        step = Math.max(1, Math.min(2 * step, Math.floor((count * BYTES_AT_ONCE) / ooxml.value.length)));
      } else if (count === 1) {
        throw notProvided(
          t('Word did not provide row {row} of the table.', { row: rowsBefore + from + 1 }),
          await answer.catch((error: unknown) => error),
        );
      } else if (isAnswered) mostAtOnce = 1;
      else step = Math.ceil(count / 4);
    }
    if (!holdsAllPictures(parts, table))
      throw notProvided(t('Word did not provide every picture of the table.'));
    all.push(...parts);
    rowsBefore += table.rows;
  }
  return all;
}
