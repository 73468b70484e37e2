import { loadTable, readTable, type LoadedTable } from '../../insert/editing/load';
import { planUpdate } from '../../insert/editing/plan';
import { removedButReferenced } from '../../insert/editing/references';
import { someLabels, trackChangesIsOn } from '../../insert/editing/tableMessages';
import type { DocumentPort } from '../../insert/port';
import { onlyReplacing } from '../../layout/form/filledForm';
import { editsKey } from '../../model/edits';
import { UserError } from '../../model/errors';
import { isAmong } from '../../model/fields';
import { isForm } from '../../model/kept/form';
import { t } from '../../model/language/translate';
import type { Picture } from '../../model/picture';
import { historyOf } from '../list/rows/history';
import type { Row } from '../list/rows/row';
import { listSettled, useList } from '../list/store/listStore';
import { focusList } from '../list/store/listView';
import { rowsOfTable, startEditing, stopEditing } from '../list/store/tableList';
import { useDocument, withDocument } from '../state/document';
import { useEditedTable, type EditedTable } from '../state/editedTable';
import { logAbout, logMessage } from '../state/log';
import { ask } from '../state/question';
import { ownSettings, useSettings } from '../state/settings';
import { showTab } from '../state/tab';
import { pictureTablesIn } from './pictureTables';

const LONGEST_LABEL = 40;

function editedTable(loaded: LoadedTable): EditedTable {
  // By their places in the table, which stay the same when it is read again.
  const [agreed, newlyReferenced] = [new Set<number | undefined>(), new Set<number | undefined>()];
  async function mayBreakReferences(removed: Picture[]): Promise<boolean> {
    const referred = removed.filter(({ carried }) => !agreed.has(carried?.index));
    if (referred.length === 0) return true;
    const count = referred.length;
    const isSure = await ask({
      title: t('The text refers to {count, plural, one {this picture} other {these pictures}}', { count }),
      text: t(
        'Without {labels}, Word shows an error at each cross-reference to {count, plural, one {it} other {them}}. To keep the references, use Replace picture instead.',
        { labels: someLabels(referred), count },
      ),
      answers: [
        [false, t('{count, plural, one {Keep it} other {Keep them}}', { count })],
        [true, t('Remove anyway')],
      ],
      hasNoCancel: true,
    });
    if (isSure) for (const { carried } of referred) agreed.add(carried?.index);
    return isSure === true;
  }
  return {
    loaded,
    noteReference: ({ carried }) => void newlyReferenced.add(carried?.index),
    plan: (pictures, settings) => planUpdate(loaded, pictures, settings),
    refusalAt: (cursor) =>
      cursor?.kind !== 'blocked' && cursor?.trackingChanges ? trackChangesIsOn() : undefined,
    mayBreakReferences,
    mayKeepOnly: (pictures) => mayBreakReferences(removedButReferenced(loaded, pictures, newlyReferenced)),
  };
}

/** Undefined where the user backs out. */
async function chooseTable(port: DocumentPort): Promise<number | undefined> {
  const tables = await pictureTablesIn(port);
  if (tables.length < 2) return tables[0]?.number;
  return ask({
    title: t('Edit which table?'),
    text: t('These tables of the document hold pictures.'),
    answers: tables.map(({ number, pictures, text }) => {
      const start = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;
      return [
        number,
        start
          ? t('Table {number}: {start} ({pictures, plural, one {# picture} other {# pictures}})', {
              number,
              start,
              pictures,
            })
          : t('Table {number} ({pictures, plural, one {# picture} other {# pictures}})', {
              number,
              pictures,
            }),
      ];
    }),
  });
}

/** In a browser new pictures go at the document's end, so the cursor only visits the table. */
async function loadEmbedded(port: DocumentPort, number: number): Promise<LoadedTable> {
  await port.editing.goToTable(number);
  return loadTable(port, ownSettings()).finally(() => port.goTo('end'));
}

export async function editTable(): Promise<void> {
  const { host, port } = useDocument.getState();
  const number = host === 'word' ? 0 : await chooseTable(port);
  if (number === undefined) return;
  await withDocument(async () => {
    logMessage('info', t('Reading the table…'));
    await listSettled();
    const loaded = await (host === 'word' ? loadTable(port, ownSettings()) : loadEmbedded(port, number));
    startEditing(editedTable(loaded), historyOf(rowsOfTable({ loaded })), loaded.settings);
    showTab('pictures');
    focusList('row');
    logAbout(
      'list',
      'info',
      isForm(loaded.kept) ? onlyReplacing() : t('The document changes only when you press Update table.'),
    );
  });
}

/** The user's change to a row wins, and what the user left alone comes from the document. */
function merged(row: Row, before: Row, now: Row): Row {
  const hasOwnPicture = row.file !== before.file || editsKey(row.edits) !== editsKey(before.edits);
  const pick = (key: 'text' | 'altText'): string => (row[key] === before[key] ? now : row)[key];
  return {
    ...(hasOwnPicture ? row : now),
    id: row.id,
    carried: now.carried,
    text: pick('text'),
    altText: pick('altText'),
    fields: Object.fromEntries(
      Object.keys({ ...now.fields, ...row.fields }).map((name) => [
        name,
        (row.fields[name] === before.fields[name] ? now : row).fields[name] ?? '',
      ]),
    ),
    columns: row.columns,
  };
}

/** For a table that was typed in after it was loaded. */
export function loadAgain(): Promise<void> {
  return withDocument(async () => {
    const { table } = useEditedTable.getState();
    if (!table) return;
    const loaded = await readTable(await table.loaded.source.reread(), table.loaded.settings);
    const [before, now] = [rowsOfTable(table), rowsOfTable({ loaded })];
    const hashes = (rows: Row[]): string => rows.map(({ placed }) => placed?.stored?.media.hash).join();
    if (hashes(before) !== hashes(now))
      throw new UserError(
        t(
          'The table has other pictures now, so your changes no longer fit it. Press Cancel, then Edit this table.',
        ),
      );
    const rows = useList.getState().rows.map((row) => {
      const [old, fresh] = [before, now].map((all) => all[row.carried?.index ?? -1]);
      return old && fresh ? merged(row, old, fresh) : row;
    });
    const { settings } = useSettings.getState();
    const changed = Object.entries(settings).filter(
      ([key, value]) => value !== table.loaded.settings[key as keyof typeof loaded.settings],
    );
    // A field that was typed in Word meanwhile is not one that the user removed.
    const isKnown = isAmong([...table.loaded.settings.fields, ...settings.fields].map(({ name }) => name));
    startEditing(editedTable(loaded), historyOf(rows), {
      ...loaded.settings,
      ...Object.fromEntries(changed),
      fields: [...settings.fields, ...loaded.settings.fields.filter(({ name }) => !isKnown(name))],
    });
    logAbout(
      'list',
      'info',
      t('Loaded the table again, with your changes. Check the list, then press Update table.'),
    );
  });
}

export async function cancelEditing(): Promise<void> {
  await listSettled();
  const { past } = useList.getState();
  const hasChanges =
    past.length > 0 || useSettings.getState().settings !== useEditedTable.getState().table?.loaded.settings;
  const goBack = stopEditing();
  const action = goBack && hasChanges ? { label: t('Back to my changes'), run: goBack } : undefined;
  logAbout('list', 'info', t('Left the table as it is.'), action);
}
