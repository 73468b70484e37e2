import { create } from 'zustand';
import type { Progress, RunOptions } from '../../insert/job';
import type { DocumentPort } from '../../insert/port';
import { useDestination } from '../state/destination';
import { useDocument, withDocument } from '../state/document';
import { dismissMessage, logMessage, logQuietly } from '../state/log';
import { useSettings } from '../state/settings';
import { showTab, useTab } from '../state/tab';
import { targetOf } from '../state/target';

/** A job that got part of the way. */
interface Stopped {
  /** Pictures, where that is known. */
  left?: number;
  hint: string;
  resume: () => Promise<void>;
  giveUp: () => void;
}

export type Verb = 'inserting' | 'updating' | 'restoring';

type Running =
  | { phase: 'idle' }
  | { phase: 'running'; verb: Verb; controller: AbortController; cancelling: boolean; progress?: Progress }
  | ({ phase: 'stopped' } & Stopped);

/** The insertion or update that the main button started. */
export const useRunning = create<Running>(() => ({ phase: 'idle' }));
const enter = (state: Running): void => useRunning.setState(state, true);

const PROGRESS_MS = 100;
let progressShownAt = 0;

/** Prepared pictures come from the cache by the hundred in one task, and each report would draw the bar again. */
function showProgress(progress: Progress): void {
  if (progress.stage === 'preparing' && performance.now() - progressShownAt < PROGRESS_MS) return;
  progressShownAt = performance.now();
  useRunning.setState({ progress });
}

interface Steps<Result> {
  verb: Verb;
  /** Collects those that were not on show before the press, for the result to repeat. */
  notices: Set<string>;
  work: (options: RunOptions, port: DocumentPort) => Promise<Result>;
  conclude: (result: Result) => void | Promise<void>;
}

/** With progress and Cancel. */
export function runOnDocument<Result>({ verb, notices, work, conclude }: Steps<Result>): Promise<void> {
  return withDocument(async (port) => {
    const controller = new AbortController();
    const told = targetOf(useDestination.getState().destination, useSettings.getState().settings).notices;
    dismissMessage();
    enter({ phase: 'running', verb, controller, cancelling: false });
    const options: RunOptions = {
      signal: controller.signal,
      onProgress: showProgress,
      onNotice: (notice) => {
        if (told.includes(notice)) return void logQuietly('info', notice);
        notices.add(notice);
        logMessage('warning', notice);
      },
    };
    await conclude(await work(options, port).finally(() => enter({ phase: 'idle' })));
  });
}

export function offerResume(stopped: Stopped): void {
  enter({ phase: 'stopped', ...stopped });
}

export function cancel(): void {
  const state = useRunning.getState();
  if (state.phase !== 'running') return;
  state.controller.abort();
  enter({ ...state, cancelling: true });
}

/** Gives up on resuming. What went in stays. */
export function leaveUnfinished(): void {
  const state = useRunning.getState();
  if (state.phase !== 'stopped') return;
  enter({ phase: 'idle' });
  state.giveUp();
}

/** In a browser. Somebody who has gone on to another tab meanwhile is left there. */
export function showResult(): void {
  if (useDocument.getState().host === 'browser' && useTab.getState().current === 'pictures')
    showTab('document');
}

useDocument.subscribe((now, before) => now.port !== before.port && leaveUnfinished());
