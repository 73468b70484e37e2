import { useEffect, useState, type RefObject } from 'react';
import { useEditedTable } from '../../state/editedTable';
import { pictureLibrary } from '../../state/pictureLibrary';
import { showTab, useTab } from '../../state/tab';
import { shownRows } from '../store/listStore';
import { openDialog, useListView } from '../store/listView';
import { addTransfer } from './addTransfer';
import { pasteAction } from './pasting';

function isForList({ defaultPrevented, dataTransfer }: DragEvent): boolean {
  const holdsFiles = dataTransfer?.types.includes('Files') === true;
  if (useEditedTable.getState().isLocked) return false;
  return holdsFiles && !defaultPrevented && useTab.getState().current !== 'script';
}

function forgetPlace(): void {
  if (useListView.getState().dropGap) useListView.setState({ dropGap: undefined });
}

/** Takes drops on any tab but Script, and pastes while `area` is on show. True while files are held over the pane. */
export function useIntake(area: RefObject<HTMLElement | null>): boolean {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal };
    // Entering a child comes before leaving its parent, so only the last element entered counts.
    let entered: EventTarget | null = null;

    function hover(event: DragEvent): void {
      if (!event.dataTransfer || !isForList(event)) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = 'copy';
      pictureLibrary.warmUp();
      entered = event.target;
      if (!(entered instanceof Element && entered.closest('[role=grid]'))) forgetPlace();
      setOver(true);
    }
    function leave(): void {
      setOver(false);
      forgetPlace();
    }
    function drop(event: DragEvent): void {
      const { dropGap } = useListView.getState();
      leave();
      if (!event.dataTransfer || !isForList(event)) return;
      event.preventDefault();
      showTab('pictures');
      openDialog(undefined);
      void addTransfer(event.dataTransfer, dropGap && shownRows()[dropGap.index]?.id);
    }
    function paste(event: ClipboardEvent): void {
      const inDialog = event.target instanceof Element && event.target.closest('[role=dialog]');
      if (event.defaultPrevented || !area.current?.offsetParent || inDialog || !event.clipboardData) return;
      if (useEditedTable.getState().isLocked) return;
      const action = pasteAction(event.clipboardData, event.target);
      if (action) event.preventDefault();
      action?.();
    }

    document.addEventListener('dragenter', hover, options);
    document.addEventListener('dragover', hover, options);
    document.addEventListener('dragleave', ({ target }) => target === entered && leave(), options);
    document.addEventListener('drop', drop, options);
    document.addEventListener('paste', paste, options);
    return () => controller.abort();
  }, [area]);

  return isOver;
}
