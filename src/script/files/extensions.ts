import { DOCUMENT_NAME } from '../../model/documentTypes';
import { t } from '../../model/language/translate';
import type { SaveFormat } from '../host';
import { quoted } from '../language/wording';
import { lastName } from './paths';

const EXTENSIONS: Record<SaveFormat, { usual: string; accepted: RegExp }> = {
  doc: { usual: '.docx', accepted: DOCUMENT_NAME },
  html: { usual: '.html', accepted: /\.html?$/i },
  rtf: { usual: '.rtf', accepted: /\.rtf$/i },
};

/** The path with the extension of what is really written, and a notice where that replaces .doc. */
export function withExtension(format: SaveFormat, written: string): { path: string; notice?: string } {
  const { usual, accepted } = EXTENSIONS[format];
  if (accepted.test(written)) return { path: written };
  if (format !== 'doc' || !/\.doc$/i.test(written)) return { path: written + usual };
  const path = written.slice(0, -'.doc'.length) + usual;
  return {
    path,
    notice: t('The old .doc format is not written, so the file is {name}.', { name: quoted(lastName(path)) }),
  };
}
