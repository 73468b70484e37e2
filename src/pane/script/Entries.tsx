import { Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import {
  CheckmarkCircle16Filled,
  ChevronRight16Regular,
  ErrorCircle16Filled,
  Info16Regular,
  Warning16Filled,
} from '@fluentui/react-icons';
import type { JSX, ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { revealLine, type LogEntry } from './scriptStore';

const MOST_SHOWN = 200;

const kinds = (): Record<LogEntry['level'], { Icon: typeof Info16Regular; name: string }> => ({
  error: { Icon: ErrorCircle16Filled, name: t('Error') },
  warning: { Icon: Warning16Filled, name: t('Warning') },
  success: { Icon: CheckmarkCircle16Filled, name: 'OK' },
  info: { Icon: Info16Regular, name: t('Note') },
  command: { Icon: ChevronRight16Regular, name: t('Command') },
});

const useStyles = makeStyles({
  list: { listStyleType: 'none', margin: 0, padding: 0 },
  entry: { display: 'flex', columnGap: '6px', paddingBlock: '4px', overflowWrap: 'anywhere' },
  icon: { flexShrink: 0 },
  line: { fontSize: 'inherit', whiteSpace: 'nowrap' },
  hint: { marginBlock: '4px', color: tokens.colorNeutralForeground3 },
  error: { color: tokens.colorStatusDangerForeground1 },
  warning: { color: tokens.colorStatusWarningForeground1 },
  success: { color: tokens.colorStatusSuccessForeground1 },
  info: { color: tokens.colorNeutralForeground2 },
  command: { color: tokens.colorNeutralForeground3 },
});

export function Entries({ children }: { children: ReactNode }): JSX.Element {
  return <ul className={useStyles().list}>{children}</ul>;
}

interface FirstEntriesProps<T> {
  items: T[];
  /** The line below the entries, for those that are not shown. */
  andMore: (count: number) => string;
  children: (item: T, index: number) => ReactNode;
}

/** The start of a list that can be as long as the script, and a count of the rest. */
export function FirstEntries<T>({ items, andMore, children }: FirstEntriesProps<T>): JSX.Element {
  const more = items.length - MOST_SHOWN;
  return (
    <>
      <Entries>{items.slice(0, MOST_SHOWN).map(children)}</Entries>
      {more > 0 && <Hint>{andMore(more)}</Hint>}
    </>
  );
}

/** A message about the script. Its line number leads to that line. */
export function Entry({
  level,
  line,
  children,
}: Pick<LogEntry, 'level' | 'line'> & { children: ReactNode }): JSX.Element {
  const styles = useStyles();
  const { Icon, name } = kinds()[level];
  return (
    <li className={styles.entry}>
      <Icon className={mergeClasses(styles.icon, styles[level])} role="img" aria-label={name} />
      <span>
        {line !== undefined && (
          <>
            <Link as="button" className={styles.line} onClick={() => revealLine(line)}>
              {t('Line {line}', { line })}
            </Link>
            {': '}
          </>
        )}
        {children}
      </span>
    </li>
  );
}

export function Hint({ children }: { children: ReactNode }): JSX.Element {
  return <p className={useStyles().hint}>{children}</p>;
}
