import { Button, Checkbox } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { Group } from '../controls/Group';
import { Fields, Hint, Wide } from '../controls/layout';
import { forgetAll, switchStorage } from '../list/storage/autosaveList';
import { useStorageSwitch } from '../list/store/storageSwitch';
import { logError, logMessage } from '../state/log';
import { ask } from '../state/question';

async function forgetAfterAsking(label: string, forget: () => Promise<void>): Promise<void> {
  const isSure = await ask({
    title: t('Forget all lists?'),
    text: t(
      'The lists, captions and copies of pictures of every document are deleted from this computer. Your files and documents stay.',
    ),
    answers: [[true, label]],
  });
  if (!isSure) return;
  await forget();
  logMessage('success', t('Forgot all stored lists, captions and pictures.'));
}

export function StorageGroup(): ReactNode {
  const isOn = useStorageSwitch((state) => state.isOn);
  const toggle = (): Promise<void> =>
    isOn ? forgetAfterAsking(t('Forget and stop keeping'), () => switchStorage(false)) : switchStorage(true);
  return (
    <Group
      storeAs="Kept on this computer"
      title={t('Kept on this computer')}
      summary={isOn ? t('Lists') : t('No lists')}
    >
      <Fields>
        <Wide>
          <Checkbox
            style={{ marginLeft: -8 }}
            label={t('Keep each document’s list')}
            checked={isOn}
            onChange={() => void toggle().catch(logError)}
          />
        </Wide>
        <Hint>
          {t('Its order, captions and edits, and copies of its original pictures, up to 1 GB in all.')}
        </Hint>
        <Wide>
          <Button size="small" onClick={() => void forgetAfterAsking(t('Forget'), forgetAll).catch(logError)}>
            {t('Forget all lists')}
          </Button>
        </Wide>
      </Fields>
    </Group>
  );
}
