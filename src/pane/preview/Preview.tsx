import { makeStyles, tokens } from '@fluentui/react-components';
import {
  ChevronLeft16Regular,
  ChevronRight16Regular,
  ZoomIn16Regular,
  ZoomOut16Regular,
} from '@fluentui/react-icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { IconButton } from '../controls/IconButton';
import { Hint } from '../controls/layout';
import { useWidth } from '../controls/useWidth';
import type { Planned } from '../list/store/plan';
import { PreviewPage } from './PreviewPage';

const GAP = 8;
const LEAST_PAGE_WIDTH = 120;

const useStyles = makeStyles({
  desk: {
    display: 'flex',
    justifyContent: 'center',
    gap: `${GAP}px`,
    padding: `${GAP}px`,
    overflow: 'hidden',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground4,
  },
  pager: { display: 'flex', alignItems: 'center', marginTop: '4px' },
  position: { flex: '1', fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground3 },
});

/** Draws only the pages on show, so its cost does not grow with the list. */
export default function Preview({ planned, addedSize }: { planned: Planned; addedSize?: string }): ReactNode {
  const styles = useStyles();
  const [deskRef, width] = useWidth();
  const [enlarged, setEnlarged] = useState(false);
  const [wanted = planned.form?.firstPage ?? 0, setWanted] = useState<number>();

  const { pageCount, leastPageCount } = planned.table;
  const across = enlarged ? 1 : Math.max(1, Math.floor((width + GAP) / (LEAST_PAGE_WIDTH + GAP)));
  const first = Math.floor(Math.min(wanted, pageCount - 1) / across) * across;
  const pages = Array.from({ length: Math.min(across, pageCount - first) }, (_, index) => first + index);
  const range =
    pages.length > 1
      ? t('Pages {first}–{last} of {pageCount}', { first: first + 1, last: first + pages.length, pageCount })
      : t('Page {number} of {pageCount}', { number: first + 1, pageCount });
  return (
    <>
      <div className={styles.desk} ref={deskRef}>
        {width > 0 &&
          pages.map((index) => (
            <PreviewPage key={index} planned={planned} index={index} width={(width + GAP) / across - GAP} />
          ))}
      </div>
      <div className={styles.pager}>
        <span className={styles.position}>
          <span aria-live="polite">{range}</span>
          {addedSize && `, ${addedSize}`}
        </span>
        <IconButton
          icon={enlarged ? <ZoomOut16Regular /> : <ZoomIn16Regular />}
          label={enlarged ? t('Smaller pages') : t('Larger pages')}
          onClick={() => setEnlarged(!enlarged)}
        />
        <IconButton
          icon={<ChevronLeft16Regular />}
          label={t('Previous pages')}
          disabledFocusable={first === 0}
          onClick={() => setWanted(first - across)}
        />
        <IconButton
          icon={<ChevronRight16Regular />}
          label={t('Next pages')}
          disabledFocusable={first + across >= pageCount}
          onClick={() => setWanted(first + across)}
        />
      </div>
      {leastPageCount < pageCount && (
        <Hint>
          {t('A narrow caption font may reduce this to {count, plural, one {# page} other {# pages}}.', {
            count: leastPageCount,
          })}
        </Hint>
      )}
    </>
  );
}
