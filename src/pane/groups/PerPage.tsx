import { makeStyles, ToggleButton, tokens } from '@fluentui/react-components';
import { useId, type ReactNode } from 'react';
import { withGeometry } from '../../model/settings';
import { useSettings } from '../state/settings';
import { useTarget } from '../state/target';

/** Cells along the page's longer side, and along its shorter one. */
const GRIDS = [
  [1, 1],
  [2, 1],
  [2, 2],
  [3, 2],
  [4, 3],
] as const;

const useStyles = makeStyles({
  label: { display: 'block', marginBottom: '4px', fontSize: tokens.fontSizeBase200 },
  choices: { display: 'flex', gap: '4px' },
  choice: { flex: '1', flexDirection: 'column', gap: '2px', minWidth: 0, padding: '6px 0 2px' },
  page: { display: 'grid', gap: '1px', padding: '2px', border: '1px solid' },
  cell: { backgroundColor: 'currentcolor', opacity: 0.55, forcedColorAdjust: 'preserve-parent-color' },
});

/** One click for the usual numbers of pictures on a page. Only an exact height holds a page to that number. */
export function PerPage({ disabled }: { disabled: boolean }): ReactNode {
  const styles = useStyles();
  const id = useId();
  const { settings, update } = useSettings();
  const { page } = useTarget();
  const isWide = page.width > page.height;
  return (
    <div role="group" aria-labelledby={id}>
      <span id={id} className={styles.label}>
        Pictures a page
      </span>
      <div className={styles.choices}>
        {GRIDS.map(([along, across]) => {
          const [rows, columns] = isWide ? [across, along] : [along, across];
          const count = rows * columns;
          const shape = isWide ? { width: 22, height: 15 } : { width: 15, height: 22 };
          return (
            <ToggleButton
              key={count}
              className={styles.choice}
              aria-label={`${count} a page`}
              disabled={disabled}
              checked={
                settings.rows === rows && settings.columns === columns && settings.rowHeight === 'page'
              }
              onClick={() => update({ ...withGeometry(settings, rows, columns), rowHeight: 'page' })}
            >
              <span
                className={styles.page}
                style={{ ...shape, gridTemplateColumns: `repeat(${columns}, 1fr)` }}
              >
                {Array.from({ length: count }, (_, index) => (
                  <span key={index} className={styles.cell} />
                ))}
              </span>
              {count}
            </ToggleButton>
          );
        })}
      </div>
    </div>
  );
}
