import type { Twips, Unit } from './length';
import type { PaperName, Side } from './page';
import { PICTURE_FORMATS, type PictureFormat } from './picture';

export const MAX_ROWS = 100;
/** Word's limit for a table. */
export const MAX_COLUMNS = 63;
export const MAX_START_NUMBER = 999_999;
export const QUALITY_CHOICES = [150, 220, 330, 'original'] as const;
export const CAPTION_NUMBERS = [
  'document',
  'arabic',
  'upperRoman',
  'lowerRoman',
  'upperLetter',
  'lowerLetter',
] as const;
export const CAPTION_ORDERS = ['document', 'labelFirst', 'numberFirst'] as const;
export const MAX_FIELDS = 50;
/** A packed form must fit in a script, and several in the webview's storage. */
export const MAX_FORM_LENGTH = 400_000;
export const HEADING_LEVELS = 9;
export const PPI_RANGE = { min: 50, max: 1200 };

/** `page` is an exact size too: the one that fills the page at the cursor with this geometry. */
export type CellSize = 'auto' | 'page' | Twips;
/** Null means "as the document". */
type Margins = Record<Side, Twips | null>;
export type SortKey = 'name' | 'taken' | 'modified' | 'none';
/** Remain in table, Line down, Two lines down. */
export type AfterInserting = 'table' | 'down1' | 'down2';

/** A name with a value for each picture. The template gives it where neither the picture nor a sheet does. */
export interface Field {
  name: string;
  template: string;
}

export type GroupBy = 'none' | 'folder' | 'day' | { field: string };

export interface Settings {
  layout: 'grid' | 'log';
  fields: readonly Field[];
  groupBy: GroupBy;
  groupHeading: 1 | 2 | 3;
  /** Which empty cells of a table without placeholders take pictures. */
  fillCells: 'all' | 'alike' | 'column';
  /** A form with placeholders that is inserted in place of a new table, as `packForm` packs it. */
  form: string | null;

  rows: number;
  columns: number;
  columnWidth: CellSize;
  rowHeight: CellSize;
  grid: boolean;
  /** A thin line round each picture. */
  outline: boolean;
  fit: 'contain' | 'fill';

  captions: boolean;
  prefix: string;
  numbering: 'continue' | 'start' | 'none';
  startAt: number;
  placement: 'above' | 'below';
  alignment: 'left' | 'center' | 'right';
  appendFileName: boolean;
  splitUnderscore: boolean;
  splitMixedCase: boolean;
  template: string;
  /** These five follow the document's own captions while they are null or `document`. */
  captionSeparator: string | null;
  captionNumbers: (typeof CAPTION_NUMBERS)[number];
  /** A number is the level of the heading that starts a chapter. */
  captionChapter: 'document' | 'off' | number;
  captionOrder: (typeof CAPTION_ORDERS)[number];
  captionStyle: string | null;

  orientation: 'unchanged' | 'portrait' | 'landscape';
  newSection: boolean;
  /** The paper held upright; landscape swaps the two. Null means "as the document". */
  paperWidth: Twips | null;
  paperHeight: Twips | null;
  portraitMargins: Margins;
  landscapeMargins: Margins;

  afterInserting: AfterInserting;
  clearInserted: boolean;

  units: Unit;
  /** Pixels an inch at the printed size. */
  quality: number | 'original';
  fileTypes: PictureFormat[];
  sortBy: SortKey;
  sortDescending: boolean;
  /** For a blank embedded document, and where Word does not reveal its page size. */
  assumedPaper: PaperName;
  /** The user's language, for dates. It comes from the host, and is never stored. */
  locale: string;
}

const AS_THE_DOCUMENT: Margins = { top: null, bottom: null, left: null, right: null };
export const CAPTIONS_AS_THE_DOCUMENT = {
  captionSeparator: null,
  captionNumbers: 'document',
  captionChapter: 'document',
  captionOrder: 'document',
  captionStyle: null,
} satisfies Partial<Settings>;
export const PLAIN_GRID = {
  layout: 'grid',
  fields: [],
  groupBy: 'none',
  groupHeading: 2,
  form: null,
} satisfies Partial<Settings>;
const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE', 'PR', 'CR', 'GT', 'PA', 'DO', 'SV', 'NI'];

function regionOf(locale: string): string {
  try {
    return new Intl.Locale(locale).maximize().region ?? 'US';
  } catch {
    return 'US';
  }
}

export function defaultSettings(locale = 'en-US'): Settings {
  const region = regionOf(locale);
  return {
    ...PLAIN_GRID,
    fillCells: 'all',
    rows: 2,
    columns: 2,
    columnWidth: 'auto',
    rowHeight: 'auto',
    grid: false,
    outline: false,
    fit: 'contain',
    captions: true,
    prefix: 'Figure',
    numbering: 'continue',
    startAt: 1,
    placement: 'below',
    alignment: 'center',
    appendFileName: false,
    splitUnderscore: false,
    splitMixedCase: false,
    template: '',
    ...CAPTIONS_AS_THE_DOCUMENT,
    orientation: 'unchanged',
    newSection: false,
    paperWidth: null,
    paperHeight: null,
    portraitMargins: AS_THE_DOCUMENT,
    landscapeMargins: AS_THE_DOCUMENT,
    afterInserting: 'down1',
    clearInserted: false,
    units: region === 'US' || region === 'PR' ? 'inches' : 'cm',
    quality: 220,
    fileTypes: [...PICTURE_FORMATS],
    sortBy: 'name',
    sortDescending: false,
    assumedPaper: LETTER_REGIONS.includes(region) ? 'letter' : 'a4',
    locale,
  };
}

/** As in WPI, a new geometry replaces both exact sizes with those that fill the page. */
export function withGeometry(settings: Settings, rows: number, columns: number): Settings {
  const recomputed = (size: CellSize): CellSize => (size === 'auto' ? 'auto' : 'page');
  return {
    ...settings,
    rows,
    columns,
    columnWidth: recomputed(settings.columnWidth),
    rowHeight: recomputed(settings.rowHeight),
  };
}

/** "Start at" moves on after each insertion, as WPI's numeric suffix does. */
export function afterInsertion(settings: Settings, inserted: number): Settings {
  if (!settings.captions || settings.numbering !== 'start') return settings;
  return { ...settings, startAt: Math.min(settings.startAt + inserted, MAX_START_NUMBER) };
}
