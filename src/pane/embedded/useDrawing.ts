import { useEffect, useRef, useState, type RefObject } from 'react';
import { t } from '../../model/language/translate';
import { useDocument } from '../state/document';
import { logMessage } from '../state/log';
import type { Drawing } from './drawPages';
import { useRevisions } from './revisions';

/** A running script changes the document many times a second. */
const WHILE_BUSY_MS = 400;

interface Drawn extends Drawing {
  revision: number;
  source: unknown;
}

function discard({ element, pictures }: Drawing): void {
  element.remove();
  for (const { src } of pictures) URL.revokeObjectURL(src);
}

function show({ element, width }: Drawing, room: number): void {
  // Not translated: CSS.
  element.style.cssText = `zoom: ${Math.min(1, room / width)}`;
}

/** What adds no picture, such as a table of figures, begins on what was the last page. */
function firstNewIn({ source, pictures, pages }: Drawn, before: Drawn): HTMLElement | undefined {
  if (source !== before.source) return pages[0];
  return pictures[before.pictures.length] ?? pages[before.pages.length - 1];
}

/** Keeps the embedded document drawn in `desk`, as wide as `room` allows. Returns its page count, once it is drawn. */
export function useDrawing(desk: RefObject<HTMLElement | null>, room: number): number | undefined {
  const { embedded, busy } = useDocument();
  const revision = useRevisions((state) => state.revision);
  const [drawing, setDrawing] = useState<Drawn>();
  const shown = useRef<Drawn>(undefined);
  const wanted = room > 0 && drawing?.revision !== revision;

  useEffect(() => {
    const parent = desk.current;
    if (!wanted || !embedded || !parent) return;
    let current = true;
    const draw = async (): Promise<void> => {
      const { drawPages } = await import('./drawPages');
      const next = await drawPages(embedded.toBytes(), parent);
      if (current) setDrawing({ ...next, revision, source: embedded });
      else discard(next);
    };
    const fail = (error: unknown): void =>
      logMessage(
        'warning',
        t('The pages could not be drawn here. Download the document to see them.'),
        error,
      );
    const timer = setTimeout(() => void draw().catch(fail), busy ? WHILE_BUSY_MS : 0);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [desk, wanted, embedded, revision, busy]);

  useEffect(() => {
    if (!drawing || room === 0) return;
    show(drawing, room);
    const before = shown.current;
    shown.current = drawing;
    if (!before || before === drawing) return;
    discard(before);
    firstNewIn(drawing, before)?.closest('section')?.scrollIntoView({ block: 'start' });
  }, [drawing, room]);

  useEffect(() => () => shown.current && discard(shown.current), []);
  return drawing?.source === embedded ? drawing?.pages.length : undefined;
}
