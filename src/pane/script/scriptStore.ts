import { create } from 'zustand';
import type { Progress } from '../../insert/job';
import { t } from '../../model/language/translate';
import type { PictureFile } from '../../model/picture';
import type { CheckedScript } from '../../script/checking/checkState';
import { logMessage, type Level } from '../state/log';
import { readStored, writeStored } from '../state/storage';

export type Panel = 'files' | 'problems' | 'log' | 'help';

export interface LogEntry {
  id: number;
  level: Level | 'command';
  line?: number;
  text: string;
}

interface ScriptStore {
  text: string;
  /** Those added on this tab. The main list's files count too. */
  files: PictureFile[];
  /** The latest check, and the text that it was made of. */
  findings?: Pick<CheckedScript, 'problems' | 'matches'> & { text: string };
  panel: Panel;
  /** A new object for each request to show a line in the editor. */
  reveal?: { line: number };

  state: 'idle' | 'running' | 'done' | 'failed' | 'stopped';
  /** The line that is running, or the one that the run ended on early. */
  line?: number;
  progress?: Progress;
  log: LogEntry[];
  stop?: () => void;
  resume?: () => void;
  /** Set while the user is asked whether to close the document unsaved. */
  answerDiscard?: (discard: boolean) => void;
}

const KEY = 'script';
const MOST_ENTRIES = 1000;
let lastId = 0;
let isStored = true;

export const useScript = create<ScriptStore>(() => ({
  text: readStored(KEY) ?? '',
  files: [],
  panel: 'files',
  state: 'idle',
  log: [],
}));

export function setText(text: string): void {
  if (text === useScript.getState().text) return;
  useScript.setState({ text, state: 'idle', line: undefined, resume: undefined });
  if (text === '') useScript.setState({ findings: undefined });
  const wasStored = isStored;
  isStored = writeStored(KEY, text);
  if (wasStored && !isStored) {
    logMessage(
      'warning',
      t('Storage is blocked or full, so this script is lost when the pane closes. Keep a copy of it.'),
    );
  }
}

/** A path that is added again stands for the file as it is now. */
export function addFiles(added: PictureFile[]): void {
  const paths = new Set(added.map(({ path }) => path));
  useScript.setState(({ files }) => ({
    files: [...files.filter(({ path }) => !paths.has(path)), ...added],
    panel: 'files',
  }));
}

export function addToLog(...entries: Omit<LogEntry, 'id'>[]): void {
  const numbered = entries.map((entry) => ({ ...entry, id: ++lastId }));
  useScript.setState(({ log }) => ({ log: [...log, ...numbered].slice(-MOST_ENTRIES) }));
}

export function revealLine(line: number): void {
  useScript.setState({ reveal: { line } });
}
