import { renditionOf } from '../../../insert/rendition';
import { picturesInRows } from '../../../layout/plan';
import { editsKey } from '../../../model/edits';
import { messageOf } from '../../../model/errors';
import { storedAsIs, type Picture } from '../../../model/picture';
import { CACHE_BYTES, type Rendition } from '../../../pictures/library';
import { useDestination } from '../../state/destination';
import { useDocument } from '../../state/document';
import { useEditedTable } from '../../state/editedTable';
import { pictureLibrary } from '../../state/pictureLibrary';
import { useList } from './listStore';
import { usePlan, useReadiness, type Planned } from './plan';

interface Work {
  picture: Picture;
  rendition: Rendition;
  /** Set once it has been asked for. */
  controller?: AbortController;
  /** Once it is ready. The bytes themselves stay in the library's bounded cache. */
  parts?: { hash: string; size: number }[];
}

const REPORT_MS = 200;
/** Past the cache's size, each picture would push an earlier one out. The rest is for work under way. */
const MOST_BYTES_AHEAD = 0.8 * CACHE_BYTES;

let works = new Map<string, Work>();
let bytesAhead = 0;
let reportTimer: ReturnType<typeof setTimeout> | undefined;

function report(): void {
  clearTimeout(reportTimer);
  reportTimer = undefined;
  const ready = [...works.values()].flatMap(({ parts }) => (parts ? [parts] : []));
  const sizes = new Map(ready.flat().map(({ hash, size }) => [hash, size]));
  const bytes = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  useReadiness.setState({ ready: ready.length, total: works.size, bytes });
}

function sizeOf({ parts = [] }: Work): number {
  return parts.reduce((sum, { size }) => sum + size, 0);
}

function stop(work: Work): void {
  if (!work.parts) work.controller?.abort();
  work.controller = undefined;
}

function start(work: Work): void {
  const { picture, rendition } = work;
  const { signal } = (work.controller = new AbortController());
  pictureLibrary.prepare(picture, rendition, signal).then(
    ({ media, svg }) => {
      if (signal.aborted) return;
      work.parts = (svg ? [media, svg] : [media]).map(({ hash, data }) => ({ hash, size: data.size }));
      bytesAhead += sizeOf(work);
      if (bytesAhead >= MOST_BYTES_AHEAD) works.forEach(stop);
      reportTimer ??= setTimeout(report, REPORT_MS);
    },
    (error: unknown) => {
      if (!signal.aborted) useList.getState().markFailed([{ picture, cause: messageOf(error) }]);
    },
  );
}

function worksOf({ table, quality }: Planned): [string, Work][] {
  return picturesInRows(table.rows)
    .filter(({ picture }) => !storedAsIs(picture))
    .map((block) => {
      const { picture } = block;
      const rendition = renditionOf(block, quality);
      const { size, original, printedWidth } = rendition;
      const key = [
        picture.id,
        editsKey(picture.edits),
        size.width,
        size.height,
        original,
        printedWidth,
      ].join();
      return [key, works.get(key) ?? { picture, rendition }];
    });
}

/** Work that the new plan still wants goes on. Only the rest is dropped. */
function follow(planned: Planned | undefined): void {
  const before = works;
  works = new Map(planned && worksOf(planned));
  bytesAhead = [...works.values()].reduce((sum, work) => sum + sizeOf(work), 0);
  if (bytesAhead < MOST_BYTES_AHEAD) {
    for (const work of works.values()) if (!work.parts && !work.controller) start(work);
  }
  for (const [key, work] of before) if (!works.has(key)) stop(work);
  report();
}

/** Fills the library's cache with what Insert will ask for, and fetches Insert's own code. */
export function prepareAhead(): void {
  useDocument.subscribe(({ busy }) => {
    // An existing table's cells may want other sizes, and this work would hold those up.
    const isInCell = useDestination.getState().destination?.cursor.kind === 'cell';
    if (busy && isInCell && !useEditedTable.getState().table) follow(undefined);
  });
  usePlan.subscribe(({ planned }, before) => {
    follow(planned);
    // Insert imports it again, and reports a failure then.
    if (planned && !before.planned) import('../../../insert/send').catch(() => undefined);
  });
}
