import type { KeyboardEvent } from 'react';
import { t } from '../../../model/language/translate';
import { movesWithinText } from '../../controls/GrowingBox';
import { announce } from '../store/announcer';
import { useList } from '../store/listStore';
import { focusList, openDialog } from '../store/listView';
import { fillDown, rotate, stepCaption } from './captionCommands';
import { moveBy, remove, selectAll, selectRow, stepBy, travel } from './listCommands';
import { copyRows, cutRows } from './rowClipboard';

const PAGE_ROWS = 5;
const STEPS = {
  arrowup: -1,
  arrowdown: 1,
  pageup: -PAGE_ROWS,
  pagedown: PAGE_ROWS,
  home: -Infinity,
  end: Infinity,
};

type Keys = Record<string, (() => unknown) | undefined>;

/** As `ctrl+shift+z`, with Cmd as Ctrl. Undefined while an input method is composing a character. */
function chordOf(event: KeyboardEvent): string | undefined {
  // Safari ends the composition before it sends the Enter that confirmed it.
  if (event.nativeEvent.isComposing || event.nativeEvent.keyCode === 229) return undefined;
  // On a Cyrillic or Greek keyboard, shortcuts go by the key's place.
  const isLatin = /^[ -~]+$/.test(event.key);
  const key = isLatin ? event.key : event.code.replace('Key', '');
  const held = [(event.ctrlKey || event.metaKey) && 'ctrl', event.altKey && 'alt', event.shiftKey && 'shift'];
  return [...held.filter(Boolean), key === ' ' ? 'space' : key.toLowerCase()].join('+');
}

export function runKey(event: KeyboardEvent, keys: Keys): boolean {
  const command = keys[chordOf(event) ?? ''];
  if (!command || movesWithinText(event)) return false;
  event.preventDefault();
  event.stopPropagation();
  command();
  return true;
}

function nextCaption(direction: 1 | -1): void {
  if (stepCaption(direction)) focusList('caption');
  else announce(direction > 0 ? t('This is the last caption.') : t('This is the first caption.'));
}

export const UNDO_KEYS: Keys = {
  'ctrl+z': () => travel('past'),
  'ctrl+y': () => travel('future'),
  'ctrl+shift+z': () => travel('future'),
};

export const PICTURE_KEYS: Keys = {
  'ctrl+r': () => rotate(90),
  'ctrl+shift+r': () => rotate(270),
  'ctrl+d': fillDown,
  'ctrl+m': () => openDialog('marks'),
};

/** These may take the focused row away or move it, so the focus is put back afterwards. */
const ROW_EDIT_KEYS: Keys = {
  ...UNDO_KEYS,
  ...Object.fromEntries(
    Object.entries(STEPS).flatMap(([key, rows]): [string, () => unknown][] => [
      [key, () => stepBy(rows, 'only')],
      [`shift+${key}`, () => stepBy(rows, 'range')],
      [`ctrl+${key}`, () => stepBy(rows, 'pass')],
      [`alt+${key}`, () => moveBy(rows)],
    ]),
  ),
  'ctrl+space': () => selectRow(useList.getState().currentId ?? '', 'toggle'),
  'ctrl+a': selectAll,
  'ctrl+c': copyRows,
  'ctrl+x': cutRows,
  delete: () => remove(),
  backspace: () => remove(),
};

const ROW_KEYS: Keys = {
  ...PICTURE_KEYS,
  enter: () => focusList('caption'),
  f2: () => focusList('caption'),
  arrowright: () => focusList('caption'),
  space: () => openDialog('picture'),
};

const CAPTION_KEYS: Keys = {
  ...PICTURE_KEYS,
  enter: () => nextCaption(1),
  arrowdown: () => nextCaption(1),
  'shift+enter': () => nextCaption(-1),
  arrowup: () => nextCaption(-1),
  escape: () => focusList('row'),
};

function isTyping({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return (key.length === 1 || key === 'Dead' || key === 'Process') && !ctrlKey && !metaKey;
}

export function onListKeyDown(event: KeyboardEvent): void {
  if (event.target instanceof HTMLTextAreaElement) {
    if (runKey(event, UNDO_KEYS)) focusList('caption');
    else runKey(event, CAPTION_KEYS);
  } else if (runKey(event, ROW_EDIT_KEYS)) {
    focusList('row');
  } else if (!runKey(event, ROW_KEYS) && isTyping(event)) {
    // As in a spreadsheet, typing on a row starts its caption. The character follows the focus.
    const input = (event.target as Element).querySelector('textarea');
    input?.focus();
    input?.setSelectionRange(input.value.length, input.value.length);
  }
}
