import { create } from 'zustand';
import { messageOf, UserError } from '../../model/errors';
import { t } from '../../model/language/translate';

export type Level = 'info' | 'success' | 'warning' | 'error';

/** What a message speaks of. It is withdrawn when the user changes that, as it may then be untrue. */
type Topic = 'list' | 'settings';

interface Action {
  label: string;
  run: () => void;
}

export interface Message {
  id: number;
  time: Date;
  level: Level;
  text: string;
  error?: unknown;
  about?: Topic;
  action?: Action;
}

interface Log {
  messages: Message[];
  /** The message on show at the foot of the pane, which screen readers announce. */
  current?: Message;
}

const MOST_MESSAGES = 200;
let lastId = 0;

export const useLog = create<Log>(() => ({ messages: [] }));

/** Adds to the log without showing it, for details that a shown message sums up. */
export function logQuietly(level: Level, text: string, error?: unknown): Message {
  const message = { id: ++lastId, time: new Date(), level, text, error };
  useLog.setState(({ messages }) => ({ messages: [...messages.slice(1 - MOST_MESSAGES), message] }));
  return message;
}

export function logMessage(level: Level, text: string, error?: unknown): void {
  useLog.setState({ current: logQuietly(level, text, error) });
}

export function logUndoable(text: string, undo: () => void): void {
  useLog.setState({ current: { ...logQuietly('info', text), action: { label: t('Undo'), run: undo } } });
}

export function logAbout(about: Topic, level: Level, text: string, action?: Action): void {
  useLog.setState({ current: { ...logQuietly(level, text), about, action } });
}

/** Adds a command to the message on show. */
export function offerAction(action: Action): void {
  useLog.setState(({ current }) => ({ current: current && { ...current, action } }));
}

export function logError(error: unknown): void {
  const text =
    error instanceof UserError
      ? error.message
      : t('An unexpected error occurred: {cause}. Try again, or reopen the pane.', {
          cause: messageOf(error),
        });
  logMessage('error', text, error);
}

export function dismissMessage(): void {
  useLog.setState({ current: undefined });
}

/** Dismisses this message if it is on show, for when its cause is gone. */
export function withdrawMessage(text: string | undefined): void {
  if (useLog.getState().current?.text === text) dismissMessage();
}

export function withdrawAbout(topic: Topic): void {
  if (useLog.getState().current?.about === topic) dismissMessage();
}
