import { remembered } from '../../model/collections';

/** Paths stored from their last segment backwards, so that a lookup costs only its own length. */
export class TailIndex<T> {
  private readonly values: T[] = [];
  private readonly parents = new Map<string, TailIndex<T>>();

  add(segments: readonly string[], value: T, depth = 0): void {
    const segment = segments.at(-1 - depth);
    if (segment === undefined) return;
    const parent = remembered(this.parents, segment, () => new TailIndex<T>());
    parent.values.push(value);
    parent.add(segments, value, depth + 1);
  }

  /** The values whose paths share the most last segments with this one. */
  longestMatches(segments: readonly string[], depth = 0): T[] {
    const segment = segments.at(-1 - depth);
    const parent = segment === undefined ? undefined : this.parents.get(segment);
    return parent ? parent.longestMatches(segments, depth + 1) : this.values;
  }
}
