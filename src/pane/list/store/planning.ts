import type { TablePlan } from '../../../layout/plan';
import { planTable } from '../../../layout/table';
import { buildCaption } from '../../../model/captions/caption';
import { UserError } from '../../../model/errors';
import { inGroupOrder } from '../../../model/groups';
import type { Page } from '../../../model/page';
import { useDestination } from '../../state/destination';
import { useEditedTable } from '../../state/editedTable';
import { useForm } from '../../state/form';
import { expectedFirstNumber } from '../../state/numbering';
import { useSettings } from '../../state/settings';
import { targetOf } from '../../state/target';
import { picturesOf } from '../rows/row';
import { useList } from './listStore';
import { usePlan, type Planned, type PlanStore } from './plan';
import { notesOf, type RowNumbering } from './rowNotes';

const LEAST_PAUSE_MS = 60;
/** Planning takes at most this share of the main thread, however long the list and fast the typing. */
const PLANNING_SHARE = 0.05;

function firstFilledPage({ rows }: TablePlan, { columns }: Page): number {
  return Math.floor(
    (rows.find(({ cells }) => cells.some(({ picture }) => picture))?.page ?? 0) / columns.count,
  );
}

function plan(): PlanStore {
  const { rows } = useList.getState();
  const pictures = picturesOf(rows);
  if (pictures.length === 0) return {};
  const { settings } = useSettings.getState();
  const { destination, history } = useDestination.getState();
  const { page } = targetOf(destination, settings);
  const edited = useEditedTable.getState().table;
  const captionPoints = (edited?.loaded.context ?? destination?.pageFacts)?.captionPoints;
  const { form } = useForm.getState();
  // A form that asks for a number gets one, also with captions off.
  const firstNumber = expectedFirstNumber(form ? { ...settings, captions: true } : settings, history);
  // A ticked row has its number in the document, and Insert offers to take only the others.
  const ticked = new Set(rows.flatMap(({ id, inserted }) => (inserted ? id : [])));
  const fresh = pictures.filter(({ id }) => !ticked.has(id));
  const numbering: RowNumbering = edited
    ? {}
    : {
        takers: form ? fresh : inGroupOrder(fresh, settings),
        captions: form?.asksForNumber(settings)
          ? fresh.map((picture, index) =>
              buildCaption(
                picture,
                { ...settings, captions: true },
                { ...firstNumber, value: firstNumber.value + index },
              ),
            )
          : undefined,
      };
  const planned = (table: TablePlan): Planned => ({
    table,
    page,
    captionPoints,
    quality: settings.quality,
    notes: notesOf(table, numbering),
  });
  try {
    const context = { page, captionPoints, firstNumber };
    const filled = form?.plan(pictures, settings, context);
    if (filled)
      return {
        planned: {
          ...planned(filled.table),
          form: { action: filled.action, firstPage: firstFilledPage(filled.table, page) },
        },
      };
    return { planned: planned(edited?.plan(pictures, settings) ?? planTable(pictures, settings, context)) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return form && form.kind !== 'packed' ? { doubt: error.message } : { problem: error.message };
  }
}

export function followListAndSettings(): void {
  let scheduled = false;
  let pause = LEAST_PAUSE_MS;
  let lastMs = 0;
  function replan(): void {
    scheduled = false;
    const start = performance.now();
    usePlan.setState(plan(), true);
    const ms = performance.now() - start;
    // The first plan is slow only because its code is new, and the pictures wait for the second.
    pause = Math.max(LEAST_PAUSE_MS, Math.min(ms, lastMs) / PLANNING_SHARE);
    lastMs = ms;
  }
  function schedule(): void {
    if (!scheduled) setTimeout(replan, pause);
    scheduled = true;
  }
  useList.subscribe((now, before) => now.rows !== before.rows && schedule());
  schedule();
  useSettings.subscribe(schedule);
  useForm.subscribe(schedule);
  useDestination.subscribe(() => useEditedTable.getState().table || schedule());
}
