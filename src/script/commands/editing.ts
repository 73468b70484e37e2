import { insertReferenceTo } from '../../insert/editing/references';
import { t } from '../../model/language/translate';
import { MAX_PICTURES } from '../../model/picture';
import { command, type Command } from '../command';
import { keywords, nothing, pair, path, wholeNumber, type Argument } from '../language/arguments';

const row = wholeNumber('n', 1, MAX_PICTURES);
const ordinal = wholeNumber('n', 1, 999_999);

const fromTo: Argument<[number, number]> = {
  usage: '<n> to <m>',
  takes: (name) => t('"{name}" takes two row numbers, as in "3 to 1".', { name }),
  words: [],
  read(written) {
    const [from, to] =
      /^(\S+) to (\S+)$/
        .exec(keywords(written))
        ?.slice(1)
        .map((each) => row.read(each, false)) ?? [];
    return from && to ? [from, to] : undefined;
  },
  write: ([from, to]) => `${from} to ${to}`,
};

export const editTable = command({
  name: 'edit table',
  added: true,
  argument: nothing,
  summary: () => t('The table at the cursor becomes the list and the settings. The next send replaces it.'),
  check: (check) => check.editTable(),
  run: (run) => run.editTable(),
});

export const move = command({
  name: 'move',
  added: true,
  argument: fromTo,
  summary: () => t('Row n of the list becomes row m.'),
  check({ list, ineffective, statement }, [from, to]) {
    list.move(from, to);
    ineffective.waits(statement);
  },
  run: ({ list }, [from, to]) => list.move(from, to),
});

export const remove = command({
  name: 'remove',
  added: true,
  argument: row,
  summary: () => t('Removes row n from the list.'),
  check: (check, number) => check.remove(number),
  run: ({ list }, number) => list.remove(number),
});

export const replace = command({
  name: 'replace',
  added: true,
  argument: pair(row, path, (name) => t('"{name}" takes a row number, then a path.', { name })),
  summary: () => t('Gives row n another picture, with the same caption and bookmarks.'),
  load: (inputs, [, written]) => inputs.pictures(written),
  check: (check, [number, written]) => check.replace(number, written),
  run: ({ list, statement }, [number]) => list.replace(number, statement),
});

export const pick = command({
  name: 'pick',
  added: true,
  argument: row,
  summary: () => t('The picture lines that follow change row n.'),
  check({ list, ineffective, statement }, number) {
    list.pick(statement, number);
    ineffective.waits(statement);
  },
  run: ({ list }, number) => list.pick(number),
});

export const EDITING_COMMANDS: Command[] = [
  command({
    name: 'goto table',
    added: true,
    argument: ordinal,
    summary: () => t("Moves the cursor to the first cell of the document's nth table."),
    check: (check, number) => check.cursor.goToTable(check.document(), number),
    run: (run, number) => run.document().editing.goToTable(number),
  }),
  editTable,
  move,
  remove,
  replace,
  pick,
  command({
    name: 'reference',
    added: true,
    argument: ordinal,
    summary: () => t('Writes a paragraph with a cross-reference to the nth caption with the current prefix.'),
    check(check) {
      check.ineffective.used('caption prefix');
      return check.write();
    },
    async run(run, number) {
      const shown = await insertReferenceTo(run.documentToChange(), run.settings.prefix, number);
      run.tell('result', t('Inserted a reference to {caption}.', { caption: shown }));
    },
  }),
];
