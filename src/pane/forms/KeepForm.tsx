import { Button, Input, makeStyles } from '@fluentui/react-components';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { packForm } from '../../insert/forms/packedForm';
import { sentences, t } from '../../model/language/translate';
import { savePreset } from '../presets/actions';
import { useDocument, withDocument } from '../state/document';
import { useSettings } from '../state/settings';

const useStyles = makeStyles({
  line: { gridColumn: '1 / -1', display: 'flex', flexWrap: 'wrap', gap: '8px' },
  input: { flex: '1 1 130px', minWidth: 0 },
  button: { flexShrink: 0 },
});

export function KeepForm(): ReactNode {
  const styles = useStyles();
  const busy = useDocument((state) => state.busy);
  const [name, setName] = useState('');

  function keep(event: SyntheticEvent): void {
    event.preventDefault();
    void withDocument(async (port) => {
      const { form, notices } = await packForm(port);
      const hint = t('Choose it under Presets to insert this form in any document.');
      const settings = { ...useSettings.getState().settings, form };
      savePreset(name.trim() || t('My form'), settings, sentences(hint, ...notices));
      setName('');
    });
  }
  return (
    <form className={styles.line} onSubmit={keep}>
      <Input
        className={styles.input}
        aria-label={t('Name for this form')}
        placeholder={t('My form')}
        autoComplete="off"
        maxLength={60}
        value={name}
        onChange={(_, { value }) => setName(value)}
      />
      <Button type="submit" className={styles.button} disabledFocusable={busy}>
        {t('Keep as a preset')}
      </Button>
    </form>
  );
}
