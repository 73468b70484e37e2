import type { PreparedPicture } from '../model/media';
import type { Picture, PictureFacts, PictureFile, PixelSize } from '../model/picture';

/** What a library keeps of prepared pictures: about 2,500 photos at six a page. */
export const CACHE_BYTES = 256 * 1024 * 1024;

/** What a picture is wanted as. The size is after rotation. */
export interface Rendition {
  /** The pixels that the printed size needs. A raster with fewer is never upsampled. */
  size: PixelSize;
  /** Keep every pixel and the metadata: the file's own bytes wherever Word shows them correctly. */
  original: boolean;
  /** Its width on the page in points, by which marks get the same thickness on every picture. */
  printedWidth?: number;
}

/** For marks on a picture that has no place on a page yet: its longer side as at four a page, in points. */
const USUAL_SIDE = 220;

export function usualPrintedWidth({ width, height }: PixelSize): number {
  return (USUAL_SIDE * width) / Math.max(width, height);
}

export type PictureSource = Pick<Picture, 'file' | 'page' | 'facts' | 'edits'>;

/** Reads and prepares pictures. A file that cannot be read rejects with a `UserError` that names the cause. */
export interface PictureLibrary {
  /** One entry a page, from the headers. */
  inspect(file: PictureFile): Promise<PictureFacts[]>;
  /** Cached, and queued: asking for a whole list at once is safe. Aborting drops work that nobody waits for. */
  prepare(picture: PictureSource, rendition: Rendition, signal?: AbortSignal): Promise<PreparedPicture>;
}

/** The pane's library also makes thumbnails. */
export interface BrowserPictureLibrary extends PictureLibrary {
  /** Starts a worker, for when pictures are about to arrive. */
  warmUp(): void;
  /**
   * The camera's own thumbnail of an unedited photo, which is there at once. An editor may have changed the photo and
   * left it, so it only stands in until `thumbnail` answers. Never rejects.
   */
  standIn(picture: PictureSource, signal?: AbortSignal): Promise<Blob | undefined>;
  /** Upright and turned, in a format that `<img>` shows, with its longer side at most `maxSide` pixels. */
  thumbnail(
    picture: PictureSource,
    maxSide: number,
    signal?: AbortSignal,
    printedWidth?: number,
  ): Promise<Blob>;
}
