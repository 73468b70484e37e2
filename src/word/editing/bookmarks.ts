import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { Fragment } from '../../ooxml/fragment';
import { attribute, descendants } from '../../ooxml/read/nodes';
import { COMMENT, crossingBookmark, refusal, type Obstacle } from '../../ooxml/read/table/obstacles';
import type { TablePiece } from '../../ooxml/read/table/pieces';
import { CLEAR_OF_BOOKMARK } from '../packages';
import { isEqual } from '../paragraphs';
import { supports } from '../requirements';
import { succeeds, type Context } from '../run';
import type { TableGroup } from './tables';

/** What `insertBookmark` takes. Other programs write other names too. */
const MOVABLE_NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]{0,39}$/u;
const NAME_IN_MARKUP = /(<w:bookmarkStart\b[^>]*? w:name=")([^"]*)/g;
const LAST_EDIT = '_GoBack';

function namesIn(elements: Element[]): string[] {
  return elements
    .flatMap((element) => descendants(element, 'bookmarkStart'))
    .flatMap((start) => attribute(start, 'name') ?? [])
    .filter((name) => name !== LAST_EDIT);
}

/** Word below WordApi 1.4 cannot move a bookmark to the table that takes this one's place. */
export function refuseFixedBookmarks(elements: Element[]): void {
  const names = supports('WordApi', '1.4') ? [] : namesIn(elements);
  // Word's own start with an underscore, and are not for the user to delete.
  const own = names.find((name) => name.startsWith('_'));
  const name = own ?? names[0];
  if (name === undefined) return;
  throw new UserError(
    own
      ? t(
          'This table cannot be edited in this Word. It contains a bookmark ("{name}"), for example from a cross-reference or a table of figures, and this Word does not let an add-in move one. Use Word 2024, Microsoft 365 or Word on the web, or open the file in the browser version of this add-in.',
          { name },
        )
      : t(
          'This Word does not let an add-in move the bookmark "{name}", so the table cannot be changed. If nothing refers to the bookmark, delete it under Insert > Bookmark. Or use Word 2024 or Microsoft 365.',
          { name },
        ),
  );
}

/** `cellIndex` fails on merged cells, and then the message goes without the cell. */
async function refuseAt(
  context: Context,
  group: TableGroup,
  range: Word.Range,
  obstacle: Obstacle,
): Promise<never> {
  const asked = (['Start', 'End'] as const).map((edge) => {
    const point = range.getRange(edge);
    const relations = group.pieces.map(({ object }) => object.getRange('Whole').compareLocationWith(point));
    return { relations, cell: point.parentTableCellOrNullObject.load('rowIndex,cellIndex') };
  });
  for (const { relations, cell } of (await succeeds(context.sync())) ? asked : []) {
    const piece = relations.findIndex(({ value }) => value.startsWith('Contains'));
    if (piece < 0 || cell.isNullObject) continue;
    const row = group.pieces.slice(0, piece).reduce((sum, { rows }) => sum + rows, cell.rowIndex);
    throw refusal({ row, column: cell.cellIndex }, obstacle);
  }
  throw refusal(undefined, obstacle);
}

/**
 * Refuses what deleting the table would lose although its OOXML may not show it, and bookmarks that this Word
 * cannot move. `inFile` are its paragraphs as the file has them.
 */
