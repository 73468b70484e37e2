import { t } from '../../model/language/translate';
import { SIDES, type Side } from '../../model/page';
import { added, command, setting, type Command } from '../command';
import { choice, decimal, onOff, orWord } from '../language/arguments';
import { fromLength, toLength } from './lengths';

const lengthOrDocument = orWord({ document: null }, decimal);

function paper(side: 'width' | 'height', key: 'paperWidth' | 'paperHeight'): Command {
  const name = `paper ${side}`;
  return command({
    name,
    argument: lengthOrDocument,
    summary: () =>
      t(
        "The paper's {side, select, width {width} other {height}}, held upright. It applies with docstyle portrait or landscape.",
        { side },
      ),
    set: (settings, size) => ({
      ...settings,
      [key]: size === null ? null : toLength(name, size, settings.units, 1),
    }),
    print: ({ [key]: size, units }) => [size === null ? null : fromLength(size, units)],
  });
}

function margin(orientation: 'portrait' | 'landscape', side: Side): Command {
  const name = `${orientation} ${side}`;
  const key = `${orientation}Margins` as const;
  return command({
    name,
    argument: lengthOrDocument,
    summary: () =>
      t(
        'The {side, select, top {top} bottom {bottom} left {left} other {right}} margin with docstyle {orientation}.',
        { side, orientation },
      ),
    set: (settings, size) => ({
      ...settings,
      [key]: { ...settings[key], [side]: size === null ? null : toLength(name, size, settings.units, 0) },
    }),
    print: ({ [key]: { [side]: size }, units }) => [size === null ? null : fromLength(size, units)],
  });
}

export const PAGE_COMMANDS: Command[] = [
  setting(
    'docstyle',
    'orientation',
    choice({ unchanged: 'unchanged', portrait: 'portrait', landscape: 'landscape' }),
    () => t('The orientation, with the paper size and margins below.'),
  ),
  setting('new section', 'newSection', onOff, () =>
    t('Gives the table, and its docstyle, a section of its own.'),
  ),
  paper('width', 'paperWidth'),
  paper('height', 'paperHeight'),
  ...SIDES.map((side) => margin('portrait', side)),
  ...SIDES.map((side) => margin('landscape', side)),
  added(
    setting('default paper', 'assumedPaper', choice({ letter: 'letter', a4: 'a4' }), () =>
      t('The paper of a blank document, and the one assumed where Word does not tell.'),
    ),
  ),
];
