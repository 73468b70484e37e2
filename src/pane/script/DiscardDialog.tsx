import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from '@fluentui/react-components';
import type { JSX } from 'react';
import { t } from '../../model/language/translate';
import { useScript } from './scriptStore';

/** The safe answer comes first, so that it has the focus, and Escape gives it too. */
export function DiscardDialog(): JSX.Element {
  const answer = useScript((store) => store.answerDiscard);
  return (
    <Dialog modalType="alert" open={!!answer} onOpenChange={() => answer?.(false)}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{t('Close without saving?')}</DialogTitle>
          <DialogContent>
            {t(
              'The script ends with “kill word discard”. Every change since this document was last saved will be lost, including your own.',
            )}
          </DialogContent>
          <DialogActions>
            <Button appearance="primary" onClick={() => answer?.(false)}>
              {t('Keep it open')}
            </Button>
            <Button onClick={() => answer?.(true)}>{t('Discard and close')}</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
