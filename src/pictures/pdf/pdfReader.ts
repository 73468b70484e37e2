import { init, type WrappedPdfiumModule } from '@embedpdf/pdfium';
import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import { MAX_PICTURES, type PixelSize } from '../../model/picture';
import { ascii, readBlob } from '../bytes';
import { asPng, type Decoded } from '../decoders/png';
import { sizeAround } from '../marks/framing';
import { cutOff } from '../problems';
import type { PageView, PdfFile, PdfService } from './pdfPage';

const PIXELS_A_POINT = 96 / 72;
const NEEDS_PASSWORD = 4;
const BGRA = 4;
const WHITE = 0xffffffff;
/** With comments and filled-in forms, and with red first. */
const DRAWING_FLAGS = 0x01 | 0x10;
/** As the text is that a scanner recognized. */
const INVISIBLE = 3;
const END_BYTES = 16 * 1024;
/** PDFium brings the standard fonts, which have little beyond Latin letters. */
const BEYOND_STANDARD_FONTS = /(?!\p{sc=Latin}|\p{sc=Common})\p{L}/u;

function damagedPdf(cause?: unknown): UserError {
  return new UserError(t('The PDF is damaged. Download it again, or print it to a new PDF and add that.'), {
    cause,
  });
}

/** PDFium as built here has no script engine, and no way to the network or the disk. */
class OpenPdf {
  private readonly data: number;
  private readonly document: number;

  constructor(
    private readonly library: WrappedPdfiumModule,
    bytes: Uint8Array,
  ) {
    // PDFium would show what it finds of such a file, and leave the rest blank.
    const end = bytes.subarray(-END_BYTES);
    if (!ascii(end, 0, end.length).includes('%%EOF')) throw cutOff();
    this.data = library.pdfium.wasmExports.malloc(bytes.length);
    this.memory().set(bytes, this.data);
    this.document = library.FPDF_LoadMemDocument(this.data, bytes.length, '');
    if (this.document) return;
    if (library.FPDF_GetLastError() !== NEEDS_PASSWORD) throw damagedPdf();
    throw new UserError(
      t('The PDF has a password. Open it, print it to a new PDF without one, and add that.'),
    );
  }

  close(): void {
    this.library.FPDF_CloseDocument(this.document);
    this.library.pdfium.wasmExports.free(this.data);
  }

  pageSizes(): PixelSize[] {
    const { library, document } = this;
    const count = library.FPDF_GetPageCount(document);
    if (count < 1) throw damagedPdf();
    if (count > MAX_PICTURES)
      throw new UserError(
        t(
          'The PDF has {count, number} pages, and the list can hold only {most, number} pictures. Save the pages that you need as a new PDF.',
          { count, most: MAX_PICTURES },
        ),
      );
    const result = library.pdfium.wasmExports.malloc(8);
    const sizes = Array.from({ length: count }, (_, index) => {
      if (!library.FPDF_GetPageSizeByIndexF(document, index, result)) throw damagedPdf();
      const [width = 0, height = 0] = new Float32Array(this.memory().buffer, result, 2);
      const pixels = (points: number): number => Math.max(1, Math.round(points * PIXELS_A_POINT));
      return { width: pixels(width), height: pixels(height) };
    });
    library.pdfium.wasmExports.free(result);
    return sizes;
  }

  draw({ page: index, part, size: { width, height } }: PageView): Decoded {
    const { library } = this;
    const page = library.FPDF_LoadPage(this.document, index);
    const bitmap = library.FPDFBitmap_CreateEx(width, height, BGRA, 0, 0);
    if (!page || !bitmap) throw damagedPdf();
    library.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
    const whole = sizeAround(part, { width, height });
    const [left, top] = [
      -Math.round((part.x * whole.width) / 100),
      -Math.round((part.y * whole.height) / 100),
    ];
    library.FPDF_RenderPageBitmap(bitmap, page, left, top, whole.width, whole.height, 0, DRAWING_FLAGS);
    const start = library.FPDFBitmap_GetBuffer(bitmap);
    const data = this.memory().subarray(start, start + 4 * width * height);
    const png = asPng({ data, width, height }, { width, height });
    const note = this.lacksFont(page)
      ? t(
          'Some of its text may be missing, as the PDF does not contain its font. Save the PDF with its fonts embedded.',
        )
      : undefined;
    library.FPDFBitmap_Destroy(bitmap);
    library.FPDF_ClosePage(page);
    return { png, note };
  }

  private lacksFont(page: number): boolean {
    const { library } = this;
    const text = library.FPDFText_LoadPage(page);
    let lacks = false;
    for (let at = library.FPDFText_CountChars(text) - 1; at >= 0 && !lacks; at--) {
      if (!BEYOND_STANDARD_FONTS.test(String.fromCharCode(library.FPDFText_GetUnicode(text, at)))) continue;
      const object = library.FPDFText_GetTextObject(text, at);
      const isShown = library.FPDFTextObj_GetTextRenderMode(object) !== INVISIBLE;
      lacks = isShown && library.FPDFFont_GetIsEmbedded(library.FPDFTextObj_GetFont(object)) === 0;
    }
    library.FPDFText_ClosePage(text);
    return lacks;
  }

  /** A new view each time, as the memory moves when it grows. */
  private memory(): Uint8Array {
    return (this.library.pdfium as unknown as { HEAPU8: Uint8Array }).HEAPU8;
  }
}

/** Reads one file at a time, and keeps the last open, since its pages are asked for in a row. */
export function createPdfReader(loadWasm: () => Promise<ArrayBuffer>): PdfService {
  let library: WrappedPdfiumModule | undefined;
  let last: { key: string; pdf: OpenPdf } | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function open({ key, blob }: PdfFile): Promise<OpenPdf> {
    if (last?.key === key) return last.pdf;
    last?.pdf.close();
    if (!library) {
      library = await init({ wasmBinary: await loadWasm() });
      library.PDFiumExt_Init();
    }
    last = { key, pdf: new OpenPdf(library, await readBlob(blob)) };
    return last.pdf;
  }

  function using<T>(file: PdfFile, work: (pdf: OpenPdf) => T): Promise<T> {
    const result = queue.then(async () => {
      try {
        return work(await open(file));
      } catch (error) {
        // What a failure leaves in PDFium's memory goes with the whole of it.
        [library, last] = [undefined, undefined];
        throw error instanceof UserError ? error : damagedPdf(error);
      }
    });
    queue = result.catch(() => undefined);
    return result;
  }

  return {
    pageSizes: (file) => using(file, (pdf) => pdf.pageSizes()),
    draw: (file, view) => using(file, (pdf) => pdf.draw(view)),
  };
}
