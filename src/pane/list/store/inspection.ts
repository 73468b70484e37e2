import { messageOf } from '../../../model/errors';
import { sentences, t } from '../../../model/language/translate';
import { MAX_PICTURES, type Entries, type PictureFile } from '../../../model/picture';
import { logAbout, logQuietly } from '../../state/log';
import { pictureLibrary } from '../../state/pictureLibrary';
import {
  isBeingRead,
  patchRows,
  picturesOf,
  unreadableOf,
  noLongerStored,
  type Row,
  type Rows,
} from '../rows/row';
import { announce } from './announcer';

/** Few enough that thumbnails get their turn while a long list is read. */
const READ_AT_ONCE = 8;
const REPORT_EVERY_MS = 150;

type Page = Pick<Row, 'facts' | 'signature'> & { saved: Entries | undefined };
export type Inspections = Map<PictureFile, { pages: Page[] } | { problem: string }>;
type Recall = (signature: string) => Entries | undefined;

async function pagesOf(file: PictureFile, recall: Recall): Promise<Page[]> {
  const pages = await pictureLibrary.inspect(file);
  const { size } = await file.open();
  return pages.map((facts, page) => {
    // A copy of a photo has a new file date, but the same date taken.
    const signatureBy = (time: string | number): string =>
      [file.name.normalize('NFC'), size, time, page].join('/');
    const signature = signatureBy(facts.taken ?? file.modified);
    // Captions that an older version stored for this picture may be under the file's date.
    return { facts, signature, saved: recall(signature) ?? recall(signatureBy(file.modified)) };
  });
}

/** Reads the files in order. The first result is reported at once, and the others in batches. */
export async function inspectFiles(
  files: readonly PictureFile[],
  recall: Recall,
  report: (inspections: Inspections) => void,
): Promise<Inspections> {
  const inspections: Inspections = new Map();
  const queue = files.values();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    timer = undefined;
    report(inspections);
  };
  async function work(): Promise<void> {
    for (const file of queue) {
      const inspection = await pagesOf(file, recall).then(
        (pages) => ({ pages }),
        (error: unknown) => ({ problem: messageOf(error) }),
      );
      inspections.set(file, inspection);
      timer ??= setTimeout(flush, inspections.size === 1 ? 0 : REPORT_EVERY_MS);
    }
  }
  await Promise.all(Array.from({ length: READ_AT_ONCE }, work));
  flush();
  return inspections;
}

/** Gives each row that has a signature already the picture that matches it, and leaves all else on the row alone. */
export function withPicturesFound(rows: Rows, inspections: Inspections): Rows {
  const found = new Map<string | undefined, Partial<Row>>();
  for (const [file, inspection] of inspections) {
    for (const { facts, signature } of 'pages' in inspection ? inspection.pages : [])
      found.set(signature, { file, facts, problem: undefined });
  }
  return patchRows(rows, (row) => {
    if (row.signature === undefined || row.facts) return undefined;
    const picture = found.get(row.signature);
    // Copies of one picture share a signature, and each keeps its own folder.
    if (picture) return inspections.has(row.file) ? { ...picture, file: row.file } : picture;
    return inspections.has(row.file) ? { problem: noLongerStored() } : undefined;
  });
}

/** Completes the rows that waited for these files. A file of several pages becomes a row for each. */
export function withInspections(rows: Rows, inspections: Inspections): Rows {
  if (!rows.some((row) => isBeingRead(row) && inspections.has(row.file))) return rows;
  let room = MAX_PICTURES - rows.length;
  return rows.flatMap((row) => {
    const inspection = isBeingRead(row) && inspections.get(row.file);
    if (!inspection) return row;
    if ('problem' in inspection) return { ...row, ...inspection };
    const pageCount = inspection.pages.length;
    if (pageCount - 1 > room) {
      const problem = t(
        'The {count, plural, one {# page} other {# pages}} of this file would make the list longer than {most, plural, one {# picture} other {# pictures}}. Add it to a shorter list.',
        { count: pageCount, most: MAX_PICTURES },
      );
      return { ...row, problem };
    }
    room -= pageCount - 1;
    return inspection.pages.map(({ saved, ...found }, page) => ({
      ...row,
      ...found,
      ...saved,
      // What was typed while the file was being read is newer than what was saved.
      text: row.text || (saved?.text ?? ''),
      id: page === 0 ? row.id : `${row.id}.${page}`,
      page,
      pageCount,
    }));
  });
}

const MOST_NAMED = 20;

/** Tells how an addition went. Only what needs attention is shown: the rows speak for the rest. */
export function reportAddition(rows: Rows, inspections: Inspections, remark?: string): void {
  const isNew = ({ file }: { file: PictureFile }): boolean => inspections.has(file);
  const added = rows.filter(isNew);
  if (added.length === 0) return;
  const unreadable = unreadableOf(added);
  const known = new Set(rows.flatMap((row) => (isNew(row) ? [] : (row.signature ?? []))));
  const repeats = added.filter(({ signature }) => signature !== undefined && known.has(signature)).length;
  const recalled = [...inspections.values()]
    .flatMap((inspection) => ('pages' in inspection ? inspection.pages : []))
    .filter(({ saved }) => saved).length;

  const readable = picturesOf(added).length;
  const summary =
    readable > 0 ? t('Added {count, plural, one {# picture} other {# pictures}}.', { count: readable }) : '';
  const remarks = [
    unreadable.length > 0 &&
      t('{count, plural, one {# file} other {# files}} could not be read: the list shows why.', {
        count: unreadable.length,
      }),
    repeats > 0 &&
      t('{repeats, plural, one {# of them was} other {# of them were}} in the list already.', { repeats }),
    recalled > 0 &&
      t('Restored your earlier edits to {count, plural, one {# picture} other {# pictures}}.', {
        count: recalled,
      }),
    remark,
  ].filter(Boolean);
  for (const { name, cause } of unreadable.slice(0, MOST_NAMED)) logQuietly('warning', `${name}: ${cause}`);
  if (remarks.length === 0) announce(summary);
  else logAbout('list', unreadable.length > 0 ? 'warning' : 'info', sentences(summary, ...remarks));
}
