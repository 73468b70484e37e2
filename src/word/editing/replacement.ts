import { BROKEN_COPY, type DocumentTable, type Replacement } from '../../insert/editing/port';
import { trackChangesIsOn } from '../../insert/editing/tableMessages';
import { UserError } from '../../model/errors';
import { listOf, sentences, t } from '../../model/language/translate';
import type { AfterInserting } from '../../model/settings';
import type { Fragment } from '../../ooxml/fragment';
import { paragraph as emptyParagraph } from '../../ooxml/paragraph';
import { child, descendants, outermost } from '../../ooxml/read/nodes';
import { parseMarkup } from '../../ooxml/read/parse';
import { fingerprintOf, requireUnchanged, type Fingerprint } from '../../ooxml/read/table/fingerprint';
import type { TablePiece } from '../../ooxml/read/table/pieces';
import { moveAfterInserting } from '../navigation';
import type { Outline } from '../outline';
import { packageOf } from '../packages';
import { askIfBlank, hasNoText, onlyEmpty, shrink } from '../paragraphs';
import type { Reader } from '../reader';
import { supports } from '../requirements';
import { commit, Delivery, runInWord, type Context } from '../run';
import { BookmarkMove } from './bookmarks';
import { OldAndNew, rowsIn } from './oldAndNew';
import { askTexts, listTables, without, type TableGroup, type TableList, type Trace } from './tables';
import { readTableXml } from './tableXml';

function trackedDeletion(): string {
  return t(
    'Track Changes was on, so the old table stays above the new one as a tracked deletion. Accept that change to remove it.',
  );
}

type Read = { pieces: TablePiece[]; fingerprint: Fingerprint };

/** Makes the `DocumentTable` of one that has been read. */
export type Describe = (
  context: Context,
  list: TableList,
  group: TableGroup,
  read: Read,
) => Promise<DocumentTable>;

/** The paragraphs with no text outside tables, from this one on in that direction. */
function blankRun({ live, items }: Outline, from: number, step: 1 | -1): Word.Paragraph[] {
  let end = from;
  while (live[end]?.level === 0 && hasNoText(live[end]?.text ?? '')) end += step;
  return step > 0 ? items.slice(from, end) : items.slice(end + 1, from + 1).reverse();
}

/** Ours are the nearest to the table. */
function surplus(run: Word.Paragraph[], wanted: number): Word.Paragraph[] {
  return run.slice(0, Math.max(run.length - wanted, 0));
}

/** Word has just given the table's OOXML, so a failure here is a passing one, and worth a second try. */
async function emptyAmong(context: Context, lines: Word.Paragraph[]): Promise<Word.Paragraph[]> {
  const empty = await onlyEmpty(context, lines);
  return empty.length > 0 ? empty : onlyEmpty(context, lines);
}

function countPictures(tables: Element[]): number {
  return tables.flatMap((table) => outermost(table, 'drawing', 'pict')).length;
}

function brokenCopy(cause: string): UserError {
  return new UserError(cause, { code: BROKEN_COPY });
}

/**
 * Writes below the old table, reads the new one back, and only then moves the bookmarks and deletes the old one.
 * Both hold the same pictures, so the new one is counted by its rows.
 */
export class WordReplacement implements Replacement {
  readonly isAtomic = false;
  private readonly delivery = new Delivery();
  private readonly bookmarks = new BookmarkMove();
  /** The rows and pictures after each write. */
  private marks = [{ rows: 0, pictures: 0, drawings: 0 }];
  private confirmed = 0;
  private readonly tables: OldAndNew;
  /** The empty paragraphs round the old table, before the first write. */
  private blanks: { above: number; below: number } | undefined;
  /** The new table, once it has been read back whole. */
  private verified: Read | undefined;
  private isOldGone = false;
  /** What the user typed in the old table in the last moment. */
  private rescued: string[] = [];
  private readonly notices = new Set<string>();

  constructor(
    old: Trace,
    private readonly fingerprint: Fingerprint,
    private readonly reader: Reader,
    private readonly describe: Describe,
  ) {
    this.tables = new OldAndNew(old);
  }

  private get rows(): number {
    return this.marks.at(-1)?.rows ?? 0;
  }

