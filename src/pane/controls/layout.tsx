import { Link, makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';

const useStyles = makeStyles({
  fields: {
    display: 'grid',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    gap: '8px',
    alignItems: 'start',
    maxWidth: '520px',
  },
  wide: { gridColumn: '1 / -1', minWidth: 0 },
  textButton: { fontSize: 'inherit' },
  hint: {
    gridColumn: '1 / -1',
    margin: 0,
    overflowWrap: 'anywhere',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground3,
  },
});

/** Two fields a line. */
export function Fields({ children }: { children: ReactNode }): ReactNode {
  return <div className={useStyles().fields}>{children}</div>;
}

/** A line of its own among `Fields`. */
export function Wide({ children }: { children: ReactNode }): ReactNode {
  return <div className={useStyles().wide}>{children}</div>;
}

export function Hint({ children }: { children: ReactNode }): ReactNode {
  return <p className={useStyles().hint}>{children}</p>;
}

/** A command within a line of text. */
export function TextButton(props: { onClick: () => void; children: ReactNode }): ReactNode {
  return <Link inline className={useStyles().textButton} {...props} />;
}
