import { useMemo } from 'react';
import { resolveTarget, type Target } from '../../insert/destination';
import type { Destination } from '../../insert/port';
import type { Settings } from '../../model/settings';
import { useDestination } from './destination';
import { useDocument } from './document';
import { useEditedTable } from './editedTable';
import { useSettings } from './settings';

const UNREAD: Destination = {
  cursor: { kind: 'body', trackingChanges: false },
  pageFacts: { page: undefined, source: 'settings' },
};

/** Until the document has been read, the assumed paper stands in, and there is nothing to tell. */
export function targetOf(destination: Destination | undefined, settings: Settings): Target {
  const { table } = useEditedTable.getState();
  // A table that is edited stays on its own page, wherever the cursor goes.
  if (table) return { page: table.loaded.context.page, change: { kind: 'none' }, notices: [] };
  const target = resolveTarget(
    destination ?? UNREAD,
    settings,
    useDocument.getState().port.canRestyleDocument,
  );
  return destination ? target : { ...target, notices: [] };
}

export function useTarget(): Target {
  const destination = useDestination((state) => state.destination);
  const settings = useSettings((state) => state.settings);
  return useMemo(() => targetOf(destination, settings), [destination, settings]);
}
