import { create } from 'zustand';
import type { Destination, Occasion } from '../../insert/port';
import type { CaptionHistory } from '../../model/captions/history';
import { messageOf } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import { ancestor, child, descendants } from '../../ooxml/read/nodes';
import type { Survey } from '../../ooxml/read/survey';
import { onSelectionChanged } from '../../word/host';
import { useDocument } from './document';
import { logQuietly } from './log';

interface DestinationStore {
  /** Undefined until the first reading, and after one that failed. Insert always reads for itself. */
  destination?: Destination;
  /** Set by `numbering.ts`. */
  history?: CaptionHistory;
  /** The labels of the captions in `history`, the commonest first. */
  labels?: string[];
  /** The cursor is in a table that holds pictures, or in one that has not been seen whole. */
  mayBeInPictureTable?: boolean;
}

/** Word reports a change of selection on each keystroke. */
const QUIET_MS = 250;

export const useDestination = create<DestinationStore>(() => ({}));
/** The last reading. It is new each time, so it has a store of its own. */
export const useSurvey = create<{ survey?: Survey }>(() => ({}));

let timer: ReturnType<typeof setTimeout> | undefined;
let reading = false;
/** The most thorough reading that has been asked for since the last. */
let due: Occasion = 'look';
let lastFailure: string | undefined;

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** What Word shows on a cursor move is only text, so a table is known whole only from the file. */
function mayHoldPictures(paragraph: Element): boolean {
  const table = ancestor(paragraph, 'tbl');
  if (!table || !child(table, 'tblGrid')) return true;
  return descendants(table, 'drawing').length + descendants(table, 'pict').length > 0;
}

async function read(): Promise<void> {
  const { port, busy } = useDocument.getState();
  if (busy) return;
  if (reading) return readSoon();
  const occasion = due;
  [reading, due] = [true, 'glance'];
  try {
    const { survey, ...destination } = await port.read(occasion);
    if (!isSame(destination, useDestination.getState().destination)) useDestination.setState({ destination });
    if (destination.cursor.kind !== 'blocked') useSurvey.setState({ survey });
    const mayBeInPictureTable =
      destination.cursor.kind === 'cell' && mayHoldPictures(survey.cursor.paragraph);
    if (mayBeInPictureTable !== useDestination.getState().mayBeInPictureTable)
      useDestination.setState({ mayBeInPictureTable });
    lastFailure = undefined;
  } catch (error) {
    if (due === 'glance') due = occasion;
    useDestination.setState({ destination: undefined });
    useSurvey.setState({ survey: undefined });
    if (messageOf(error) !== lastFailure)
      logQuietly(
        'warning',
        sentences(t('The position of the cursor could not be read.'), messageOf(error)),
        error,
      );
    lastFailure = messageOf(error);
  } finally {
    reading = false;
  }
}

function readSoon(occasion?: 'look' | 'reload'): void {
  if (occasion && due !== 'reload') due = occasion;
  clearTimeout(timer);
  timer = setTimeout(() => void read(), QUIET_MS);
}

export function followCursor(): void {
  void read();
  onSelectionChanged(() => readSoon());
  // Protection, tracking and page setup change without an event.
  window.addEventListener('focus', () => readSoon('look'));
  useDocument.subscribe(() => readSoon('look'));
}

export function readDocumentAgain(): void {
  readSoon('reload');
}

export function useIsInCell(): boolean {
  return useDestination(({ destination }) => destination?.cursor.kind === 'cell');
}
