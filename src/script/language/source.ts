import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import { decodeTextAs, type DecodedText } from '../../model/text/decodeText';
import { describeDoubt } from '../../model/text/doubt';
import type { Problem } from '../statement';

export const MAX_SCRIPT_BYTES = 1024 * 1024;

export function tooLarge(): string {
  return t('The script is larger than 1 MB. Check that this is the right file, or split it.');
}

function refuseFormattedText(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  if (head.startsWith('{\\rtf')) {
    throw new UserError(
      t(
        'This is rich text (RTF), not plain text. In TextEdit, choose Format > Make Plain Text; in Word or WordPad, save it as .txt.',
      ),
    );
  }
  if (head.startsWith('PK\x03\x04') || head.startsWith('\xD0\xCF\x11\xE0')) {
    throw new UserError(
      t('This is a Word document, not plain text. In Word, choose Save As > Plain Text (.txt).'),
    );
  }
}

/** Word's manual line break and TextEdit's line separator end a line too. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n|[\n-\r\u0085\u2028\u2029]/);
}

function editReadings(decoded: DecodedText, edit: (text: string) => string): DecodedText {
  const others = decoded.others.map((other) => ({ ...other, text: edit(other.text) }));
  return { ...decoded, text: edit(decoded.text), others };
}

/** The text of a script file, in whatever encoding it was saved, with line feeds. */
export async function readScriptFile(file: Blob, encoding = 'auto'): Promise<DecodedText> {
  if (file.size > MAX_SCRIPT_BYTES) throw new UserError(tooLarge());
  const bytes = new Uint8Array(await file.arrayBuffer());
  refuseFormattedText(bytes);
  const decoded = await decodeTextAs(bytes, encoding);
  if (decoded.text.includes('\0'))
    throw new UserError(t('This is not a text file. A script is plain text, one command a line.'));
  return editReadings(decoded, (text) => splitLines(text).join('\n'));
}

/** What to say of a script whose encoding is in doubt. A comment can be in any. */
export function doubtAbout(script: DecodedText): Problem | undefined {
  const commands = editReadings(script, (text) => text.replace(/^[^\S\n]*#.*/gm, ''));
  if (script.isSure || !/[^\0-\x7f]/.test(commands.text)) return undefined;
  // Not translated: only the command line cannot ask which encoding is right.
  return describeDoubt(
    commands,
    'The encoding of the script is not certain.',
    (name) => `Save it as UTF-8, or name the right one, as in --encoding ${name}.`,
  );
}
