import { t } from '../../model/language/translate';
import { MAX_FORM_LENGTH } from '../../model/settings';
import { added, setting, type Command } from '../command';
import { choice, keywords, type Argument } from '../language/arguments';

const packedForm: Argument<string | null> = {
  usage: '{none | <kept form>}',
  takes: (name) => t('"{name}" takes none, or a kept form as Copy as script writes it.', { name }),
  words: ['none'],
  read(written) {
    if (keywords(written) === 'none') return null;
    return written.length <= MAX_FORM_LENGTH && /^[A-Za-z0-9+/]{40,}={0,2}$/.test(written)
      ? written
      : undefined;
  },
  write: (form) => form ?? 'none',
};

export const FORM_COMMANDS: Command[] = [
  added(
    setting('fill cells', 'fillCells', choice({ all: 'all', alike: 'alike', column: 'column' }), () =>
      t(
        "Which empty cells of a table take pictures: all, those shaped like the cursor's, or those in its column.",
      ),
    ),
  ),
  added({
    ...setting('form', 'form', packedForm, () =>
      t('A form that was kept in the pane, to insert in place of a new table.'),
    ),
    async check(_, form) {
      if (form) await (await import('../../insert/forms/packedForm')).unpackForm(form);
    },
  }),
];
