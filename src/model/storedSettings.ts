import * as z from 'zod/mini';
import { MAX_LENGTH, twips, UNITS } from './length';
import { parseJson } from './parseJson';
import { PICTURE_FORMATS } from './picture';
import {
  CAPTION_NUMBERS,
  CAPTION_ORDERS,
  HEADING_LEVELS,
  MAX_COLUMNS,
  MAX_FIELDS,
  MAX_FORM_LENGTH,
  MAX_ROWS,
  MAX_START_NUMBER,
  PPI_RANGE,
  type Settings,
} from './settings';

// Otherwise zod tries `new Function`, which the content security policy reports.
z.config({ jitless: true });

/** Raise it when a field changes its meaning, and go on reading the older formats. */
const FORMAT_VERSION = 1;

export interface Preset {
  name: string;
  settings: Partial<Settings>;
}

export interface Stored {
  settings: Settings;
  presets: Preset[];
}

/** `newer` data was written by a later release, and must not be overwritten. */
export type Condition = 'sound' | 'partlyDamaged' | 'damaged' | 'newer';

const whole = (min: number, max: number): z.ZodMiniType<number> => z.int().check(z.gte(min), z.lte(max));
const length = z.pipe(whole(0, MAX_LENGTH), z.transform(twips));
const cellSize = z.union([z.enum(['auto', 'page']), length]);
const optionalLength = z.nullable(length);
const margins = z.object({
  top: optionalLength,
  bottom: optionalLength,
  left: optionalLength,
  right: optionalLength,
});

const fieldName = z.string().check(z.minLength(1));

const FIELDS: { [Name in Exclude<keyof Settings, 'locale'>]: z.ZodMiniType<Settings[Name]> } = {
  layout: z.enum(['grid', 'log']),
  fields: z.array(z.object({ name: fieldName, template: z.string() })).check(z.maxLength(MAX_FIELDS)),
  groupBy: z.union([z.enum(['none', 'folder', 'day']), z.object({ field: fieldName })]),
  groupHeading: z.literal([1, 2, 3]),
  fillCells: z.enum(['all', 'alike', 'column']),
  form: z.nullable(z.string().check(z.maxLength(MAX_FORM_LENGTH))),
  rows: whole(1, MAX_ROWS),
  columns: whole(1, MAX_COLUMNS),
  columnWidth: cellSize,
  rowHeight: cellSize,
  grid: z.boolean(),
  outline: z.boolean(),
  fit: z.enum(['contain', 'fill']),
  captions: z.boolean(),
  prefix: z.string(),
  numbering: z.enum(['continue', 'start', 'none']),
  startAt: whole(0, MAX_START_NUMBER),
  placement: z.enum(['above', 'below']),
  alignment: z.enum(['left', 'center', 'right']),
  appendFileName: z.boolean(),
  splitUnderscore: z.boolean(),
  splitMixedCase: z.boolean(),
  template: z.string(),
  captionSeparator: z.nullable(z.string()),
  captionNumbers: z.enum(CAPTION_NUMBERS),
  captionChapter: z.union([z.enum(['document', 'off']), whole(1, HEADING_LEVELS)]),
  captionOrder: z.enum(CAPTION_ORDERS),
  captionStyle: z.nullable(z.string()),
  orientation: z.enum(['unchanged', 'portrait', 'landscape']),
  newSection: z.boolean(),
  paperWidth: optionalLength,
  paperHeight: optionalLength,
  portraitMargins: margins,
  landscapeMargins: margins,
  afterInserting: z.enum(['table', 'down1', 'down2']),
  clearInserted: z.boolean(),
  units: z.enum(UNITS),
  quality: z.union([z.literal('original'), whole(PPI_RANGE.min, PPI_RANGE.max)]),
  fileTypes: z.array(z.enum(PICTURE_FORMATS)),
  sortBy: z.enum(['name', 'taken', 'modified', 'none']),
  sortDescending: z.boolean(),
  assumedPaper: z.enum(['letter', 'a4']),
};

const fields = z.record(z.string(), z.unknown());
const versioned = z.object({ version: whole(1, Number.MAX_SAFE_INTEGER) });
const contents = z.object({ settings: z.optional(z.unknown()), presets: z.optional(z.unknown()) });
const storedPreset = z.object({ name: z.string().check(z.minLength(1)), settings: fields });

/** Keeps every field and preset that is sound. One that is absent takes its default, and is no damage. */
export function readStoredSettings(
  text: string | undefined,
  defaults: Settings,
): Stored & { condition: Condition } {
  if (text === undefined) return { settings: defaults, presets: [], condition: 'sound' };
  const json = parseJson(text);
  const version = versioned.safeParse(json).data?.version;
  if (version === undefined) return { settings: defaults, presets: [], condition: 'damaged' };

  let faults = 0;
  function sound<T>(schema: z.ZodMiniType<T>, value: unknown): T[] {
    const result = schema.safeParse(value);
    if (!result.success) faults++;
    return result.success ? [result.data] : [];
  }
  const soundFields = (values: Record<string, unknown> = {}): Partial<Settings> =>
    Object.fromEntries(
      Object.entries(FIELDS).flatMap(([name, schema]) =>
        name in values ? sound<unknown>(schema, values[name]).map((value) => [name, value] as const) : [],
      ),
    );

  const stored = contents.parse(json);
  const settings = { ...defaults, ...soundFields(sound(fields, stored.settings)[0]) };
  const presets = sound(z.array(z.unknown()), stored.presets ?? [])
    .flat()
    .flatMap((preset) => sound(storedPreset, preset))
    .map((preset) => ({ name: preset.name, settings: soundFields(preset.settings) }));
  const condition = version > FORMAT_VERSION ? 'newer' : faults > 0 ? 'partlyDamaged' : 'sound';
  return { settings, presets, condition };
}

export function printStoredSettings({ settings, presets }: Stored): string {
  return JSON.stringify({ version: FORMAT_VERSION, settings: { ...settings, locale: undefined }, presets });
}