export async function requireMovable(
  context: Context,
  group: TableGroup,
  pieces: TablePiece[],
  inFile: Element[],
): Promise<void> {
  const tables = pieces.map(({ table }) => table);
  const shown = namesIn(tables);
  if (!supports('WordApi', '1.4')) return refuseFixedBookmarks([...tables, ...inFile]);
  const odd = shown.find((name) => !MOVABLE_NAME.test(name));
  if (odd !== undefined)
    throw new UserError(
      t(
        'This table cannot be edited in Word. It contains the bookmark "{name}", and Word does not allow that name for a new one. Delete it under Insert > Bookmark, or open the file in the browser version of this add-in.',
        { name: odd },
      ),
    );

  const asked = group.pieces.map(({ object }) => {
    const range = object.getRange('Whole');
    return { range, names: range.getBookmarks(true, false), comments: range.getComments().load('items/id') };
  });
  await context.sync();
  const [comment] = asked.flatMap(({ comments }) => comments.items);
  if (comment && !tables.some((table) => descendants(table, 'commentRangeStart').length > 0))
    return refuseAt(context, group, comment.getRange(), COMMENT);
  // The OOXML can lack a bookmark with one end elsewhere (OfficeDev/office-js#5014).
  const known = new Set([...shown, LAST_EDIT].map((name) => name.toLowerCase()));
  const others = asked.flatMap(({ range, names }) =>
    names.value
      .filter((name) => !known.has(name.toLowerCase()))
      .map((name) => ({ name, bookmark: context.document.getBookmarkRange(name) }))
      .map((each) => ({ ...each, relation: each.bookmark.compareLocationWith(range) })),
  );
  await context.sync();
  const crossing = others.find(({ relation }) => !CLEAR_OF_BOOKMARK.includes(relation.value));
  if (!crossing) return;
  const end = /After$|^ContainsEnd|^Inside/.test(crossing.relation.value) ? 'start' : 'end';
  await refuseAt(context, group, crossing.bookmark, crossingBookmark(crossing.name, end));
}

/**
 * What Word does with a name that exists twice is unknown, so the new table's bookmarks get names of their own.
 * Each real name then moves to where its placeholder is. Until that is checked, the placeholder holds the place.
 */
export class BookmarkMove {
  private readonly prefix = `_Wpi${Math.floor(1e8 + Math.random() * 9e8)}_`;
  /** By real name. */
  private readonly placeholders = new Map<string, string>();

  withPlaceholders(fragment: Fragment): Fragment {
    const rename = (whole: string, lead: string, name: string): string => {
      if (name === LAST_EDIT) return whole;
      if (!this.placeholders.has(name)) this.placeholders.set(name, this.prefix + this.placeholders.size);
      return lead + this.placeholders.get(name);
    };
    return {
      ...fragment,
      blocks: fragment.blocks.map(({ markup }) => ({ markup: markup.replace(NAME_IN_MARKUP, rename) })),
    };
  }

  /** These names as they will be after the move. All are in lower case. */
  realNames(names: Set<string>): Set<string> {
    const real = new Map(
      [...this.placeholders].map(([name, own]) => [own.toLowerCase(), name.toLowerCase()]),
    );
    return new Set([...names].map((name) => real.get(name) ?? name));
  }

  /** The first real name whose placeholder is not among these, which are in lower case. */
  missingFrom(names: Set<string>): string | undefined {
    return [...this.placeholders].find(([, own]) => !names.has(own.toLowerCase()))?.[0];
  }

  /** Queues it. It can be done twice. */
  move({ document }: Context): void {
    for (const [name, own] of this.placeholders) document.getBookmarkRange(own).insertBookmark(name);
  }

  /** Queues the deletion of each placeholder whose real name is in its place. Returns the other real names. */
  async release(context: Context): Promise<string[]> {
    const { document } = context;
    const ranges = [...this.placeholders].map(([name, own]) => ({
      name,
      own,
      pair: [own, name].map((each) => document.getBookmarkRangeOrNullObject(each).load('isEmpty')),
    }));
    await context.sync();
    const held = ranges.flatMap(({ name, own, pair: [placeholder, real] }) =>
      !placeholder || placeholder.isNullObject
        ? []
        : { name, own, relation: real?.isNullObject ? undefined : real?.compareLocationWith(placeholder) },
    );
    await context.sync();
    const isMoved = ({ relation }: (typeof held)[number]): boolean => isEqual(relation);
    for (const { own } of held.filter(isMoved)) document.deleteBookmark(own);
    return held.filter((each) => !isMoved(each)).map(({ name }) => name);
  }
}
