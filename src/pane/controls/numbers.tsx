import { Field, Input, makeStyles, tokens, type InputProps } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { sentences, t } from '../../model/language/translate';
import {
  formatLength,
  formatLimit,
  MAX_LENGTH,
  parseLength,
  unitSymbol,
  type Twips,
} from '../../model/length';
import { logMessage, withdrawMessage } from '../state/log';
import { useSettings } from '../state/settings';

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  disabled?: boolean;
}

interface ParsedFieldProps<Value> extends FieldProps<Value> {
  text: string;
  /** Undefined for text that is no value. */
  parse: (text: string) => Value | undefined;
  /** What to type instead. */
  remedy: string;
  input: Pick<InputProps, 'type' | 'min' | 'max' | 'inputMode' | 'placeholder' | 'contentAfter'>;
}

const useStyles = makeStyles({
  input: { minWidth: 0, '& input': { width: '100%' } },
  unit: { fontSize: tokens.fontSizeBase200 },
});

/** Applies each valid value as it is typed. Leaving it with anything else restores the value from before. */
function ParsedField<Value>(props: ParsedFieldProps<Value>): ReactNode {
  const { label, value, text, parse, remedy, onChange, disabled } = props;
  const [draft, setDraft] = useState<{ text: string; before: Value }>();
  const invalid = draft !== undefined && parse(draft.text) === undefined;
  const refusal = sentences(t('{label} was not changed.', { label }), remedy);

  function type(typed: string): void {
    setDraft({ text: typed, before: draft ? draft.before : value });
    const parsed = parse(typed);
    if (parsed === undefined) return;
    withdrawMessage(refusal);
    if (parsed !== value) onChange(parsed);
  }
  function leave(): void {
    if (invalid) {
      if (draft.before !== value) onChange(draft.before);
      logMessage('warning', refusal);
    }
    setDraft(undefined);
  }
  return (
    <Field
      label={{ children: label, size: 'small', disabled }}
      validationMessage={invalid && draft.text.trim() !== '' ? remedy : undefined}
    >
      <Input
        {...props.input}
        className={useStyles().input}
        autoComplete="off"
        disabled={disabled}
        value={draft?.text ?? text}
        onChange={(_, data) => type(data.value)}
        onBlur={leave}
      />
    </Field>
  );
}

export function WholeNumberField({
  min,
  max,
  ...props
}: FieldProps<number> & { min: number; max: number }): ReactNode {
  const parse = (text: string): number | undefined =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined;
  return (
    <ParsedField
      {...props}
      text={String(props.value)}
      parse={parse}
      remedy={t('Type a whole number from {min, number} to {max, number}.', { min, max })}
      input={{ type: 'number', min, max }}
    />
  );
}

/** In the user's units. It may be left empty, which gives null, only where a placeholder says what that means. */
export function LengthField({
  placeholder,
  ...props
}: FieldProps<Twips | null> & { placeholder?: string }): ReactNode {
  const styles = useStyles();
  const units = useSettings(({ settings }) => settings.units);
  function parse(text: string): Twips | null | undefined {
    if (placeholder && text.trim() === '') return null;
    const length = parseLength(text.trim().replace(new RegExp(`${unitSymbol(units)}$`, 'i'), ''), units);
    return length !== undefined && length <= MAX_LENGTH ? length : undefined;
  }
  return (
    <ParsedField
      {...props}
      text={props.value === null ? '' : formatLength(props.value, units)}
      parse={parse}
      remedy={t('Type a number such as 2.5, up to {limit}.', { limit: formatLimit(MAX_LENGTH, units) })}
      input={{
        inputMode: 'decimal',
        placeholder,
        contentAfter: (
          <span className={styles.unit} aria-disabled={props.disabled}>
            {unitSymbol(units)}
          </span>
        ),
      }}
    />
  );
}
