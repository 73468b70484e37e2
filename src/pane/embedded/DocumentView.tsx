import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { ArrowDownload16Regular, DocumentAdd16Regular, FolderOpen16Regular } from '@fluentui/react-icons';
import { useRef, type ReactNode } from 'react';
import { DOCUMENT_EXTENSIONS } from '../../model/documentTypes';
import { t } from '../../model/language/translate';
import { OpenFileButton } from '../controls/OpenFileButton';
import { useWidth } from '../controls/useWidth';
import { useDocument } from '../state/document';
import { useIsEditing } from '../state/editedTable';
import { downloadDocument, newDocument, openDocument, unnamed } from './actions';
import { FIRST_REVISION, useRevisions } from './revisions';
import { useDrawing } from './useDrawing';

const ROOM_FOR_LABELS = 440;

const useStyles = makeStyles({
  view: { display: 'flex', flexDirection: 'column', height: '100%' },
  toolbar: {
    display: 'flex',
    alignItems: 'center',
    gap: '4px',
    padding: '5px 12px',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: {
    display: 'flex',
    flex: '1',
    minWidth: 0,
    gap: '8px',
    margin: 0,
    fontSize: tokens.fontSizeBase200,
  },
  name: {
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
    fontWeight: tokens.fontWeightSemibold,
  },
  count: { flexShrink: 0, fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground3 },
  desk: {
    position: 'relative',
    flex: '1',
    minHeight: 0,
    overflowX: 'hidden',
    overflowY: 'scroll',
    padding: 'min(24px, 3%)',
    scrollPaddingTop: '12px',
    outlineOffset: '-2px',
    backgroundColor: tokens.colorNeutralBackground4,
  },
  blank: {
    boxSizing: 'border-box',
    maxWidth: '816px',
    aspectRatio: '17 / 22',
    margin: '0 auto',
    padding: '14% 10%',
    textAlign: 'center',
    color: tokens.colorNeutralForeground3,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow4,
  },
  lead: {
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    color: tokens.colorNeutralForeground2,
  },
});

/** What stands in for Word in a plain browser. */
export default function DocumentView(): ReactNode {
  const styles = useStyles();
  const { name = unnamed(), busy } = useDocument();
  const isEditing = useIsEditing();
  const pages = useRef<HTMLDivElement>(null);
  const [deskRef, room] = useWidth();
  const untouched = useRevisions(({ revision }) => revision === FIRST_REVISION);
  const pageCount = useDrawing(pages, untouched ? 0 : room);
  const narrow = room < ROOM_FOR_LABELS;
  return (
    <div className={styles.view}>
      <div className={styles.toolbar}>
        <h2 className={styles.title}>
          <span className={styles.name} title={name}>
            {name}
          </span>
          <span className={styles.count}>
            {!untouched &&
              (pageCount === undefined
                ? t('Drawing… ## the pages are being drawn')
                : t('{count, plural, one {# page} other {# pages}}', { count: pageCount }))}
          </span>
        </h2>
        <Button
          size="small"
          appearance="subtle"
          icon={<DocumentAdd16Regular />}
          disabled={busy || isEditing}
          title={t('New')}
          onClick={newDocument}
        >
          {narrow ? undefined : t('New')}
        </Button>
        <OpenFileButton
          label={t('Open…')}
          iconOnly={narrow}
          appearance="subtle"
          icon={<FolderOpen16Regular />}
          accept={DOCUMENT_EXTENSIONS.join(',')}
          disabled={busy || isEditing}
          onOpen={openDocument}
        />
        <Button size="small" icon={<ArrowDownload16Regular />} disabled={busy} onClick={downloadDocument}>
          {t('Download')}
        </Button>
      </div>
      <div ref={deskRef} className={styles.desk} role="document" aria-label={t('Pages')} tabIndex={0}>
        {untouched && (
          <div className={styles.blank}>
            <p className={styles.lead}>{t('Your pictures will appear here')}</p>
            <p>
              {t(
                'Add some on the Pictures tab and press Insert. To add them to your own .docx, open it first.',
              )}
            </p>
            <p>{t('In Word, they go straight to your cursor.')}</p>
          </div>
        )}
        {/* The pages of the document before stay out of sight while the next one's are drawn. */}
        <div ref={pages} style={{ visibility: pageCount === undefined ? 'hidden' : undefined }} />
      </div>
    </div>
  );
}
