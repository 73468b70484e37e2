/** The value for a name in braces. Undefined where the name is unknown, which leaves it as typed. */
export type Lookup = (name: string) => string | undefined;

const SEPARATORS = '[\\s\\p{Pd},;:|/·•_]';
const PLACEHOLDER = /(\{[^{}]+\})/g;
const PUNCTUATION = new RegExp(`(${SEPARATORS}+|[()[\\]])`, 'u');
const IS_SEPARATOR = new RegExp(`^${SEPARATORS}+$`, 'u');
const CLOSERS: Record<string, string> = { '(': ')', '[': ']' };

interface Token {
  kind: 'text' | 'value' | 'separator' | 'absent';
  text: string;
}

function tokenize(template: string, lookup: Lookup): Token[] {
  return template.split(PLACEHOLDER).flatMap((piece, index): Token[] => {
    const value = index % 2 === 1 ? lookup(piece.slice(1, -1))?.trim() : undefined;
    if (value !== undefined) return [{ kind: value ? 'value' : 'absent', text: value }];
    const texts = piece.split(PUNCTUATION).filter(Boolean);
    return texts.map((text) => ({ kind: IS_SEPARATOR.test(text) ? 'separator' : 'text', text }));
  });
}

/** Takes out one absent value with the separator or brackets that only served it. */
function dropAbsent(tokens: Token[], index: number): void {
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  const closer = before?.kind === 'text' ? CLOSERS[before.text] : undefined;
  if (closer && after?.kind === 'text' && after.text === closer) {
    tokens.splice(index - 1, 3, { kind: 'absent', text: '' });
  } else if (before?.kind === 'separator') {
    // Of two separators, the one that is more than a space stays.
    const keepBefore = after?.kind === 'separator' && before.text.trim() !== '';
    const followedByWords = after?.kind === 'value' || /^[\p{L}\p{N}([]/u.test(after?.text ?? '');
    tokens.splice(keepBefore || followedByWords ? index : index - 1, followedByWords ? 1 : 2);
  } else {
    const opensText = !before || closer !== undefined;
    tokens.splice(index, opensText && after?.kind === 'separator' ? 2 : 1);
  }
}

/** Values are never read as template text, so a file named `{date}` stays as it is. */
export function fillTemplate(template: string, lookup: Lookup): string {
  const tokens = tokenize(template, lookup);
  const firstAbsent = (): number => tokens.findIndex(({ kind }) => kind === 'absent');
  for (let index = firstAbsent(); index >= 0; index = firstAbsent()) dropAbsent(tokens, index);
  return tokens.map(({ text }) => text).join('');
}

/** What stands in braces, in order. */
export function namesIn(template: string): string[] {
  return (template.match(PLACEHOLDER) ?? []).map((placeholder) => placeholder.slice(1, -1));
}
