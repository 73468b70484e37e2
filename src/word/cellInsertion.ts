import { cursorLeftTable } from '../insert/cursorMessages';
import { boundingHeight, findOpenings, measureOpenings, type Opening } from '../insert/freeCells';
import type { CellInsertion, FreeCell } from '../insert/port';
import { UserError } from '../model/errors';
import { fromPoints } from '../model/length';
import type { AfterInserting } from '../model/settings';
import type { Fragment } from '../ooxml/fragment';
import { holdsAtMost, type ContentKind } from '../ooxml/read/contentKind';
import { checkedOpenings, scanTable, type TableScan, type WordCell } from './cells';
import { CursorReading, readCursor } from './cursor';
import { moveAfterInserting } from './navigation';
import { packageOf, readContentKinds } from './packages';
import { askIfBlank, cursorParagraph, hasNoText, shrink, isEqual } from './paragraphs';
import type { Reader } from './reader';
import { commit, Delivery, runInWord, type Context } from './run';
import { askPictures, askPicturesBefore, PictureTally, type Inventory } from './tally';

/** The paragraphs that a filled cell should have: ours end at `end`, and `after` of the user's follow. */
interface Filled {
  end: number;
  after: number;
  /** The empty paragraph that was written to holds a mark, such as a bookmark, so it may only shrink. */
  keepsAnchor: boolean;
}

/** The table from where the job goes on. */
interface Room extends TableScan {
  table: Word.Table;
  atStart: boolean;
  /** In the document, before the first cell. */
  picturesBefore: number;
  measure: (cell: WordCell) => Omit<FreeCell, 'textsPassed'>;
}

/** The same place is asked about before and after the pictures are prepared. */
export type Forecasts = Map<string, FreeCell[]>;

function filledCell(
  { cell, paragraph, side }: Opening<WordCell>,
  fragment: Fragment,
  contentKind: ContentKind,
): Filled {
  const replacesParagraph = side === 'blank' && holdsAtMost(contentKind, 'marks');
  return {
    end: paragraph + (side === 'inside' ? 1 : 0) + fragment.blocks.length,
    after: cell.paragraphs.length - paragraph - (side === 'inside' || replacesParagraph ? 1 : 0),
    keepsAnchor: replacesParagraph && contentKind !== 'nothing',
  };
}

async function measuredScan(
  context: Context,
  paragraph: Word.Paragraph,
  cursor?: CursorReading,
): Promise<Omit<Room, 'atStart'>> {
  const table = paragraph.parentTable;
  const sides = ['Left', 'Right'] as const;
  const ofTable = sides.map((side) => table.getCellPadding(side));
  const ofCells = new Map<Word.TableCell, { value: number }[]>();
  let picturesBefore = (): number => 0;
  const scan = await scanTable(context, paragraph, {
    afterFirstSync: () => cursor?.askMore(),
    afterSecondSync(cells) {
      cursor?.requireMainText();
      picturesBefore = askPicturesBefore(context, paragraph.parentBody.getRange('Start'));
      for (const cell of cells)
        ofCells.set(
          cell,
          sides.map((side) => cell.getCellPadding(side)),
        );
    },
  });
  // Whether a cell reports the margins that it takes from its table is not documented.
  const margins = (cell: Word.TableCell): number =>
    ofTable.reduce((sum, { value }, side) => sum + Math.max(value, ofCells.get(cell)?.[side]?.value ?? 0), 0);
  const measure: Room['measure'] = ({ cell, row }) => ({
    width: fromPoints(cell.width - margins(cell)),
    height: boundingHeight(fromPoints(row.preferredHeight)),
  });
  return { ...scan, table, measure, picturesBefore: picturesBefore() };
}

