import { messageOf, UserError } from '../../model/errors';
import { sentences, t } from '../../model/language/translate';
import type { PaperName } from '../../model/page';
import type { PictureFile } from '../../model/picture';
import { withExtension } from '../files/extensions';
import { lastName, pathKey } from '../files/paths';
import type { EmbeddedHost, SavableDocument, SaveFormat } from '../host';
import { quoted } from '../language/wording';
import { Locations } from './locations';
import type { OpenDocument, Session, Tell } from './session';

interface Target {
  format: SaveFormat;
  location: string;
}

interface Held extends OpenDocument {
  port: SavableDocument;
  target?: Target;
  /** The first line whose change is not saved. */
  unsavedSince?: number;
}

export class EmbeddedSession implements Session {
  private held: Held | undefined;
  private readonly locations: Locations;
  /** What the script has saved, by the key of its location, so that it can open it again. */
  private readonly saved = new Map<string, () => Held>();
  /** A script may save after each table. */
  private readonly noted = new Set<string>();

  constructor(
    private readonly host: EmbeddedHost,
    private readonly rehearsing: boolean,
    private readonly tell: Tell,
  ) {
    this.locations = new Locations(host);
    if (!host.current) return;
    const { document, name } = host.current;
    this.held = {
      port: document,
      kind: 'live',
      target: name ? { format: 'doc', location: name } : undefined,
    };
  }

  document(paper: PaperName): Held {
    return this.held ?? this.hold({ port: this.host.blank(paper), kind: 'blank' });
  }

  changed(line: number): void {
    if (this.held) this.held.unsavedSince ??= line;
  }

  start(paper: PaperName): void {
    this.document(paper);
  }

  async open(path: string, find: () => PictureFile): Promise<void> {
    this.end();
    const reopen = this.saved.get(pathKey(this.locations.ofDocument(path) ?? ''));
    if (reopen) return void this.hold(reopen());
    const file = find();
    this.locations.opened(path, file.path);
    if (/\.doc$/i.test(path) && /\.docx$/i.test(file.name)) {
      this.tell(
        'notice',
        t('The old .doc format is not read, so {name} is opened.', { name: quoted(file.name) }),
      );
    }
    this.hold(this.saved.get(pathKey(file.path))?.() ?? (await this.read(file)));
  }

  async save(): Promise<void> {
    if (this.held?.target) return this.write(this.held, this.held.target);
    if (this.held?.kind === 'unknown') return;
    // The error says all that the warning about unsaved changes would.
    if (this.held) this.held.unsavedSince = undefined;
    throw new UserError(t('The document has no name yet. Save it with "save as doc report.docx" first.'));
  }

  async saveAs(format: SaveFormat, written: string): Promise<void> {
    const held = this.held;
    if (!held)
      throw new UserError(t('No document is open, so nothing can be saved. Put "start word" before this.'));
    const named = withExtension(format, written);
    const { location, notice } = this.locations.forSaving(named.path);
    held.target = { format, location };
    for (const text of [named.notice, notice]) if (text) this.tell('notice', text);
    await this.write(held, held.target);
    if (format === 'doc') this.hold(held);
  }

  async kill(mode: 'save' | 'discard'): Promise<void> {
    if (mode === 'save' && (this.held?.target ?? this.held?.unsavedSince)) await this.save();
    if (!this.rehearsing && this.held) this.host.show?.(undefined, undefined);
    this.end();
    this.held = undefined;
  }

  end(): void {
    const line = this.held?.unsavedSince;
    if (line === undefined || !this.host.forgetsDocument || this.held?.kind === 'unknown') return;
    // Not translated: lines of a script.
    const remedy = this.held?.target ? 'save doc' : 'save as doc report.docx';
    this.tell(
      'warning',
      t('The changes from this line on are never saved. Add "{command}" after them.', { command: remedy }),
      line,
    );
  }

  doubt(): void {
    this.held = { port: this.held?.port ?? this.host.blank('letter'), kind: 'unknown' };
  }

  private hold(held: Held): Held {
    this.held = held;
    if (!this.rehearsing) this.host.show?.(held.port, held.target && lastName(held.target.location));
    return held;
  }

  private async read(file: PictureFile): Promise<Held> {
    try {
      const port = this.host.open(new Uint8Array(await (await file.open()).arrayBuffer()));
      return { port, kind: 'copy', target: { format: 'doc', location: file.path } };
    } catch (error) {
      throw new UserError(
        sentences(t('{name} cannot be opened.', { name: quoted(file.name) }), messageOf(error)),
        { cause: error },
      );
    }
  }

  private async write(held: Held, target: Target): Promise<void> {
    const { format, location } = target;
    held.unsavedSince = undefined;
    const bytes = this.rehearsing ? undefined : held.port.toBytes(location);
    if (format === 'doc') {
      this.saved.set(pathKey(location), () => {
        return { port: bytes ? this.host.open(bytes) : held.port, kind: 'rewritten', target };
      });
    }
    this.host.checkSave(format, location);
    if (!bytes) return;
    for (const note of held.port.notesOnSaving(lastName(location))) {
      if (!this.noted.has(note)) this.tell('notice', note);
      this.noted.add(note);
    }
    this.tell('result', await this.host.write(bytes, format, location));
  }
}
