import { loadTable, type LoadedTable } from '../insert/editing/load';
import type { Progress, Resume } from '../insert/job';
import type { DocumentPort } from '../insert/port';
import { t } from '../model/language/translate';
import type { PictureFile } from '../model/picture';
import { afterInsertion, type Settings } from '../model/settings';
import type { CheckedScript } from './checking/checkState';
import { findDocument } from './files/singleFile';
import type { ScriptHost } from './host';
import { RunList } from './running/runList';
import { InterruptedSend, sendList, updateList, type ResumeUpdate } from './running/sendList';
import { createSession } from './session/createSession';
import type { Session } from './session/session';
import type { CommandBase, Statement } from './statement';

interface ScriptMessage {
  line: number;
  level: 'result' | 'notice';
  text: string;
}

export interface ScriptOptions {
  signal?: AbortSignal;
  /** Milliseconds to wait before each command, so that a person can follow. */
  pause?: number;
  onCommand?: (statement: Statement) => void;
  onMessage?: (message: ScriptMessage) => void;
  onProgress?: (progress: Progress) => void;
}

export type ScriptOutcome =
  | { status: 'done' }
  /** With `canProceed`, going on from this line repeats no picture. */
  | { status: 'stopped' | 'failed'; line: number; error?: unknown; canProceed: boolean };

export interface RunStep<T = unknown> {
  run?(run: Run, value: T): void | Promise<void>;
}

/** One run of a script that the check found no error in, and what the command table's `run` steps work with. */
export class Run {
  settings: Settings;
  readonly session: Session;
  readonly list: RunList;
  private position = 0;
  private options: ScriptOptions = {};
  private interrupted: Resume | undefined;
  /** From `edit table` until a `send` has replaced the table. */
  private editing: { loaded: LoadedTable; resume?: ResumeUpdate } | undefined;

  constructor(
    private readonly script: CheckedScript,
    private readonly host: ScriptHost,
  ) {
    this.settings = script.settings;
    this.list = new RunList(script);
    this.session = createSession(host, 'run', (level, text) => {
      if (level !== 'warning') this.tell(level, text);
    });
  }

  /** Never rejects. After a stop or a failure, another call goes on from that line. */
  async proceed(options: ScriptOptions = {}): Promise<ScriptOutcome> {
    this.options = options;
    for (; this.position < this.script.statements.length; this.position++) {
      const { command, value, line } = this.statement;
      try {
        options.signal?.throwIfAborted();
        options.onCommand?.(this.statement);
        if (options.pause) await this.sleep(options.pause);
        this.settings = command.set?.(this.settings, value) ?? this.settings;
        this.list.follow(this.statement);
        await command.run?.(this, value);
      } catch (error) {
        if (error === options.signal?.reason) return { status: 'stopped', line, canProceed: true };
        const status = options.signal?.aborted && error instanceof InterruptedSend ? 'stopped' : 'failed';
        return {
          status,
          line,
          error,
          canProceed: status === 'stopped' || !!(this.interrupted ?? this.editing?.resume),
        };
      }
    }
    return { status: 'done' };
  }

  get statement(): Statement<CommandBase & RunStep> {
    return this.script.statements[this.position] as Statement;
  }

  get isLast(): boolean {
    return this.position === this.script.statements.length - 1;
  }

  tell(level: ScriptMessage['level'], text: string): void {
    this.options.onMessage?.({ line: this.statement.line, level, text });
  }

  document(): DocumentPort {
    return this.session.document(this.settings.assumedPaper).port;
  }

  documentToChange(): DocumentPort {
    const document = this.document();
    this.session.changed(this.statement.line);
    return document;
  }

  findDocument(path: string): PictureFile {
    return findDocument(this.host.files, path);
  }

  async editTable(): Promise<void> {
    const loaded = await loadTable(this.document(), this.settings);
    [this.editing, this.settings] = [{ loaded }, loaded.settings];
    this.list.load(loaded.pictures);
    this.tell(
      'result',
      t('Loaded a table of {count, plural, one {# picture} other {# pictures}}.', {
        count: loaded.pictures.length,
      }),
    );
  }

  async send(): Promise<void> {
    const pictures = this.list.toSend();
    const { signal, onProgress } = this.options;
    const { settings, host } = this;
    // The check has just read the page.
    const request = {
      pictures,
      settings,
      document: this.documentToChange(),
      library: host.library,
      reusePage: true,
    };
    const onNotice = (notice: string): void => this.tell('notice', notice);
    if (this.editing) {
      const { loaded, resume } = this.editing;
      const result = await updateList({ ...request, loaded }, { signal, onProgress, onNotice }, resume);
      this.editing = result.status === 'done' ? undefined : { loaded, resume: result.resume };
      if (result.status !== 'done') throw new InterruptedSend(result.error, '', undefined);
      this.settings = afterInsertion(settings, pictures.length);
      return this.tell(
        'result',
        t('Updated the table, which now has {count, plural, one {# picture} other {# pictures}}.', {
          count: pictures.length,
        }),
      );
    }
    try {
      await sendList(request, { signal, onProgress, onNotice }, this.interrupted);
      this.interrupted = undefined;
    } catch (error) {
      this.interrupted = error instanceof InterruptedSend ? error.resume : undefined;
      throw error;
    }
    this.settings = afterInsertion(settings, pictures.length);
    this.tell(
      'result',
      t('Inserted {count, plural, one {# picture} other {# pictures}}.', { count: pictures.length }),
    );
  }

  async sleep(milliseconds: number): Promise<void> {
    const { signal } = this.options;
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      const timer = setTimeout(wake, milliseconds);
      signal?.addEventListener('abort', wake);
    });
    signal?.throwIfAborted();
  }
}
