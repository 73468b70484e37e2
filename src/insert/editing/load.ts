import type { PlacedPicture } from '../../layout/editing/geometries';
import { recognise } from '../../layout/editing/recognise';
import { isFilledForm } from '../../layout/form/filledForm';
import type { TableContext } from '../../layout/table';
import { captionText, plainFormat, type FirstNumber } from '../../model/captions/caption';
import { switchOf } from '../../model/captions/fieldCode';
import { NO_HISTORY, type CaptionHistory } from '../../model/captions/history';
import { numberingFor } from '../../model/captions/numbering';
import { switchesLike, typedValue } from '../../model/captions/typedNumbers';
import { UserError } from '../../model/errors';
import type { Form } from '../../model/kept/form';
import type { KeptTable } from '../../model/kept/table';
import { t } from '../../model/language/translate';
import { textArea, type Page } from '../../model/page';
import { MAX_PICTURES, type Picture } from '../../model/picture';
import { CAPTIONS_AS_THE_DOCUMENT, PLAIN_GRID, type Settings } from '../../model/settings';
import { createYielder } from '../../model/yielding';
import { hasOutline } from '../../ooxml/outline';
import { readPageAtCursor } from '../../ooxml/read/pageRoom';
import { readCaptionHistory } from '../../ooxml/read/passages';
import { captionPoints } from '../../ooxml/read/styles';
import { readForm, takeForm } from '../../ooxml/read/table/form';
import { readPictureTable, type PictureTable } from '../../ooxml/read/table/pictureTable';
import { refuseIfBlocked } from '../destination';
import { itemsOfForm, originalOf } from '../forms/load';
import type { DocumentPort } from '../port';
import { pictureOf } from './placedPicture';
import type { DocumentTable } from './port';
import { referencedBookmarks } from './references';

/** A table of the document as a list and settings, with what is needed to put another in its place. */
export interface LoadedTable {
  pictures: Picture[];
  settings: Settings;
  /** A form keeps all its cells, so only its pictures can change. */
  kept: KeptTable | Form;
  /** Its `firstNumber` holds while the label and the numbering stay as they were read. */
  context: TableContext;
  history: CaptionHistory;
  /** The bookmarks that the text refers to, in lower case. */
  referenced: Set<string>;
  source: DocumentTable;
  previous: Pick<PictureTable, 'head' | 'original'>;
}

let loads = 0;

/** New pictures get their file names as captions where the table's have them. No caption gains a text by itself. */
function textSettings(pictures: Picture[], current: Settings): Partial<Settings> {
  const splits = [
    current,
    ...[0, 1, 2, 3].map((bits) => ({ splitUnderscore: bits % 2 === 1, splitMixedCase: bits > 1 })),
  ];
  const named = splits
    .map(({ splitUnderscore, splitMixedCase }) => ({
      splitUnderscore,
      splitMixedCase,
      appendFileName: true,
      template: '',
    }))
    .find((each) =>
      pictures.every(
        (picture) => picture.text === captionText({ ...picture, text: '' }, { ...current, ...each }),
      ),
    );
  if (named) return named;
  const gainsText = pictures.some((picture) => captionText(picture, current) !== picture.text);
  return gainsText ? { appendFileName: false, template: '' } : {};
}

function numberingOf(
  { firstNumber: read }: PictureTable,
  settings: Settings,
  history: CaptionHistory,
): { firstNumber: FirstNumber; settings: Settings } {
  if (!read)
    return {
      firstNumber: { value: 1, restart: false },
      settings: settings.captions ? { ...settings, numbering: 'none' } : settings,
    };
  const continued = numberingFor({ ...settings, numbering: 'continue' }, history);
  const { code } = read;
  const reset = code && switchOf(code, 'r');
  const value = (code ? Number(reset ?? read.shown) : typedValue(read.shown)) || continued.value;
  const restart = code ? reset !== undefined : value !== continued.value || continued.restart;
  const format = {
    ...plainFormat(settings),
    sequence: code?.names[0] ?? continued.format.sequence,
    switches: switchesLike(read.shown),
    ...(code && {
      switches: code.switches.filter(([letter]) => letter === '*' || letter === '#'),
      sample: read.shown,
      restartLevel: Number(switchOf(code, 's')) || continued.format.restartLevel,
    }),
  };
  const goesOn =
    !restart || (value === continued.value && continued.restart && settings.numbering !== 'start');
  const numbering = goesOn
    ? ({ numbering: 'continue' } as const)
    : ({ numbering: 'start', startAt: value } as const);
  return { firstNumber: { value, restart, format }, settings: { ...settings, ...numbering } };
}