/** It expects one cell of a table in the main text, and takes more syncs only where that is not so. */
async function roomAtCursor(context: Context): Promise<Room> {
  const [cursor, paragraph] = [new CursorReading(context), cursorParagraph(context)];
  const start = paragraph.getRange('Start').compareLocationWith(context.document.getSelection());
  const room = await measuredScan(context, paragraph, cursor).catch(async (error: unknown) => {
    if (error instanceof UserError || (await readCursor(context)).isInCell) throw error;
    throw new UserError(cursorLeftTable());
  });
  if (!cursor.spansCells) return { ...room, atStart: isEqual(start) };
  return { ...(await measuredScan(context, cursor.paragraph)), atStart: true };
}

export class WordCellInsertion implements CellInsertion {
  private readonly tally = new PictureTally();
  private readonly delivery = new Delivery();
  /** From this picture of the job on, the cells are in rows that we added. */
  private firstInAddedRow = Infinity;
  private untidy: { firstPicture: number; cells: Filled[] } | undefined;
  /** A second count after one write is that of a Resume. */
  private countsSinceWrite = 0;

  constructor(
    private readonly reader: Reader,
    private readonly forecasts: Forecasts,
  ) {}

  async freeCells(count: number): Promise<FreeCell[]> {
    const key = `${this.reader.placeKey} ${this.tally.confirmed} ${count}`;
    const cells =
      this.forecasts.get(key) ??
      (await runInWord(async (context) => {
        const room = await this.room(context);
        return measureOpenings(findOpenings(room.cells, room), room.lastRow, count, room.measure);
      }));
    this.forecasts.clear();
    this.forecasts.set(key, cells);
    return cells;
  }

  fill(count: number, contentFor: (cells: FreeCell[]) => Promise<Fragment[]>): Promise<void> {
    return this.fillOrAddRows(count, contentFor, true);
  }

  async count(): Promise<number> {
    if (this.tally.expected === 0) return 0;
    const mayBeEdited = this.countsSinceWrite++ > 0;
    await this.delivery.waitFor(() =>
      runInWord(async (context) => {
        const inventory = await this.tally.look(context);
        const count = this.tally.count(inventory);
        if (this.untidy && count > this.untidy.firstPicture) {
          const { firstPicture, cells } = this.untidy;
          const filled = cells.slice(0, count - firstPicture);
          const pictures = filled.map((_, offset) => this.tally.find(inventory, firstPicture + offset));
          await removeSurplus(context, pictures, filled, mayBeEdited);
          this.untidy = undefined;
        }
        return count === this.tally.expected;
      }),
    );
    return this.tally.confirmed;
  }

  findCopies(): Promise<string | undefined> {
    return runInWord(async (context) => this.tally.copiesIn(await this.tally.look(context)));
  }

  finish(after: AfterInserting): Promise<string | undefined> {
    return runInWord(async (context) => {
      const picture = this.tally.last(await this.tally.look(context));
      await moveAfterInserting(context, after, picture, picture.parentTable.getParagraphAfter());
      return this.tally.notice;
    });
  }

  private fillOrAddRows(
    count: number,
    contentFor: (cells: FreeCell[]) => Promise<Fragment[]>,
    mayAddRows: boolean,
  ): Promise<void> {
    return runInWord(async (context) => {
      const listed = askPictures(context);
      const room = await this.room(context);
      const openings = await checkedOpenings(context, room, room.atStart, count);
      const { length } = openings.free;
      if (length < count && mayAddRows) {
        this.firstInAddedRow = Math.min(this.firstInAddedRow, this.tally.confirmed + length);
        await addRows(context, room.table, count - length);
        return this.fillOrAddRows(count, contentFor, false);
      }
      const fragments = await contentFor(
        measureOpenings(openings, [], Math.min(count, length), room.measure),
      );
      if (fragments.length > 0) await this.send(context, room, openings.free, fragments, listed());
    });
  }

