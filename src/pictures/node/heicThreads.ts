import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { PixelSize } from '../../model/picture';
import type { Bytes } from '../bytes';
import type { Header } from '../headers/header';
import { damaged } from '../problems';
import { Scheduler } from '../scheduler';

export interface HeicRequest {
  bytes: Bytes;
  header: Header;
  size: PixelSize;
}

export type HeicReply = { png: Bytes } | { failure: string };

/** libheif's WebAssembly has no threads of its own, so each core gets a copy with a picture to itself. */
export class HeicThreads {
  private readonly idle: Worker[] = [];
  private readonly scheduler: Scheduler;
  private requests = 0;

  constructor(
    private readonly script: URL,
    count: number,
  ) {
    this.scheduler = new Scheduler(count);
  }

  unpack(request: HeicRequest): Promise<Bytes> {
    return this.scheduler.run(String(this.requests++), async () => {
      const worker = this.idle.pop() ?? new Worker(this.script);
      try {
        worker.ref();
        worker.postMessage(request, [request.bytes.buffer]);
        const [reply] = (await once(worker, 'message')) as [HeicReply];
        if ('failure' in reply) throw damaged(reply.failure);
        // An idle thread must not keep the program from ending.
        worker.unref();
        this.idle.push(worker);
        return reply.png;
      } catch (error) {
        // Whatever failed may have left the decoder in a bad state.
        void worker.terminate();
        throw error;
      }
    });
  }
}
