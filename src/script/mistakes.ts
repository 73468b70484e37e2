import { sentences, t } from '../model/language/translate';
import type { Command } from './command';
import { COMMANDS_BY_NAME } from './commands';
import { takesWords, keywords } from './language/arguments';
import { nearest, slips } from './language/nearest';
import { shownUsage } from './language/usage';
import { oneOf, quoted } from './language/wording';

interface Explanation {
  message: string;
  fix?: string;
  meant?: Command;
}

/** Words that people reach for, and the commands that do it. */
const OTHER_WORDS = new Map(
  Object.entries({
    selection: ['select', 'add', 'image', 'photo', 'file', 'folder'],
    send: ['insert', 'run', 'go'],
    geometry: ['rows', 'columns', 'layout'],
    colwidth: ['width', 'column'],
    rowheight: ['height', 'row'],
    docstyle: ['orientation'],
    'caption prefix': ['prefix'],
    'caption suffix': ['suffix'],
    'break page': ['page', 'pagebreak'],
    'kill word': ['close'],
    sleep: ['wait', 'pause'],
    halt: ['stop', 'end'],
  }).flatMap(([name, words]) => words.map((word) => [word, name])),
);

const NAMES = [...COMMANDS_BY_NAME.keys()]
  .map((name) => ({ name, words: name.split(' ') }))
  .sort((a, b) => b.words.length - a.words.length);

export function unknownCommand(text: string): string {
  return t('Unknown command {text}.', { text: quoted(text) });
}

function didYouMean(cause: string, suggestion: string, fix = suggestion): Explanation {
  return {
    message: sentences(cause, t('Did you mean {suggestion}?', { suggestion: quoted(suggestion.trim()) })),
    fix: fix.trim(),
  };
}

/** The slips that turn the first `count` typed words into a name, or Infinity. */
function costOf(typed: string[], count: number, name: string[]): number {
  // "col width" and "newsection" have only their spaces wrong.
  if (count !== name.length) return typed.slice(0, count).join('') === name.join('') ? 0 : Infinity;
  return name.reduce((sum, word, index) => sum + slips(typed[index] ?? '', word), 0);
}

/** A name of more than `known` words that the line misspells, with the rest of the line after it. */
function respelled(text: string, known: number): { name: string; line: string } | undefined {
  const typed = text.trim().split(/\s+/);
  // A stray space, as in "caption append file name", makes the longest names a word longer.
  const start = typed.slice(0, 4).map((word) => word.toLowerCase());
  const readings = NAMES.filter(({ words }) => words.length > known).flatMap(({ name, words }) =>
    start.map((_, index) => ({ name, count: index + 1, cost: costOf(start, index + 1, words) })),
  );
  const best = nearest(readings, ({ cost }) => cost);
  // The rest keeps its own spaces, which count in a path or a caption.
  return (
    best && {
      name: best.name,
      line: text.replace(new RegExp(`^\\S+(\\s+\\S+){${best.count - 1}}`), best.name),
    }
  );
}

/** What may follow these words in a command's name. */
function continuations(start: string): string[] {
  const longer = [...COMMANDS_BY_NAME].filter(([name, command]) => name === command.name);
  return longer.flatMap(([name]) => (name.startsWith(`${start} `) ? [name.slice(start.length + 1)] : []));
}

export function explainUnknown(text: string): Explanation {
  const [first = '', second = ''] = keywords(text).split(' ', 2);
  const start = [`${first} ${second}`, first].find((words) => continuations(words).length > 0);
  const unknown = unknownCommand(start ? text : (/^\S*/.exec(text)?.[0] ?? ''));
  const meaning = (name: string, suggestion: string, fix?: string): Explanation => ({
    ...didYouMean(unknown, suggestion, fix),
    meant: COMMANDS_BY_NAME.get(name),
  });

  const other = OTHER_WORDS.get(first);
  const guess = other && !start ? undefined : respelled(text, 0);
  if (guess) return meaning(guess.name, guess.line);
  if (start)
    return {
      message: sentences(
        unknown,
        t('After "{start}" comes {words}.', { start, words: oneOf(continuations(start)) }),
      ),
    };
  if (other) return meaning(other, other, text.replace(/^\S*/, other));
  if (/^(\/\/|;|'|rem\b)/.test(first))
    return {
      message: sentences(unknown, t('A comment starts with #.')),
      fix: text.replace(/^(\/\/|;|'|rem\b)\s*/i, '# '),
    };
  if (/[\\/]|\.[a-z]{3,4}"?$/i.test(text)) return meaning('selection', `selection ${text}`);
  return {
    message: sentences(unknown, t('Start the line with a command, or with # to make it a comment.')),
  };
}

function adviceOn({ argument }: Command, name: string, written: string, cause: string): Explanation {
  const beforeComment = written.split('#', 1)[0]?.trim() ?? '';
  if (written.includes('#') && argument.read(beforeComment, false) !== undefined) {
    const fix = `${written.slice(written.indexOf('#'))}\n${name} ${beforeComment}`.trim();
    return { message: sentences(cause, t('A comment needs a line of its own.')), fix };
  }
  const [, number = '', unit] = /^([\d.,]+) ?(cm|mm|in|inch|inches|")$/.exec(keywords(written)) ?? [];
  if (unit && argument.read(number, false) !== undefined) {
    const [units, size] = [`units ${/m$/.test(unit) ? unit : 'inches'}`, `${name} ${number}`];
    return {
      message: sentences(cause, t('Write "{units}" on a line before, then "{size}".', { units, size })),
      fix: `${units}\n${size}`,
    };
  }
  const word = nearest(argument.words, (candidate) => slips(keywords(written), candidate));
  return word
    ? didYouMean(cause, `${name} ${word}`)
    : { message: sentences(cause, t('Write: {usage}', { usage: `${name} ${shownUsage(argument)}`.trim() })) };
}

export function explainArgument(command: Command, typedName: string, written: string): Explanation {
  const name = keywords(typedName);
  const longer = continuations(name);
  const guess = longer.length > 0 ? respelled(`${name} ${written}`, name.split(' ').length) : undefined;
  if (guess?.name.startsWith(name)) {
    const unknown = unknownCommand(`${name} ${written}`);
    return { ...didYouMean(unknown, guess.line), meant: COMMANDS_BY_NAME.get(guess.name) };
  }
  if (command.name === 'save doc') {
    const advice = didYouMean(t('"{name}" takes no path.', { name }), `save as doc ${written}`);
    return { ...advice, meant: COMMANDS_BY_NAME.get('save as doc') };
  }
  const { takes, words } = command.argument;
  const cause = sentences(
    written !== '' && t('{text} is not valid here.', { text: quoted(written) }),
    longer.length > 0 ? takesWords(name, [...words, ...longer]) : takes(name),
  );
  return { ...adviceOn(command, name, written, cause), meant: command };
}
