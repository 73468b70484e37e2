import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ChevronRight16Regular } from '@fluentui/react-icons';
import { startTransition, useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { readStored, writeStored } from '../state/storage';
import { OnDemand } from './OnDemand';

interface GroupProps {
  /** Its name in storage, which is the same in every language. */
  storeAs: string;
  title: string;
  /** Its values in one line, shown while it is folded. */
  summary: string;
  openAtFirst?: boolean;
  children: ReactNode;
}

const useStyles = makeStyles({
  group: { margin: '0 -12px', borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  heading: { margin: 0, font: 'inherit' },
  button: {
    display: 'flex',
    alignItems: 'center',
    gap: '4px',
    width: '100%',
    height: '34px',
    padding: '0 12px 0 8px',
    border: 'none',
    backgroundColor: 'transparent',
    color: 'inherit',
    font: 'inherit',
    whiteSpace: 'nowrap',
    cursor: 'pointer',
    ':hover': { backgroundColor: tokens.colorSubtleBackgroundHover },
    ':focus-visible': { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: '-2px' },
  },
  chevron: { flexShrink: 0, color: tokens.colorNeutralForeground3 },
  turned: { transform: 'rotate(90deg)' },
  title: { fontWeight: tokens.fontWeightSemibold },
  summary: {
    marginLeft: 'auto',
    paddingLeft: '8px',
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground3,
  },
  body: { padding: '2px 12px 12px' },
});

/** A new object for each wish to see a group. */
const useWanted = create<{ title?: string }>(() => ({}));

export function revealGroup(title: string): void {
  useWanted.setState({ title });
}

/** Remembers whether it was left open. */
export function Group({ storeAs, title, summary, openAtFirst = false, children }: GroupProps): ReactNode {
  const styles = useStyles();
  const id = useId();
  const key = `open.${storeAs}`;
  const [open, setOpen] = useState(() => (readStored(key) ?? String(openAtFirst)) === 'true');
  const section = useRef<HTMLElement>(null);
  const toggled = useRef(false);
  useEffect(() => {
    // By the next frame, content that measures itself has its height.
    if (open && toggled.current)
      requestAnimationFrame(() => section.current?.scrollIntoView({ block: 'nearest' }));
  }, [open]);

  useEffect(
    () =>
      useWanted.subscribe((wanted) => {
        if (wanted.title !== title) return;
        toggled.current = true;
        startTransition(() => setOpen(true));
        requestAnimationFrame(() => section.current?.scrollIntoView({ block: 'nearest' }));
      }),
    [title],
  );

  function toggle(): void {
    toggled.current = true;
    // Where the fields' code is still to come, the group opens with them and not empty.
    startTransition(() => setOpen(!open));
    writeStored(key, String(!open));
  }
  return (
    <section ref={section} className={styles.group} aria-label={title}>
      <h2 className={styles.heading}>
        <button
          type="button"
          className={styles.button}
          aria-expanded={open}
          aria-controls={id}
          onClick={toggle}
        >
          <ChevronRight16Regular className={mergeClasses(styles.chevron, open && styles.turned)} />
          <span className={styles.title}>{title}</span>
          {!open && (
            <span className={styles.summary} title={summary}>
              {summary}
            </span>
          )}
        </button>
      </h2>
      <div id={id} className={styles.body} hidden={!open}>
        <OnDemand>{open && children}</OnDemand>
      </div>
    </section>
  );
}
