import { CounterBadge, makeStyles, mergeClasses, Tab, tokens } from '@fluentui/react-components';
import { useId, type JSX } from 'react';
import { t } from '../../model/language/translate';
import { errorsOf } from '../../script/check';
import { Tabs } from '../controls/Tabs';
import { FilesPanel } from './FilesPanel';
import { HelpPanel } from './HelpPanel';
import { LogPanel } from './LogPanel';
import { ProblemsPanel } from './ProblemsPanel';
import { useScript, type Panel } from './scriptStore';

const useStyles = makeStyles({
  root: { display: 'flex', flexDirection: 'column' },
  tabs: { flexShrink: 0, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  badge: { marginInlineStart: '4px' },
  panel: {
    flexGrow: 1,
    minHeight: 0,
    overflowY: 'auto',
    padding: '4px 2px',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});

/** Files, Problems, Log and Help, which share the room below the editor. */
export function Panels({ className }: { className: string }): JSX.Element {
  const styles = useStyles();
  const id = useId();
  const panel = useScript((store) => store.panel);
  const { problems = [], matches = [] } = useScript((store) => store.findings) ?? {};
  const matched = matches.filter(({ files }) => files.length > 0).length;
  const color = errorsOf(problems).length > 0 ? 'danger' : 'informative';

  return (
    <div className={mergeClasses(styles.root, className)}>
      <Tabs
        className={styles.tabs}
        size="small"
        aria-label={t('Script details')}
        selectedValue={panel}
        onTabSelect={(_, { value }) => useScript.setState({ panel: value as Panel })}
      >
        <Tab id={`${id}files`} value="files">
          {t('Files')}
          {matches.length > 0 && ` ${matched}/${matches.length}`}
        </Tab>
        <Tab id={`${id}problems`} value="problems">
          {t('Problems')}
          {problems.length > 0 && (
            <CounterBadge className={styles.badge} size="small" color={color} count={problems.length} />
          )}
        </Tab>
        <Tab id={`${id}log`} value="log">
          {t('Log ## what a script did')}
        </Tab>
        <Tab id={`${id}help`} value="help">
          {t('Help')}
        </Tab>
      </Tabs>
      <div key={panel} className={styles.panel} role="tabpanel" aria-labelledby={id + panel} tabIndex={0}>
        {panel === 'files' && <FilesPanel matches={matches} problems={problems} />}
        {panel === 'problems' && <ProblemsPanel problems={problems} />}
        {panel === 'log' && <LogPanel />}
        {panel === 'help' && <HelpPanel />}
      </div>
    </div>
  );
}
