import { Button } from '@fluentui/react-components';
import { ArrowUndo16Regular } from '@fluentui/react-icons';
import { useEffect, useRef, type JSX } from 'react';
import { t } from '../../model/language/translate';
import { useDocument } from '../state/document';
import { Entries, Entry, Hint } from './Entries';
import { useScript } from './scriptStore';
import { switchBack, useSetAside } from './setAside';

export function LogPanel(): JSX.Element {
  const log = useScript((store) => store.log);
  const earlier = useSetAside(({ documents }) => documents[0]);
  const busy = useDocument((store) => store.busy);
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    end.current?.scrollIntoView({ block: 'nearest' });
  }, [log, busy]);

  return (
    <>
      {log.length === 0 && !busy && <Hint>{t('What the script does shows here when it runs.')}</Hint>}
      <div role="log" aria-label={t('Script log')}>
        <Entries>
          {log.map(({ id, level, line, text }) => (
            <Entry key={id} level={level} line={line}>
              {text}
            </Entry>
          ))}
        </Entries>
      </div>
      {earlier && !busy && (
        <Button size="small" icon={<ArrowUndo16Regular />} onClick={switchBack}>
          {earlier.name
            ? t('Switch back to {name}', { name: earlier.name })
            : t('Switch back to the earlier document')}
        </Button>
      )}
      <div ref={end} style={{ height: 8 }} />
    </>
  );
}
