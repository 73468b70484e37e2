import { create } from 'zustand';
import { useList } from './listStore';

export const THUMBNAIL_WIDTH = 64;

/** Where dragged rows or files would land: in front of the row at `index`, `top` pixels down the list. */
export interface Gap {
  index: number;
  top: number;
}

interface ListView {
  /** Set once the list is on the page. It resolves when the code that draws rows has arrived. */
  loadRows?: () => Promise<void>;
  /** Set while files are held over the rows. */
  dropGap?: Gap;
  /** A new object for each wish to put the keyboard in the current row. */
  focus?: { on: 'row' | 'caption' };
  /** What the current row's menu is open beside. */
  rowMenuAt?: HTMLElement;
  dialog?: 'picture' | 'marks' | 'sheet' | 'fields' | 'folders';
}

export const useListView = create<ListView>(() => ({}));

export function focusList(on: 'row' | 'caption'): void {
  if (useList.getState().rows.length > 0) useListView.setState({ focus: { on } });
}

/**
 * For work that ends some time after it was asked for, when the user may be elsewhere. A dialog that loses the
 * focus stays on the screen, but Fluent hides it from screen readers.
 */
export function offerFocusToList(): void {
  const focused = document.activeElement;
  const isInPopup = focused?.closest('[role=dialog], [role=alertdialog], [role=menu], [role=listbox]');
  if (!isTextField(focused) && !isInPopup) focusList('row');
}

export function openDialog(dialog: ListView['dialog']): void {
  useListView.setState({ dialog });
}

export function openRowMenu(rowMenuAt: HTMLElement | undefined): void {
  useListView.setState({ rowMenuAt });
}

export function isTextField(target: EventTarget | null): boolean {
  if (!(target instanceof HTMLElement)) return false;
  return target.isContentEditable || target.matches('textarea, input:not([type=checkbox], [type=radio])');
}
