import { UserError } from '../../model/errors';
import { breather } from '../../model/breathe';
import { remove } from '../../ooxml/elements';
import { readFlatOpc } from '../../ooxml/read/flatOpc';
import { readMainDocument } from '../../ooxml/read/document';
import { outermost } from '../../ooxml/read/nodes';
import { resourcesOf } from '../../ooxml/read/resources';
import type { TablePiece } from '../../ooxml/read/table/pieces';
import { explained, succeeds, type Context } from '../run';
import type { ListedTable, TableGroup } from './tables';

/** The pictures come with the XML. This keeps an answer well under what the web gives, and quick to take apart. */
const BYTES_AT_ONCE = 2_000_000;
const PICTURES_AT_FIRST = 8;

/** Undefined where the package lacks some of the rows. Word may give more, where a cell is merged downwards. */
function pieceIn(ooxml: string, rows: number): TablePiece | undefined {
  const files = readFlatOpc(ooxml);
  const main = readMainDocument(files);
  const [table] = outermost(main?.body, 'tbl');
  const found = outermost(table, 'tr');
  if (!main || !table || found.length < rows) return undefined;
  found.slice(rows).forEach(remove);
  return { table, resources: resourcesOf(files, main.name) };
}

function startOfRow(table: Word.Table, row: number): Word.Range {
  return table.getCell(row, 0).body.getRange('Start');
}

function rangeOfRows({ object, rows }: ListedTable, from: number, to: number): Word.Range {
  if (from === 0 && to === rows) return object.getRange('Whole');
  return startOfRow(object, from).expandTo(to < rows ? startOfRow(object, to) : object.getRange('After'));
}

function notHandedOver(row: number, cause?: unknown): UserError {
  return new UserError(
    `Word did not hand over row ${row + 1} of the table. Its pictures may be too large, or it may hold a tracked change or a group of shapes. Try again, or use Word on Windows or Mac.`,
    { cause, code: cause === undefined ? undefined : (explained(cause) as UserError).code },
  );
}

/** How large an answer may be is not documented, so the rows come in parts whose size follows the last answer. */
export async function readTableXml(context: Context, { pieces }: TableGroup): Promise<TablePiece[]> {
  const [parts, breathe] = [[] as TablePiece[], breather()];
  let [rowsBefore, step] = [0, 0];
  for (const table of pieces) {
    step ||= Math.ceil((table.rows * PICTURES_AT_FIRST) / Math.max(table.altTexts.length, PICTURES_AT_FIRST));
    for (let from = 0; from < table.rows;) {
      const count = Math.min(step, table.rows - from);
      const ooxml = rangeOfRows(table, from, from + count).getOoxml();
      const answer = context.sync();
      if (!(await succeeds(answer))) {
        if (count === 1)
          throw notHandedOver(rowsBefore + from, await answer.catch((error: unknown) => error));
        step = Math.ceil(count / 4);
        continue;
      }
      await breathe();
      const part = pieceIn(ooxml.value, count);
      if (!part) throw notHandedOver(rowsBefore + from);
      parts.push(part);
      from += count;
      step = Math.max(1, Math.min(2 * step, Math.floor((count * BYTES_AT_ONCE) / ooxml.value.length)));
    }
    rowsBefore += table.rows;
  }
  return parts;
}
