import { t } from '../../../model/language/translate';
import { logAbout } from '../../state/log';
import { pasteCaptions } from '../commands/captionCommands';
import { isHeldText, pasteRows } from '../commands/rowClipboard';
import { captionFromCells } from '../commands/sheetIntake';
import { useList } from '../store/listStore';
import { focusList, isTextField } from '../store/listView';
import { addTransfer } from './addTransfer';

/** Excel and Word put a picture of the copied text on the clipboard too. */
function holdsFiles({ files, types }: DataTransfer, text: string): boolean {
  const isRichText = types.includes('text/html') && text.trim() !== '' && !/^\w+:\S+$/.test(text);
  return files.length > 0 && !isRichText;
}

/** A column copied from Excel, where a cell with a line break is in quotes. */
function cellsOfColumn(text: string): string[] {
  const lines = `${text.replace(/\r\n?/g, '\n').replace(/\n$/, '')}\n`;
  return [...lines.matchAll(/"([^"]*(?:""[^"]*)*)"\n|([^\n]*)\n/g)].map(([whole, quoted]) =>
    (quoted?.includes('\n') ? quoted.replaceAll('""', '"') : whole).replace(/\s+/g, ' ').trim(),
  );
}

/** What a paste on the Pictures tab does, or undefined where it is left to the text field that has the focus. */
export function pasteAction(
  clipboard: DataTransfer,
  target: EventTarget | null,
): (() => unknown) | undefined {
  const text = clipboard.getData('text/plain');
  if (holdsFiles(clipboard, text)) return () => addTransfer(clipboard);
  const isInList = target instanceof Element && target.closest('[role=grid]') !== null;
  const hasColumns = /\S\t+\S/.test(text);
  if (isTextField(target)) {
    if (!isInList || isHeldText(text)) return undefined;
    if (hasColumns) return () => captionFromCells(text);
    const cells = cellsOfColumn(text);
    return cells.length > 1 ? () => pasteCaptions(cells) : undefined;
  }
  if (isHeldText(text)) {
    return () => {
      pasteRows();
      focusList('row');
    };
  }
  if (text.trim() === '') return undefined;
  if (useList.getState().rows.length === 0)
    return () =>
      logAbout('list', 'info', t('The clipboard contains text. Copy pictures or their files, then paste.'));
  const isSheet = hasColumns || !isInList || /\.(jpe?g|png|heic|tiff?)"?[,;]/i.test(text);
  return isSheet ? () => captionFromCells(text) : () => pasteCaptions(cellsOfColumn(text));
}
