import { useEffect, useMemo, useState, type RefObject } from 'react';
import { printedWidthOf } from '../../../insert/rendition';
import { picturesInRows } from '../../../layout/plan';
import { messageOf } from '../../../model/errors';
import { cropIn, WHOLE, type Mark, type Stretch } from '../../../model/marks';
import { turnedSize, type Picture, type PixelSize } from '../../../model/picture';
import { withCanvas } from '../../../pictures/browser/canvas';
import { canvasWriter } from '../../../pictures/browser/canvasWriter';
import { longerSide, scaled } from '../../../pictures/geometry';
import { usualPrintedWidth } from '../../../pictures/library';
import { paintMarks } from '../../../pictures/marks/paintMarks';
import { useThumbnail } from '../../controls/useThumbnail';
import { usePlan } from '../store/plan';
import { shownMarks } from './markStore';

/** So that marks are smooth on a small picture too. */
const LEAST_CANVAS_SIDE = 1024;

/** The picture as the editor shows it: turned, whole and bare. */
export function bareOf({
  file,
  page,
  facts,
  edits: { rotation },
}: Picture): Pick<Picture, 'file' | 'page' | 'facts' | 'edits'> {
  return { file, page, facts, edits: { rotation } };
}

async function pixelsAt(url: string): Promise<ImageData> {
  const image = new Image();
  image.src = url;
  await image.decode();
  const size: PixelSize = scaled(image, Math.max(1, LEAST_CANVAS_SIDE / longerSide(image)));
  return withCanvas(size, (context) => {
    context.drawImage(image, 0, 0, size.width, size.height);
    return context.getImageData(0, 0, size.width, size.height);
  });
}

/** How many points the uncropped picture would be wide on the page. */
function useWholeWidth(picture: Picture): number {
  const table = usePlan(({ planned }) => planned?.table);
  const block = useMemo(
    () => table && picturesInRows(table.rows).find((each) => each.picture.id === picture.id),
    [table, picture.id],
  );
  const planned = block?.picture ?? picture;
  const { x, toX } = cropIn(shownMarks(planned)) ?? WHOLE;
  return (100 * (block ? printedWidthOf(block) : usualPrintedWidth(turnedSize(picture)))) / (toX - x);
}

interface Painted {
  isReady: boolean;
  problem?: string;
  /** What each label covers, in percent, by its index. */
  labels: ReadonlyMap<number, Stretch>;
}

/** Keeps the canvas painted with these marks, by the painter that makes the document's pixels. */
export function usePainting(
  canvas: RefObject<HTMLCanvasElement | null>,
  picture: Picture,
  marks: readonly Mark[],
  side: number,
): Painted {
  const [painted, setPainted] = useState<Painted>({ isReady: false, labels: new Map() });
  const [bare] = useState(() => bareOf(picture));
  const [base, setBase] = useState<ImageData>();
  const fail = (error: unknown): void => setPainted((last) => ({ ...last, problem: messageOf(error) }));
  const url = useThumbnail(bare, side, fail);
  const wholeWidth = useWholeWidth(picture);

  useEffect(() => {
    let isWanted = true;
    if (url) pixelsAt(url).then((pixels) => isWanted && setBase(pixels), fail);
    return () => void (isWanted = false);
  }, [url]);

  useEffect(() => {
    if (!base) return;
    let isWanted = true;
    const { width, height } = base;
    async function paint(pixels: ImageData): Promise<void> {
      const covered = await paintMarks(pixels, marks, width / wholeWidth, canvasWriter);
      if (!isWanted || !canvas.current) return;
      Object.assign(canvas.current, { width, height }).getContext('2d')?.putImageData(pixels, 0, 0);
      const [across, down] = [100 / width, 100 / height];
      const labels = [...covered].map(([index, { x, y, toX, toY }]): [number, Stretch] => [
        index,
        { x: x * across, y: y * down, toX: toX * across, toY: toY * down },
      ]);
      setPainted({ isReady: true, labels: new Map(labels) });
    }
    paint(new ImageData(base.data.slice(), width, height)).catch(fail);
    return () => void (isWanted = false);
  }, [canvas, base, marks, wholeWidth]);
  return painted;
}
