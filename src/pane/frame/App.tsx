import { FluentProvider, makeStyles, mergeClasses, Tab, tokens } from '@fluentui/react-components';
import { lazy, type ReactNode, type RefCallback } from 'react';
import { t } from '../../model/language/translate';
import { OnDemand } from '../controls/OnDemand';
import { Tabs } from '../controls/Tabs';
import { useUnseenStyle } from '../controls/useUnseenStyle';
import { useReadingQuestions } from '../files/readingChoice';
import { InsertBar } from '../inserting/InsertBar';
import { useRunning } from '../inserting/running';
import { useLanguage } from '../language/language';
import { useDocument } from '../state/document';
import { dismissMessage, useLog } from '../state/log';
import { useQuestion } from '../state/question';
import { showTab, useTab, type TabName } from '../state/tab';
import { PicturesTab } from './PicturesTab';
import { Status } from './Status';
import { useTheme } from './theme';
import { useMediaQuery } from './useMediaQuery';

const ScriptTab = lazy(() => import('../script/ScriptTab'));
const SettingsTab = lazy(() => import('../settings/SettingsTab'));
const QuestionDialog = lazy(() => import('./QuestionDialog'));
const DocumentView = lazy(() => import('../embedded/DocumentView'));
const ReadingDialog = lazy(() => import('../files/ReadingDialog'));

const allTabs = (): { name: TabName; label: string; content: ReactNode }[] => [
  { name: 'pictures', label: t('Pictures'), content: <PicturesTab /> },
  { name: 'script', label: t('Script'), content: <ScriptTab /> },
  { name: 'settings', label: t('Settings'), content: <SettingsTab /> },
  { name: 'document', label: t('Document'), content: <DocumentView /> },
];

const LINE = `1px solid ${tokens.colorNeutralStroke2}`;
const useStyles = makeStyles({
  app: { display: 'flex', height: '100%', backgroundColor: tokens.colorNeutralBackground1 },
  pane: { display: 'flex', flexDirection: 'column', flex: '1', minWidth: 0 },
  besideDocument: { flex: '0 0 clamp(340px, 32%, 440px)', borderRight: LINE },
  tabs: { padding: '2px 4px 0', borderBottom: LINE },
  panel: {
    position: 'relative',
    flex: '1',
    minHeight: 0,
    overflowY: 'auto',
    padding: '0 12px',
    scrollPaddingBlock: '4px',
  },
  bare: { padding: 0 },
  foot: { backgroundColor: tokens.colorNeutralBackground2, borderTop: LINE },
  document: { flex: '1', minWidth: 0 },
});

/** A message at the foot takes room from the panel, and must not hide the field that it is about. */
const keepFocusInView: RefCallback<HTMLElement> = (panel: HTMLElement) => {
  const observer = new ResizeObserver(() =>
    panel.querySelector('input:focus, select:focus')?.scrollIntoView({ block: 'nearest' }),
  );
  observer.observe(panel);
  return () => observer.disconnect();
};

function selectTab(tab: TabName): void {
  // Good news has been read by now, and the next tab needs the room.
  if (useLog.getState().current?.level === 'success') dismissMessage();
  showTab(tab);
}

export function App(): ReactNode {
  const styles = useStyles();
  // A new language draws everything again in place, so that the focus and all typing stay.
  useLanguage();
  const hasDocument = useDocument(({ host }) => host === 'browser');
  const beside = useMediaQuery('(min-width: 760px)') && hasDocument;
  const inserting = useRunning(({ phase }) => phase !== 'idle');
  const isAsking = useQuestion(({ question }) => question !== undefined);
  const { current, visited } = useTab();
  const question = useReadingQuestions(({ questions }) => questions[0]);
  const tabs = allTabs().filter(({ name }) => name !== 'document' || (hasDocument && !beside));
  const shown = tabs.some(({ name }) => name === current) ? current : 'pictures';

  return (
    <FluentProvider theme={useTheme()} className={styles.app} applyStylesToPortals={false}>
      <main className={mergeClasses(styles.pane, beside && styles.besideDocument)}>
        <h1 className={useUnseenStyle()}>Word Picture Inserter</h1>
        <Tabs
          size="small"
          className={styles.tabs}
          selectedValue={shown}
          onTabSelect={(_, { value }) => selectTab(value as TabName)}
        >
          {tabs.map(({ name, label }) => (
            <Tab key={name} value={name} id={`${name}-tab`} aria-controls={`${name}-panel`}>
              {label}
            </Tab>
          ))}
        </Tabs>
        {tabs.map(({ name, content }) => (
          <div
            key={name}
            ref={keepFocusInView}
            role="tabpanel"
            id={`${name}-panel`}
            aria-labelledby={`${name}-tab`}
            hidden={name !== shown}
            className={mergeClasses(styles.panel, name === 'document' && styles.bare)}
          >
            {visited.includes(name) && <OnDemand>{content}</OnDemand>}
          </div>
        ))}
        <div className={styles.foot}>
          <Status />
          {(shown === 'pictures' || shown === 'document' || inserting) && <InsertBar />}
        </div>
        <OnDemand>{question && <ReadingDialog key={question.fileName} {...question} />}</OnDemand>
      </main>
      <OnDemand>{isAsking && <QuestionDialog />}</OnDemand>
      {beside && (
        <aside aria-label={t('Document')} className={styles.document}>
          <OnDemand>
            <DocumentView />
          </OnDemand>
        </aside>
      )}
    </FluentProvider>
  );
}
