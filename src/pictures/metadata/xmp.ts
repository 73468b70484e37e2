import { parseTaken } from './dates';
import { directionAt, positionAt } from './gps';
import type { Tags } from './metadata';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescapeXml(text: string): string {
  return text.replace(
    /&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi,
    (whole, digits?: string, name = '') => {
      if (!digits) return ENTITIES[name as string] ?? whole;
      const code = Number(`0${digits}`);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}

/** RDF writes a property as an attribute, as an element, or as a list with an item a language. */
function property(xml: string, name: string): string {
  const attribute = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)')`).exec(xml);
  if (attribute) return unescapeXml(attribute[1] ?? attribute[2] ?? '');
  const [start, end] = [xml.indexOf(`<${name}`), xml.indexOf(`</${name}>`)];
  if (start < 0 || end < start) return '';
  const element = xml.slice(start, end);
  const text = /x-default["']\s*>([^<]*)/.exec(element) ?? />\s*([^<\s][^<]*)/.exec(element);
  return unescapeXml(text?.[1] ?? '');
}

/** `51,30.25N` or `51,30,15N`. */
function angleOf(text = ''): number {
  const [degrees = NaN, minutes = 0, seconds = 0] = text.split(',').map(parseFloat);
  return (degrees + minutes / 60 + seconds / 3600) * (/[SW]\s*$/i.test(text) ? -1 : 1);
}

function fractionOf(text = ''): number {
  const [numerator = NaN, denominator = 1] = text.split('/').map(parseFloat);
  return numerator / denominator;
}

/** A few properties do not repay an XML parser, which would also refuse the many packets that are malformed. */
export function readXmp(packet: Uint8Array): Tags {
  const xml = new TextDecoder().decode(packet);
  const first = (...names: string[]): string | undefined =>
    names.map((name) => property(xml, name)).find(Boolean);
  return {
    // Not `xmp:CreateDate`, which is the day of the scanning or editing.
    xmpDate: ['exif:DateTimeOriginal', 'photoshop:DateCreated']
      .map((name) => parseTaken(property(xml, name)))
      .find(Boolean),
    xmpCreator: first('dc:creator'),
    position: positionAt(angleOf(first('exif:GPSLatitude')), angleOf(first('exif:GPSLongitude'))),
    direction: directionAt(fractionOf(first('exif:GPSImgDirection'))),
    xmpDescription: first('dc:description', 'acdsee:caption'),
    xmpComment: first('exif:UserComment', 'acdsee:notes'),
    xmpTitle: first('dc:title', 'photoshop:Headline'),
  };
}
