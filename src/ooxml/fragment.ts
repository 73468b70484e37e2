import type { Kept, Link } from '../model/kept/nodes';
import type { Media } from '../model/media';
import { NS, relationshipType } from './namespaces';
import type { UsedStyle } from './styles';
import { element, type Xml } from './xml';

/** The layer that Word keeps for a picture with artistic effects. */
const HD_PHOTO = 'http://schemas.microsoft.com/office/2007/relationships/hdphoto';

/** Paragraphs or a table, with everything that they refer to. */
export interface Fragment {
  blocks: Xml[];
  /** Each is referred to by `relationshipId(media)`. */
  media: Media[];
  styles: UsedStyle[];
  /** Of its pictures, in order. */
  altTexts: string[];
  /** Each is referred to by `linkId(link)`. */
  links?: Link[];
  /** The styles and lists of the user's that it refers to. */
  definitions?: Kept;
}

export function relationshipId({ hash }: Media): string {
  return `rIdPic${hash.slice(0, 24)}`;
}

export function mediaFileName({ hash, format }: Media): string {
  return `picture-${hash.slice(0, 24)}.${format}`;
}

export function contentTypeOf({ format }: Media): string {
  const subtypes: Partial<Record<Media['format'], string>> = {
    svg: 'svg+xml',
    emf: 'x-emf',
    wmf: 'x-wmf',
    wdp: 'vnd.ms-photo',
  };
  return `image/${subtypes[format] ?? format}`;
}

export function distinctMedia(media: Media[]): Media[] {
  return [...new Map(media.map((each) => [each.hash, each])).values()];
}

export function joinFragments(fragments: Fragment[]): Fragment {
  return {
    blocks: fragments.flatMap(({ blocks }) => blocks),
    media: fragments.flatMap(({ media }) => media),
    styles: fragments.flatMap(({ styles }) => styles),
    altTexts: fragments.flatMap(({ altTexts }) => altTexts),
    links: fragments.flatMap(({ links = [] }) => links),
    definitions: [...new Set(fragments.flatMap(({ definitions = [] }) => definitions))],
  };
}

/** The fragments' blocks inside one element. */
export function wrapped(name: string, fragments: Fragment[]): Fragment {
  const content = joinFragments(fragments);
  return { ...content, blocks: [element(name, {}, content.blocks)] };
}

/** Equal for equal addresses, as a picture's id is for equal bytes. */
export function linkId({ type, target }: Link): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(type + target))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return `rIdLink${hash.toString(16)}`;
}

/** Of each picture and link, once, by id. */
export function relationshipsOf({ media, links = [] }: Pick<Fragment, 'media' | 'links'>): Map<string, Xml> {
  const entry = (Id: string, Type: string, Target: string, TargetMode?: string): [string, Xml] => [
    Id,
    element('Relationship', { xmlns: NS.relationships, Id, Type, Target, TargetMode }),
  ];
  const typeOf = ({ format }: Media): string => (format === 'wdp' ? HD_PHOTO : relationshipType('image'));
  return new Map([
    ...media.map((each) => entry(relationshipId(each), typeOf(each), `media/${mediaFileName(each)}`)),
    ...links.map((link) => entry(linkId(link), link.type, link.target, 'External')),
  ]);
}

export function blocksOnly(blocks: Xml[], styles: UsedStyle[] = []): Fragment {
  return { blocks, styles, media: [], altTexts: [] };
}
