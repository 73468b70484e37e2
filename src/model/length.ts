import { currentLocale } from './language/translate';

/** A whole number of twentieths of a point: Word's unit for pages and tables. */
export type Twips = number & { readonly unit: 'twips' };
/** A whole number of English Metric Units: DrawingML's unit for pictures. */
export type Emu = number & { readonly unit: 'emu' };

export const UNITS = ['inches', 'cm', 'mm'] as const;
export type Unit = (typeof UNITS)[number];

const TWIPS_PER_INCH = 1440;
export const TWIPS_PER_POINT = 20;
export const EMU_PER_TWIP = 635;
export const EMU_PER_INCH = TWIPS_PER_INCH * EMU_PER_TWIP;
/** Word's largest page side, 22 inches. */
export const MAX_LENGTH = twips(22 * TWIPS_PER_INCH);

const UNIT_FACTS: Record<Unit, { twips: number; symbol: string; decimals: number }> = {
  inches: { twips: TWIPS_PER_INCH, symbol: 'in', decimals: 2 },
  cm: { twips: TWIPS_PER_INCH / 2.54, symbol: 'cm', decimals: 2 },
  mm: { twips: TWIPS_PER_INCH / 25.4, symbol: 'mm', decimals: 1 },
};

export function twips(value: number): Twips {
  return Math.round(value) as Twips;
}

export function emu(value: number): Emu {
  return Math.round(value) as Emu;
}

export function fromPoints(points: number): Twips {
  return twips(points * TWIPS_PER_POINT);
}

export function toPoints(length: Twips): number {
  return length / TWIPS_PER_POINT;
}

export function fromUnit(value: number, unit: Unit): Twips {
  return twips(value * UNIT_FACTS[unit].twips);
}

export function toUnit(length: Twips, unit: Unit): number {
  return length / UNIT_FACTS[unit].twips;
}

export function unitSymbol(unit: Unit): string {
  return UNIT_FACTS[unit].symbol;
}

/** Reads `2.5` and `2,5` alike. Anything but a plain, unsigned number gives undefined. */
export function parseLength(text: string, unit: Unit): Twips | undefined {
  const number = text.trim().replace(',', '.');
  return /^(\d+(\.\d*)?|\.\d+)$/.test(number) ? fromUnit(Number(number), unit) : undefined;
}

/** With the language's decimal sign. `parseLength` reads either. */
function inLanguage(value: number, unit: Unit): string {
  const maximumFractionDigits = UNIT_FACTS[unit].decimals;
  return value.toLocaleString(currentLocale(), { maximumFractionDigits, useGrouping: false });
}

/** The number to show in a field, without its unit. */
export function formatLength(length: Twips, unit: Unit): string {
  return inLanguage(toUnit(length, unit), unit);
}

/** A limit with its unit, rounded down so that typing it in is within the limit. */
export function formatLimit(limit: Twips, unit: Unit): string {
  const scale = 10 ** UNIT_FACTS[unit].decimals;
  return `${inLanguage(Math.floor(toUnit(twips(limit), unit) * scale + 1e-6) / scale, unit)} ${unitSymbol(unit)}`;
}
