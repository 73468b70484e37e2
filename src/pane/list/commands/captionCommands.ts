import { captionText } from '../../../model/captions/caption';
import { turnedBy } from '../../../model/edits';
import { sentences, t } from '../../../model/language/translate';
import { canRotate, NO_ENTRIES, sameEntries, type Entries } from '../../../model/picture';
import type { Settings } from '../../../model/settings';
import { logAbout } from '../../state/log';
import { useSettings } from '../../state/settings';
import type { Edit } from '../rows/history';
import { isPicture, isWaiting, patchRows, type Row, type Rows } from '../rows/row';
import { indexOf, selectionOf } from '../rows/selection';
import { announce } from '../store/announcer';
import { editRows, shownRows, showRows, useList } from '../store/listStore';
import { chosenRows, stepBy, undoAction } from './listCommands';

function editEach(label: Edit, rows: Rows, edit: (row: Row) => Partial<Entries>): boolean {
  const ids = selectionOf(rows).selected;
  const edited = patchRows(useList.getState().rows, (row) => (ids.has(row.id) ? edit(row) : undefined));
  return editRows(label, edited);
}

function takesCaption(row: Row): boolean {
  return row.problem === undefined || isWaiting(row);
}

/** What the caption says after its number while the row has no text of its own. */
export function fallbackText(row: Row, settings: Settings): string {
  return captionText({ ...row, text: '', facts: row.facts ?? {} }, settings);
}

export function typeInto(id: string, field: 'text' | 'altText', value: string): void {
  const rows = patchRows(useList.getState().rows, (row) => (row.id === id ? { [field]: value } : undefined));
  editRows('typing', rows, `${field} ${id}`);
}

/** To the next or the previous row that can have a caption. False where there is none. */
export function stepCaption(direction: 1 | -1): boolean {
  const shown = shownRows();
  const from = indexOf(shown, useList.getState().currentId);
  const ahead = direction > 0 ? shown.slice(from + 1) : shown.slice(0, from).reverse();
  const distance = ahead.findIndex(takesCaption) + 1;
  return distance > 0 && stepBy(direction * distance, 'only');
}

export function isTurnable(row: Row): boolean {
  return isPicture(row) && canRotate(row.facts.format);
}

export function rotate(degrees: 90 | 270, rows: Rows = chosenRows()): void {
  const turnable = rows.filter(isTurnable);
  if (editEach('rotate', turnable, ({ edits }) => ({ edits: turnedBy(edits, degrees) })))
    announce(
      degrees === 90
        ? t('Rotated {count, plural, one {# picture} other {# pictures}} right.', { count: turnable.length })
        : t('Rotated {count, plural, one {# picture} other {# pictures}} left.', { count: turnable.length }),
    );
  if (turnable.length < rows.filter(isPicture).length)
    logAbout('list', 'info', t('EMF and WMF pictures are inserted as they are. Rotate them in Word.'));
}

/** What is typed for each row: its caption, or one of its fields. */
interface Column {
  kind: 'caption' | 'value';
  read(row: Row): string;
  write(row: Row, value: string): Partial<Entries>;
}

/** The row to copy from, then the rows to fill. */
function fillRange(column: Column): Rows {
  const chosen = chosenRows().filter(takesCaption);
  if (chosen.length !== 1) return chosen;
  const shown = shownRows().filter(takesCaption);
  const index = indexOf(shown, chosen[0]?.id);
  if (!chosen[0] || !column.read(chosen[0])) return shown.slice(Math.max(0, index - 1), index + 1);
  const nextFilled = shown.findIndex((row, at) => at > index && column.read(row) !== '');
  return shown.slice(index, nextFilled < 0 ? undefined : nextFilled);
}

/** Several rows take the first one's text. One blank row takes the text above; one with text fills the blanks below. */
/** Returns what it told the user, for a dialog that covers the list and the status. */
export function fillDownIn(column: Column): string {
  const [source, ...targets] = fillRange(column);
  const value = source && column.read(source);
  if (!value || targets.length === 0) {
    const advice =
      column.kind === 'caption'
        ? t('To fill down, select a row that has a caption, and the rows below it to fill.')
        : t('To fill down, select a row that has a value, and the rows below it to fill.');
    logAbout('list', 'info', advice);
    return advice;
  }
  editEach('fill', targets, (row) => column.write(row, value));
  const count = targets.length;
  const result =
    column.kind === 'caption'
      ? t('Filled {count, plural, one {# caption} other {# captions}} with {value}.', { count, value })
      : t('Filled {count, plural, one {# value} other {# values}} with {value}.', { count, value });
  announce(result);
  return result;
}

export function fillDown(): void {
  fillDownIn({ kind: 'caption', read: ({ text }) => text, write: (_, text) => ({ text }) });
}

/** A column of captions, one a row from the current row on. */
export function pasteCaptions(lines: readonly string[]): void {
  const shown = shownRows();
  const rows = shown.slice(indexOf(shown, useList.getState().currentId)).filter(takesCaption);
  const texts = new Map(rows.slice(0, lines.length).map(({ id }, index) => [id, lines[index]]));
  const replaced = rows.filter(
    ({ id, text }) => text.trim() !== '' && (texts.get(id) ?? text) !== text,
  ).length;
  const changed = editEach('paste', rows, ({ id, text }) => ({ text: texts.get(id) ?? text }));
  const over = lines.length - texts.size;
  const text = sentences(
    replaced > 0
      ? t('Pasted {count, plural, one {# caption} other {# captions}}, replacing {replaced, number}.', {
          count: texts.size,
          replaced,
        })
      : t('Pasted {count, plural, one {# caption} other {# captions}}.', { count: texts.size }),
    over > 0 &&
      t('The list ended, so {count, plural, one {# line was} other {# lines were}} not used.', {
        count: over,
      }),
  );
  const level = over + replaced > 0 ? 'warning' : 'success';
  logAbout('list', level, text, changed ? undoAction() : undefined);
}

export function resetRows(): void {
  const rows = chosenRows();
  if (
    editEach('reset', rows, (row) =>
      sameEntries(row, NO_ENTRIES) ? {} : { ...NO_ENTRIES, columns: undefined },
    )
  )
    announce(t('Reset {count, plural, one {# row} other {# rows}}.', { count: rows.length }));
}

/** A caption is blank where neither the row nor the template gives it text. A file name is no description. */
export function showBlanks(only: boolean): void {
  const settings = { ...useSettings.getState().settings, appendFileName: false };
  const isBlank = (row: Row): boolean =>
    takesCaption(row) && !row.text.trim() && !fallbackText(row, settings);
  const { rows } = useList.getState();
  if (only && !rows.some(isBlank)) return logAbout('list', 'success', t('Every picture has a caption.'));
  showRows({ hidden: only ? selectionOf(rows.filter((row) => !isBlank(row))).selected : undefined });
  const count = shownRows().length;
  announce(
    only
      ? t('Showing {count, plural, one {# blank row} other {# blank rows}}.', { count })
      : t('Showing {count, plural, one {# row} other {# rows}}.', { count }),
  );
}
