import type { LoadedTable } from '../../insert/editing/load';
import { removedButReferenced } from '../../insert/editing/references';
import { labelOf } from '../../insert/editing/tableMessages';
import { findMisfit } from '../../layout/misfit';
import { messageOf, UserError } from '../../model/errors';
import { usedNames } from '../../model/fields';
import { t } from '../../model/language/translate';
import type { Picture, PictureFile } from '../../model/picture';
import type { Settings } from '../../model/settings';
import type { Inputs } from '../files/inputs';
import { findDocument, onlyFile } from '../files/singleFile';
import type { ScriptHost } from '../host';
import { quoted } from '../language/wording';
import { createSession } from '../session/createSession';
import type { OpenDocument, Session } from '../session/session';
import { NearMiss, type CommandBase, type Mistake, type Problem, type Statement } from '../statement';
import { CheckedList } from './checkedList';
import type { CursorTracker } from './cursorTracker';
import { IneffectiveLines } from './ineffectiveLines';
import { Names } from './names';
import { Sheets, type SheetCaptions } from './sheets';

/** A path in the script, and the files that it stands for: none where it is missing or unreadable. */
export interface PathMatch {
  line: number;
  path: string;
  files: PictureFile[];
}

export interface CheckedScript {
  /** In line order. The script may run if none is an error. */
  problems: Problem[];
  matches: PathMatch[];
  settings: Settings;
  statements: Statement[];
  selections: Map<Statement, Picture[]>;
  sheets: Map<Statement, SheetCaptions>;
}

export interface CheckStep<T = unknown> {
  /** Runs before `set`, and touches no document. Throws a `UserError` for a line that cannot run. */
  check?(check: Check, value: T): void | Promise<void>;
}

/** What the command table's `check` steps work with. */
export class Check {
  readonly problems: Problem[] = [];
  readonly matches: PathMatch[] = [];
  readonly list = new CheckedList();
  readonly sheets = new Sheets();
  readonly names = new Names();
  readonly ineffective = new IneffectiveLines((message, line) => this.warn(message, line));
  readonly session: Session;
  /** Being last matters only when the document is really closed. */
  readonly isLast = false;
  statement!: Statement;
  /** False once a line about sizes has an error, as a misfit may then be its echo. */
  private sizesAreKnown = true;
  /** From `edit table` to the next `send`. `loaded` is absent where only the run can read the table. */
  private editing: { document: OpenDocument; line: number; loaded?: LoadedTable } | undefined;

  constructor(
    public settings: Settings,
    private readonly host: ScriptHost,
    private readonly inputs: Inputs,
    readonly cursor: CursorTracker,
  ) {
    this.session = createSession(host, 'check', (level, text, line) => {
      if (level === 'warning') this.warn(text, line);
    });
  }

  async step(statement: Statement<CommandBase & CheckStep>): Promise<void> {
    const { command, value, line } = statement;
    this.statement = statement;
    try {
      this.list.follow(statement);
      await command.check?.(this, value);
      if (!command.set) return;
      this.settings = command.set(this.settings, value);
      this.ineffective.waits(statement);
    } catch (error) {
      const fix = error instanceof NearMiss ? error.mended(statement.text) : undefined;
      this.fail({ line, severity: 'error', message: messageOf(error), fix, meant: command });
    }
  }

  /** Notes an error, and what it leaves in doubt, so that one mistake is reported once. */
  fail({ meant, ...problem }: Mistake): void {
    this.problems.push(problem);
    const name = meant?.name;
    if (!name || /(selection|edit table|remove)$/.test(name)) this.list.isIncomplete = true;
    if (name && /^(units|geometry|layout|docstyle|paper|portrait|landscape)/.test(name))
      this.sizesAreKnown = false;
    if (name && /^(open|save as|start)/.test(name)) this.session.doubt();
    if (!name || /^(send|text|heading|break)/.test(name)) this.session.start(this.settings.assumedPaper);
  }

  warn(message: string, line = this.statement.line): void {
    this.problems.push({ line, severity: 'warning', message });
  }

  document(): OpenDocument {
    return this.session.document(this.settings.assumedPaper);
  }

  /** For a command that writes at the cursor. */
  write(isTableOfFigures = false): Promise<void> {
    return this.cursor.write(this.documentToChange(), isTableOfFigures);
  }

  private documentToChange(): OpenDocument {
    const document = this.document();
    this.session.changed(this.statement.line);
    return document;
  }

