import { Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { JSX } from 'react';
import { t } from '../../model/language/translate';
import { logError } from '../state/log';
import { Controls } from './Controls';
import { DiscardDialog } from './DiscardDialog';
import { Editor } from './editor/Editor';
import { loadExample } from './loadScript';
import { Panels } from './Panels';
import { useScript } from './scriptStore';
import { useDrops } from './useDrops';
import { useLiveCheck } from './useLiveCheck';

const useStyles = makeStyles({
  root: {
    display: 'flex',
    flexDirection: 'column',
    rowGap: '8px',
    boxSizing: 'border-box',
    height: '100%',
    minHeight: '300px',
    paddingTop: '8px',
  },
  dropping: { outline: `2px dashed ${tokens.colorBrandStroke1}`, outlineOffset: '2px' },
  editor: {
    position: 'relative',
    display: 'grid',
    gridTemplate: '100% / 100%',
    flex: '1 1 0',
    minHeight: '80px',
  },
  // Below two lines of the placeholder, which some languages need.
  example: { position: 'absolute', top: '44px', left: '40px', fontSize: tokens.fontSizeBase200 },
  panels: { flex: '0 0 45%', minHeight: 0 },
});

export default function ScriptTab(): JSX.Element {
  const styles = useStyles();
  const state = useScript((store) => store.state);
  const isEmpty = useScript((store) => store.text === '');
  const isDropping = useDrops();
  useLiveCheck();

  return (
    <div className={mergeClasses(styles.root, isDropping && styles.dropping)} data-script-state={state}>
      <Controls />
      <div className={styles.editor}>
        <Editor />
        {isEmpty && (
          <Link as="button" className={styles.example} onClick={() => void loadExample().catch(logError)}>
            {t('Try an example')}
          </Link>
        )}
      </div>
      <Panels className={styles.panels} />
      <DiscardDialog />
    </div>
  );
}
