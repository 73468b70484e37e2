/** A field's code, taken apart: `SEQ Figure \* ARABIC \s 1`. */
export interface FieldCode {
  /** In capitals. */
  type: string;
  /** What stands between the type and the switches, without quotes. */
  names: string[];
  /** Each switch's letter, in lower case, and its argument or `''`. */
  switches: [letter: string, argument: string][];
}

export function parseFieldCode(code: string): FieldCode {
  const [type = '', ...words] = code.match(/"[^"]*"?|\\\S|[^\s"\\]+/g) ?? [];
  const parsed: FieldCode = { type: type.toUpperCase(), names: [], switches: [] };
  for (const word of words) {
    const [last, plain] = [parsed.switches.at(-1), word.replaceAll('"', '')];
    if (word.startsWith('\\')) parsed.switches.push([word.slice(1).toLowerCase(), '']);
    else if (last) last[1] ||= plain;
    else parsed.names.push(plain);
  }
  return parsed;
}

/** Undefined where the code has no such switch. */
export function switchOf({ switches }: FieldCode, letter: string): string | undefined {
  return switches.find(([each]) => each === letter)?.[1];
}

export function hasSwitch(code: FieldCode, ...letters: string[]): boolean {
  return letters.some((letter) => switchOf(code, letter) !== undefined);
}

/** Word ignores case in the names of sequences, styles and bookmarks. */
export function isSameName(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}

export function printSwitches(switches: FieldCode['switches']): string {
  const quoted = (argument: string): string => (/^\w*$/.test(argument) ? argument : `"${argument}"`);
  return switches.map(([letter, argument]) => `\\${letter} ${quoted(argument)}`.trimEnd()).join(' ');
}
