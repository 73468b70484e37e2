import { makeStyles, ToggleButton, tokens } from '@fluentui/react-components';
import { useId, type ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { withGeometry } from '../../model/settings';
import { picturesOf } from '../list/rows/row';
import { useList } from '../list/store/listStore';
import { groupingFor, photoLog } from '../presets/photoLog';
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
  choice: {
    flex: '1',
    flexDirection: 'column',
    gap: '2px',
    minWidth: 'max-content',
    padding: '6px 5px 2px',
    // High contrast has its own colours for a pressed button.
    '@media (forced-colors: none)': {
      '&[aria-pressed=true]': {
        color: tokens.colorBrandForeground2,
        backgroundColor: tokens.colorBrandBackground2,
        boxShadow: `0 0 0 1px ${tokens.colorBrandStroke1}`,
      },
    },
  },
  page: { display: 'grid', gap: '1px', padding: '2px', border: '1px solid' },
  line: { borderTop: '1px solid', opacity: 0.55 },
  cell: { backgroundColor: 'currentcolor', opacity: 0.55, forcedColorAdjust: 'preserve-parent-color' },
});

/** One click for the usual numbers of pictures on a page. Only an exact height holds a page to that number. */
export function PerPage({ disabled }: { disabled: boolean }): ReactNode {
  const styles = useStyles();
  const id = useId();
  const { settings, update } = useSettings();
  const { page } = useTarget();
  const isWide = page.width > page.height;
  const isLog = settings.layout === 'log';
  const shape = isWide ? { width: 22, height: 15 } : { width: 15, height: 22 };
  const logRows = isWide ? 2 : photoLog().settings.rows;

  function chooseLog(): void {
    // Fields that the user has set up stay.
    const fields = settings.fields.length > 0 ? settings.fields : photoLog().settings.fields;
    const groupBy = groupingFor(picturesOf(useList.getState().rows), settings);
    update({ ...photoLog().settings, rows: logRows, fields, groupBy });
  }
  return (
    <div role="group" aria-labelledby={id}>
      <span id={id} className={styles.label}>
        {t('Pictures a page')}
      </span>
      <div className={styles.choices}>
        {GRIDS.map(([along, across]) => {
          const [rows, columns] = isWide ? [across, along] : [along, across];
          const count = rows * columns;
          return (
            <ToggleButton
              key={count}
              className={styles.choice}
              aria-label={t('{count} a page', { count })}
              disabled={disabled}
              checked={
                !isLog &&
                settings.rows === rows &&
                settings.columns === columns &&
                settings.rowHeight === 'page'
              }
              onClick={() =>
                update({
                  ...withGeometry(settings, rows, columns),
                  rowHeight: 'page',
                  layout: 'grid',
                  grid: settings.grid && !isLog,
                })
              }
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
        <ToggleButton
          className={styles.choice}
          aria-label={t('Photo log')}
          disabled={disabled}
          checked={isLog}
          onClick={chooseLog}
        >
          <span className={styles.page} style={{ ...shape, gridTemplateColumns: '3fr 2fr' }}>
            {Array.from({ length: 2 * logRows }, (_, index) => (
              <span key={index} className={index % 2 === 0 ? styles.cell : styles.line} />
            ))}
          </span>
          {t('Log ## short for photo log')}
        </ToggleButton>
      </div>
    </div>
  );
}
