import { t } from '../../model/language/translate';
import { ascii, viewOf, type ByteReader, type Bytes } from '../bytes';
import { isSrgb } from '../colour/matrixProfile';
import { readExif } from '../metadata/exif';
import { readIptc } from '../metadata/iptc';
import { addTags, metadataOf, type Tags } from '../metadata/metadata';
import { readXmp } from '../metadata/xmp';
import { checkPixelSize, damaged, loaded, unsupported } from '../problems';
import { pixelAspectOf, type Header } from './header';
import { COMMON_FRAMES, MARKER, WHOLE_PROFILE } from './jpegSegments';

const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
/** Holds three curves of 1,024 samples. A larger profile is left to the decoder. */
const SMALL_PROFILE = 8 * 1024;
const SEARCH_STEP = 1024 * 1024;

interface Segment {
  marker: number;
  start: number;
  data: Bytes;
}

/** The segments up to and with the first scan's header. Decoders pass over stray bytes between them. */
async function* segmentsOf(file: ByteReader): AsyncGenerator<Segment> {
  for (let offset = 2, strays = 0; strays < 65_536;) {
    const head = await file.view(offset, 4);
    const marker = head.getUint8(1);
    if (head.getUint8(0) !== 0xff || marker === 0xff || marker === 0) {
      offset++;
      strays++;
      continue;
    }
    const length = head.getUint16(2) - 2;
    yield { marker, start: offset + 4, data: await file.bytes(offset + 4, length) };
    offset += 4 + length;
  }
}

function hasEndMarker(bytes: Bytes): boolean {
  for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    if (bytes[at + 1] === MARKER.end) return true;
  }
  return false;
}

/** Most files end with the marker. Phones append a video or their own data, so the search goes on backwards. */
async function hasEnd(file: ByteReader, scanStart: number): Promise<boolean> {
  for (let end = file.size, step = 1024; end > scanStart; end -= step, step = SEARCH_STEP) {
    const start = Math.max(scanStart, end - step - 1);
    if (hasEndMarker(await file.bytes(start, end - start))) return true;
  }
  return false;
}

export async function readJpeg(file: ByteReader): Promise<Header> {
  const header: Header = { format: 'jpeg', width: 0, height: 0, wordReads: true };
  const tags: Tags = {};
  let [hasProfile, isRgb] = [false, false];
  let colours: Pick<Header, 'profile' | 'profileBytes'> = {};
  for await (const { marker, start, data } of segmentsOf(file)) {
    const [name, view] = [ascii(data, 0, 32), viewOf(data)];
    if (marker === MARKER.scan) {
      checkPixelSize(header);
      if (!(await hasEnd(file, start + data.length))) {
        const { endOfPixels } = await loaded(import('./jpegScans'));
        header.missingEndAt = await endOfPixels(await file.bytes(0, file.size));
      }
      const isAdobeRgb = isRgb && !hasProfile && tags.isAdobeRgb;
      return {
        ...header,
        ...(await metadataOf(tags)),
        isAdobeRgb,
        ...(isRgb && colours),
        wordReads: header.wordReads && !isAdobeRgb,
      };
    } else if (COMMON_FRAMES.includes(marker)) {
      if (data[0] !== 8)
        throw unsupported(t('This is a JPEG with more than 8 bits a colour, which cannot be read.'));
      [header.height, header.width] = [view.getUint16(1), view.getUint16(3)];
      isRgb = data[5] === 3;
      if (data[5] === 4) header.wordReads = false;
    } else if (RARE_FRAMES.includes(marker)) {
      throw unsupported(t('This is a lossless or arithmetic-coded JPEG, which cannot be read.'));
    } else if (marker === MARKER.app0 && name.startsWith('JFIF\0') && data.length >= 12) {
      header.pixelAspect = pixelAspectOf(view.getUint16(8), view.getUint16(10));
    } else if (marker === MARKER.app1 && name.startsWith('Exif\0') && !header.exif) {
      header.exif = { start: start + 6, length: data.length - 6 };
      addTags(tags, await readExif(data.subarray(6)));
    } else if (marker === MARKER.app1 && name.startsWith('http://ns.adobe.com/xap/1.0/')) {
      addTags(tags, readXmp(data));
    } else if (marker === MARKER.app2 && name.startsWith('ICC_PROFILE\0\x01')) {
      hasProfile = true;
      const profile = data.subarray(WHOLE_PROFILE.length);
      if (isSrgb(profile)) continue;
      header.wordReads = false;
      if (!name.startsWith(WHOLE_PROFILE) || profile.length > SMALL_PROFILE) continue;
      colours = {
        profile: { start: start + WHOLE_PROFILE.length, length: profile.length },
        profileBytes: profile.slice(),
      };
    } else if (marker === MARKER.app13) {
      addTags(tags, readIptc(data));
    } else if (marker === MARKER.comment && !data.some((byte) => byte > 0 && byte < 9)) {
      addTags(tags, { fileComment: data });
    }
  }
  throw damaged();
}
