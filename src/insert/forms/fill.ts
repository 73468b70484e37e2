// Fills the user's form by putting a filled copy in its place.
import { kindOfForm, planForm, startOfFilling } from '../../layout/form/plan';
import { picturesInRows, type TablePlan } from '../../layout/plan';
import { numberingFor, type Numbering } from '../../model/captions/numbering';
import { UserError } from '../../model/errors';
import { sequencesIn, type FormAtCursor } from '../../model/kept/form';
import { t } from '../../model/language/translate';
import { textArea, type Page } from '../../model/page';
import { pictureControlsAt } from '../../ooxml/read/controls';
import { outermost } from '../../ooxml/read/nodes';
import { readPageAtCursor } from '../../ooxml/read/pageRoom';
import { readCaptionHistory } from '../../ooxml/read/passages';
import { captionPoints } from '../../ooxml/read/styles';
import { requireUnchanged } from '../../ooxml/read/table/fingerprint';
import { readForm, takeForm } from '../../ooxml/read/table/form';
import { refuseIfBlocked } from '../destination';
import type { DocumentTable } from '../editing/port';
import { ReplacingJob, type Stopped } from '../editing/replace';
import { slicedPlan, unbrokenRuns, type NewTable } from '../editing/slices';
import type { RunOptions, SendRequest, SendResult } from '../job';
import { refreshNumbers, updateLaterNumbers } from '../laterNumbers';
import { pictureNotices } from '../pictureNotices';
import type { Reading } from '../port';
import { Preparation } from '../preparation';
import { formInSurvey, mentionsPicture, placeOf } from './atCursor';
import { controlsRefusal, formWhileTracking } from './refusals';

interface Target extends FormAtCursor {
  table: DocumentTable;
  page: Page;
}

class FormFilling {
  private readonly preparation: Preparation;
  private numbering: Numbering | undefined;

  constructor(
    private readonly request: SendRequest,
    private readonly target: Target,
  ) {
    this.preparation = new Preparation(request.library, request.settings.quality);
  }

  async run(options: RunOptions): Promise<SendResult> {
    const job = new ReplacingJob<SendResult & { status: 'done' }>(this.request.document, {
      after: this.request.settings.afterInserting,
      wording: { unchanged: t('The form is as it was.'), startAgain: t('Choose Insert again.') },
      prepare: (own) => this.prepare(own),
      finish: (_, own) => this.finish(own),
    });
    return this.resultOf(await job.run(options), options);
  }

  /** The pictures count as inserted only when the form that they replace has gone. */
  private resultOf(
    result: (SendResult & { status: 'done' }) | Stopped<SendResult & { status: 'done' }>,
    { onNotice }: RunOptions,
  ): SendResult {
    if (result.status === 'done') return result;
    const { status, error, tablesLeft, resume: goOn } = result;
    const resume =
      goOn &&
      (async (again: RunOptions = {}): Promise<SendResult> => this.resultOf(await goOn(again), again));
    const outcome = { inserted: [], leftOut: [...this.preparation.leftOut], resume };
    if (status === 'cancelled' && tablesLeft !== 'old table') onNotice?.(result.advice);
    return status === 'failed' ? { ...outcome, status, error } : { ...outcome, status };
  }

  private numberingAt(): Numbering {
    const { settings } = this.request;
    const { survey, pieces } = this.target.table;
    const { row, column } = startOfFilling(this.target, settings);
    const rows = pieces.flatMap(({ table }) => outermost(table, 'tr'));
    const before = [...rows.slice(0, row), ...outermost(rows[row], 'tc').slice(0, column)];
    const place = before.reduce(
      (sum, each) => sum + outermost(each, 'p').length,
      survey.paragraphs.indexOf(survey.cursor.paragraph),
    );
    // A form that asks for a number gets one, also with captions off.
    return numberingFor({ ...settings, captions: true }, readCaptionHistory(survey, place));
  }

