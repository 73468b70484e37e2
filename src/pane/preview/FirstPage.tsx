import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { revealGroup } from '../controls/Group';
import { usePlan } from '../list/store/plan';
import { showTab } from '../state/tab';
import { PreviewPage } from './PreviewPage';

const LONGER_SIDE = 56;

const useStyles = makeStyles({
  button: {
    flexShrink: 0,
    padding: 0,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    cursor: 'zoom-in',
    ':focus-visible': { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
});

function showPreview(): void {
  showTab('pictures');
  revealGroup(t('Preview'));
}

/** The first page in miniature. Beside Insert it is in view at any scroll position, and takes no height. */
export default function FirstPage(): ReactNode {
  const styles = useStyles();
  const planned = usePlan((state) => state.planned);
  if (!planned) return null;
  const { width, height } = planned.page;
  return (
    <button
      type="button"
      className={styles.button}
      aria-label={t('Show the preview')}
      title={t('Show the preview')}
      onClick={showPreview}
    >
      <div aria-hidden>
        <PreviewPage
          planned={planned}
          index={planned.form?.firstPage ?? 0}
          width={LONGER_SIDE * Math.min(1, width / height)}
        />
      </div>
    </button>
  );
}