  private async send(
    context: Context,
    { cells, picturesBefore }: Room,
    free: Opening<WordCell>[],
    fragments: Fragment[],
    listed: Inventory['listed'],
  ): Promise<void> {
    const firstPicture = this.tally.confirmed;
    const fillings = [];
    for (const [offset, opening] of free.entries()) {
      const [fragment, line] = [fragments[offset], opening.cell.paragraphs[opening.paragraph]];
      if (!fragment || !line) break;
      const passed = cells
        .slice(0, cells.indexOf(opening.cell))
        .reduce((sum, { pictures }) => sum + pictures, 0);
      const isOurs = firstPicture + offset >= this.firstInAddedRow;
      const hidesMark = line.contentKind === 'nothing' && this.reader.mayHideBookmarks;
      const contentKind =
        isOurs && line.contentKind === 'unseen'
          ? 'nothing'
          : hidesMark && !isOurs
            ? 'marks'
            : line.contentKind;
      fillings.push({
        ...filledCell(opening, fragment, contentKind),
        fragment,
        picturesBefore: picturesBefore + passed + offset,
        side: opening.side,
        paragraph: line.object,
        ooxml: await packageOf(fragment, this.reader.survey?.styles),
      });
    }
    const [first, last] = [fillings[0], fillings.at(-1)];
    if (!first || !last) return;
    await this.tally.expect(context, {
      listed,
      fragments: fillings,
      span: [first.paragraph, last.paragraph],
    });
    this.untidy = {
      firstPicture,
      cells: fillings.map(({ end, after, keepsAnchor }) => ({ end, after, keepsAnchor })),
    };
    this.countsSinceWrite = 0;
    for (const { side, paragraph, ooxml, fragment } of fillings) {
      const anchor =
        side === 'blank' ? paragraph : paragraph.insertParagraph('', side === 'start' ? 'Before' : 'After');
      anchor.insertOoxml(ooxml, 'Start');
      this.reader.cache?.noteWritten(fragment, true);
    }
    await this.delivery.commit(context);
  }

  /** From the cursor at first, and then from the last picture that went in. */
  private async room(context: Context): Promise<Room> {
    if (this.tally.confirmed === 0) return roomAtCursor(context);
    const room = await measuredScan(context, this.tally.last(await this.tally.look(context)));
    // Word may not list it.
    for (const line of room.cells[0].paragraphs) line.contentKind = 'picture';
    return { ...room, atStart: false };
  }
}

async function addRows(context: Context, table: Word.Table, cells: number): Promise<void> {
  // Below merged cells a new row has more cells than the last, so one is added first to see.
  const added = table.addRows('End', 1).getFirst().load('cellCount');
  await commit(context);
  const more = Math.ceil(cells / added.cellCount) - 1;
  if (more > 0) table.addRows('End', more);
  await commit(context);
}

/**
 * Takes out the empty paragraphs that writing left in each picture's cell. Their OOXML was read before the
 * write, and is read again only where the user has had time to edit since.
 */
async function removeSurplus(
  context: Context,
  pictures: (Word.Paragraph | undefined)[],
  cells: Filled[],
  mayBeEdited: boolean,
): Promise<void> {
  const loaded = pictures.map((picture) => picture?.parentTableCell.body.paragraphs.load('items/text'));
  await context.sync();
  const asked = cells.flatMap(({ end, after, keepsAnchor }, index) => {
    const all = loaded[index]?.items ?? [];
    const surplus = all.slice(end, Math.max(all.length - after, 0)).filter(({ text }) => hasNoText(text));
    return surplus.map((paragraph) => ({
      paragraph,
      isBlank: askIfBlank(paragraph),
      stays: keepsAnchor && paragraph === surplus.at(-1),
      endsCell: paragraph === all.at(-1),
    }));
  });
  await context.sync();
  const blank = asked.filter(({ isBlank }) => isBlank());
  const contentKinds = mayBeEdited
    ? await readContentKinds(context, blank)
    : blank.map((): ContentKind => 'nothing');
  for (const [index, { paragraph, stays, endsCell }] of blank.entries()) {
    const contentKind = contentKinds?.[index] ?? 'content';
    const goes = !stays && holdsAtMost(contentKind, 'lastEdit');
    // Word may keep the last paragraph of a cell.
    if (holdsAtMost(contentKind, 'marks') && (!goes || endsCell)) shrink(paragraph);
    if (goes) paragraph.delete();
  }
  await commit(context);
}
