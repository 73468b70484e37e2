import { unzipSync } from 'fflate';
import { PackageReader } from '../ooxml/read/package';
import { readDocumentParts } from './fileBytes';

const isXml = (name: string): boolean => /\.(xml|rels)$/i.test(name);

/** The XML parts of the open document, and the size of its whole file. */
export async function readFileCopy(): Promise<{ files: PackageReader; size: number }> {
  const bytes = await readDocumentParts(isXml);
  const files = new PackageReader(unzipSync(bytes, { filter: ({ name }) => isXml(name) }));
  // A part that is not well formed should fail here, where that means "no file".
  files.root(files.related('', 'officeDocument'));
  return { files, size: bytes.length };
}
