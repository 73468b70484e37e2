import { withMarks } from '../../model/edits';
import { about, UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import { MAX_LABEL_LENGTH, MAX_MARKS, tidy, withMark, type Mark, type MarkKind } from '../../model/marks';
import { cannotBeMarked, canRotate, type Picture } from '../../model/picture';
import { oneLine } from '../../model/words';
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
    takes: (name) =>
      t('"{name}" takes left, top, width and height as percentages of the picture, such as 10 20 30 25.', {
        name,
      }),
    words: [],
    read(written) {
      const [x, y = 0, width = 0, height = 0] = readPercentages(written, 4) ?? [];
      if (x === undefined) return undefined;
      const [toX, toY] = [tidy(x + width), tidy(y + height)];
      if (width === 0 || height === 0)
        throw new UserError(t('This area is empty. Give a width and a height above 0.'));
      if (toX > 100 || toY > 100) {
        throw new UserError(
          toX > 100
            ? t("Left and width add up to {sum}, which is past the picture's edge. Keep them within 100.", {
                sum: toX,
              })
            : t("Top and height add up to {sum}, which is past the picture's edge. Keep them within 100.", {
                sum: toY,
              }),
        );
      }
      return { kind, x, y, toX, toY };
    },
    write: ({ x, y, toX, toY }) => [x, y, tidy(toX - x), tidy(toY - y)].join(' '),
  };
}

const arrow: Argument<Mark> = {
  usage: '<x> <y> <to x> <to y>',
  takes: (name) =>
    t('"{name}" takes its tail and its tip as percentages of the picture, such as 10 20 45 50.', { name }),
  words: [],
  read(written) {
    const [x, y = 0, toX = 0, toY = 0] = readPercentages(written, 4) ?? [];
    if (x === toX && y === toY)
      throw new UserError(t('This arrow starts where it ends. Give two different points.'));
    return x === undefined ? undefined : { kind: 'arrow', x, y, toX, toY };
  },
  write: ({ x, y, toX, toY }) => [x, y, toX, toY].join(' '),
};

const labelText = nonEmpty('string');
const label: Argument<Mark> = {
  usage: '<x> <y> <string>',
  takes: (name) =>
    t('"{name}" takes its middle as percentages of the picture, then its text, such as 50 20 Crack.', {
      name,
    }),
  words: [],
  free: 'text',
  read(written, escaped) {
    const [start = ''] = /^\S+\s+\S+/.exec(written) ?? [];
    const [x, y = 0] = readPercentages(start, 2) ?? [];
    const text = oneLine(labelText.read(written.slice(start.length), escaped) ?? '').trim();
    if (x === undefined || !text) return undefined;
    if (text.length <= MAX_LABEL_LENGTH) return { kind: 'label', x, y, toX: x, toY: y, text };
    throw new UserError(
      t('A label has at most {most} characters. Put the rest in the caption.', { most: MAX_LABEL_LENGTH }),
    );
  },
  // Any kind of space looks the same in a label, so none needs an escape.
  write: ({ x, y, text = '' }) => `${x} ${y} ${labelText.write(oneLine(text).replace(/\s/g, ' '))}`,
};

function marked(picture: Picture, mark: Mark): Picture {
  const { file, facts, edits } = picture;
  if (!canRotate(facts.format)) throw new UserError(about(quoted(file.name), cannotBeMarked(facts.format)));
  const marks = withMark(edits.marks ?? [], mark);
  if (marks.length > MAX_MARKS)
    throw new UserError(t('A picture takes at most {most} marks. Remove some.', { most: MAX_MARKS }));
  return { ...picture, edits: withMarks(edits, marks) };
}

function markCommand(kind: MarkKind, argument: Argument<Mark>, summary: () => string): Command<Mark> {
  const refine = (pictures: Picture[], mark: Mark): Picture[] =>
    pictures.map((picture) => marked(picture, mark));
  return { name: `picture ${kind}`, added: true, argument, summary, refine };
}

export const MARK_COMMANDS: Record<MarkKind, Command<Mark>> = {
  crop: markCommand('crop', area('crop'), () =>
    t('Keeps only this area. Positions are percentages of the upright picture.'),
  ),
  hide: markCommand('hide', area('hide'), () => t('Turns this area into a few coarse blocks, permanently.')),
  box: markCommand('box', area('box'), () => t('Draws a box around this area.')),
  circle: markCommand('circle', area('circle'), () => t('Draws a circle or an oval that fills this area.')),
  arrow: markCommand('arrow', arrow, () => t('Draws an arrow from the first point to the second.')),
  label: markCommand('label', label, () => t('Writes a short label, with its middle at this point.')),
};
