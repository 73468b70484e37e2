import { PackageReader } from './package';

const PART = /<pkg:part\b[^>]*?pkg:name="\/([^"]+)"[^>]*>\s*<pkg:(xmlData|binaryData)[^>]*>/g;

function fromBase64(base64: string): Uint8Array {
  const native = Uint8Array as { fromBase64?: (text: string) => Uint8Array };
  if (native.fromBase64) return native.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** What `getOoxml` gives. It is cut into parts as text, so that megabytes of pictures never become XML nodes. */
export function readFlatOpc(ooxml: string): PackageReader {
  const files: Record<string, Uint8Array> = {};
  const starts = new RegExp(PART);
  for (let start; (start = starts.exec(ooxml));) {
    const [, name = '', kind] = start;
    const end = ooxml.indexOf(`</pkg:${kind}>`, starts.lastIndex);
    if (end < 0) break;
    const content = ooxml.slice(starts.lastIndex, end);
    files[name] = kind === 'xmlData' ? new TextEncoder().encode(content.trim()) : fromBase64(content);
    starts.lastIndex = end;
  }
  return new PackageReader(files);
}
