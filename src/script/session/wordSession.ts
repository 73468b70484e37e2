import { UserError } from '../../model/errors';
import type { PictureFile } from '../../model/picture';
import { withExtension } from '../files/extensions';
import { fold, lastName } from '../files/paths';
import type { SaveFormat, WordHost } from '../host';
import { quoted } from '../language/wording';
import type { OpenDocument, Session, Tell } from './session';

const nameKey = (path: string): string => fold(lastName(withExtension('doc', path).path));

export class WordSession implements Session {
  private readonly own: OpenDocument;
  /** A document that the script opened in a window that the pane cannot reach. */
  private elsewhere: string | undefined;
  private downloaded: string | undefined;

  constructor(
    private readonly host: WordHost,
    private readonly rehearsing: boolean,
    private readonly tell: Tell,
  ) {
    this.own = { port: host.document, kind: 'live' };
  }

  document(): OpenDocument {
    const other = this.elsewhere;
    if (other === undefined) return this.own;
    // The first such line tells the story; the rest would only repeat it.
    this.elsewhere = undefined;
    throw new UserError(
      `${quoted(other)} opens in a window that this pane cannot reach, so this line would act on the wrong document. Open it in Word and run the script there, or use the command line.`,
    );
  }

  // Word is running already, and keeps track of unsaved changes itself.
  changed(): void {}
  start(): void {}
  end(): void {}
  doubt(): void {}

  async open(path: string, find: () => PictureFile): Promise<void> {
    const isThisDocument = this.host.name !== undefined && nameKey(path) === nameKey(this.host.name);
    this.elsewhere = isThisDocument ? undefined : lastName(path);
    if (isThisDocument) return;
    const file = find();
    if (!/\.docx$/i.test(file.name)) {
      throw new UserError(
        `The pane can open only .docx files. Open ${quoted(file.name)} from Word's File menu.`,
      );
    }
    if (this.rehearsing) return;
    await this.host.openInNewWindow(await file.open());
    this.tell('result', `Opened a copy of ${file.name} in a new window.`);
  }

  async save(): Promise<void> {
    this.document();
    if (this.downloaded) {
      this.tell(
        'warning',
        `This saves the document that is open in Word, not the downloaded ${quoted(this.downloaded)}. To leave the open one as it was saved, remove this line.`,
      );
    }
    if (this.rehearsing) return;
    await this.host.save();
    this.tell('result', 'Saved the document.');
  }

  async saveAs(format: SaveFormat, written: string): Promise<void> {
    this.document();
    if (format === 'rtf') {
      throw new UserError(
        'Word gives add-ins no way to save RTF. Use File > Save As in Word, or run the script on the command line.',
      );
    }
    const { path, notice } = withExtension(format, written);
    const name = lastName(path);
    if (!this.host.canDownload) {
      const type = format === 'doc' ? 'Word Document' : 'Web Page';
      const advice = `This Word cannot download files from an add-in. To get ${quoted(name)}, choose File > Save As, and the format ${type}.`;
      return this.tell(this.rehearsing ? 'warning' : 'notice', advice);
    }
    this.downloaded = name;
    if (this.rehearsing) return;
    if (notice) this.tell('notice', notice);
    for (const note of await this.host.download(format, name)) this.tell('notice', note);
    this.tell('result', `Downloaded ${name}.`);
  }

  async kill(mode: 'save' | 'discard', isLast: boolean): Promise<void> {
    if (mode === 'save') await this.save();
    else this.document();
    if (this.rehearsing) return;
    if (!isLast)
      return this.tell('notice', 'The document stays open, because only a last command closes it.');
    if (!this.host.canClose)
      return this.tell('notice', 'This Word lets no add-in close the document, so it stays open.');
    if (mode === 'discard' && !(await this.host.confirmDiscard())) {
      return this.tell('notice', 'The document stays open, with its changes.');
    }
    await this.host.close(mode);
  }
}
