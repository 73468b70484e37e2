import { picturesInRows, type TablePlan } from '../../layout/plan';
import { UserError } from '../../model/errors';
import { isForm } from '../../model/kept/form';
import { findAll, keptNode, PICTURE_NODES, type Kept } from '../../model/kept/nodes';
import { sentences, t } from '../../model/language/translate';
import { storedAsIs, type Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import type { Fragment } from '../../ooxml/fragment';
import { keptFragment } from '../../ooxml/kept';
import {
  differenceOf,
  requireUnchanged,
  tableChanged,
  type Fingerprint,
} from '../../ooxml/read/table/fingerprint';
import type { PictureLibrary } from '../../pictures/library';
import { refuseIfBlocked } from '../destination';
import type { RunOptions } from '../job';
import { pictureNotices } from '../pictureNotices';
import type { DocumentPort } from '../port';
import { Preparation } from '../preparation';
import { readTable, type LoadedTable } from './load';
import { planUpdate } from './plan';
import type { DocumentTable } from './port';
import { referencedBookmarks, removedButReferenced } from './references';
import { renumber, repeatedNumbers, sequencesOf } from './renumbering';
import { Declined, ReplacingJob, type Stopped } from './replace';
import { sliced, slicedPlan, unbrokenRuns, type NewTable } from './slices';
import { brokenReferencesNotice, trackChangesIsOn } from './tableMessages';

export interface UpdateRequest {
  loaded: LoadedTable;
  pictures: readonly Picture[];
  settings: Settings;
  document: DocumentPort;
  library: PictureLibrary;
  /** Asked just before the first write, so it covers references made since the table was loaded. False cancels. */
  mayBreakReferences?: (removed: Picture[]) => Promise<boolean>;
}

type RestoreResult = { status: 'done' } | Stopped<{ status: 'done' }>;

export interface Updated {
  status: 'done';
  /** Puts the previous table back, unless the new one has been changed since. It never rejects. */
  restore(options?: RunOptions): Promise<RestoreResult>;
}

export type UpdateResult = Updated | Stopped<Updated>;

async function requireWritable(document: DocumentPort): Promise<void> {
  const cursor = await document.readCursor();
  refuseIfBlocked(cursor);
  if (cursor.kind !== 'blocked' && cursor.trackingChanges) throw new UserError(trackChangesIsOn());
}

/** A cross-reference made since the table was loaded has put a bookmark in it, which must be carried too. */
async function withPresentBookmarks(
  request: UpdateRequest,
): Promise<{ loaded: LoadedTable; pictures: readonly Picture[] }> {
  const { loaded, pictures } = request;
  const source = await loaded.source.reread();
  const now = source.fingerprint;
  const difference = differenceOf(loaded.source.fingerprint, now);
  if (difference) throw tableChanged(difference);
  const names = ({ bookmarks }: Fingerprint): string => [...bookmarks].join();
  if (names(now) === names(loaded.source.fingerprint))
    return { loaded: { ...loaded, source, referenced: referencedBookmarks(source.survey) }, pictures };
  const fresh = await readTable(source, loaded.settings);
  const [old, kept] = [loaded.kept, fresh.kept];
  return {
    loaded:
      isForm(old) || isForm(kept)
        ? fresh
        : { ...fresh, kept: { ...old, above: kept.above, below: kept.below } },
    pictures: pictures.map((picture) =>
      picture.carried ? { ...picture, carried: fresh.pictures[picture.carried.index]?.carried } : picture,
    ),
  };
}

async function prepared(
  plan: TablePlan,
  { settings, document, library }: UpdateRequest,
  options: RunOptions,
): Promise<NewTable> {
  const preparation = new Preparation(library, settings.quality);
  await preparation.prepare(unbrokenRuns(plan).map(picturesInRows), document.requestBudget, options);
  const [failed] = preparation.leftOut;
  // Leaving it out would lose the caption and the bookmarks that it carries.
  if (failed)
    throw new UserError(
      sentences(
        t('{name} cannot be read.', { name: failed.picture.file.name }),
        failed.cause,
        t('Remove or replace that picture, then try again.'),
      ),
    );
  const fresh = picturesInRows(plan.rows).flatMap(({ picture }) => (storedAsIs(picture) ? [] : picture));
  for (const notice of pictureNotices(fresh, preparation, settings)) options.onNotice?.(notice);
  return slicedPlan(plan, preparation);
}

function restore(
  { loaded, settings, document }: UpdateRequest,
  updated: DocumentTable,
  options?: RunOptions,
): Promise<RestoreResult> {
  const { head, original } = loaded.previous;
  return new ReplacingJob(document, {
    after: 'table',
    async prepare() {
      await requireWritable(document);
      const old = await updated.reread();
      requireUnchanged(updated.fingerprint, old.fingerprint);
      const write = (rows: Kept): Fragment => keptFragment([keptNode('w:tbl', {}, [...head, ...rows])]);
      const hasPicture = (rows: Kept): boolean => findAll(rows, ...PICTURE_NODES).length > 0;
      return {
        old,
        table: await sliced(
          original.map((nodes) => [...nodes]),
          write,
          hasPicture,
          () => 0,
        ),
      };
    },
    async finish(_, own) {
      await renumber(document, sequencesOf(loaded, settings), own);
      return { status: 'done' } as const;
    },
  }).run(options);
}

/** Puts the list in the loaded table's place. It never rejects: the result says what the document holds. */
export function updateTable(request: UpdateRequest, options?: RunOptions): Promise<UpdateResult> {
  const { document, settings } = request;
  let { loaded } = request;
  let broken: Picture[] = [];
  return new ReplacingJob<Updated>(document, {
    after: settings.afterInserting,
    async prepare(own) {
      if (request.pictures.length === 0)
        throw new UserError(t('The list is empty. Add a picture, or delete the table in Word.'));
      await requireWritable(document);
      // New pictures can take a while, so the table is checked after them. What is ready is reused.
      if (request.pictures.some((picture) => !storedAsIs(picture)))
        await prepared(planUpdate(request.loaded, request.pictures, settings), request, {
          ...own,
          onNotice: undefined,
        });
      const present = await withPresentBookmarks(request);
      loaded = present.loaded;
      broken = removedButReferenced(loaded, request.pictures);
      if (broken.length > 0 && (await request.mayBreakReferences?.(broken)) === false) throw new Declined();
      return {
        old: loaded.source,
        table: await prepared(planUpdate(loaded, present.pictures, settings), request, own),
      };
    },
    async finish(updated, own) {
      if (broken.length > 0) own.onNotice?.(brokenReferencesNotice(broken));
      await renumber(document, sequencesOf(loaded, settings), own);
      for (const notice of await repeatedNumbers(request, updated)) own.onNotice?.(notice);
      return { status: 'done', restore: (again) => restore({ ...request, loaded }, updated, again) };
    },
  }).run(options);
}
