import wasmUrl from '@embedpdf/pdfium/pdfium.wasm?url';
import { messageOf } from '../../model/errors';
import { setCatalogue } from '../../model/language/translate';
import type { PixelSize } from '../../model/picture';
import type { WithLanguage } from '../browser/workerPool';
import type { Decoded } from '../decoders/png';
import { loaded } from '../problems';
import type { PageView, PdfFile } from './pdfPage';
import { createPdfReader } from './pdfReader';

/** With no view, it asks for the pages' sizes. */
export interface PdfRequest {
  file: PdfFile;
  view?: PageView;
}

export type PdfReply = PixelSize[] | Decoded;

async function fetchWasm(): Promise<ArrayBuffer> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
  return response.arrayBuffer();
}

const reader = createPdfReader(() => loaded(fetchWasm()));

self.onmessage = async ({ data: { file, view, language } }: MessageEvent<WithLanguage<PdfRequest>>) => {
  if (language) setCatalogue(...language);
  try {
    const reply = await (view ? reader.draw(file, view) : reader.pageSizes(file));
    self.postMessage(reply satisfies PdfReply, { transfer: 'png' in reply ? [reply.png.buffer] : [] });
  } catch (error) {
    self.postMessage({ problem: messageOf(error) });
  }
};
