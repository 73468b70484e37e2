import type { PixelSize } from '../../model/picture';
import { WorkerPool } from '../browser/workerPool';
import type { Decoded } from '../decoders/png';
import type { PdfService } from './pdfPage';
import type { PdfReply, PdfRequest } from './pdfWorker';

/** A drawing's work lies in its lines, and not in its pixels. This allows it a minute. */
const AS_MEGAPIXELS = 30;

/** One worker, which starts with the first PDF. More would each hold the whole file. */
export function browserPdfService(): PdfService {
  const pool = new WorkerPool<PdfRequest, PdfReply>(
    () => new Worker(new URL('./pdfWorker.ts', import.meta.url), { type: 'module' }),
    () => AS_MEGAPIXELS,
  );
  let queue: Promise<unknown> = Promise.resolve();

  function ask(request: PdfRequest): Promise<PdfReply> {
    const reply = queue.then(() => pool.run(request));
    queue = reply.catch(() => undefined);
    return reply;
  }

  return {
    pageSizes: (file) => ask({ file }) as Promise<PixelSize[]>,
    draw: (file, view) => ask({ file, view }) as Promise<Decoded>,
  };
}
