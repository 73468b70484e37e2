// A form that goes along with the settings, to be inserted in other documents. Messages call it a kept form.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { asItIs } from '../../layout/form/draft';
import { hasPicturePlaceholder } from '../../layout/form/placeholderBlock';
import { planDraft } from '../../layout/form/sizes';
import { UserError } from '../../model/errors';
import type { Form } from '../../model/kept/form';
import { replaced, withoutBookmarks, type Kept } from '../../model/kept/nodes';
import { t } from '../../model/language/translate';
import { PAPERS, textArea } from '../../model/page';
import { defaultSettings, MAX_FORM_LENGTH } from '../../model/settings';
import { flatOpc } from '../../ooxml/flatOpc';
import { readMainDocument } from '../../ooxml/read/document';
import { readFlatOpc } from '../../ooxml/read/flatOpc';
import { child } from '../../ooxml/read/nodes';
import { resourcesOf } from '../../ooxml/read/resources';
import { takeForm } from '../../ooxml/read/table/form';
import { plannedTable } from '../../ooxml/table';
import { base64Content } from '../../ooxml/xml';
import { refuseIfBlocked } from '../destination';
import type { DocumentPort } from '../port';

/** What a packed form may unpack to. */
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
export async function packForm(document: DocumentPort): Promise<{ form: string; notices: string[] }> {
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

/** Rejects with a `UserError` where the text is not one that `packForm` made. */
export function unpackForm(packed: string): Promise<Form> {
  if (last?.packed !== packed) last = { packed, form: unpack(packed) };
  return last.form;
}
