// A form that goes along with the settings, to be inserted in other documents.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { asItIs } from '../../layout/form/draft';
import { hasPicturePlaceholder } from '../../layout/form/placeholderBlock';
import { planForm } from '../../layout/form/plan';
import { planDraft } from '../../layout/form/sizes';
import { picturesInRows, type TablePlan } from '../../layout/plan';
import type { TableContext } from '../../layout/table';
import { sumOf } from '../../model/collections';
import { UserError } from '../../model/errors';
import type { Form } from '../../model/kept/form';
import { replaced, withoutBookmarks, type Kept } from '../../model/kept/nodes';
import { t } from '../../model/language/translate';
import { twips } from '../../model/length';
import { PAPERS, textArea } from '../../model/page';
import type { Picture } from '../../model/picture';
import { defaultSettings, MAX_FORM_LENGTH, type Settings } from '../../model/settings';
import { flatOpc } from '../../ooxml/flatOpc';
import { readMainDocument } from '../../ooxml/read/document';
import { readFlatOpc } from '../../ooxml/read/flatOpc';
import { child } from '../../ooxml/read/nodes';
import { resourcesOf } from '../../ooxml/read/resources';
import { takeForm } from '../../ooxml/read/table/form';
import { plannedTable } from '../../ooxml/table';
import { base64Content } from '../../ooxml/xml';
import { countWithinBudget, REQUEST_OVERHEAD } from '../budget';
import { refuseIfBlocked } from '../destination';
import { slicedPlan, unbrokenRuns, type NewTable } from '../editing/slices';
import type { Placement, PlacementInput } from '../placement';
import type { DocumentPort, TableInsertion } from '../port';

/** What a kept form may unpack to. */
const MOST_BYTES = 4_000_000;
const damaged = (): string =>
  t('The kept form is damaged or cut short. Click in the form in its document, and keep it again.');
const ANY_WIDTH = textArea(PAPERS.letter).width;

function withParagraphs(form: Form, change: (paragraphs: Kept) => Kept): Form {
  const rows = form.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => ({ ...cell, paragraphs: change(cell.paragraphs) })),
  }));
  return { ...form, rows };
}

/** The form at the cursor as one word of text: the package that Word would take, deflated and in base64. */
export async function keepForm(document: DocumentPort): Promise<{ form: string; notices: string[] }> {
  refuseIfBlocked(await document.readCursor());
  const read = await takeForm((await document.editing.tableAtCursor()).pieces, ANY_WIDTH);
  if (!hasPicturePlaceholder(read))
    throw new UserError(
      t('Only a form with placeholders can be kept. Type {picture} in the cell for the picture.', {
        picture: '{picture}',
      }),
    );
  // Bookmarks and lists belong to one document.
  let lists = 0;
  const form = withParagraphs(read, (paragraphs) =>
    replaced(withoutBookmarks(paragraphs), ({ name }) => (name === 'w:numPr' && ++lists ? [] : undefined)),
  );
  const plan = planDraft(form, form.rows.map(asItIs), defaultSettings(), PAPERS.letter);
  const noPictures = {
    of: (): never => {
      throw new Error('an empty form has no pictures to prepare');
    },
  };
  const bytes = strToU8(await flatOpc(plannedTable(plan, plan.rows, noPictures)));
  const { markup } = base64Content(deflateSync(bytes, { level: 9 }));
  if (bytes.length > MOST_BYTES || markup.length > MAX_FORM_LENGTH)
    throw new UserError(
      t('This form is too large to keep. Make its logo smaller with Picture Format > Compress Pictures.'),
    );
  const notice = t(
    'The form’s bullets and automatic numbers are left out. Use {number} to number the pictures.',
    { number: '{number}' },
  );
  return { form: markup, notices: lists > 0 ? [notice] : [] };
}

