import { groupedBy } from '../../model/collections';
import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { PictureFile } from '../../model/picture';
import { stemOf, firstFew } from '../../model/words';
import type { FoundFiles } from '../host';
import { nearest, slips } from '../language/nearest';
import { quoted } from '../language/wording';
import { fold, lastName, matchesPattern, segmentsOf } from './paths';
import { TailIndex } from './tailIndex';

const MOST_CANDIDATES_SHOWN = 6;
/** A search for a similar name reads every name, so only the first missing files get one. */
const MOST_SEARCHES = 20;

interface Entry {
  file: PictureFile;
  /** The path as the user knows it. */
  shown: string;
  /** Folded, the name last. */
  segments: string[];
}

const folderOf = ({ shown }: Entry): string => shown.slice(0, shown.lastIndexOf('/') + 1);

function tie(path: string, candidates: string[]): UserError {
  const list = firstFew(
    candidates.map((candidate) => quoted(candidate || './')),
    MOST_CANDIDATES_SHOWN,
  );
  return new UserError(
    t(
      "{path} matches {count} places equally well: {list}. Write more of the folder's path, or leave only one of them.",
      { path: quoted(path), count: candidates.length, list },
    ),
  );
}

/** Matches a script's paths to a set of files by the longest tail. */
export class FileIndex {
  private readonly entries: Entry[];
  private readonly byPath: Map<string, Entry[]>;
  private readonly files = new TailIndex<Entry>();
  private readonly folders = new TailIndex<{ shown: string; entries: Entry[] }>();
  private searches = 0;

  /** `root` is the start of every file's path that is not the user's concern. */
  constructor(files: readonly PictureFile[], root = '') {
    this.entries = files.map((file) => {
      const shown = file.path.slice(root.length);
      return { file, shown, segments: segmentsOf(shown).map(fold) };
    });
    this.byPath = groupedBy(this.entries, ({ shown }) => shown);
    for (const entry of this.entries) this.files.add(entry.segments, entry);
    for (const [shown, entries] of groupedBy(this.entries, folderOf)) {
      this.folders.add(segmentsOf(shown).map(fold), { shown, entries });
    }
  }

  /** Undefined where nothing matches. A tie throws. */
  match(path: string, modified?: number): FoundFiles | undefined {
    const segments = segmentsOf(path).map(fold);
    const all = this.byPath.get(path) ?? this.files.longestMatches(segments);
    const dated =
      modified === undefined ? [] : all.filter(({ file }) => Math.abs(file.modified - modified) < 1);
    const named = dated.length > 0 ? dated : all;
    if (named.length > 1)
      throw tie(
        path,
        named.map(({ shown }) => shown),
      );
    const group = named[0] ? undefined : (this.inFolder(path, segments) ?? this.byPattern(path, segments));
    const entries = group ?? named;
    return entries.length > 0 ? { files: entries.map(({ file }) => file), isGroup: !!group } : undefined;
  }

  /** A file that a missing path may have meant. */
  similarTo(path: string): string | undefined {
    if (++this.searches > MOST_SEARCHES) return undefined;
    const name = fold(lastName(path));
    const costOf = ({ segments }: Entry): number => {
      const other = segments.at(-1) ?? '';
      return stemOf(other) === stemOf(name) ? 0 : slips(stemOf(name), stemOf(other));
    };
    return nearest(this.entries, costOf)?.shown;
  }

  private inFolder(path: string, segments: string[]): Entry[] | undefined {
    const folders = this.folders.longestMatches(segments);
    if (folders.length > 1)
      throw tie(
        path,
        folders.map(({ shown }) => shown),
      );
    return folders[0]?.entries;
  }

  private byPattern(path: string, pattern: string[]): Entry[] | undefined {
    const firstWild = pattern.findIndex((segment) => segment.includes('*'));
    if (firstWild < 0) return undefined;
    const wildLength = pattern.length - firstWild;
    const tailOf = ({ segments }: Entry): number => {
      const most = Math.min(segments.length, pattern.length);
      let length = 0;
      while (length < most && matchesPattern(segments.at(-1 - length) ?? '', pattern.at(-1 - length) ?? ''))
        length++;
      // Where no named folder matches, the pattern applies only at the top of what the user gave.
      return length > wildLength || (length === wildLength && segments.length <= length + 1) ? length : 0;
    };
    const tails = this.entries.map(tailOf);
    const longest = tails.reduce((a, b) => Math.max(a, b), 1);
    const matches = this.entries.filter((_, index) => tails[index] === longest);
    const bases = groupedBy(matches, ({ shown }) => shown.split('/').slice(0, -wildLength).join('/'));
    if (bases.size > 1 && firstWild > 0) throw tie(path, [...bases.keys()]);
    return matches;
  }
}
