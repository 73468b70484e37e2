import { withSharedNames } from '../../model/fields';
import { keptText } from '../../model/kept/caption';
import { valuesIn } from '../../model/kept/fields';
import type { Picture } from '../../model/picture';
import { withPicture } from '../../model/replacing';
import type { SortKey } from '../../model/settings';
import { sortPictures } from '../../model/sort';
import { entryNamed } from '../../model/values';
import type { CheckedScript } from '../checking/checkState';
import type { SheetCaptions } from '../checking/sheets';
import { requireRow } from '../language/wording';
import type { Statement } from '../statement';

/** The list of a running script. The check has already read what each line adds to it. */
export class RunList {
  private pictures: Picture[] = [];
  private standingOrder: [SortKey, boolean] = ['none', false];
  private sheet: SheetCaptions | undefined;
  /** The row that `picture` lines change, counted from 0. */
  private picked: number | undefined;

  constructor(private readonly script: CheckedScript) {}

  add(selection: Statement): void {
    this.pictures.push(...(this.script.selections.get(selection) ?? []));
  }

  clear(): void {
    this.pictures = [];
  }

  load(pictures: Picture[]): void {
    this.pictures = [...pictures];
    this.standingOrder = ['none', false];
  }

  move(from: number, to: number): void {
    this.settle(Math.max(from, to));
    this.pictures.splice(to - 1, 0, ...this.pictures.splice(from - 1, 1));
  }

  remove(row: number): void {
    this.settle(row);
    this.pictures.splice(row - 1, 1);
  }

  pick(row: number): void {
    this.settle(row);
    this.picked = row - 1;
  }

  replace(row: number, statement: Statement): void {
    this.pick(row);
    const [old, source] = [this.pictures[row - 1], this.script.selections.get(statement)?.[0]];
    if (old && source) this.pictures[row - 1] = withPicture(old, source);
  }

  /** Applies a `picture` line to the picked row. Those below a `selection` were applied by the check. */
  follow({ command, value }: Statement): void {
    if (!command.refine) this.picked = undefined;
    const picture = this.pictures[this.picked ?? -1];
    if (picture && command.refine)
      this.pictures.splice(this.picked ?? 0, 1, ...command.refine([picture], value));
  }

  /** Rows count in the order in which they would be sent, and no later sort undoes a change to them. */
  private settle(row: number): void {
    requireRow(row, this.pictures.length);
    if (this.standingOrder[0] !== 'none') this.load(sortPictures(this.pictures, ...this.standingOrder));
  }

  sort(key: SortKey, descending: boolean): void {
    this.standingOrder = [this.pictures.length === 0 ? key : 'none', descending];
    this.pictures = sortPictures(this.pictures, key, descending);
  }

  useSheet(captionFile: Statement): void {
    this.sheet = this.script.sheets.get(captionFile);
  }

  toSend(): Picture[] {
    const isEdited = this.pictures.some(({ placed }) => placed);
    const byPath = new Map(isEdited ? [...(this.sheet ?? [])].map(([{ path }, row]) => [path, row]) : []);
    const pictures = sortPictures(this.pictures, ...this.standingOrder).map((picture, index) => {
      // The check read the table for itself, so its pictures' files are not these.
      const row = picture.placed ? byPath.get(picture.file.path) : this.sheet?.get(picture.file);
      const columns = row?.columns ?? picture.columns;
      return {
        ...picture,
        id: String(index),
        text: this.textOf(picture, row?.text),
        fields: this.fieldsOf(picture, columns),
        columns,
      };
    });
    return withSharedNames(pictures);
  }

  /** As for captions, a sheet outranks the values that a picture has in the document. */
  private fieldsOf({ fields, carried }: Picture, columns: Picture['columns']): Picture['fields'] {
    const read = valuesIn(carried);
    const isOutranked = ([name, value]: [string, string]): boolean =>
      value === read[name] && !!entryNamed(columns, name);
    return Object.fromEntries(Object.entries(fields).filter((entry) => !isOutranked(entry)));
  }

  /** A sheet outranks the caption that a picture has in the document, but not a text that the script gave it. */
  private textOf({ text, carried }: Picture, fromSheet = ''): string {
    return carried?.caption && text === keptText(carried.caption) ? fromSheet || text : text || fromSheet;
  }
}
