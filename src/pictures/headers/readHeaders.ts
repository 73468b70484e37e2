import { checkFileSize } from '../../model/fileTypes';
import { t } from '../../model/language/translate';
import type { PictureFormat } from '../../model/picture';
import { ByteReader } from '../bytes';
import { readPdf, type PdfService } from '../pdf/pdfPage';
import { asProblem, checkPixelSize, notAPicture } from '../problems';
import { readBmp } from './bmp';
import { readGif } from './gif';
import type { Header } from './header';
import { readHeif } from './heif';
import { readJpeg } from './jpeg';
import { readEmf, readWmf } from './metafile';
import { readPng } from './png';
import { sniff, SNIFF_LENGTH } from './sniff';
import { readTiff } from './tiff';
import { readWebp } from './webp';

const READERS: Record<PictureFormat, (file: ByteReader) => Promise<Header | Header[]>> = {
  jpeg: readJpeg,
  png: readPng,
  gif: readGif,
  bmp: readBmp,
  webp: readWebp,
  avif: (file) => readHeif(file, 'avif'),
  heic: (file) => readHeif(file, 'heic'),
  tiff: readTiff,
  svg: async (file) => (await import('../svg/svg')).readSvg(await file.bytes(0, file.size)),
  emf: readEmf,
  wmf: readWmf,
};

/** One header a page. Nothing is decoded, so a file that claims a huge size costs no more than any other. */
export async function readHeaders(blob: Blob, pdf?: PdfService): Promise<Header[]> {
  checkFileSize(blob.size);
  try {
    const file = new ByteReader(blob);
    const format = sniff(await file.upTo(0, SNIFF_LENGTH));
    if (format === 'pdf') {
      if (!pdf) throw notAPicture(t('This is a PDF, not a picture.'));
      return await readPdf(blob, pdf);
    }
    const headers = [await READERS[format](file)].flat();
    headers.forEach(checkPixelSize);
    return headers;
  } catch (error) {
    throw asProblem(error);
  }
}
