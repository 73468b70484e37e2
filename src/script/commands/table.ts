import { t } from '../../model/language/translate';
import { MAX_COLUMNS, MAX_ROWS, PPI_RANGE, withGeometry } from '../../model/settings';
import { added, command, setting, type Command } from '../command';
import { choice, decimal, keywords, onOff, orWord, wholeNumber, type Argument } from '../language/arguments';
import { fromLength, toLength } from './lengths';

const rowsByColumns: Argument<[number, number]> = {
  usage: '<rows>x<cols>',
  takes: (name) =>
    t('"{name}" takes rows x columns, such as 3x2, with 1 to {rows} rows and 1 to {columns} columns.', {
      name,
      rows: MAX_ROWS,
      columns: MAX_COLUMNS,
    }),
  words: [],
  read(written) {
    const [, rows = 0, columns = 0] = /^(\d+) ?[x×] ?(\d+)$/.exec(keywords(written))?.map(Number) ?? [];
    return rows >= 1 && rows <= MAX_ROWS && columns >= 1 && columns <= MAX_COLUMNS
      ? [rows, columns]
      : undefined;
  },
  write: (sides) => sides.join('x'),
};

function cellSize(name: string, key: 'columnWidth' | 'rowHeight', summary: () => string): Command {
  return command({
    name,
    argument: orWord({ automatic: 'auto', auto: 'auto', page: 'page' }, decimal),
    summary,
    set: (settings, size) => ({
      ...settings,
      [key]: typeof size === 'number' ? toLength(name, size, settings.units, 1) : size,
    }),
    print: ({ [key]: size, units }) => [typeof size === 'number' ? fromLength(size, units) : size],
    check: ({ ineffective, statement }, size) => ineffective.sized(statement, typeof size === 'number'),
  });
}

export const TABLE_COMMANDS: Command[] = [
  setting(
    'units',
    'units',
    choice({ cm: 'cm', mm: 'mm', inches: 'inches' }, { in: 'inches', inch: 'inches' }),
    () => t('The unit of the lengths on later lines.'),
  ),
  command({
    name: 'geometry',
    argument: rowsByColumns,
    summary: () => t('Rows and columns of a new table. It recomputes exact sizes, so it comes before them.'),
    set: (settings, [rows, columns]) => withGeometry(settings, rows, columns),
    print: ({ rows, columns }): [number, number][] => [[rows, columns]],
    check: ({ ineffective, statement }) => ineffective.resized(statement),
  }),
  cellSize('colwidth', 'columnWidth', () =>
    t('Column width. "page" is the exact width that fills the page.'),
  ),
  cellSize('rowheight', 'rowHeight', () =>
    t('Row height, caption included. "page" is the exact height that fills the page.'),
  ),
  setting('grid', 'grid', onOff, () => t('Grid lines.')),
  added(
    setting('outline', 'outline', onOff, () =>
      t('A thin line around each picture, for screenshots with white edges.'),
    ),
  ),
  added(
    setting('fit', 'fit', choice({ contain: 'contain', fill: 'fill' }), () =>
      t('Show each picture whole, or crop it to fill its cell.'),
    ),
  ),
  added(
    setting(
      'quality',
      'quality',
      orWord({ original: 'original' }, wholeNumber('ppi', PPI_RANGE.min, PPI_RANGE.max)),
      () => t('Pixels per inch at the printed size, or every pixel and the metadata.'),
    ),
  ),
];
