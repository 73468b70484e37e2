import type { PictureFacts, PixelSize, SourceFormat } from '../../model/picture';
import type { Bytes, Span } from '../bytes';
import { rotated, turnOf } from '../geometry';
import { takenFromName } from '../metadata/dates';
import type { Metadata } from '../metadata/metadata';

/** What a file says about one picture without being decoded. The size is that of the decoder's output. */
export interface Header extends PixelSize, Metadata {
  format: SourceFormat;
  /** A pixel's width over its height, where it is not square. */
  pixelAspect?: number;
  /** Stored without loss, as screenshots and line art are. */
  lossless?: boolean;
  /** A still sRGB picture in a coding that every Word reads. */
  wordReads?: boolean;
  /** Where a whole JPEG lacks its end marker. */
  missingEndAt?: number;
  /** A TIFF or PNG that the host's decoder may refuse, or show too dark or in the wrong colours. */
  ownDecoder?: boolean;
  /** The EXIF block, from its byte-order mark. */
  exif?: Span;
  /** An ICC profile that we may have to apply ourselves. */
  profile?: Span;
  /** A JPEG's small profile itself, as each further read of a file costs a browser milliseconds. */
  profileBytes?: Bytes;
  /** A HEIC's or AVIF's gamut, by its number in ITU-T H.273. */
  primaries?: number;
  /** A TIFF page's place in the chain of directories, and in the file. */
  directory?: { index: number; offset: number };
  /** Which PDF, and its zero-based page. */
  pdf?: { key: string; page: number };
}

/** From pixels per unit across and down. Rounding noise and absurd values count as square. */
export function pixelAspectOf(across = 0, down = 0): number | undefined {
  const aspect = down / across;
  return aspect >= 0.2 && aspect <= 5 && Math.abs(aspect - 1) > 0.02 ? aspect : undefined;
}

/** Upright and in square pixels. The coarser direction is stretched, so that no detail is lost. */
export function uprightSize({ width, height, pixelAspect = 1, orientation }: Header): PixelSize {
  const square = {
    width: Math.round(width * Math.max(1, pixelAspect)),
    height: Math.round(height / Math.min(1, pixelAspect)),
  };
  return rotated(square, turnOf(orientation).rotation);
}

export function factsOf(header: Header, fileName: string): PictureFacts {
  const { format, description, otherReadings, wasMarked, photographer, camera, position, direction } = header;
  const [taken, fraction] = (header.taken ?? takenFromName(fileName))?.split('.') ?? [];
  return {
    format,
    ...uprightSize(header),
    ...(taken && { taken }),
    ...(Number(fraction) > 0 && { takenFraction: Number(`0.${fraction}`) }),
    ...(description && { description }),
    ...(otherReadings && { otherReadings }),
    ...(wasMarked && { wasMarked }),
    ...(photographer && { photographer }),
    ...(camera && { camera }),
    ...(position && { position }),
    ...(direction !== undefined && { direction }),
  };
}
