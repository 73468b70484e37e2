import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../model/errors';
import type { HeicReply, HeicRequest } from './heicThreads';
import { unpack } from './unpack';

parentPort?.on('message', ({ bytes, header, size }: HeicRequest) => {
  unpack(bytes, header, size).then(
    (png) => parentPort?.postMessage({ png } satisfies HeicReply, [png.buffer]),
    (error: unknown) => parentPort?.postMessage({ failure: messageOf(error) } satisfies HeicReply),
  );
});
