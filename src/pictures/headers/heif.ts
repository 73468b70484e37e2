import type { PixelSize } from '../../model/picture';
import { ascii, type ByteReader, type Span } from '../bytes';
import { rotated } from '../geometry';
import { readExif } from '../metadata/exif';
import { addTags, metadataOf, type Tags } from '../metadata/metadata';
import { readXmp } from '../metadata/xmp';
import { checkPixelSize, cutOff } from '../problems';
import { boxesIn, childrenOf, Fields, required, type Box } from './boxes';
import type { Header } from './header';
import { itemProperties, itemSpans, itemTypes } from './heifItems';

export async function readMeta(file: ByteReader): Promise<Box[]> {
  for await (const box of boxesIn(file, 0, file.size)) {
    file.expect(box.start + box.length);
    if (box.type === 'meta') return childrenOf(file, box, 4);
  }
  throw cutOff();
}

/** Decoders crop and rotate as the container says, so this is the size that comes out of them. */
async function shownSize(file: ByteReader, properties: Box[]): Promise<PixelSize> {
  const extent = await Fields.of(file, required(properties, 'ispe'));
  extent.opening();
  let size = { width: extent.number(4), height: extent.number(4) };
  checkPixelSize(size);
  for (const property of properties) {
    const fields = await Fields.of(file, property);
    const fraction = (): number => Math.round(fields.number(4) / fields.number(4));
    if (property.type === 'clap') size = { width: fraction(), height: fraction() };
    if (property.type === 'irot') size = rotated(size, (fields.number(1) & 3) * 90);
  }
  return size;
}

async function findProfile(file: ByteReader, properties: Box[]): Promise<Span | undefined> {
  for (const { type, start, length } of properties) {
    if (type === 'colr' && ['prof', 'rICC'].includes(ascii(await file.bytes(start, 4), 0, 4))) {
      return { start: start + 4, length: length - 4 };
    }
  }
  return undefined;
}

async function findPrimaries(file: ByteReader, properties: Box[]): Promise<number | undefined> {
  for (const { type, start } of properties) {
    if (type === 'colr' && ascii(await file.bytes(start, 4), 0, 4) === 'nclx')
      return (await file.view(start + 4, 2)).getUint16(0);
  }
  return undefined;
}

export async function readHeif(file: ByteReader, format: 'heic' | 'avif'): Promise<Header> {
  const meta = await readMeta(file);
  const { primary, all } = await itemProperties(file, meta);
  // A tiled picture may state its colours on the tiles alone.
  const colours = primary.some(({ type }) => type === 'colr') ? primary : all;
  const size = await shownSize(file, primary);
  const header: Header = { format, ...size, profile: await findProfile(file, colours) };
  header.primaries = await findPrimaries(file, colours);
  const spans = await itemSpans(file, meta);
  const tags: Tags = {};
  for (const [id, type] of await itemTypes(file, meta)) {
    const span = spans.get(id);
    if (span && type === 'Exif' && !header.exif && span.length > 4) {
      const prefix = Math.min(span.length, 4 + (await file.view(span.start, 4)).getUint32(0));
      header.exif = { start: span.start + prefix, length: span.length - prefix };
      addTags(tags, await readExif(await file.bytes(header.exif.start, header.exif.length)));
    } else if (span && type === 'mime') {
      addTags(tags, readXmp(await file.bytes(span.start, span.length)));
    }
  }
  // The EXIF orientation only repeats the container's rotation.
  return { ...header, ...(await metadataOf(tags)), orientation: undefined };
}
