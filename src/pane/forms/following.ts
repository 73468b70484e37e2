// Keeps `useForm` on the table at the cursor, or else on the packed form.
import { planAsNewTable } from '../../insert/forms/asNewTable';
import { formInSurvey, mentionsPicture, tableParagraphs } from '../../insert/forms/atCursor';
import { unpackForm } from '../../insert/forms/packedForm';
import { controlsRefusal, formWhileTracking } from '../../insert/forms/refusals';
import { planEveryCell } from '../../layout/form/everyCell';
import { asksForNumber, fieldsOf, hasPicturePlaceholder } from '../../layout/form/placeholderBlock';
import { kindOfForm, planForm } from '../../layout/form/plan';
import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import { pictureControlsAt } from '../../ooxml/read/controls';
import type { Survey } from '../../ooxml/read/survey';
import { refuseFixedBookmarks } from '../../word/editing/bookmarks';
import { useDestination, useSurvey } from '../state/destination';
import { useDocument } from '../state/document';
import { useEditedTable } from '../state/editedTable';
import { useForm, type FormInView } from '../state/form';
import { useSettings } from '../state/settings';

function actionOf(addedRows: number): string {
  return addedRows > 0
    ? t('Fills the form at the cursor, and adds {count, plural, one {# row} other {# rows}}', {
        count: addedRows,
      })
    : t('Fills the form at the cursor');
}

/** A large table takes time to read, so one without placeholders is read only when there are pictures to plan. */
function tableAt(survey: Survey, isTracking: boolean): FormInView {
  const hasPlaceholders = mentionsPicture(survey);
  const hasControls = pictureControlsAt(survey).length > 0;
  let read = hasPlaceholders ? formInSurvey(survey) : undefined;
  return {
    kind: hasPlaceholders ? 'placeholders' : hasControls ? 'controls' : 'cells',
    fields: read ? fieldsOf(read.form) : [],
    asksForNumber: ({ captions }) => hasPlaceholders && !!read && asksForNumber(read.form, captions),
    plan(pictures, settings, given) {
      const at = (read ??= formInSurvey(survey));
      // Word may not have shown the table as it is now.
      if (!at || hasPicturePlaceholder(at.form) !== hasPlaceholders) return undefined;
      const [context, { port }] = [{ ...given, page: at.page }, useDocument.getState()];
      const kind = kindOfForm(at, pictures.length, settings);
      if (!kind) return { table: planEveryCell(at, pictures, settings, context) };
      if (kind === 'controls' && port.pictureControls === 'never') throw new UserError(controlsRefusal(port));
      // The embedded document goes on to the controls below the table.
      if (kind === 'controls' && port.pictureControls !== 'inTables') return undefined;
      if (isTracking) throw new UserError(formWhileTracking());
      if (useDocument.getState().host === 'word') refuseFixedBookmarks(tableParagraphs(survey).own);
      const { plan: table } = planForm(at, pictures, settings, context);
      return { table, action: actionOf(table.rows.length - at.form.rows.length) };
    },
  };
}

async function packedForm(packed: string): Promise<FormInView> {
  try {
    const form = await unpackForm(packed);
    const plan: FormInView['plan'] = (...input) => ({ table: planAsNewTable(form, ...input).plan });
    return {
      kind: 'packed',
      fields: fieldsOf(form),
      asksForNumber: ({ captions }) => asksForNumber(form, captions),
      plan,
    };
  } catch (error) {
    const plan = (): never => {
      throw error;
    };
    return { kind: 'packed', fields: [], asksForNumber: () => false, plan };
  }
}

/** What the form in view comes from: a survey, or a packed form's text. */
let source: Survey | string | null | undefined;

function follow(): void {
  const cursor = useDestination.getState().destination?.cursor;
  const wanted = cursor?.kind === 'cell' ? useSurvey.getState().survey : useSettings.getState().settings.form;
  const next = useEditedTable.getState().table ? undefined : wanted;
  if (next === source) return;
  source = next;
  if (typeof next === 'string')
    void packedForm(next).then((form) => source === next && useForm.setState({ form }));
  else
    useForm.setState({
      form: next && cursor?.kind === 'cell' ? tableAt(next, cursor.trackingChanges) : undefined,
    });
}

// The survey is stored after the cursor's kind, so only then do the two belong together.
useSurvey.subscribe(follow);
useSettings.subscribe(follow);
useEditedTable.subscribe(follow);
follow();
