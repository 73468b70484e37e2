import { WHOLE, type Stretch } from '../../model/marks';
import type { PixelSize } from '../../model/picture';
import type { Decoded } from '../decoders/png';
import { rotated, shrunkToFit } from '../geometry';
import type { Header } from '../headers/header';
import { framed } from '../marks/framing';
import type { RasterJob } from '../raster';

/** 330 pixels an inch across an A2 sheet. */
const MAX_SIDE = 8192;

export interface PdfFile {
  /** Equal for the same file, whose blob is another object each time. */
  key: string;
  blob: Blob;
}

export interface PageView {
  /** Counted from 0. */
  page: number;
  /** In percent of the upright page. */
  part: Stretch;
  /** The pixels that the part fills. */
  size: PixelSize;
}

/** PDFium, wherever the host runs it. */
export interface PdfService {
  /** Upright, at 96 pixels an inch. */
  pageSizes(file: PdfFile): Promise<PixelSize[]>;
  draw(file: PdfFile, view: PageView): Promise<Decoded>;
}

let filesRead = 0;

export async function readPdf(blob: Blob, service: PdfService): Promise<Header[]> {
  const key = String(filesRead++);
  const sizes = await service.pageSizes({ key, blob });
  return sizes.map((size, page) => ({ format: 'pdf', ...size, pdf: { key, page } }));
}

/** The page as a picture of just the pixels that are wanted, so that nothing is scaled and its lines stay sharp. */
export async function drawnPage(job: RasterJob, service: PdfService): Promise<RasterJob & { note?: string }> {
  const { blob, header, edits } = job;
  if (!header.pdf) return job;
  const size = shrunkToFit(rotated(job.size, edits.rotation), MAX_SIDE);
  // Only what a crop keeps is drawn, so a detail of a large plan is as sharp as the whole.
  const { part = WHOLE, marks } = framed(header, { ...edits, rotation: 0 });
  const { png, note } = await service.draw(
    { key: header.pdf.key, blob },
    { page: header.pdf.page, part, size },
  );
  const drawn: Header = { format: 'png', ...size, lossless: true };
  return {
    ...job,
    blob: new Blob([png]),
    diskPath: undefined,
    header: drawn,
    edits: { ...edits, marks },
    note,
  };
}
