import { sumOf } from '../../../model/collections';
import { UserError } from '../../../model/errors';
import { contentOf } from '../../../model/kept/form';
import {
  findAll,
  isBookmarkEdge,
  keptNode,
  named,
  replaced,
  valueOf,
  type Kept,
  type KeptNode,
  type Link,
} from '../../../model/kept/nodes';
import { t } from '../../../model/language/translate';
import { twips, type Twips } from '../../../model/length';
import type { Media } from '../../../model/media';
import { createYielder } from '../../../model/yielding';
import { newBookmarkId } from '../../ids';
import { Keeper } from '../keep';
import { childElements, isWord, containsPicture } from '../nodes';
import { relationshipIds } from '../resources';
import { gridOf } from '../tables';
import { obstacleIn, refusal } from './obstacles';
import { rowsAndMarks, type CellPlace, type TablePiece } from './pieces';
import { resolve } from './targets';

export interface ReadCell extends CellPlace {
  /** The children of its `w:tcPr`. */
  properties: Kept;
  /** Its edges, from the table's. */
  left: number;
  width: Twips;
  /** Bookmarks that stood between paragraphs, cells or rows are in the nearest of them. */
  paragraphs: KeptNode[];
  holds: 'picture' | 'text' | 'nothing';
}

export interface ReadRow {
  /** The children of its `w:trPr`, and any `w:tblPrEx`. */
  properties: Kept;
  cells: ReadCell[];
}

export interface ReadTable {
  /** `w:tblPr` and `w:tblGrid`. */
  head: Kept;
  /** Each `w:tr` just as it is, with the bookmarks beside it, for putting the table back. */
  original: Kept[];
  rows: ReadRow[];
}

/** Each piece numbers its bookmarks by itself. Word's note of where the last edit was is dropped. */
export function bookmarkRenumbering(): (nodes: Kept) => Kept {
  const ids = new Map<string | undefined, string>();
  return (nodes) =>
    replaced(nodes, (node) => {
      if (!isBookmarkEdge(node)) return node.name === 'w:drawing' ? [node] : undefined;
      const old = valueOf(node, 'w:id');
      const id = ids.get(old) ?? (valueOf(node, 'w:name') === '_GoBack' ? '' : newBookmarkId());
      ids.set(old, id);
      return id ? [{ ...node, attributes: { ...node.attributes, 'w:id': id } }] : [];
    });
}

/** Gathers rows, and moves each bookmark that is in no paragraph into the one that it begins or ends at. */
export class Rows {
  readonly rows: ReadRow[] = [];
  private waiting: KeptNode[] = [];
  private last: KeptNode[] = [];

  constructor(private readonly textWidth: Twips) {}

  mark(node: KeptNode): void {
    const startWaits = this.waiting.some((each) => valueOf(each, 'w:id') === valueOf(node, 'w:id'));
    if (node.name === 'w:bookmarkStart' || startWaits || this.last.length === 0) this.waiting.push(node);
    else this.append([node]);
  }

  add(row: KeptNode, grid: number[]): void {
    const exceptions = row.children.filter(({ name }) => name === 'w:tblPrEx');
    const properties = [...exceptions, ...(named(row.children, 'w:trPr')?.children ?? [])];
    const count = findAll(row.children, 'w:tc').length;
    const across = (from: number, to: number): number => sumOf(grid.slice(from, to));
    const cells: ReadCell[] = [];
    let column = Number(valueOf(named(properties, 'w:gridBefore')) ?? 0);
    let left = across(0, column);
    for (const node of findAll(row.children, 'w:tc', 'w:bookmarkStart', 'w:bookmarkEnd')) {
      if (isBookmarkEdge(node)) {
        this.mark(node);
        continue;
      }
      const own = named(node.children, 'w:tcPr')?.children ?? [];
      const stated = named(own, 'w:tcW');
      const width = twips(
        across(column, (column += Number(valueOf(named(own, 'w:gridSpan')) ?? 1))) ||
          (valueOf(stated, 'w:type') === 'dxa' && Number(valueOf(stated, 'w:w'))) ||
          this.textWidth / count,
      );
      const paragraphs = this.paragraphsOf(node);
      cells.push({
        row: this.rows.length,
        column: cells.length,
        properties: own,
        left,
        width,
        paragraphs,
        holds: contentOf({ paragraphs }),
      });
      left += width;
    }
    this.rows.push({ properties, cells });
  }

  finish(): ReadRow[] {
    this.append(this.waiting);
    return this.rows;
  }

  private append(marks: Kept): void {
    const paragraph = this.last.pop();
    if (paragraph) this.last.push({ ...paragraph, children: [...paragraph.children, ...marks] });
  }

  private paragraphsOf(cell: KeptNode): KeptNode[] {
    const paragraphs: KeptNode[] = [];
    for (const node of findAll(cell.children, 'w:p', 'w:bookmarkStart', 'w:bookmarkEnd')) {
      if (isBookmarkEdge(node)) this.mark(node);
      else {
        const content = node.children[0]?.name === 'w:pPr' ? 1 : 0;
        paragraphs.push(keptNode('w:p', {}, node.children.toSpliced(content, 0, ...this.waiting)));
        [this.waiting, this.last] = [[], paragraphs];
      }
    }
    return paragraphs;
  }
}

/** Takes a table out of its document, or throws a `UserError` that names the cell which cannot be. */
export async function readRows(pieces: TablePiece[], textWidth: Twips): Promise<ReadTable> {
  if (!pieces.some(({ table }) => containsPicture(table)))
    throw new UserError(
      t(
        'This table has no pictures, so there is nothing to edit. Click in a table of pictures, then try again.',
      ),
    );
  const [rows, original, yieldIfDue] = [new Rows(textWidth), [] as Kept[], createYielder()];
  let head: Kept | undefined;
  for (const { table, resources } of pieces) {
    const targets = new Map<string, Media | Link>();
    const keeper = new Keeper(resources, targets);
    const renumbered = bookmarkRenumbering();
    const own = childElements(table).filter((each) => isWord(each, 'tblPr') || isWord(each, 'tblGrid'));
    const grid = gridOf(table);

    async function admit(element: Element, column: number): Promise<void> {
      const place = { row: rows.rows.length, column };
      const obstacle = obstacleIn(element);
      if (obstacle) throw refusal(place, obstacle);
      for (const id of relationshipIds(element)) {
        const target = targets.get(id) ?? (await resolve(id, resources));
        if ('length' in target) throw refusal(place, target);
        targets.set(id, target);
      }
    }

    for (const each of own) await admit(each, 0);
    head ??= keeper.keep(own);
    for (const element of rowsAndMarks(table)) {
      let column = 0;
      for (const each of isWord(element, 'tr') ? childElements(element) : [element]) {
        await admit(each, column);
        if (isWord(each, 'tc')) column++;
      }
      const nodes = renumbered(keeper.keep([element]));
      for (const node of findAll(nodes, 'w:tr', 'w:bookmarkStart', 'w:bookmarkEnd'))
        if (isBookmarkEdge(node)) rows.mark(node);
        else rows.add(node, grid);
      original.push(nodes);
      await yieldIfDue();
    }
  }
  return { head: head ?? [], original, rows: rows.finish() };
}
