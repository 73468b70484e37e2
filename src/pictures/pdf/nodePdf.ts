import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { PdfService } from './pdfPage';

async function loadWasm(): Promise<ArrayBuffer> {
  const bytes = await readFile(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm'));
  return Uint8Array.from(bytes).buffer;
}

/** PDFium loads with the first PDF. */
export function nodePdfService(): PdfService {
  let loading: Promise<PdfService> | undefined;
  const reader = (): Promise<PdfService> =>
    (loading ??= import('./pdfReader').then(({ createPdfReader }) => createPdfReader(loadWasm)));
  return {
    pageSizes: async (file) => (await reader()).pageSizes(file),
    draw: async (file, view) => (await reader()).draw(file, view),
  };
}