async function readGrid(source: DocumentTable, current: Settings): Promise<LoadedTable> {
  const { survey, pieces } = source;
  const yieldIfDue = createYielder();
  const place = survey.paragraphs.indexOf(survey.cursor.paragraph);
  const page = readPageAtCursor(survey, place, true);
  const table = await readPictureTable(pieces, textArea(page).width, current);
  if (table.items.length > MAX_PICTURES)
    throw new UserError(
      t('A list holds at most {most, number} pictures. Split the table in Word, and edit its parts.', {
        most: MAX_PICTURES,
      }),
    );

  const history = readCaptionHistory(survey, place);
  await yieldIfDue();
  const load = ++loads;
  const read: PlacedPicture[] = [];
  for (const item of table.items) {
    read.push(await pictureOf(item, `table${load}-${item.carried.index}`));
    await yieldIfDue();
  }
  const { grid, rowHeights, ...look } = table.look;
  const { firstNumber, settings } = numberingOf(
    table,
    {
      ...current,
      ...table.captionSettings,
      ...CAPTIONS_AS_THE_DOCUMENT,
      ...(table.captionSettings.captions && textSettings(read, current)),
      layout: 'grid',
      groupBy: 'none',
      columns: look.columnWidths.length,
      grid,
      outline: table.items.every(({ picture }) => hasOutline(picture.frame)),
      // The table stays in its section.
      orientation: 'unchanged',
      newSection: false,
    },
    history,
  );
  const context = { page, captionPoints: table.captionPoints ?? captionPoints(survey.styles), firstNumber };
  const { pictures, table: kept } = await recognise(
    read,
    { ...look, model: table.model, settings },
    rowHeights,
    context,
  );
  const previous = { head: table.head, original: table.original };
  return {
    pictures,
    settings: kept.settings,
    kept,
    context,
    history,
    referenced: referencedBookmarks(survey),
    source,
    previous,
  };
}

async function readFilledForm(source: DocumentTable, current: Settings, page: Page): Promise<LoadedTable> {
  const form = await takeForm(source.pieces, textArea(page).width);
  const [load, pictures] = [++loads, [] as Picture[]];
  for (const item of itemsOfForm(form))
    pictures.push(await pictureOf(item, `table${load}-${item.carried.index}`));
  const unused = { captions: false, rows: 1, columns: 1, columnWidth: 'auto', rowHeight: 'auto' } as const;
  return {
    pictures,
    settings: { ...current, ...PLAIN_GRID, ...unused, orientation: 'unchanged', newSection: false },
    kept: form,
    context: { page, firstNumber: { value: 1, restart: false } },
    history: NO_HISTORY,
    referenced: referencedBookmarks(source.survey),
    source,
    previous: originalOf(form),
  };
}

/** `current` decides what the table leaves open, such as the quality of new pictures. */
export async function readTable(source: DocumentTable, current: Settings): Promise<LoadedTable> {
  const { survey, pieces } = source;
  const page = readPageAtCursor(survey, survey.paragraphs.indexOf(survey.cursor.paragraph), true);
  const yieldIfDue = createYielder();
  // It reads the whole table once more, so it gets a task of its own.
  async function readsAsForm(readAs: Settings['layout'] | undefined): Promise<boolean> {
    await yieldIfDue();
    const form = readForm(pieces, textArea(page).width);
    await yieldIfDue();
    return isFilledForm(form, readAs);
  }
  try {
    const grid = await readGrid(source, { ...current, form: null });
    if (!(await readsAsForm(grid.settings.layout))) return grid;
  } catch (error) {
    if (!(error instanceof UserError) || !(await readsAsForm(undefined))) throw error;
  }
  return readFilledForm(source, current, page);
}

/** The table at the cursor. Changes nothing. Rejects with a `UserError` that names the cause, and the cell. */
export async function loadTable(document: DocumentPort, current: Settings): Promise<LoadedTable> {
  refuseIfBlocked(await document.readCursor());
  return readTable(await document.editing.tableAtCursor(), current);
}