  write(table: Fragment): Promise<void> {
    return runInWord(async (context) => {
      const list = await listTables(context);
      const old = this.tables.findOld(list);
      this.blanks ??= {
        above: blankRun(list.outline, old.start - 1, -1).length,
        below: blankRun(list.outline, old.end, 1).length,
      };
      const own = this.confirmed > 0 ? this.tables.findNew(list, this.rows) : old;
      const below = own?.pieces.at(-1)?.object.getParagraphAfter();
      if (!below) throw brokenCopy(t('The part of the new table that was written can no longer be found.'));
      const isBlank = askIfBlank(below);
      await context.sync();

      const written = parseMarkup(table.blocks);
      const { rows = 0, pictures = 0, drawings = 0 } = this.marks[this.confirmed] ?? {};
      this.marks = this.marks.slice(0, this.confirmed + 1).concat({
        rows: rows + written.flatMap((each) => outermost(each, 'tr')).length,
        pictures: pictures + table.altTexts.length,
        drawings: drawings + countPictures(written),
      });
      const { blocks, ...rest } = this.bookmarks.withPlaceholders(table);
      const gap = this.confirmed === 0 ? [emptyParagraph()] : [];
      const ooxml = await packageOf({ ...rest, blocks: [...gap, ...blocks] }, this.reader.survey?.styles);
      (isBlank() && below.text === '' ? below : below.insertParagraph('', 'Before')).insertOoxml(
        ooxml,
        'Start',
      );
      this.reader.cache?.noteWritten(table, false);
      await this.delivery.commit(context);
    });
  }

  async count(): Promise<number> {
    if (!this.blanks) return 0;
    await this.delivery.waitFor(() =>
      runInWord(async (context) => {
        const rows = rowsIn(this.tables.findNew(await listTables(context), this.rows)?.pieces ?? []);
        const confirmed = this.marks.findIndex((mark) => mark.rows === rows);
        if (confirmed < 0)
          throw brokenCopy(t('The new table does not have the rows that were written to it.'));
        this.confirmed = confirmed;
        return confirmed === this.marks.length - 1;
      }),
    );
    if (this.confirmed === 0) await runInWord((context) => this.takeBackEmptyLines(context));
    return this.marks[this.confirmed]?.pictures ?? 0;
  }

  async commit(): Promise<DocumentTable> {
    if (await this.oldTableRemains()) await runInWord((context) => this.deleteOld(context));
    await runInWord((context) => this.tidy(context));
    this.reader.outdate();
    return runInWord(async (context) => {
      const list = await listTables(context);
      if (!this.verified) throw new Error('the new table was not read back');
      return this.describe(context, list, this.tables.findSwapped(list, this.rows), this.verified);
    });
  }

  async oldTableRemains(): Promise<boolean> {
    if (!this.verified || this.isOldGone) return !this.isOldGone;
    return runInWord(async (context) => this.tables.oldRemains(await listTables(context)));
  }

  finish(after: AfterInserting): Promise<string | undefined> {
    return runInWord(async (context) => {
      const last = this.tables.findSwapped(await listTables(context), this.rows).pieces.at(-1)?.object;
      if (!last) return;
      const pictures = last.getRange('Whole').inlinePictures.load('items/altTextDescription');
      if (after === 'table') await context.sync();
      const picture = after === 'table' ? pictures.items.at(-1)?.paragraph : undefined;
      const inTable = picture ?? last.getRange('Whole').paragraphs.getFirst();
      await moveAfterInserting(context, after, inTable, last.getParagraphAfter());
    })
      .then(
        () => [...this.notices],
        () => [...this.notices, t('Word did not move the cursor.')],
      )
      .then((notices) => sentences(...notices) || undefined);
  }

  private async takeBackEmptyLines(context: Context): Promise<void> {
    const list = await listTables(context);
    const run = blankRun(list.outline, this.tables.findOld(list).end, 1);
    const lines = await emptyAmong(context, surplus(run, this.blanks?.below ?? Infinity));
    for (const line of lines) line.delete();
    await commit(context);
  }

