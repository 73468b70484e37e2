import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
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
    // Only the first such line is an error, as the rest would repeat it.
    this.elsewhere = undefined;
    throw new UserError(
      t(
        '{name} opens in a window that this pane cannot reach, so this line would act on the wrong document. Open it in Word and run the script there, or use the command line.',
        { name: quoted(other) },
      ),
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
        t("The pane can open only .docx files. Open {name} from Word's File menu.", {
          name: quoted(file.name),
        }),
      );
    }
    if (this.rehearsing) return;
    await this.host.openInNewWindow(await file.open());
    this.tell('result', t('Opened a copy of {name} in a new window.', { name: file.name }));
  }

  async save(): Promise<void> {
    this.document();
    if (this.downloaded) {
      this.tell(
        'warning',
        t(
          'This saves the document that is open in Word, not the downloaded {name}. To leave the open one as it was saved, remove this line.',
          { name: quoted(this.downloaded) },
        ),
      );
    }
    if (this.rehearsing) return;
    await this.host.save();
    this.tell('result', t('Saved the document.'));
  }

  async saveAs(format: SaveFormat, written: string): Promise<void> {
    this.document();
    if (format === 'rtf') {
      throw new UserError(
        t(
          'Word gives add-ins no way to save RTF. Use File > Save As in Word, or run the script on the command line.',
        ),
      );
    }
    const { path, notice } = withExtension(format, written);
    const name = lastName(path);
    if (!this.host.canDownload) {
      const advice = t(
        'This Word cannot download files from an add-in. To get {name}, choose File > Save As, and the format {format, select, doc {Word Document} other {Web Page}}.',
        { name: quoted(name), format },
      );
      return this.tell(this.rehearsing ? 'warning' : 'notice', advice);
    }
    this.downloaded = name;
    if (this.rehearsing) return;
    if (notice) this.tell('notice', notice);
    for (const note of await this.host.download(format, name)) this.tell('notice', note);
    this.tell('result', t('Downloaded {name}.', { name }));
  }

  async kill(mode: 'save' | 'discard', isLast: boolean): Promise<void> {
    if (mode === 'save') await this.save();
    else this.document();
    if (this.rehearsing) return;
    if (!isLast)
      return this.tell(
        'notice',
        t('The document stays open, because only the last command of a script can close it.'),
      );
    if (!this.host.canClose)
      return this.tell('notice', t('This Word does not let an add-in close the document, so it stays open.'));
    if (mode === 'discard' && !(await this.host.confirmDiscard())) {
      return this.tell('notice', t('The document stays open, with its changes.'));
    }
    await this.host.close(mode);
  }
}
