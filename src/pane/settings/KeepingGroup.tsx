import { Button, Checkbox } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { Group } from '../controls/Group';
import { Fields, Hint, Wide } from '../controls/layout';
import { forgetAll, setKeeping } from '../list/keeping/keptList';
import { useKeeping } from '../list/store/keeping';
import { logError, logMessage } from '../state/log';
import { ask } from '../state/question';

async function forgetAfterAsking(label: string, forget: () => Promise<void>): Promise<void> {
  const isSure = await ask({
    title: 'Forget all lists?',
    text: 'The lists, captions and copies of pictures of every document are deleted from this computer. Your files and documents stay.',
    answers: [[true, label]],
  });
  if (!isSure) return;
  await forget();
  logMessage('success', 'Forgot all stored lists, captions and pictures.');
}

export function KeepingGroup(): ReactNode {
  const isOn = useKeeping((state) => state.isOn);
  const toggle = (): Promise<void> =>
    isOn ? forgetAfterAsking('Forget and keep no more', () => setKeeping(false)) : setKeeping(true);
  return (
    <Group title="Kept on this computer" summary={isOn ? 'Lists' : 'No lists'}>
      <Fields>
        <Wide>
          <Checkbox
            style={{ marginLeft: -8 }}
            label="Keep each document’s list"
            checked={isOn}
            onChange={() => void toggle().catch(logError)}
          />
        </Wide>
        <Hint>Its order, captions and edits, and copies of its original pictures, up to 1 GB in all.</Hint>
        <Wide>
          <Button size="small" onClick={() => void forgetAfterAsking('Forget', forgetAll).catch(logError)}>
            Forget all lists
          </Button>
        </Wide>
      </Fields>
    </Group>
  );
}
