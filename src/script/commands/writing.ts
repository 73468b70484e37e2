import { insertTableOfFigures } from '../../insert/tableOfFigures';
import { insertText } from '../../insert/text';
import { t } from '../../model/language/translate';
import { command, setting, type Command } from '../command';
import { choice, nonEmpty, nonEmptyName, nothing, pair, text } from '../language/arguments';

export const WRITING_COMMANDS: Command[] = [
  setting(
    'postinsert',
    'afterInserting',
    choice({ 'down 1': 'down1', 'down 2': 'down2', 'same table': 'table' }),
    () => t('Where the next send leaves the cursor: one or two lines below the table, or in it.'),
  ),
  command({
    name: 'send',
    argument: nothing,
    summary: () => t('Inserts the list at the cursor. The list stays.'),
    check: (check) => check.send(),
    run: (run) => run.send(),
  }),
  command({
    name: 'text',
    added: true,
    argument: text('string'),
    summary: () => t('Writes a paragraph.'),
    check: (check) => check.write(),
    run: (run, words) => insertText(run.documentToChange(), words),
  }),
  command({
    name: 'heading',
    added: true,
    argument: pair(choice({ 1: 1, 2: 2, 3: 3 }), nonEmpty('string'), (name) =>
      t('"{name}" takes 1, 2 or 3, then text.', { name }),
    ),
    summary: () => t('Writes a heading of that level.'),
    check: (check) => check.write(),
    run: (run, [level, words]) => insertText(run.documentToChange(), words, level),
  }),
  command({
    name: 'table of figures',
    added: true,
    argument: nothing,
    summary: () => t('Lists the captions that the document has with the current prefix.'),
    check(check) {
      check.ineffective.used('caption prefix');
      return check.write(true);
    },
    async run(run) {
      const count = await insertTableOfFigures(run.documentToChange(), run.settings);
      run.tell(
        'result',
        t('Inserted a table of figures that lists {count, plural, one {# caption} other {# captions}}.', {
          count,
        }),
      );
    },
  }),
  command({
    name: 'break page',
    argument: nothing,
    summary: () => t('Starts a new page.'),
    check: (check) => check.write(),
    run: (run) => run.documentToChange().breakPage(),
  }),
  command({
    name: 'goto',
    argument: choice({ bof: 'start', eof: 'end' }),
    summary: () => t('Moves the cursor to the start or the end of the document.'),
    check: (check, edge) => check.cursor.goTo(check.document(), edge),
    run: (run, edge) => run.document().goTo(edge),
  }),
  command({
    name: 'goto bookmark',
    added: true,
    argument: nonEmptyName,
    summary: () => t('Moves the cursor to a bookmark.'),
    check: (check, name) => check.cursor.goToBookmark(check.document(), name),
    run: (run, name) => run.document().goToBookmark(name),
  }),
  command({
    name: 'line down',
    argument: nothing,
    summary: () => t('Moves the cursor down a paragraph, or a row inside a table.'),
    check: (check) => check.cursor.lineDown(check.document()),
    run: (run) => run.document().lineDown(),
  }),
];
