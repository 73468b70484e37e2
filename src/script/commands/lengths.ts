import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import { formatLimit, fromUnit, MAX_LENGTH, toUnit, twips, type Twips, type Unit } from '../../model/length';

export function toLength(name: string, value: number, units: Unit, least: number): Twips {
  const length = fromUnit(value, units);
  if (length >= least && length <= MAX_LENGTH) return length;
  const text = `${name} ${value}`;
  const limit = formatLimit(length < least ? twips(least) : MAX_LENGTH, units);
  throw new UserError(
    length < least
      ? t(
          '"{text}" is out of range: the units here are {units}. Use more than {limit}, or put a "units" line before it.',
          { text, units, limit },
        )
      : t(
          '"{text}" is out of range: the units here are {units}. Use at most {limit}, or put a "units" line before it.',
          { text, units, limit },
        ),
  );
}

/** The number with the fewest decimals that reads back as this length. */
export function fromLength(length: Twips, units: Unit): number {
  const exact = toUnit(length, units);
  const rounded = [0, 1, 2, 3, 4].map((decimals) => Number(exact.toFixed(decimals)));
  return rounded.find((value) => fromUnit(value, units) === length) ?? exact;
}
