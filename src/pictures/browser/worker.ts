import { messageOf } from '../../model/errors';

import { setCatalogue } from '../../model/language/translate';
import { asProblem } from '../problems';
import { renderRaster, type Encoded } from '../raster';
import { canvasPainter } from './canvasPainter';
import { unpack } from './unpack';
import type { WithLanguage, WorkerProblem, WorkerRequest } from './workerPool';

type WorkerReply = Encoded | WorkerProblem;

async function answer(request: WorkerRequest): Promise<Encoded> {
  if (request.kind === 'render') return renderRaster(request, canvasPainter(unpack));
  if (request.kind === 'HEIC thumbnail') {
    const png = await (await import('./heic')).unpackHeicThumbnail(request);
    // Having none is no failure, which would cost the worker its life.
    return { format: 'png', bytes: png ?? new Uint8Array() };
  }
  return { format: 'png', bytes: await unpack(request.bytes, request.header, request.size) };
}

self.onmessage = async ({ data }: MessageEvent<WithLanguage<WorkerRequest>>) => {
  if (data.language) setCatalogue(...data.language);
  try {
    const encoded = await answer(data);
    self.postMessage(encoded satisfies WorkerReply, { transfer: [encoded.bytes.buffer] });
  } catch (error) {
    const { message, cause } = asProblem(error);
    self.postMessage({
      problem: message,
      detail: cause ? messageOf(cause) : undefined,
    } satisfies WorkerReply);
  }
};
