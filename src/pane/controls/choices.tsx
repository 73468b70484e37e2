import { Checkbox, Field, makeStyles, Select } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import type { Settings } from '../../model/settings';
import { useSettings } from '../state/settings';

type SettingOf<Value> = {
  [Name in keyof Settings]: Settings[Name] extends Value ? Name : never;
}[keyof Settings];

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  /** Each value's label, in the order shown. */
  options: Record<Value, string>;
  onChange: (value: Value) => void;
  disabled?: boolean;
  hint?: string;
}

const useStyles = makeStyles({
  // The arrow sits nearer the edge than Fluent has it, which leaves a half-width box room for a German word.
  select: {
    minWidth: 0,
    '& select': { width: '100%', paddingRight: '26px', textOverflow: 'ellipsis' },
    '& select + span': { right: '5px' },
  },
  // Lines the box up with the fields' left edge.
  checkbox: { display: 'flex', width: 'fit-content', marginLeft: '-8px' },
});

export function Choice<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, options, onChange, disabled, hint } = props;
  return (
    <Field label={{ children: label, size: 'small', disabled }} hint={hint}>
      <Select
        className={useStyles().select}
        value={value}
        disabled={disabled}
        onChange={(_, data) => onChange(data.value as Value)}
      >
        {Object.entries<string>(options).map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function SettingChoice<Name extends SettingOf<string>>({
  name,
  ...props
}: { name: Name } & Omit<ChoiceProps<Settings[Name]>, 'value' | 'onChange'>): ReactNode {
  const { settings, update } = useSettings();
  return <Choice {...props} value={settings[name]} onChange={(value) => update({ [name]: value })} />;
}

export function SettingCheckbox(props: {
  name: SettingOf<boolean>;
  label: string;
  disabled?: boolean;
}): ReactNode {
  const { settings, update } = useSettings();
  return (
    <Checkbox
      className={useStyles().checkbox}
      label={props.label}
      disabled={props.disabled}
      checked={settings[props.name]}
      onChange={(_, { checked }) => update({ [props.name]: checked === true })}
    />
  );
}