  private async deleteOld(context: Context): Promise<void> {
    const knowsTracking = supports('WordApi', '1.4');
    if (knowsTracking) context.document.load('changeTrackingMode');
    const list = await listTables(context);
    if (this.verified && (await this.leaveIfTracked(context, list))) return;
    if (knowsTracking && context.document.changeTrackingMode !== 'Off')
      throw new UserError(trackChangesIsOn());
    const [old, own] = [this.tables.findOld(list), this.tables.findNew(list, this.rows)];
    const pieces = own ? await readTableXml(context, own) : [];
    if (!own || countPictures(pieces.map(({ table }) => table)) !== this.marks.at(-1)?.drawings)
      throw brokenCopy(t('The new table does not have the pictures that were written to it.'));
    const fingerprint = await fingerprintOf(pieces);
    const lost = this.bookmarks.missingFrom(fingerprint.bookmarks);
    if (lost) throw brokenCopy(t('Word left the bookmark "{name}" out of the new table.', { name: lost }));
    requireUnchanged(this.fingerprint, await fingerprintOf(await readTableXml(context, old)));

    this.tables.beginSwap(list, old);
    const bookmarks = this.bookmarks.realNames(fingerprint.bookmarks);
    this.verified = { pieces, fingerprint: { ...fingerprint, bookmarks } };
    // Read in the request that deletes it, so that not even the last keystroke is lost.
    const lastTexts = old.pieces.map(({ object }) => askTexts(object));
    this.bookmarks.move(context);
    for (const { object } of old.pieces) object.delete();
    await commit(context);
    this.rescued = without(
      lastTexts.flatMap((texts) => texts()),
      old.texts,
    ).filter((text) => text.trim());
  }

  /** Below WordApi 1.4 it cannot be seen that Track Changes was turned on during the update. */
  private async leaveIfTracked(context: Context, list: TableList): Promise<boolean> {
    const old = this.tables.inPlaceOfOld(list);
    if (!old || !(await readTableXml(context, old)).every(isTrackedDeletion)) return false;
    this.tables.leaveOld();
    this.isOldGone = true;
    this.notices.add(trackedDeletion());
    return true;
  }

  private async tidy(context: Context): Promise<void> {
    const list = await listTables(context);
    if (!this.isOldGone && this.tables.oldRemains(list) && !(await this.leaveIfTracked(context, list)))
      throw new UserError(t('Word did not delete the old table.'));
    this.isOldGone = true;
    const { outline } = list;
    const group = this.tables.findSwapped(list, this.rows);
    const { above: blanksAbove = 0, below: blanksBelow = 0 } = this.blanks ?? {};
    // Two tables with no paragraph between them would fuse.
    const keepsGap = this.notices.has(trackedDeletion());
    const spacers = group.pieces.slice(0, -1).flatMap(({ end }) => blankRun(outline, end, 1));
    const lines = [
      ...surplus(blankRun(outline, group.start - 1, -1), keepsGap ? Infinity : blanksAbove),
      ...surplus(blankRun(outline, group.end, 1), blanksBelow),
    ];
    const empty = new Set(await emptyAmong(context, [...lines, ...spacers]));
    const stray = await this.bookmarks.release(context);
    if (stray.length > 0)
      this.notices.add(
        t(
          'Word did not move {count, plural, one {the bookmark {names} to the new table. Insert the cross-references to it} other {the bookmarks {names} to the new table. Insert the cross-references to them}} again.',
          { count: stray.length, names: listOf(stray.map((name) => `"${name}"`)) },
        ),
      );
    for (const line of lines) if (empty.has(line)) line.delete();
    for (const spacer of spacers) if (empty.has(spacer)) shrink(spacer);
    const below = outline.live.slice(group.end, group.end + this.rescued.length).map(({ text }) => text);
    for (const text of without(this.rescued, below).reverse())
      group.pieces.at(-1)?.object.insertParagraph(text, 'After');
    if (this.rescued.length > 0)
      this.notices.add(t('Text that was typed in the old table during the update is now below the new one.'));
    group.pieces[0].object.getRange('Start').select();
    await commit(context);
  }
}

function isTrackedDeletion({ table }: TablePiece): boolean {
  return descendants(table, 'tr').every((row) => child(row, 'trPr', 'del') !== undefined);
}
