import { useEffect, useEffectEvent, useState } from 'react';
import { remembered } from '../../model/collections';
import { editsKey } from '../../model/edits';
import type { PictureFile } from '../../model/picture';
import type { PictureSource } from '../../pictures/library';
import { pictureLibrary } from '../state/pictureLibrary';

const MOST_CACHED = 600;
const SIDES = [128, 256, 512, 1024, 2048];

/** Blob URLs, the least recently used first. */
const urls = new Map<string, string>();
const fileNumbers = new WeakMap<PictureFile, number>();
let lastFileNumber = 0;

function keyOf({ file, page, edits }: PictureSource, pixels: number, printedWidth?: number): string {
  return [
    remembered(fileNumbers, file, () => ++lastFileNumber),
    page,
    editsKey(edits),
    pixels,
    printedWidth,
  ].join();
}

async function load(
  picture: PictureSource,
  pixels: number,
  signal: AbortSignal,
  printedWidth?: number,
): Promise<string> {
  const key = keyOf(picture, pixels, printedWidth);
  const blob = urls.has(key)
    ? undefined
    : await pictureLibrary.thumbnail(picture, pixels, signal, printedWidth);
  const url = urls.get(key) ?? URL.createObjectURL(blob ?? new Blob());
  urls.delete(key);
  urls.set(key, url);
  for (const [oldKey, oldUrl] of urls) {
    if (urls.size <= MOST_CACHED) break;
    urls.delete(oldKey);
    URL.revokeObjectURL(oldUrl);
  }
  return url;
}

export function thumbnailPixels(side: number): number {
  return SIDES.find((candidate) => candidate >= side * devicePixelRatio) ?? Math.max(...SIDES);
}

/** The address of a picture that is sharp up to `side` CSS pixels. A smaller one stands in while it is made. */
export function useThumbnail(
  picture: PictureSource,
  side: number,
  onError?: (error: unknown) => void,
  printedWidth?: number,
): string | undefined {
  const pixels = thumbnailPixels(side);
  const { file, page, facts, edits } = picture;
  const [last, setLast] = useState<{ file: PictureFile; page: number; url: string }>();
  const fail = useEffectEvent((error: unknown) => onError?.(error));

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load({ file, page, facts, edits }, pixels, signal, printedWidth).then(
      (url) => signal.aborted || setLast({ file, page, url }),
      (error: unknown) => signal.aborted || fail(error),
    );
    return () => controller.abort();
  }, [file, page, facts, edits, pixels, printedWidth]);

  const ready = SIDES.filter((size) => size <= pixels).map((size) =>
    urls.get(keyOf(picture, size, printedWidth)),
  );
  return ready.findLast(Boolean) ?? (last?.file === file && last.page === page ? last.url : undefined);
}

/** The address of the camera's own thumbnail, for as long as it `isWanted`. */
export function useStandIn(
  { file, page, facts, edits }: PictureSource,
  isWanted: boolean,
): string | undefined {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    if (!isWanted) return;
    const controller = new AbortController();
    let made: string | undefined;
    void pictureLibrary.standIn({ file, page, facts, edits }, controller.signal).then((blob) => {
      if (blob && !controller.signal.aborted) setUrl((made = URL.createObjectURL(blob)));
    });
    return () => {
      controller.abort();
      setUrl(undefined);
      if (made) URL.revokeObjectURL(made);
    };
  }, [file, page, facts, edits, isWanted]);
  return url;
}
