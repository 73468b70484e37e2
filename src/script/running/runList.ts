import type { Picture } from '../../model/picture';
import type { SortKey } from '../../model/settings';
import { sortPictures } from '../../model/sort';
import type { CheckedScript } from '../checking/checkState';
import type { SheetCaptions } from '../checking/sheets';
import type { Statement } from '../statement';

/** The list of a running script. The check has already read what each line adds to it. */
export class RunList {
  private pictures: Picture[] = [];
  private standingOrder: [SortKey, boolean] = ['none', false];
  private sheet: SheetCaptions | undefined;

  constructor(private readonly script: CheckedScript) {}

  add(selection: Statement): void {
    this.pictures.push(...(this.script.selections.get(selection) ?? []));
  }

  clear(): void {
    this.pictures = [];
  }

  sort(key: SortKey, descending: boolean): void {
    this.standingOrder = [this.pictures.length === 0 ? key : 'none', descending];
    this.pictures = sortPictures(this.pictures, key, descending);
  }

  useSheet(captionFile: Statement): void {
    this.sheet = this.script.sheets.get(captionFile);
  }

  toSend(): Picture[] {
    return sortPictures(this.pictures, ...this.standingOrder).map((picture, index) => ({
      ...picture,
      id: String(index),
      text: picture.text || (this.sheet?.get(picture.file) ?? ''),
    }));
  }
}
