import { UserError } from '../../model/errors';
import { MAX_PICTURES, type Picture } from '../../model/picture';
import { LIST_TOO_LONG } from '../files/inputs';
import type { Statement } from '../statement';

/** The script's list as the check sees it: what each `selection` line adds, in no final order. */
export class CheckedList {
  readonly selections = new Map<Statement, Picture[]>();
  /** A new array after each `clear`. */
  groups: Picture[][] = [];
  /** A line that should have added pictures has an error, so an empty list is no news. */
  isIncomplete = false;
  private count = 0;
  private last: Statement | undefined;

  /** Before the files are read: if that fails, the `picture` lines below have nothing to change. */
  begin(statement: Statement): void {
    this.last = statement;
  }

  add(statement: Statement, pictures: Picture[]): void {
    this.selections.set(statement, pictures);
    this.groups.push(pictures);
    this.count += pictures.length;
  }

  /** Applies a `picture` line to the selection above it. Any other line ends that selection. */
  follow({ command, value }: Statement): void {
    if (!command.refine) return void (this.last = undefined);
    if (!this.last && !this.isIncomplete) {
      throw new UserError(
        `"${command.name}" has no picture to change. Put it straight after a "selection" line.`,
      );
    }
    const before = this.last && this.selections.get(this.last);
    if (!this.last || !before) return;
    const after = command.refine(before, value);
    this.groups.pop();
    this.count -= before.length;
    this.add(this.last, after);
  }

  clear(): void {
    this.groups = [];
    this.count = 0;
    this.isIncomplete = false;
  }

  requireSendable(): void {
    if (this.count > MAX_PICTURES) throw new UserError(LIST_TOO_LONG);
    if (this.count === 0 && !this.isIncomplete) {
      throw new UserError(
        'The list is empty, so there is nothing to send. Put a "selection" line before this.',
      );
    }
  }
}