async function unpack(packed: string): Promise<Form> {
  try {
    const deflated = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
    const files = readFlatOpc(strFromU8(inflateSync(deflated, { out: new Uint8Array(MOST_BYTES) })));
    const main = readMainDocument(files);
    const table = child(main?.body, 'tbl');
    const form =
      main && table && (await takeForm([{ table, resources: resourcesOf(files, main.name) }], ANY_WIDTH));
    if (form && hasPicturePlaceholder(form)) return form;
  } catch (cause) {
    throw new UserError(damaged(), { cause });
  }
  throw new UserError(damaged());
}

let last: { packed: string; form: Promise<Form> } | undefined;

/** Rejects with a `UserError` where the text is not one that `keepForm` made. */
export function openKeptForm(packed: string): Promise<Form> {
  if (last?.packed !== packed) last = { packed, form: unpack(packed) };
  return last.form;
}

/** A form that was made for a wider page is narrowed to this one. */
export function planKeptForm(
  form: Form,
  pictures: readonly Picture[],
  settings: Settings,
  context: TableContext,
): ReturnType<typeof planForm> {
  const scale = textArea(context.page).width / sumOf(form.columnWidths);
  const narrowed = (): Form => ({
    ...form,
    columnWidths: form.columnWidths.map((width) => twips(width * scale)),
    rows: form.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => ({
        ...cell,
        left: cell.left * scale,
        width: twips(cell.width * scale),
      })),
    })),
  });
  return planForm(
    { form: scale < 1 ? narrowed() : form, cursor: { row: 0, column: 0 } },
    pictures,
    settings,
    context,
  );
}

/** As a new table. The host counts a logo as a picture too, so its count is turned into the job's. */
export function placeInKeptForm(insertion: TableInsertion, packed: string, input: PlacementInput): Placement {
  const { pictures, settings, preparation } = input;
  let table: NewTable = {
    slices: [],
    piece: () => {
      throw new Error('the form was not prepared');
    },
  };
  /** How many of the job's pictures, and how many in all, come before each slice and after the last. */
  let marks = [{ own: 0, all: 0 }];
  let notices: string[] = [];

  function marksOf(plan: TablePlan): typeof marks {
    const runs = unbrokenRuns(plan).map((rows) => ({
      own: picturesInRows(rows).length,
      all: plannedTable(plan, rows, preparation).altTexts.length,
    }));
    const sums = [{ own: 0, all: 0 }];
    for (const { own, all } of runs.filter((run) => run.all > 0))
      sums.push({ own: own + (sums.at(-1)?.own ?? 0), all: all + (sums.at(-1)?.all ?? 0) });
    return sums;
  }

  let written = 0;
  return {
    insertion: {
      async count() {
        const all = await insertion.count();
        written = marks.findLastIndex((mark) => mark.all <= all);
        return marks[written]?.own ?? 0;
      },
      finish: (after) => insertion.finish(after),
      findCopies: () => insertion.findCopies(),
    },
    async prepare(_, budget, options) {
      const form = await openKeptForm(packed);
      let planned;
      do planned = planKeptForm(form, preparation.usable(pictures), settings, input);
      while (!(await preparation.prepare(unbrokenRuns(planned.plan).map(picturesInRows), budget, options)));
      [table, marks] = [await slicedPlan(planned.plan, preparation), marksOf(planned.plan)];
      notices = planned.notices;
    },
    nextBatch(inserted, budget, { onNotice }) {
      notices.splice(0).forEach((notice) => onNotice?.(notice));
      const sizes = table.slices.slice(written).map(({ bytes }) => bytes);
      let to = written + countWithinBudget(sizes, budget);
      // Each request brings a picture of the job's, and the last also brings the rest of the form.
      while (to < table.slices.length && [inserted, marks.at(-1)?.own].includes(marks[to]?.own)) to++;
      const piece = table.piece(written, to);
      const bytes = sizes.slice(0, to - written).reduce((sum, size) => sum + size, REQUEST_OVERHEAD);
      return { count: (marks[to]?.own ?? 0) - inserted, bytes, write: () => insertion.write(piece) };
    },
  };
}
