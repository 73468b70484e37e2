import { Button, Caption1, makeStyles, tokens } from '@fluentui/react-components';
import { Fragment, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { isNamed } from '../../../model/fields';
import { staysAsRead } from '../../../model/kept/fields';
import { t } from '../../../model/language/translate';
import type { Field } from '../../../model/settings';
import { entryNamed, fieldValue } from '../../../model/values';
import { GrowingBox } from '../../controls/GrowingBox';
import { Hint, TextButton } from '../../controls/layout';
import { useEditedTable } from '../../state/editedTable';
import { useSettingsWithFormFields } from '../../state/form';
import { stepCaption } from '../commands/captionCommands';
import { fillFieldDown, suggestionsFor, typeIntoField } from '../commands/fieldCommands';
import { runKey } from '../commands/listKeys';
import type { Row, Rows } from '../rows/row';
import { useList } from '../store/listStore';
import { openDialog } from '../store/listView';

const useStyles = makeStyles({
  field: { display: 'contents' },
  name: { maxWidth: '30vw', overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  suggestions: { gridColumn: '2', display: 'flex', gap: '4px', marginTop: '-2px', minWidth: 0 },
  result: {
    gridColumn: '2',
    marginTop: '-2px',
    overflowWrap: 'anywhere',
    color: tokens.colorNeutralForeground3,
  },
  suggestion: { minWidth: 0, padding: '0 6px', fontWeight: tokens.fontWeightRegular },
  text: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  key: { flexShrink: 0, marginRight: '4px', color: tokens.colorNeutralForeground3 },
});

interface FieldBoxesProps {
  row: Row;
  isLast: boolean;
  boxClassName: string;
}

/** A box for each field, as further lines of the larger view's grid. */
export function FieldBoxes({ row, isLast, boxClassName }: FieldBoxesProps): ReactElement {
  const styles = useStyles();
  const id = useId();
  const settings = useSettingsWithFormFields();
  const rows = useList((state) => state.rows);
  const edited = useEditedTable(({ table }) => table);
  const [focused, setFocused] = useState<string>();
  const [filled, setFilled] = useState<{ name: string; id: string; rows: Rows; text: string }>();
  const first = useRef<HTMLTextAreaElement>(null);
  const suggestions = focused === undefined ? [] : suggestionsFor(rows, row, focused);

  function valueIfEmpty(field: Field): string {
    const read = edited?.loaded.settings.fields.find((each) => isNamed(each, field.name));
    const template = staysAsRead(row, field, read) ? '' : field.template;
    return fieldValue({ ...row, fields: {}, facts: row.facts ?? {} }, { ...field, template }, settings);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>, field: Field): void {
    const { selectionStart, value } = event.currentTarget;
    const suggested = selectionStart === value.length ? suggestions[0] : undefined;
    function toNextPicture(): void {
      first.current?.focus();
      stepCaption(1);
    }
    function fillDown(): void {
      const text = fillFieldDown(field.name);
      setFilled({ name: field.name, id: row.id, rows: useList.getState().rows, text });
    }
    runKey(event, {
      'ctrl+d': fillDown,
      arrowright: suggested === undefined ? undefined : () => typeIntoField(row.id, field.name, suggested),
      tab: field === settings.fields.at(-1) && !isLast ? toNextPicture : undefined,
    });
  }

  return (
    <>
      {settings.fields.map((field, index) => {
        const { name } = field;
        const isOffering = name === focused && suggestions.length > 0;
        return (
          <Fragment key={name}>
            <label className={styles.field}>
              <span className={styles.name} title={name}>
                {name}
              </span>
              <GrowingBox
                className={boxClassName}
                ref={index === 0 ? first : undefined}
                aria-label={name}
                aria-describedby={isOffering ? id : undefined}
                value={entryNamed(row.fields, name) ?? ''}
                placeholder={valueIfEmpty(field)}
                onChange={(value) => typeIntoField(row.id, name, value)}
                onKeyDown={(event) => onKeyDown(event, field)}
                onFocus={() => setFocused(name)}
              />
            </label>
            {filled?.name === name && filled.id === row.id && filled.rows === rows && (
              <Caption1 className={styles.result}>{filled.text}</Caption1>
            )}
            {isOffering && (
              <div
                className={styles.suggestions}
                role="group"
                aria-label={t('Earlier values of {name}', { name })}
              >
                {suggestions.map((value, place) => (
                  <Button
                    key={value}
                    id={place === 0 ? id : undefined}
                    size="small"
                    shape="circular"
                    className={styles.suggestion}
                    tabIndex={-1}
                    title={value}
                    aria-label={place === 0 ? t('Right arrow for {value}', { value }) : undefined}
                    // The box keeps the focus.
                    onMouseDown={(event) => event.preventDefault()}
                    onClick={() => typeIntoField(row.id, name, value)}
                  >
                    {place === 0 && <span className={styles.key}>→</span>}
                    <span className={styles.text}>{value}</span>
                  </Button>
                ))}
              </div>
            )}
          </Fragment>
        );
      })}
      {settings.fields.length > 0 && (
        <Hint>
          {t('Enter goes to the next picture, and Ctrl+D fills down.')}{' '}
          <TextButton onClick={() => openDialog('fields')}>{t('Change fields')}</TextButton>
        </Hint>
      )}
    </>
  );
}
