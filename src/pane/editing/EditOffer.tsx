import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { TableEdit20Regular } from '@fluentui/react-icons';
import { useEffect, useState, type ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { FIRST_REVISION, useRevisions } from '../embedded/revisions';
import { rich } from '../language/rich';
import { useDestination } from '../state/destination';
import { useDocument } from '../state/document';
import { useEditedTable, useIsEditing } from '../state/editedTable';
import { logError, logQuietly } from '../state/log';
import { useList } from '../list/store/listStore';
import { insertableCount } from '../list/rows/row';

type Commands = typeof import('./commands');

export function onDemand(run: (commands: Commands) => unknown): void {
  import('./commands').then(run).catch(logError);
}

const useStyles = makeStyles({
  offer: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: '8px',
    padding: '4px 12px',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    backgroundColor: tokens.colorBrandBackground2,
  },
  button: { flexShrink: 0 },
  line: { margin: 0, fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
});

/** A browser's document has no cursor that the user can place, so its tables are counted after each change. */
function useEmbeddedTableCount(): number {
  const { embedded, busy } = useDocument();
  const [count, setCount] = useState(0);
  const isUntouched = useRevisions(({ revision }) => revision === FIRST_REVISION);
  useEffect(() => {
    if (!embedded || busy || isUntouched) return;
    import('./pictureTables')
      .then(async ({ pictureTablesIn }) => setCount((await pictureTablesIn(embedded)).length))
      .catch((error: unknown) =>
        logQuietly('warning', t('The document’s tables could not be counted.'), error),
      );
  }, [embedded, busy, isUntouched]);
  return count;
}

export function EditOffer(): ReactNode {
  const styles = useStyles();
  const isInTable = useDestination(
    ({ destination, mayBeInPictureTable }) => destination?.cursor.kind === 'cell' && mayBeInPictureTable,
  );
  const count = useEmbeddedTableCount();
  const { busy, host } = useDocument();
  if (useIsEditing() || !(host === 'word' ? isInTable : count > 0)) return null;
  return (
    <div className={styles.offer}>
      {host === 'word'
        ? t('Change the pictures in this table')
        : t('{count, plural, one {# table of pictures} other {# tables of pictures}}', { count })}
      <Button
        size="small"
        className={styles.button}
        icon={<TableEdit20Regular />}
        disabledFocusable={busy}
        onClick={() => onDemand(({ editTable }) => editTable())}
      >
        {count > 1 ? t('Edit a table…') : t('Edit this table')}
      </Button>
    </div>
  );
}

/** In place of the line that says where Insert would put the pictures. */
export function EditingLine(): ReactNode {
  const before = useEditedTable(({ table }) => table?.loaded.pictures.length ?? 0);
  const now = useList(({ rows }) => insertableCount(rows));
  const b = (text: ReactNode): ReactNode => <b>{text}</b>;
  return (
    <p className={useStyles().line}>
      {now === before
        ? rich('<b>Editing a table</b> of {before, plural, one {# picture} other {# pictures}}', {
            b,
            before,
          })
        : rich(
            '<b>Editing a table</b> of {before, plural, one {# picture} other {# pictures}}, now {now, number}',
            { b, before, now },
          )}
    </p>
  );
}