  private async prepare(options: RunOptions): Promise<{ old: DocumentTable; table: NewTable }> {
    const { request, preparation, target } = this;
    const { settings, document } = request;
    const firstNumber = this.numberingAt();
    // A control takes a picture alone, so no later number moves.
    if (kindOfForm(target, request.pictures.length, settings) !== 'controls') this.numbering = firstNumber;
    const context = {
      page: target.page,
      captionPoints: captionPoints(target.table.survey.styles),
      firstNumber,
    };
    let planned: { plan: TablePlan; notices: string[] };
    do {
      const usable = preparation.usable(request.pictures);
      if (usable.length === 0) throw new UserError(t('None of the pictures can be read.'));
      planned = planForm(target, usable, settings, context);
    } while (
      !(await preparation.prepare(
        unbrokenRuns(planned.plan).map(picturesInRows),
        document.requestBudget,
        options,
      ))
    );
    options.signal?.throwIfAborted();

    // Preparing can take a while, and the user may have typed in the form.
    const old = await target.table.reread();
    requireUnchanged(target.table.fingerprint, old.fingerprint);
    const usable = preparation.usable(request.pictures);
    for (const notice of [
      ...planned.notices,
      ...firstNumber.format.notices,
      ...pictureNotices(usable, preparation, settings),
    ])
      options.onNotice?.(notice);
    return { old, table: await slicedPlan(planned.plan, preparation) };
  }

  private async finish({ onNotice }: RunOptions): Promise<SendResult & { status: 'done' }> {
    const { document, pictures } = this.request;
    const inserted = this.preparation.usable(pictures);
    const { numbering } = this;
    const notices = numbering ? await updateLaterNumbers(document, numbering, inserted.length) : [];
    for (const sequence of sequencesIn(this.target.form.rows))
      if (sequence !== numbering?.later?.sequence)
        notices.push(...(await refreshNumbers(document, sequence)));
    for (const notice of new Set(notices)) onNotice?.(notice);
    return { status: 'done', inserted, leftOut: [...this.preparation.leftOut] };
  }
}

/** Whether the host must be asked for the table. A plain grid that the survey shows costs no request. */
function mayBeForm({ document, pictures, settings }: SendRequest, { cursor, survey }: Reading): boolean {
  if (cursor.kind !== 'cell' || pictures.length === 0) return false;
  if (mentionsPicture(survey)) return true;
  if (pictureControlsAt(survey).length > 0) return document.pictureControls === 'inTables';
  if (settings.fillCells === 'all') return false;
  const surveyed = formInSurvey(survey);
  return !surveyed || kindOfForm(surveyed, pictures.length, settings) !== undefined;
}

/** Undefined where the cursor is in no form. It rejects only before anything has changed. */
export async function fillForm(
  request: SendRequest,
  early: Reading,
  options: RunOptions,
): Promise<SendResult | undefined> {
  if (!mayBeForm(request, early)) return undefined;
  const { document, pictures, settings } = request;
  const { cursor: verdict, survey } = await document.read('write');
  refuseIfBlocked(verdict);
  if (verdict.kind !== 'cell') return undefined;
  const table = await document.editing.tableAtCursor();
  const start = table.survey.paragraphs.indexOf(table.survey.cursor.paragraph);
  const tables = table.pieces.map((piece) => piece.table);
  const paragraph = tables.flatMap((each) => outermost(each, 'p'))[
    survey.paragraphs.indexOf(survey.cursor.paragraph) - start
  ];
  const cursor = placeOf(paragraph, tables);
  const page = readPageAtCursor(table.survey, start, true);
  const { width } = textArea(page);
  const isNested = cursor.row < 0;
  const kind =
    isNested || kindOfForm({ form: readForm(table.pieces, width), cursor }, pictures.length, settings);
  if (!kind) return undefined;
  if (kind === 'controls' && document.pictureControls === 'never')
    throw new UserError(controlsRefusal(document));
  if (verdict.trackingChanges) throw new UserError(formWhileTracking());
  return new FormFilling(request, { table, page, cursor, form: await takeForm(table.pieces, width) }).run(
    options,
  );
}
