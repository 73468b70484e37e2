import { oneLine } from '../../model/caption';
import { withMarks } from '../../model/edits';
import { UserError } from '../../model/errors';
import { MAX_LABEL_LENGTH, MAX_MARKS, tidy, withMark, type Mark, type MarkKind } from '../../model/marks';
import { cannotBeMarked, canRotate, type Picture } from '../../model/picture';
import type { Command } from '../command';
import { decimal, nonEmpty, type Argument } from '../language/arguments';
import { quoted } from '../language/wording';

/** So many percentages, each with or without its sign. Commas may stand between them. */
function readPercentages(written: string, count: number): number[] | undefined {
  const words = written
    .replace(/\s*%/g, '')
    .trim()
    .split(/[,;]?\s+/);
  const numbers = words.map((word) => decimal.read(word, false) ?? Infinity);
  return numbers.length === count && numbers.every((number) => number <= 100) ? numbers.map(tidy) : undefined;
}

function area(kind: MarkKind): Argument<Mark> {
  return {
    usage: '<left> <top> <width> <height>',
    expects: 'left, top, width and height as percentages of the picture, such as 10 20 30 25',
    words: [],
    read(written) {
      const [x, y = 0, width = 0, height = 0] = readPercentages(written, 4) ?? [];
      if (x === undefined) return undefined;
      const [toX, toY] = [tidy(x + width), tidy(y + height)];
      if (width === 0 || height === 0)
        throw new UserError('This area is empty. Give a width and a height above 0.');
      if (toX > 100 || toY > 100) {
        const sum = toX > 100 ? `Left and width add up to ${toX}` : `Top and height add up to ${toY}`;
        throw new UserError(`${sum}, which is past the picture's edge. Keep them within 100.`);
      }
      return { kind, x, y, toX, toY };
    },
    write: ({ x, y, toX, toY }) => [x, y, tidy(toX - x), tidy(toY - y)].join(' '),
  };
}

const arrow: Argument<Mark> = {
  usage: '<x> <y> <to x> <to y>',
  expects: 'its tail and its tip as percentages of the picture, such as 10 20 45 50',
  words: [],
  read(written) {
    const [x, y = 0, toX = 0, toY = 0] = readPercentages(written, 4) ?? [];
    if (x === toX && y === toY)
      throw new UserError('This arrow starts where it ends. Give two different points.');
    return x === undefined ? undefined : { kind: 'arrow', x, y, toX, toY };
  },
  write: ({ x, y, toX, toY }) => [x, y, toX, toY].join(' '),
};

const labelText = nonEmpty('string');
const label: Argument<Mark> = {
  usage: '<x> <y> <string>',
  expects: 'its middle as percentages of the picture, then its text, such as 50 20 Crack',
  words: [],
  free: 'text',
  read(written, escaped) {
    const [start = ''] = /^\S+\s+\S+/.exec(written) ?? [];
    const [x, y = 0] = readPercentages(start, 2) ?? [];
    const text = oneLine(labelText.read(written.slice(start.length), escaped) ?? '').trim();
    if (x === undefined || !text) return undefined;
    if (text.length <= MAX_LABEL_LENGTH) return { kind: 'label', x, y, toX: x, toY: y, text };
    throw new UserError(`A label has at most ${MAX_LABEL_LENGTH} characters. Put the rest in the caption.`);
  },
  // Any kind of space looks the same in a label, so none needs an escape.
  write: ({ x, y, text = '' }) => `${x} ${y} ${labelText.write(oneLine(text).replace(/\s/g, ' '))}`,
};

function marked(picture: Picture, mark: Mark): Picture {
  const { file, facts, edits } = picture;
  if (!canRotate(facts.format)) throw new UserError(`${quoted(file.name)}: ${cannotBeMarked(facts.format)}`);
  const marks = withMark(edits.marks ?? [], mark);
  if (marks.length > MAX_MARKS)
    throw new UserError(`A picture takes at most ${MAX_MARKS} marks. Remove some.`);
  return { ...picture, edits: withMarks(edits, marks) };
}

function markCommand(kind: MarkKind, argument: Argument<Mark>, summary: string): Command<Mark> {
  const refine = (pictures: Picture[], mark: Mark): Picture[] =>
    pictures.map((picture) => marked(picture, mark));
  return { name: `picture ${kind}`, added: true, argument, summary, refine };
}

export const MARK_COMMANDS: Record<MarkKind, Command<Mark>> = {
  crop: markCommand(
    'crop',
    area('crop'),
    'Keeps only this area. Positions are percentages of the upright picture.',
  ),
  hide: markCommand('hide', area('hide'), 'Turns this area into a few coarse blocks, for good.'),
  box: markCommand('box', area('box'), 'Draws a box round this area.'),
  circle: markCommand('circle', area('circle'), 'Draws a circle or an oval that fills this area.'),
  arrow: markCommand('arrow', arrow, 'Draws an arrow from the first point to the second.'),
  label: markCommand('label', label, 'Writes a short label, with its middle at this point.'),
};
