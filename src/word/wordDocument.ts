import { refuseIfBlocked } from '../insert/destination';
import { missingBookmark } from '../insert/messages';
import type {
  CellInsertion,
  Cursor,
  DocumentPort,
  PageFacts,
  Renumbered,
  TableInsertion,
} from '../insert/port';
import type { SectionChange } from '../model/documentStyle';
import { UserError } from '../model/errors';
import type { CaptionHistory } from '../model/captionHistory';
import type { Fragment } from '../ooxml/fragment';
import { blocksOnly, pageBreakParagraph } from '../ooxml/paragraph';
import { readCaptionHistory } from './captions';
import { WordCellInsertion } from './cellInsertion';
import { readCursor } from './cursor';
import { FileCache } from './fileCache';
import { findBookmark, leaveTables, lineDown } from './navigation';
import { readPage } from './page';
import { insertParagraphs } from './paragraphInsertion';
import { hasPageSetup, isWeb } from './requirements';
import { runInWord } from './run';
import { WordTableInsertion } from './tableInsertion';

/** Word documents no limit. Excel's on the web is 5 MB, and large packages have failed on desktop too. */
const REQUEST_BUDGET = { web: 3_000_000, desktop: 16_000_000 };

/** The document port on the document that is open in Word. */
export class WordDocument implements DocumentPort {
  readonly requestBudget = isWeb() ? REQUEST_BUDGET.web : REQUEST_BUDGET.desktop;
  readonly canRestyleDocument = hasPageSetup();
  private readonly file = new FileCache();

  readCursor(): Promise<Cursor> {
    return runInWord((context) => readCursor(context, this.file.facts?.settings));
  }

  readPage(fresh: boolean): Promise<PageFacts> {
    return runInWord((context) => readPage(context, this.file, fresh));
  }

  readCaptionHistory(): Promise<CaptionHistory> {
    return runInWord((context) => readCaptionHistory(context, this.file));
  }

  newTable(section: SectionChange): TableInsertion {
    return new WordTableInsertion(section, this.file);
  }

  fillTable(): CellInsertion {
    return new WordCellInsertion(this.file);
  }

  renumber(): Promise<Renumbered> {
    return Promise.reject(new UserError('The add-in cannot update them here.'));
  }

  insertParagraphs(paragraphs: Fragment): Promise<void> {
    return runInWord((context) => insertParagraphs(context, paragraphs));
  }

  async breakPage(): Promise<void> {
    refuseIfBlocked(await this.readCursor());
    await runInWord(leaveTables);
    await this.insertParagraphs(blocksOnly([pageBreakParagraph()]));
  }

  goTo(edge: 'start' | 'end'): Promise<void> {
    return runInWord((context) => {
      context.document.body.select(edge === 'start' ? 'Start' : 'End');
      return context.sync();
    });
  }

  hasBookmark(name: string): Promise<boolean> {
    return runInWord(async (context) => (await findBookmark(context, name)) !== undefined);
  }

  goToBookmark(name: string): Promise<void> {
    return runInWord(async (context) => {
      const range = await findBookmark(context, name);
      if (!range) throw new UserError(missingBookmark(name));
      range.select();
      await context.sync();
    });
  }

  lineDown(): Promise<void> {
    return runInWord(lineDown);
  }
}
