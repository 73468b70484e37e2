import type { TableInsertion } from '../insert/port';
import { spotForBlocks } from '../insert/spot';
import type { SectionChange } from '../model/documentStyle';
import { UserError } from '../model/errors';
import { sentences, t } from '../model/language/translate';
import type { AfterInserting } from '../model/settings';
import type { Fragment } from '../ooxml/fragment';
import { paragraph as emptyParagraph } from '../ooxml/paragraph';
import { readPage } from '../ooxml/read/sections';
import { chooseSectionSpot, confirmPlace, readExactPlace, withAnchor } from './anchor';
import { moveAfterInserting } from './navigation';
import { NewSection } from './newSection';
import { packageOf } from './packages';
import { restyleSections } from './pageSetup';
import { askBlankRun, askToShrinkIfBlank, onlyEmpty } from './paragraphs';
import type { Reader } from './reader';
import { commit, Delivery, runInWord, type Context } from './run';
import { askSectionOf, askSections } from './sections';
import { askPictures, askPicturesBefore, PictureTally, type Inventory } from './tally';

/** What is still to be cleared up after the last write. */
interface Untidy {
  firstPicture: number;
  /** The empty paragraphs that should follow the table. Undefined once that is so. */
  blanks: number | undefined;
}

/** What must be known of the paragraph that a table is written in front of. */
function askTarget(context: Context, paragraph: Word.Paragraph): () => Target {
  const [blanks, picturesBefore] = [
    askBlankRun(context, paragraph),
    askPicturesBefore(context, paragraph.getRange('Start')),
  ];
  return () => ({ paragraph, blanks: blanks().length, picturesBefore: picturesBefore() });
}

interface Target {
  paragraph: Word.Paragraph;
  blanks: number;
  picturesBefore: number;
}

async function readTarget(context: Context, paragraph: Word.Paragraph): Promise<Target> {
  const target = askTarget(context, paragraph);
  await context.sync();
  return target();
}

export class WordTableInsertion implements TableInsertion {
  private readonly tally = new PictureTally();
  private readonly delivery = new Delivery();
  private section: NewSection | undefined;
  private anchorIsSpare = false;
  private untidy: Untidy | undefined;

  constructor(
    private readonly change: SectionChange,
    private readonly reader: Reader,
  ) {}

  write(table: Fragment): Promise<void> {
    return runInWord(async (context) => {
      if (this.tally.confirmed === 0) return this.writeFirst(context, table);
      const inventory = await this.tally.look(context);
      const below = this.tally.last(inventory).parentTable.getParagraphAfter();
      return this.send(context, table, inventory.listed, await readTarget(context, below));
    });
  }

  async count(): Promise<number> {
    if (this.tally.expected === 0) return 0;
    await this.delivery.waitFor(() =>
      runInWord(async (context) => {
        const sections = this.section && askSections(context);
        const inventory = await this.tally.look(context);
        const count = this.tally.count(inventory);
        if (this.untidy && count > this.untidy.firstPicture)
          await this.tidy(context, inventory, sections?.() ?? [], this.untidy);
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
      const sections = this.anchorIsSpare ? askSections(context) : undefined;
      const picture = this.tally.last(await this.tally.look(context));
      const pastTable = (): Word.Paragraph => picture.parentTable.getParagraphAfter();
      const below = (): Word.Paragraph => (this.section ? pastTable().getNext() : pastTable());
      if (sections) {
        const anchor = below();
        const section = askSectionOf(anchor, sections());
        const [empty] = await onlyEmpty(context, [anchor]);
        // If this fails and runs again, a second deletion could take a paragraph of the user's.
        this.anchorIsSpare = false;
        if (empty && !section().isLastParagraph) empty.delete();
      }
      await moveAfterInserting(context, after, picture, below());
      return sentences(this.section?.notice, this.tally.notice) || undefined;
    });
  }

  private async writeFirst(context: Context, table: Fragment): Promise<void> {
    const { change, reader } = this;
    const place = reader.exactPlace ?? (await readExactPlace(context));
    if (place.level > 0)
      throw new UserError(
        t('The cursor has moved into a table. Click where the pictures should go, then try again.'),
      );
    const [pictures, sections] = [
      askPictures(context),
      change.kind === 'wholeDocument' && askSections(context),
    ];
    const { own, asked: ownTarget } = await confirmPlace(context, place, (each) => askTarget(context, each));
    if (change.kind === 'wholeDocument' && sections)
      await restyleSections(context, sections(), change.restyle);
    let spot = spotForBlocks(place);
    if (change.kind === 'newSection') {
      spot = await chooseSectionSpot(context, place, own, reader.mayHideBookmarks);
      const { survey } = reader;
      const current = survey?.sections[survey.section];
      const page = change.page ?? (current && readPage(current, survey.settings.gutterAtTop));
      this.section = new NewSection(page, change.page !== undefined, current, place, spot);
    }
    const blocks = [
      ...(spot.followsTable ? [emptyParagraph()] : []),
      ...table.blocks,
      ...(this.section?.ending ?? []),
    ];
    const listed = pictures();
    await withAnchor(context, place, own, spot, async (run, { paragraph, isSpare }) => {
      // A second try finds the first one's line at the cursor.
      this.anchorIsSpare = isSpare || (this.anchorIsSpare && paragraph === own);
      const target = paragraph === own ? ownTarget() : await readTarget(run, paragraph);
      await this.send(run, { ...table, blocks }, listed, target);
    });
  }

  private async send(
    context: Context,
    table: Fragment,
    listed: Inventory['listed'],
    target: Target,
  ): Promise<void> {
    const { paragraph, blanks, picturesBefore } = target;
    const ooxml = await packageOf(table, this.reader.survey?.styles);
    const fragments = [{ fragment: table, picturesBefore }];
    await this.tally.expect(context, { listed, fragments, span: [paragraph, paragraph] });
    this.untidy = { firstPicture: this.tally.confirmed, blanks };
    // The user may have typed below the table before Resume. A line made here goes with the surplus.
    (blanks > 0 ? paragraph : paragraph.insertParagraph('', 'Before')).insertOoxml(ooxml, 'Start');
    this.reader.cache?.noteWritten(table, false);
    await this.delivery.commit(context);
  }

  private async tidy(
    context: Context,
    inventory: Inventory,
    sections: Word.Section[],
    untidy: Untidy,
  ): Promise<void> {
    const table = this.tally.last(inventory).parentTable;
    const below = table.getParagraphAfter();
    const [run, sectionBelow] = [askBlankRun(context, below), askSectionOf(below, sections)];
    const first = untidy.firstPicture > 0 ? this.tally.find(inventory, untidy.firstPicture) : undefined;
    const firstCell = first?.parentTableCell.load('rowIndex');
    await context.sync();
    // Where Word did not fuse this piece to the one before, what parts them should not show.
    const hideSpacer = firstCell?.rowIndex === 0 ? askToShrinkIfBlank(table.getParagraphBefore()) : undefined;
    if (hideSpacer) await context.sync();

    // The package's own paragraphs come first after the table. One that ends the new section stays.
    const { index, isLastParagraph } = sectionBelow();
    const end = Math.max(run().length - (untidy.blanks ?? Infinity), 0);
    const surplus = await onlyEmpty(context, run().slice(isLastParagraph ? 1 : 0, end));
    for (const paragraph of surplus) paragraph.delete();
    hideSpacer?.();
    await this.section?.close(context, table, index, sections.length);
    await commit(context);
    this.untidy = undefined;
  }
}
