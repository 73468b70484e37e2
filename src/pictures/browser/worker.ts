import type { PixelSize } from '../../model/picture';
import { messageOf } from '../../model/errors';
import type { Bytes } from '../bytes';
import type { Header } from '../headers/header';
import { asProblem } from '../problems';
import { renderRaster, type Encoded, type RasterJob } from '../raster';
import { canvasPainter } from './canvasPainter';
import { unpack } from './unpack';

/** A worker with no canvas can still run our own decoders. */
export type WorkerRequest =
  ({ kind: 'render' } & RasterJob) | { kind: 'unpack'; bytes: Bytes; header: Header; size: PixelSize };

export interface WorkerProblem {
  problem: string;
  detail?: string;
}

type WorkerReply = Encoded | WorkerProblem;

async function answer(request: WorkerRequest): Promise<Encoded> {
  if (request.kind === 'render') return renderRaster(request, canvasPainter(unpack));
  return { format: 'png', bytes: await unpack(request.bytes, request.header, request.size) };
}

self.onmessage = async ({ data }: MessageEvent<WorkerRequest>) => {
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
