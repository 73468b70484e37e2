import { missingBookmark } from '../insert/cursorMessages';
import { refuseIfBlocked } from '../insert/destination';
import type { EditingPort } from '../insert/editing/port';
import type {
  CellInsertion,
  Cursor,
  DocumentPort,
  Occasion,
  Reading,
  Renumbered,
  TableInsertion,
} from '../insert/port';
import type { SectionChange } from '../model/documentStyle';
import { UserError } from '../model/errors';
import { blocksOnly, type Fragment } from '../ooxml/fragment';
import { pageBreakParagraph } from '../ooxml/paragraph';
import type { Forecasts } from './cellInsertion';
import { findBookmark, leaveTables, lineDown } from './navigation';
import { cellInsertion, tableInsertion } from './onDemand';
import { insertParagraphs } from './paragraphInsertion';
import { Reader } from './reader';
import { hasPageSetup, isWeb, supports } from './requirements';
import { commit, readInWord, runInWord } from './run';

/** Word documents no limit. Excel's on the web is 5 MB, and large packages have failed on desktop too. */
const REQUEST_BUDGET = { web: 3_000_000, desktop: 16_000_000 };
const WEB_REQUEST_LIMIT = 5_000_000;

/** The document port on the document that is open in Word. */
export class WordDocument implements DocumentPort {
  readonly requestBudget = isWeb() ? REQUEST_BUDGET.web : REQUEST_BUDGET.desktop;
  readonly canRestyleDocument = hasPageSetup();
  /** No call sets a picture control's picture, and the web refuses one (OfficeDev/office-js#3434). */
  readonly pictureControls = isWeb() ? 'never' : 'inTables';
  private readonly reader = new Reader();
  private readonly forecasts: Forecasts = new Map();

  readonly editing: EditingPort = {
    requestLimit: isWeb() ? WEB_REQUEST_LIMIT : Infinity,
    tableAtCursor: async () => (await this.loadEditing()).tableAtCursor(),
    goToTable: async (number) => (await this.loadEditing()).goToTable(number),
    addBookmark: async (label, name) => (await this.loadEditing()).addBookmark(label, name),
    insertInline: async (paragraph) => (await this.loadEditing()).insertInline(paragraph),
  };

  read(occasion: Occasion): Promise<Reading> {
    return this.reader.read(occasion);
  }

  readCursor(): Promise<Cursor> {
    return this.reader.readCursor();
  }

  newTable(section: SectionChange): TableInsertion {
    return tableInsertion(section, this.reader);
  }

  fillTable(): CellInsertion {
    return cellInsertion(this.reader, this.forecasts);
  }

  async renumber(sequence: string, from: number): Promise<Renumbered> {
    const [{ renumber }, { survey }] = await Promise.all([import('./renumber'), this.read('look')]);
    return renumber(survey, sequence, from);
  }

  insertParagraphs(paragraphs: Fragment): Promise<void> {
    this.reader.cache?.noteWritten(paragraphs, false);
    return insertParagraphs(paragraphs, this.reader.survey?.styles);
  }

  async breakPage(): Promise<void> {
    refuseIfBlocked(await this.readCursor());
    await leaveTables();
    await this.insertParagraphs(blocksOnly([pageBreakParagraph()]));
  }

  goTo(edge: 'start' | 'end'): Promise<void> {
    return runInWord((context) => {
      context.document.body.select(edge === 'start' ? 'Start' : 'End');
      return commit(context);
    });
  }

  async hasBookmark(name: string): Promise<boolean> {
    if (!supports('WordApi', '1.4'))
      return (await (await import('./bookmarkInFile')).findBookmarkInFile(this.reader, name)) !== undefined;
    return readInWord(async (context) => (await findBookmark(context, name)) !== undefined);
  }

  async goToBookmark(name: string): Promise<void> {
    if (!supports('WordApi', '1.4')) {
      const { findBookmarkInFile, goToPlace } = await import('./bookmarkInFile');
      const place = await findBookmarkInFile(this.reader, name);
      if (!place) throw new UserError(missingBookmark(name));
      return goToPlace(place);
    }
    return runInWord(async (context) => {
      const range = await findBookmark(context, name);
      if (!range) throw new UserError(missingBookmark(name));
      range.select();
      await commit(context);
    });
  }

  lineDown(): Promise<void> {
    return runInWord(lineDown);
  }

  private async loadEditing(): Promise<Omit<EditingPort, 'requestLimit'>> {
    return (await import('./editing/port')).wordEditing(this.reader);
  }
}
