const TYPE = { text: 2, short: 3, long: 4 };
const HEADER = Buffer.from('MM\0*\0\0\0\x08', 'latin1');

export function bigEndian(value, length) {
  const bytes = Buffer.alloc(length);
  bytes.writeUIntBE(value, 0, length);
  return bytes;
}

/** A directory that will stand at `start`, followed by its texts. Each entry is a tag, a type and a value. */
function directory(start, entries, next = 0) {
  const texts = [];
  let textAt = start + 2 + 12 * entries.length + 4;
  const rows = entries.flatMap(([tag, type, value]) => {
    const head = [bigEndian(tag, 2), bigEndian(TYPE[type], 2)];
    if (type !== 'text')
      return [...head, bigEndian(1, 4), bigEndian(type === 'short' ? value * 0x10000 : value, 4)];
    const text = Buffer.from(`${value}\0`);
    texts.push(text);
    return [...head, bigEndian(text.length, 4), bigEndian((textAt += text.length) - text.length, 4)];
  });
  return Buffer.concat([bigEndian(entries.length, 2), ...rows, bigEndian(next, 4), ...texts]);
}

/** What a phone writes: its name, how it was held, the time, the size, and in a JPEG a thumbnail. */
export function phoneExif({ width, height, orientation = 1, seconds = 0, thumbnail }) {
  const taken = new Date(Date.UTC(2024, 4, 3, 9, 0, seconds)).toISOString();
  const main = (exifAt, next) =>
    directory(
      HEADER.length,
      [
        [271, 'text', 'Benchmark'],
        [272, 'text', 'Phone 12'],
        [274, 'short', orientation],
        [34665, 'long', exifAt],
      ],
      next,
    );
  const exifAt = HEADER.length + main(0).length;
  const exif = directory(exifAt, [
    [36867, 'text', taken.slice(0, 19).replaceAll('-', ':').replace('T', ' ')],
    [40961, 'short', 0xffff],
    [40962, 'long', width],
    [40963, 'long', height],
  ]);
  if (!thumbnail) return Buffer.concat([HEADER, main(exifAt), exif]);
  const secondAt = exifAt + exif.length;
  const second = (thumbnailAt) =>
    directory(secondAt, [
      [259, 'short', 6],
      [513, 'long', thumbnailAt],
      [514, 'long', thumbnail.length],
    ]);
  return Buffer.concat([
    HEADER,
    main(exifAt, secondAt),
    exif,
    second(secondAt + second(0).length),
    thumbnail,
  ]);
}

/** Adds the segments without touching the pixels, which so count as being in the profile's colours. */
export function asPhoneJpeg(jpeg, exif, profile) {
  const segment = (marker, name, data) => [
    Buffer.of(0xff, marker),
    bigEndian(2 + name.length + data.length, 2),
    Buffer.from(name, 'latin1'),
    data,
  ];
  return Buffer.concat([
    jpeg.subarray(0, 2),
    ...segment(0xe1, 'Exif\0\0', exif),
    ...(profile ? segment(0xe2, 'ICC_PROFILE\0\x01\x01', profile) : []),
    jpeg.subarray(2),
  ]);
}
