import { useEffect } from 'react';
import { create } from 'zustand';
import { readDestination, type Destination } from '../../insert/destination';
import { NO_HISTORY, type CaptionHistory } from '../../model/captionHistory';
import { messageOf } from '../../model/errors';
import { numberingFor, type Numbering } from '../../model/numbering';
import type { Settings } from '../../model/settings';
import { onSelectionChanged } from '../../word/host';
import { useDocument } from './document';
import { logQuietly } from './log';

interface DestinationStore {
  /** Undefined until the first reading, and after one that failed. Insert always reads for itself. */
  destination?: Destination;
  history?: CaptionHistory;
}

/** Word reports a change of selection on each keystroke. */
const QUIET_MS = 250;

export const useDestination = create<DestinationStore>(() => ({}));

let timer: ReturnType<typeof setTimeout> | undefined;
let reading = false;
let historyWatchers = 0;
let lastFailure: string | undefined;

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

async function read(): Promise<void> {
  const { port, busy } = useDocument.getState();
  if (busy) return;
  if (reading) return readSoon();
  reading = true;
  try {
    const destination = await readDestination(port, false);
    if (!isSame(destination, useDestination.getState().destination)) useDestination.setState({ destination });
    if (historyWatchers > 0 && destination.cursor.kind !== 'blocked' && !useDocument.getState().busy)
      useDestination.setState({ history: await port.readCaptionHistory() });
    lastFailure = undefined;
  } catch (error) {
    useDestination.setState({ destination: undefined, history: undefined });
    if (messageOf(error) !== lastFailure)
      logQuietly('warning', `The cursor's place could not be read. ${messageOf(error)}`, error);
    lastFailure = messageOf(error);
  } finally {
    reading = false;
  }
}

function readSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(() => void read(), QUIET_MS);
}

export function followCursor(): void {
  void read();
  onSelectionChanged(readSoon);
  // Protection, tracking and page setup change without an event.
  window.addEventListener('focus', readSoon);
  useDocument.subscribe(readSoon);
}

/** Reading every paragraph before the cursor is costly, so it is done only while a number is on show. */
export function useCaptionHistory(settings: Settings): void {
  const needed = settings.captions;
  useEffect(() => {
    if (!needed) return;
    historyWatchers++;
    void read();
    return () => void historyWatchers--;
  }, [needed]);
}

export function expectedFirstNumber(settings: Settings, history: CaptionHistory | undefined): Numbering {
  return numberingFor(settings, history ?? NO_HISTORY);
}

export function useIsInCell(): boolean {
  return useDestination(({ destination }) => destination?.cursor.kind === 'cell');
}
