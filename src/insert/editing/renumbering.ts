import { takesNumber } from '../../layout/editing/keptCaption';
import { parseFieldCode } from '../../model/captions/fieldCode';
import { numberingFor } from '../../model/captions/numbering';
import { listStyleOf } from '../../model/kept/caption';
import { isForm } from '../../model/kept/form';
import { findAll } from '../../model/kept/nodes';
import type { Settings } from '../../model/settings';
import { outermost } from '../../ooxml/read/nodes';
import { readCaptionHistory } from '../../ooxml/read/passages';
import type { RunOptions, SendRequest } from '../job';
import { refreshNumbers, updateLaterNumbers } from '../laterNumbers';
import type { DocumentPort } from '../port';
import type { LoadedTable } from './load';
import { firstNumberOf } from './plan';
import type { DocumentTable } from './port';

/** The SEQ names of the old table's captions and of the new one's, or the style that numbers them. */
export function sequencesOf(loaded: LoadedTable, settings: Settings): string[] {
  // A form's numbers are part of its text, which an update leaves alone.
  if (isForm(loaded.kept)) return [];
  const codes = loaded.pictures.map(({ carried }) =>
    findAll(carried?.caption?.number ?? [], 'w:instrText')
      .map(({ text }) => text)
      .join(''),
  );
  const own = settings.captions ? firstNumberOf(loaded, settings).format?.sequence : undefined;
  const listStyle = listStyleOf(loaded.kept.model.caption?.properties ?? []);
  if (listStyle) return [listStyle];
  return [...new Set([...codes.map((code) => parseFieldCode(code).names[0]), own])].filter(
    (name) => name !== undefined,
  );
}

export async function renumber(
  document: DocumentPort,
  sequences: string[],
  { onNotice }: RunOptions,
): Promise<void> {
  for (const sequence of sequences)
    for (const notice of await refreshNumbers(document, sequence)) onNotice?.(notice);
}

/** A table that has grown can run into numbers below it that are typed, or set with Start at. */
export function repeatedNumbers(
  {
    loaded,
    pictures,
    settings,
    document,
  }: Pick<SendRequest, 'pictures' | 'settings' | 'document'> & { loaded: LoadedTable },
  { survey, pieces }: DocumentTable,
): Promise<string[]> {
  if (pictures.length <= loaded.pictures.length || !settings.captions) return Promise.resolve([]);
  const end = pieces.reduce(
    (sum, { table }) => sum + outermost(table, 'p').length,
    survey.paragraphs.indexOf(survey.cursor.paragraph),
  );
  const { fixed, format } = numberingFor(settings, readCaptionHistory(survey, end));
  const { value, restart } = firstNumberOf(loaded, settings);
  return updateLaterNumbers(document, { value, restart, format, fixed }, pictures.filter(takesNumber).length);
}
