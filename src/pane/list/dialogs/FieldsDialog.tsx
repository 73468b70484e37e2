import { Button, Caption1, Input, makeStyles, tokens } from '@fluentui/react-components';
import { Add16Regular, ArrowUp16Regular, Delete16Regular } from '@fluentui/react-icons';
import { Fragment, useRef, useState, type ReactElement, type SyntheticEvent } from 'react';
import { isAmong, isNamed, namesOf } from '../../../model/fields';
import { t } from '../../../model/language/translate';
import { MAX_FIELDS, type Field } from '../../../model/settings';
import { TEMPLATE_VALUES, unknownNames } from '../../../model/values';
import { IconButton } from '../../controls/IconButton';
import { Hint } from '../../controls/layout';
import { useSettings } from '../../state/settings';
import { renameValues } from '../commands/fieldCommands';
import { useList } from '../store/listStore';
import { openDialog } from '../store/listView';
import { ListDialog } from './ListDialog';

const useStyles = makeStyles({
  table: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) minmax(0, 1fr) auto auto',
    alignItems: 'center',
    gap: '4px',
  },
  input: { minWidth: 0 },
  adding: { display: 'flex', gap: '4px', '> :first-child': { flex: '1' } },
  columns: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '4px' },
  problem: { color: tokens.colorStatusWarningForeground1 },
});

/** The fields' names, order and templates. Their values are typed in the larger view. */
export default function FieldsDialog(): ReactElement {
  const styles = useStyles();
  const { settings, update } = useSettings();
  const { fields, groupBy } = settings;
  const rows = useList((state) => state.rows);
  const [fresh, setFresh] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const adding = useRef<HTMLInputElement>(null);
  const names = fields.map(({ name }) => name);
  const isField = isAmong(names);
  const given = namesOf(rows);
  const offered = given.filter((name) => !isField(name) && !/^(file|caption)$/i.test(name));
  const [unknown] = fields.flatMap(({ template }) => unknownNames(template, [...names, ...given]));

  function add(name: string): void {
    if (isField(name)) return setRefusal(t('There is a field named {name} already.', { name }));
    if (fields.length >= MAX_FIELDS)
      return setRefusal(t('There can be at most {maxFields} fields.', { maxFields: MAX_FIELDS }));
    update({ fields: [...fields, { name, template: '' }] });
    setRefusal(undefined);
    setFresh('');
    adding.current?.focus();
  }
  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (fresh.trim()) add(fresh.trim());
  }
  function rename(field: Field, index: number, box: HTMLInputElement): void {
    const name = box.value.trim();
    if (name === field.name) return;
    if (name === '' || (isField(name) && !isNamed(field, name))) {
      box.value = field.name;
      return setRefusal(t('Each field needs a name of its own.'));
    }
    const groups = typeof groupBy === 'object' && isNamed(field, groupBy.field);
    update({ fields: fields.with(index, { ...field, name }), groupBy: groups ? { field: name } : groupBy });
    renameValues(field.name, name);
    setRefusal(undefined);
  }
  function remove(index: number): void {
    update({ fields: fields.toSpliced(index, 1) });
    adding.current?.focus();
  }

  return (
    <ListDialog title={t('Fields')} firstFocus={adding}>
      {fields.length > 0 && (
        <div className={styles.table}>
          <Caption1>{t('Name')}</Caption1>
          <Caption1 style={{ gridColumn: 'span 3' }}>{t('If nothing is typed')}</Caption1>
          {fields.map((field, index) => (
            <Fragment key={index}>
              <Input
                key={field.name}
                size="small"
                className={styles.input}
                aria-label={t('Name of field {number}', { number: index + 1 })}
                defaultValue={field.name}
                onBlur={({ target }) => rename(field, index, target)}
              />
              <Input
                size="small"
                className={styles.input}
                aria-label={t('Template of {name}', { name: field.name })}
                autoComplete="off"
                value={field.template}
                onChange={(_, { value }) =>
                  update({ fields: fields.with(index, { ...field, template: value }) })
                }
              />
              <IconButton
                label={t('Move {name} up', { name: field.name })}
                icon={<ArrowUp16Regular />}
                disabledFocusable={index === 0}
                onClick={() => update({ fields: fields.toSpliced(index, 1).toSpliced(index - 1, 0, field) })}
              />
              <IconButton
                label={t('Remove {name}', { name: field.name })}
                icon={<Delete16Regular />}
                onClick={() => remove(index)}
              />
            </Fragment>
          ))}
        </div>
      )}
      <form className={styles.adding} onSubmit={submit}>
        <Input
          ref={adding}
          size="small"
          className={styles.input}
          aria-label={t('Name of a new field')}
          placeholder={t('Name of a new field')}
          autoComplete="off"
          value={fresh}
          onChange={(_, { value }) => setFresh(value)}
        />
        <Button type="submit" size="small" disabledFocusable={fresh.trim() === ''}>
          {t('Add')}
        </Button>
      </form>
      {offered.length > 0 && (
        <div className={styles.columns} role="group" aria-label={t('Add a column of the sheet')}>
          {offered.slice(0, MAX_FIELDS).map((name) => (
            <Button
              key={name}
              size="small"
              shape="circular"
              icon={<Add16Regular />}
              onClick={() => add(name)}
            >
              {name}
            </Button>
          ))}
        </div>
      )}
      <Caption1 role="status" className={styles.problem}>
        {refusal ??
          (unknown && t('{unknown} is not a known value or field, so it is printed as typed.', { unknown }))}
      </Caption1>
      <Hint>
        {t('Use any text, with {placeholders}', {
          placeholders: TEMPLATE_VALUES.map((name) => `{${name}}`).join(' '),
        })}
      </Hint>
      {rows.length > 0 && fields.length > 0 && (
        <Button onClick={() => openDialog('picture')}>{t('Type values…')}</Button>
      )}
    </ListDialog>
  );
}
