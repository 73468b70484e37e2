import { remembered } from '../../model/collections';
import { sentences, t } from '../../model/language/translate';
import { quoted } from '../language/wording';
import type { Statement } from '../statement';

const FROM_THE_TABLE =
  /selection$|^(edit table|geometry|colwidth|rowheight|grid|outline|fit|layout|caption( (prefix|suffix|alignment|placement|separator|numbers|chapter|order|style))?)$/;

/** Lines that do not do what they seem to. As in WPI, a setting needs a later `send`, and `geometry` replaces exact sizes. */
export class IneffectiveLines {
  /** By command name: exact sizes in force, and those that a `geometry` line has replaced. */
  private readonly exact = new Map<string, Statement>();
  private readonly replaced = new Map<string, { size: Statement; geometry: Statement }>();
  /** By command name: the lines that wait for a `send`. */
  private readonly waiting = new Map<string, Statement[]>();
  private hasSent = false;

  constructor(private readonly warn: (message: string, line: number) => void) {}

  sized(size: Statement, isExact: boolean): void {
    const { name } = size.command;
    this.replaced.delete(name);
    if (isExact) this.exact.set(name, size);
    else this.exact.delete(name);
  }

  resized(geometry: Statement): void {
    for (const [name, size] of this.exact) this.replaced.set(name, { size, geometry });
    this.exact.clear();
  }

  waits(statement: Statement): void {
    remembered(this.waiting, statement.command.name, () => []).push(statement);
  }

  /** A command other than `send` has made use of this setting. */
  used(name: string): void {
    this.waiting.delete(name);
  }

  /** `edit table` sets the list, the geometry and the captions, whatever they were. */
  replacedByTable(edit: Statement): void {
    for (const [name, statements] of this.waiting) {
      if (!FROM_THE_TABLE.test(name)) continue;
      this.waiting.delete(name);
      for (const { text, line } of statements)
        this.warn(
          t('{text} is replaced by what "edit table" reads on line {line}. Move it below that line.', {
            text: quoted(text),
            line: edit.line,
          }),
          line,
        );
    }
    this.exact.clear();
    this.waits(edit);
  }

  sent(): void {
    this.reportReplaced();
    this.waiting.clear();
    this.hasSent = true;
  }

  reportReplaced(): void {
    for (const { size, geometry } of this.replaced.values()) {
      this.warn(
        t(
          '"geometry" recomputes exact sizes, so {text} on line {line} is replaced by the size that fills the page. Put the size after "geometry".',
          { text: quoted(size.text), line: size.line },
        ),
        geometry.line,
      );
    }
    this.replaced.clear();
  }

  /** WPI has no templates, so its scripts cannot know that the user's outranks the file name. */
  reportInheritedTemplate(statements: Statement[], template: string): void {
    const find = (name: string): Statement | undefined =>
      statements.find(({ command }) => command.name === name);
    const fileName = find('caption append filename');
    if (template === '' || !fileName || find('caption text')) return;
    this.warn(
      t(
        'Your caption template {template} is used instead of this line. To turn the template off, add: caption text ""',
        { template: quoted(template) },
      ),
      fileName.line,
    );
  }

  reportWaiting(): void {
    // The paper of a blank document needs no `send`.
    this.used('default paper');
    const lines = [...this.waiting.values()].flat().sort((a, b) => a.line - b.line);
    if (!this.hasSent && lines[0]) {
      return this.warn(
        t('This line waits for a "send", and none follows. Add "send" to insert the list.'),
        lines[0].line,
      );
    }
    for (const { text, line, command } of lines) {
      this.warn(
        sentences(
          t('{text} comes after the last "send", so it does nothing.', { text: quoted(text) }),
          command.name === 'postinsert'
            ? t('Move the command before a "send", or use "line down".')
            : t('Move the command before a "send".'),
        ),
        line,
      );
    }
  }
}
