import { documentTypeOf } from '../model/documentTypes';

/** The browser reads the blob after the click has returned, and tells nobody when it is done. */
const KEEP_URL_MS = 60_000;

export function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

export function downloadWordFile(name: string, bytes: Uint8Array): void {
  download(name, new Blob([bytes as Uint8Array<ArrayBuffer>], { type: documentTypeOf(name).mediaType }));
}
