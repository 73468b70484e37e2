import { tableGone } from '../../insert/editing/tableMessages';
import {
  findAgain,
  groupOf,
  isSame,
  traceOf,
  type ListedTable,
  type Signature,
  type TableGroup,
  type TableList,
  type Trace,
} from './tables';

export function rowsIn(pieces: ListedTable[]): number {
  return pieces.reduce((sum, { rows }) => sum + rows, 0);
}

/** Tells an old table from the one that replaces it. They can be alike in all but their place. */
export class OldAndNew {
  /** Before the first write. */
  private below: { count: number; next: Signature | undefined } | undefined;
  /** Just before the old table was deleted: the number of all tables, and of those like it. */
  private swap: { fresh: Trace; tables: number; likeOld: number } | undefined;

  constructor(private old: Trace) {}

  findOld(list: TableList): TableGroup {
    const { groups } = list;
    const found = findAgain(list, this.old);
    // Where the user has deleted a table further up, the new one is in the old one's former place.
    const above = found && this.below && !isSame(found, this.old) && groups[groups.indexOf(found) - 1];
    const old = above && isSame(above, this.old) ? above : found;
    if (!old) throw tableGone();
    const number = groups.indexOf(old);
    const next = groups[number + 1];
    this.old = { ...this.old, number };
    this.below ??= { count: groups.length - number - 1, next: next && traceOf(next, list) };
    return old;
  }

  /** What has come in straight below the old table, up to this many rows. */
  findNew(list: TableList, mostRows: number): TableGroup | undefined {
    const groups = list.groups.slice(list.groups.indexOf(this.findOld(list)) + 1);
    const { count = 0, next } = this.below ?? {};
    // The user may add or delete tables further down, so the old neighbour is a surer mark than the count.
    const neighbour = next ? groups.findLastIndex((each) => isSame(each, next)) : -1;
    const gained = groups.length - count;
    const candidates = groups.slice(
      0,
      neighbour < 0 ? Math.max(gained, 0) : Math.min(neighbour, Math.max(gained, 1)),
    );
    const isOnlyNeighbour = next && gained <= 0 && groups[0] && isSame(groups[0], next);
    const pieces: ListedTable[] = [];
    for (const group of isOnlyNeighbour ? [] : candidates)
      if (rowsIn(pieces) < mostRows) pieces.push(...group.pieces);
    const [first, ...rest] = pieces;
    return first && groupOf([first, ...rest]);
  }

  /** Call just before the old table is deleted. */
  beginSwap(list: TableList, old: TableGroup): void {
    this.old = traceOf(old, list);
    this.swap = {
      fresh: { ...traceOf(list.groups[this.old.number + 1] ?? old, list), number: this.old.number },
      tables: list.groups.length,
      likeOld: list.groups.filter((each) => isSame(each, old)).length,
    };
  }

  /** After the request that should have deleted it. */
  oldRemains({ groups }: TableList): boolean {
    const { tables = 0, likeOld = 0 } = this.swap ?? {};
    return groups.length >= tables || groups.filter((each) => isSame(each, this.old)).length >= likeOld;
  }

  /** The table in the old one's place, whatever it holds. */
  inPlaceOfOld({ groups }: TableList): TableGroup | undefined {
    return groups[this.old.number];
  }

  /** The old table stays as a tracked deletion, so the new one does not move up. */
  leaveOld(): void {
    if (this.swap) this.swap.fresh.number = this.old.number + 1;
  }

  /** After the swap. Its pieces may not count as one table yet, or ever where their rows are unlike. */
  findSwapped(list: TableList, rows: number): TableGroup {
    const first = this.swap && findAgain(list, this.swap.fresh);
    if (!first) throw tableGone();
    const pieces: TableGroup['pieces'] = [...first.pieces];
    for (const next of list.groups.slice(list.groups.indexOf(first) + 1)) {
      if (rowsIn([...pieces, ...next.pieces]) > rows || next.start > (pieces.at(-1)?.end ?? 0) + 1) break;
      pieces.push(...next.pieces);
    }
    return groupOf(pieces);
  }
}