  /** It may lie in a zip file, beside its pictures. */
  async findSheet(path: string): Promise<PictureFile> {
    const match = this.noteMatch(path);
    const file = onlyFile(await this.inputs.zips.find(path), path);
    match.files = [file];
    return file;
  }

  findDocument(path: string): PictureFile {
    const match = this.noteMatch(path);
    const file = findDocument(this.host.files, path);
    match.files = [file];
    return file;
  }

  async select(path: string, modified?: number): Promise<void> {
    const match = this.noteMatch(path);
    this.list.begin(this.statement);
    const pictures = await this.inputs.pictures(path, modified);
    const warning = this.inputs.warnings.get(path);
    if (warning) this.warn(warning);
    match.files = [...new Set(pictures.map(({ file }) => file))];
    this.list.add(this.statement, pictures);
    this.ineffective.waits(this.statement);
  }

  async editTable(): Promise<void> {
    const document = this.document();
    this.ineffective.replacedByTable(this.statement);
    this.editing = { document, line: this.statement.line };
    this.list.load(undefined);
    this.settings = { ...this.settings, orientation: 'unchanged', newSection: false, groupBy: 'none' };
    const loaded = await this.cursor.loadTable(document, this.settings);
    if (!loaded) return;
    [this.editing.loaded, this.settings] = [loaded, loaded.settings];
    this.list.load(loaded.pictures);
  }

  remove(row: number): void {
    const [removed, loaded] = [this.list.remove(row), this.editing?.loaded];
    this.ineffective.waits(this.statement);
    if (!removed || !loaded || removedButReferenced({ ...loaded, pictures: [removed] }, []).length === 0)
      return;
    this.warn(
      t('The text refers to {label}, and those references will break. Use "replace" to keep them.', {
        label: labelOf(removed),
      }),
    );
  }

  async replace(row: number, path: string): Promise<void> {
    const match = this.noteMatch(path);
    this.list.pick(this.statement, row);
    const pictures = await this.inputs.pictures(path);
    match.files = [...new Set(pictures.map(({ file }) => file))];
    if (match.files.length > 1)
      throw new UserError(
        t('{path} matches {count} files, and a row takes one. Name the file.', {
          path: quoted(path),
          count: match.files.length,
        }),
      );
    this.list.add(this.statement, pictures);
    this.ineffective.waits(this.statement);
  }

  private async update({ document, line, loaded }: NonNullable<Check['editing']>): Promise<void> {
    this.editing = undefined;
    if (this.documentToChange() !== document)
      throw new UserError(
        t(
          'The table of line {line} is in a document that is no longer open. Put this "send" before the line that closes it.',
          { line },
        ),
      );
    await this.cursor.update(document);
    if (this.settings.orientation !== 'unchanged' || this.settings.newSection)
      this.warn(t('An edited table stays in its section, so "docstyle" and "new section" do nothing here.'));
    if (this.settings.groupBy !== 'none')
      this.warn(t('An edited table stays one table, so "group by" does nothing here.'));
    if (!loaded && this.sheets.isInUse)
      this.warn(
        t(
          'The table cannot be read before the script runs, so the sheet gives captions only to the pictures that are added. Edit the table in a script of its own.',
        ),
      );
    this.list.requireSendable();
    const misfit = loaded && findMisfit(loaded.context.page, this.settings, loaded.context.captionPoints);
    if (misfit && this.sizesAreKnown) throw new UserError(misfit);
  }

  async send(): Promise<void> {
    this.ineffective.sent();
    this.sheets.sent(this.list.groups, usedNames(this.settings));
    this.names.give(this.settings.fields.map(({ name }) => name));
    if (this.editing) return this.update(this.editing);
    const { line } = this.statement;
    if (this.settings.layout === 'log' && this.settings.fields.length === 0)
      this.warn(
        t(
          'The log has no fields, so the cell beside each picture is empty. Add lines such as "field Location".',
        ),
      );
    const misfit = await this.cursor.send(this.documentToChange(), this.settings);
    if (misfit && this.sizesAreKnown)
      this.fail({ line, severity: 'error', message: misfit, meant: this.statement.command });
    this.list.requireSendable();
  }

  private noteMatch(path: string): PathMatch {
    const match = { line: this.statement.line, path, files: [] };
    this.matches.push(match);
    return match;
  }
}
