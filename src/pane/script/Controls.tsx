import { Button, makeStyles, ProgressBar, tokens, Tooltip } from '@fluentui/react-components';
import { Eye20Regular, FolderOpen20Regular, Play20Filled, Stop20Filled } from '@fluentui/react-icons';
import type { JSX } from 'react';
import { currentLocale, t } from '../../model/language/translate';
import { pickFiles } from '../files/browse';
import { useDocument } from '../state/document';
import { logError } from '../state/log';
import { openScript } from './loadScript';
import { runScript } from './runScript';
import { useScript } from './scriptStore';

const useStyles = makeStyles({
  row: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '6px' },
  button: { minWidth: 0, paddingInline: '8px 10px' },
  last: { marginInlineStart: 'auto' },
  status: { marginBlock: '6px 2px', fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground2 },
});

async function browseForScript(): Promise<void> {
  const [file] = await pickFiles('', false);
  if (file) await openScript(file);
}

function RunStatus(): JSX.Element {
  const line = useScript((store) => store.line);
  const progress = useScript((store) => store.progress);

  return (
    <>
      <div className={useStyles().status}>
        {line === undefined
          ? t('Checking the script…')
          : progress
            ? t(
                'Running line {line}: {stage, select, preparing {preparing} other {inserting}} {done, number} of {total, number}',
                { line, stage: progress.stage, done: progress.done, total: progress.total },
              )
            : t('Running line {line}', { line })}
      </div>
      <ProgressBar aria-label={t('Script progress')} value={progress?.done} max={progress?.total} />
    </>
  );
}

export function Controls(): JSX.Element {
  const styles = useStyles();
  const isEmpty = useScript(({ text }) => text.trim() === '');
  const stop = useScript((store) => store.stop);
  const resume = useScript((store) => store.resume);
  const busy = useDocument((store) => store.busy);
  // A button that is disabled outright would drop the keyboard's place when the run starts.
  const start = { className: styles.button, disabledFocusable: busy || isEmpty };
  // Only in English do all three words fit on the line.
  const stopText = currentLocale().startsWith('en') ? t('Stop') : undefined;

  return (
    <div>
      <div className={styles.row}>
        <Button
          {...start}
          appearance={resume ? 'secondary' : 'primary'}
          icon={<Play20Filled />}
          onClick={() => void runScript(false)}
        >
          {t('Run')}
        </Button>
        <Button
          {...start}
          title={t('Run slowly, showing each command')}
          icon={<Eye20Regular />}
          onClick={() => void runScript(true)}
        >
          {t('Watch ## run the script slowly')}
        </Button>
        <Button
          className={styles.button}
          appearance={resume ? 'primary' : 'secondary'}
          icon={resume ? undefined : <Stop20Filled />}
          disabledFocusable={resume ? busy : !stop}
          title={(resume ?? stopText) ? undefined : t('Stop')}
          onClick={resume ?? stop}
        >
          {resume ? t('Resume') : stopText}
        </Button>
        <Tooltip content={t('Open script')} relationship="label">
          <Button
            className={styles.last}
            appearance="subtle"
            icon={<FolderOpen20Regular />}
            disabledFocusable={!!stop}
            onClick={() => void browseForScript().catch(logError)}
          />
        </Tooltip>
      </div>
      {stop && <RunStatus />}
    </div>
  );
}
