import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import {
  CheckmarkCircle16Filled,
  ErrorCircle16Filled,
  Info16Regular,
  Warning16Filled,
} from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import type { Level } from '../state/log';

const icons = (): Record<Level, { Icon: typeof Info16Regular; label: string; color: string }> => ({
  info: { Icon: Info16Regular, label: t('Note'), color: tokens.colorNeutralForeground3 },
  success: {
    Icon: CheckmarkCircle16Filled,
    label: t('Done ## name of the icon of a success message'),
    color: tokens.colorStatusSuccessForeground1,
  },
  warning: { Icon: Warning16Filled, label: t('Warning'), color: tokens.colorStatusWarningForeground3 },
  error: { Icon: ErrorCircle16Filled, label: t('Error'), color: tokens.colorStatusDangerForeground1 },
});

const useStyles = makeStyles({
  notice: {
    display: 'flex',
    alignItems: 'flex-start',
    gap: '6px',
    padding: '6px 12px',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  icon: { flexShrink: 0 },
  text: { flex: '1', minWidth: 0, overflowWrap: 'anywhere', maxHeight: 'max(64px, 18vh)', overflowY: 'auto' },
  info: { backgroundColor: tokens.colorNeutralBackground3 },
  success: { backgroundColor: tokens.colorStatusSuccessBackground1 },
  warning: { backgroundColor: tokens.colorStatusWarningBackground1 },
  error: { backgroundColor: tokens.colorStatusDangerBackground1 },
});

/** Text that scrolls has to be reachable by keyboard. */
function focusableIfScrolling(text: HTMLElement | null): void {
  if (text && text.scrollHeight > text.clientHeight + 1) text.tabIndex = 0;
}

export function Notice(props: { level: Level; action?: ReactNode; children: ReactNode }): ReactNode {
  const styles = useStyles();
  const { Icon, label, color } = icons()[props.level];
  return (
    <div className={mergeClasses(styles.notice, styles[props.level])}>
      <Icon className={styles.icon} style={{ color }} aria-label={label} />
      <div className={styles.text} ref={focusableIfScrolling}>
        {props.children}
      </div>
      {props.action}
    </div>
  );
}
