import * as z from 'zod/mini';
import { t } from '../../model/language/translate';
import { parseJson } from '../../model/parseJson';
import { MAX_START_NUMBER, type Settings } from '../../model/settings';
import { documentKeyToStoreUnder, entriesOfOthers, entryOfDocument, onOtherDocument } from './documentKeys';
import { logAbout, useLog } from './log';
import { ownSettings, useSettings } from './settings';
import { readStored, writeStored } from './storage';

const KEY = 'firstNumbers';
const MOST_DOCUMENTS = 100;

/** The documents that use Start at, the latest first. */
const format = z.object({
  version: z.literal(1),
  documents: z.array(
    z.object({ document: z.string(), startAt: z.int().check(z.gte(0), z.lte(MAX_START_NUMBER)) }),
  ),
});

function read(): z.infer<typeof format>['documents'] | undefined {
  return format.safeParse(parseJson(readStored(KEY) ?? '')).data?.documents;
}

function save({ numbering, startAt }: Settings): void {
  const own = numbering === 'start' ? [{ document: documentKeyToStoreUnder(), startAt }] : [];
  const documents = [...own, ...entriesOfOthers(read() ?? [])].slice(0, MOST_DOCUMENTS);
  writeStored(KEY, JSON.stringify({ version: 1, documents }));
}

function restore(): void {
  const { settings, update } = useSettings.getState();
  const documents = read();
  // Settings from before numbers were stored for each document go to the first one that opens.
  if (!documents) return save(settings);
  const own = entryOfDocument(documents);
  if (own) return update({ numbering: 'start', startAt: own.startAt });
  if (settings.numbering !== 'start') return settings.startAt === 1 ? undefined : update({ startAt: 1 });
  update({ numbering: 'continue', startAt: 1 });
  const text = t('Start at {startAt} was set for another document. Here, Numbering is Continue.', {
    startAt: settings.startAt,
  });
  if (!useLog.getState().current) logAbout('settings', 'info', text);
}

/** The other settings are the user's, but Start at belongs to one document. */
export function storeFirstNumberByDocument(): void {
  restore();
  onOtherDocument(restore);
  let last = ownSettings();
  useSettings.subscribe(() => {
    const now = ownSettings();
    if (now.numbering !== last.numbering || now.startAt !== last.startAt) save(now);
    last = now;
  });
}
