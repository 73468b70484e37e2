import { Button, Field, Input, makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { isSameLabel } from '../../model/captions/foundCaptions';
import { t } from '../../model/language/translate';
import { useDocumentLabels } from '../state/numbering';
import { useSettings } from '../state/settings';

const MOST_LABELS = 6;

const useStyles = makeStyles({
  labels: {
    gridColumn: '1 / -1',
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    gap: '4px',
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground3,
  },
  label: { minWidth: 0, fontWeight: tokens.fontWeightRegular },
});

export function PrefixField(): ReactNode {
  const { settings, update } = useSettings();
  return (
    <Field label={{ children: t('Prefix'), size: 'small' }}>
      <Input
        style={{ minWidth: 0 }}
        autoComplete="off"
        value={settings.prefix}
        onChange={(_, { value }) => update({ prefix: value })}
      />
    </Field>
  );
}

/** The document's own labels, a click away. Absent where it has none but the prefix. */
export function DocumentLabels(): ReactNode {
  const styles = useStyles();
  const { settings, update } = useSettings();
  const labels = useDocumentLabels()?.slice(0, MOST_LABELS) ?? [];
  if (labels.every((label) => isSameLabel(label, settings.prefix))) return null;
  return (
    <div className={styles.labels} role="group" aria-label={t('Labels in this document')}>
      {t('In this document:')}
      {labels.map((label) => (
        <Button
          key={label}
          size="small"
          shape="circular"
          className={styles.label}
          onClick={() => update({ prefix: label })}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}
