import {
  Dialog,
  DialogSurface,
  DialogTitle,
  makeStyles,
  tokens,
  typographyStyles,
} from '@fluentui/react-components';
import { Dismiss20Regular } from '@fluentui/react-icons';
import {
  useEffect,
  type KeyboardEventHandler,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { t } from '../../../model/language/translate';
import { IconButton } from '../../controls/IconButton';
import { openDialog } from '../store/listView';

const useStyles = makeStyles({
  surface: {
    width: 'calc(100vw - 16px)',
    maxWidth: '720px',
    maxHeight: 'calc(100vh - 16px)',
    padding: tokens.spacingHorizontalM,
    overflowY: 'auto',
    ...typographyStyles.body1,
  },
  body: { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', rowGap: tokens.spacingVerticalS },
  heading: { display: 'flex', alignItems: 'center', columnGap: tokens.spacingHorizontalS },
  title: {
    flexGrow: 1,
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
    fontSize: tokens.fontSizeBase400,
    lineHeight: tokens.lineHeightBase400,
  },
});

interface ListDialogProps {
  title: string;
  children: ReactNode;
  firstFocus?: RefObject<HTMLInputElement | HTMLTextAreaElement | null>;
  onClose?: () => void;
  onKeyDown?: KeyboardEventHandler;
}

/** A dialog that leaves as much of a narrow pane as it can to its content. */
export function ListDialog({
  title,
  children,
  firstFocus,
  onClose,
  onKeyDown,
}: ListDialogProps): ReactElement {
  const styles = useStyles();
  const close = onClose ?? ((): void => openDialog(undefined));
  useEffect(() => {
    firstFocus?.current?.focus();
    firstFocus?.current?.select();
  }, [firstFocus]);
  return (
    <Dialog open onOpenChange={close}>
      <DialogSurface className={styles.surface} onKeyDown={onKeyDown}>
        <div className={styles.body}>
          <div className={styles.heading}>
            <DialogTitle className={styles.title}>{title}</DialogTitle>
            <IconButton label={t('Close')} icon={<Dismiss20Regular />} onClick={close} />
          </div>
          {children}
        </div>
      </DialogSurface>
    </Dialog>
  );
}
