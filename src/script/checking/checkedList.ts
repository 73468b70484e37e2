import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import { MAX_PICTURES, type Picture } from '../../model/picture';
import { listTooLong } from '../files/inputs';
import { requireRow } from '../language/wording';
import type { Statement } from '../statement';

/** The script's list as the check sees it: what each `selection` line adds, in no final order. */
export class CheckedList {
  readonly selections = new Map<Statement, Picture[]>();
  /** A new array after each `clear`. */
  groups: Picture[][] = [];
  /** A line that should have added pictures has an error, so an empty list is no news. */
  isIncomplete = false;
  private count = 0;
  /** False after `edit table` where the check could not read the table. */
  private isCounted = true;
  /** While a table is edited and the order is known: its pictures as the list stands, with gaps for new ones. */
  private rows: (Picture | undefined)[] | undefined;
  private last: Statement | undefined;
  private takesRow = false;

  /** Before the files are read: if that fails, the `picture` lines below have nothing to change. */
  begin(statement: Statement, takesRow = false): void {
    [this.last, this.takesRow] = [statement, takesRow];
  }

  add(statement: Statement, pictures: Picture[]): void {
    this.selections.set(statement, pictures);
    this.groups.push(pictures);
    if (this.takesRow) return;
    this.count += pictures.length;
    if (this.rows) this.rows.length = this.count;
  }

  /** The table's pictures, or undefined where only the run can tell. */
  load(pictures: Picture[] | undefined): void {
    this.clear();
    this.groups.push(pictures ?? []);
    [this.count, this.isCounted, this.rows] = [
      pictures?.length ?? 0,
      pictures !== undefined,
      pictures && [...pictures],
    ];
  }

  sorted(): void {
    this.rows = undefined;
  }

  move(from: number, to: number): void {
    requireRow(Math.max(from, to), this.knownCount);
    this.rows?.splice(to - 1, 0, ...this.rows.splice(from - 1, 1));
  }

  /** Returns the picture, where it is known to be one of the table's. */
  remove(row: number): Picture | undefined {
    requireRow(row, this.knownCount);
    this.count--;
    return this.rows?.splice(row - 1, 1)[0];
  }

  /** The `picture` lines below change this row, which may get its picture from this line. */
  pick(statement: Statement, row: number): void {
    this.begin(statement, true);
    requireRow(row, this.knownCount);
  }

  private get knownCount(): number {
    return this.isCounted && !this.isIncomplete ? this.count : Infinity;
  }

  /** Applies a `picture` line to the selection above it. Any other line ends that selection. */
  follow({ command, value }: Statement): void {
    if (!command.refine) return void (this.last = undefined);
    if (!this.last && !this.isIncomplete) {
      throw new UserError(
        t('"{name}" has no picture to change. Put it directly after a "selection" or "pick" line.', {
          name: command.name,
        }),
      );
    }
    const before = this.last && this.selections.get(this.last);
    if (!this.last || !before) return;
    const after = command.refine(before, value);
    this.groups.pop();
    if (!this.takesRow) this.count -= before.length;
    this.add(this.last, after);
  }

  clear(): void {
    this.groups = [];
    this.count = 0;
    this.isIncomplete = false;
    this.isCounted = true;
    this.rows = undefined;
  }

  requireSendable(): void {
    if (this.count > MAX_PICTURES) throw listTooLong();
    if (this.knownCount === 0) {
      throw new UserError(
        t('The list is empty, so there is nothing to send. Put a "selection" line before this.'),
      );
    }
  }
}
