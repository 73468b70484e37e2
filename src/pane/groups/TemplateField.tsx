import { Button, Field, Input, makeStyles, tokens } from '@fluentui/react-components';
import { useRef, type ReactNode } from 'react';
import { isAmong, namesOf } from '../../model/fields';
import { t } from '../../model/language/translate';
import { TEMPLATE_VALUES, unknownNames } from '../../model/values';
import { useList } from '../list/store/listStore';
import { useSettings } from '../state/settings';

const MOST_OFFERED = 30;

const useStyles = makeStyles({
  fields: { display: 'flex', flexWrap: 'wrap', marginTop: '2px' },
  field: {
    minWidth: 0,
    padding: '2px 4px',
    fontWeight: tokens.fontWeightRegular,
    color: tokens.colorBrandForegroundLink,
  },
});

export function TemplateField(): ReactNode {
  const styles = useStyles();
  const input = useRef<HTMLInputElement>(null);
  const { settings, update } = useSettings();
  const rows = useList((state) => state.rows);
  const own = [...settings.fields.map(({ name }) => name), ...namesOf(rows)];
  const isBuiltIn = isAmong(TEMPLATE_VALUES);
  const names = [...TEMPLATE_VALUES, ...new Set(own.filter((name) => !isBuiltIn(name)))].slice(
    0,
    MOST_OFFERED,
  );
  const [unknown] = unknownNames(settings.template, own);

  function insertAtCaret(field: string): void {
    const box = input.current;
    if (!box) return;
    const [start, end] = [box.selectionStart ?? 0, box.selectionEnd ?? 0];
    box.setRangeText(
      /[\p{L}\p{N}}]$/u.test(box.value.slice(0, start)) ? ` ${field}` : field,
      start,
      end,
      'end',
    );
    update({ template: box.value });
    box.focus();
  }
  return (
    <>
      <Field
        label={{ children: t('Text template'), size: 'small' }}
        validationState={unknown ? 'warning' : 'none'}
        validationMessage={
          unknown && t('{unknown} is not one of the fields below, so it is printed as typed.', { unknown })
        }
      >
        <Input
          ref={input}
          autoComplete="off"
          placeholder={t('For pictures with no text of their own')}
          value={settings.template}
          onChange={(_, { value }) => update({ template: value })}
        />
      </Field>
      <div className={styles.fields} role="group" aria-label={t('Add a field')}>
        {names.map((name) => (
          <Button
            key={name}
            size="small"
            appearance="subtle"
            className={styles.field}
            onClick={() => insertAtCaret(`{${name}}`)}
          >
            {`{${name}}`}
          </Button>
        ))}
      </div>
    </>
  );
}
