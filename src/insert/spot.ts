/** Where the cursor is in its paragraph. A selection counts as inside, and so does the place after a page break. */
export type Side = 'blank' | 'start' | 'inside';

export interface Line {
  /** False for a paragraph in a table, where the cursor's is not in one. */
  isBlank: boolean;
  /** It holds a page break and nothing else, and may be deleted. */
  isOnlyPageBreak: boolean;
  startsSection: boolean;
  /** It holds a section break. The document's last paragraph does not. */
  endsSection: boolean;
}

/** The cursor's paragraph and its neighbours. */
export interface Place {
  side: Side;
  own: Line;
  /** Undefined at the start of the document or the cell. */
  previous: Line | 'table' | undefined;
  next: Line | undefined;
}

/** Where new blocks go, and what must be done there first. */
export interface Spot {
  /** They go in front of this paragraph, of what is below the cursor's, or of the next section. */
  anchor: 'previous' | 'own' | 'below' | 'nextSection';
  /** A section break goes in front of them. */
  splitsSection: boolean;
  /** That break starts a page by itself, so this paragraph's page break would leave a blank one. */
  pageBreakToDelete?: 'previous' | 'own';
  /** Word shows two tables with no paragraph between them as one. */
  followsTable: boolean;
}

export function spotForBlocks({ side, previous }: Place): Spot {
  if (side === 'inside') return { anchor: 'below', splitsSection: false, followsTable: false };
  return { anchor: 'own', splitsSection: false, followsTable: previous === 'table' };
}

/** A new section never leaves an empty one beside it, which would be a blank page. */
export function spotForSection(place: Place): Spot {
  const { side, own, next } = place;
  const unsplit = { splitsSection: false, followsTable: false };
  const nothingFollows = side !== 'start' && (own.endsSection || (next?.isBlank && next.endsSection));
  if (nothingFollows && !(side === 'blank' && own.startsSection))
    return { ...unsplit, anchor: 'nextSection' };

  const { anchor } = spotForBlocks(place);
  if (anchor === 'own' && own.startsSection) return { ...unsplit, anchor };
  const [name, before] = anchor === 'own' ? (['previous', place.previous] as const) : (['own', own] as const);
  if (typeof before !== 'object') return { ...unsplit, anchor, splitsSection: true };
  if (before.isBlank && before.startsSection) return { ...unsplit, anchor: name };
  if (!before.isOnlyPageBreak) return { ...unsplit, anchor, splitsSection: true };
  return { ...unsplit, anchor, pageBreakToDelete: name, splitsSection: !before.startsSection };
}
