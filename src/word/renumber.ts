import type { Renumbered } from '../insert/port';
import { groupedBy } from '../model/collections';
import { findStaleNumbers, type StaleField } from '../ooxml/read/staleNumbers';
import { entryKey, type StaleTable } from '../ooxml/read/staleTables';
import type { Survey } from '../ooxml/read/survey';
import { isWeb, supports } from './requirements';
import { commit, runInWord, succeeds, type Context } from './run';

/** One stale result, the fields in Word that may be it, and how to tell that it is right afterwards. */
interface Update {
  fields: Word.Field[];
  isRight: (result: string) => boolean;
}

/** Word's fields by their code, in order. The web takes most types for "Others", so the type is no help. */
class LiveFields {
  private readonly byCode: Map<string, Word.Field[]>;

  constructor(fields: Word.Field[]) {
    this.byCode = groupedBy(fields, ({ code }) => entryKey(code));
  }

  /** Where Word lists more or fewer than the file, as with tracked deletions, any of them may be the one. */
  forField({ field, place, result }: StaleField): Update {
    const alike = (place && this.byCode.get(entryKey(field.code))) ?? [];
    return {
      fields: alike.length === place?.count ? alike.slice(place.index, place.index + 1) : alike,
      isRight: (shown) => (result === undefined ? !isWeb() : entryKey(shown) === entryKey(result)),
    };
  }

  forTable({ field, wanted }: StaleTable): Update {
    const lists = (shown: string): boolean => {
      let at = 0;
      return wanted.every(({ text }) => (at = shown.indexOf(entryKey(text), at) + 1) > 0);
    };
    return {
      fields: this.byCode.get(entryKey(field.code)) ?? [],
      isRight: (shown) => lists(entryKey(shown)),
    };
  }
}

/** One sync. Word can do nothing and report success (OfficeDev/office-js#4208), so only the results are believed. */
async function failuresAmong(context: Context, updates: Update[]): Promise<Update[]> {
  const fields = [...new Set(updates.flatMap((update) => update.fields))].filter(({ locked }) => !locked);
  if (fields.length === 0) return updates;
  for (const field of fields) field.updateResult();
  const results = new Map(fields.map((field) => [field, field.result.load('text')]));
  if (!(await succeeds(commit(context)))) return updates;
  const isDone = ({ fields: candidates, isRight }: Update): boolean =>
    candidates.some((field) => results.has(field) && isRight(results.get(field)?.text ?? ''));
  return updates.filter((update) => !isDone(update));
}

/** Has Word update the stale fields, in three syncs at most. With nothing stale, Word is not asked at all. */
export async function renumber(survey: Survey, sequence: string, from: number): Promise<Renumbered> {
  const stale = findStaleNumbers(survey, sequence, from);
  const fields = stale.fields.filter(({ field }) => !field.locked);
  const tables = stale.tables.filter(({ field }) => !field.locked);
  const untouched: Renumbered = {
    stale: stale.earlier + fields.length,
    locked: stale.fields.length + stale.tables.length - fields.length - tables.length,
    staleTables: tables.length,
    lacksPageNumbers: false,
  };
  if (fields.length + tables.length === 0 || !supports('WordApi', '1.5')) return untouched;

  return runInWord(async (context) => {
    const all = context.document.body.fields.load('items/code,items/locked');
    if (!(await succeeds(context.sync()))) return untouched;
    const live = new LiveFields(all.items);
    const ofKind = (kind: StaleField['kind']): Update[] =>
      fields.filter((each) => each.kind === kind).map((each) => live.forField(each));
    const [captions, references] = [ofKind('caption'), ofKind('reference')];
    // Where Word withholds its file, the survey has the captions but not the references to them.
    for (const field of all.items.filter(({ code }) => stale.isUnseenReference(code)))
      references.push({ fields: [field], isRight: () => !isWeb() });
    const failedCaptions = await failuresAmong(context, captions);
    // The others copy from the captions. The web is reported to update no SEQ field (OfficeDev/office-js#4426).
    if (captions.length > 0 && failedCaptions.length === captions.length) return untouched;
    const lists = tables.map((table) => live.forTable(table));
    const failed = await failuresAmong(context, [...references, ...lists]);
    const staleTables = failed.filter((update) => lists.includes(update)).length;
    return {
      ...untouched,
      stale: stale.earlier + failedCaptions.length + failed.length - staleTables,
      staleTables,
    };
  });
}
