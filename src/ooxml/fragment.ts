import type { Kept, Media } from '../model/picture';
import type { UsedStyle } from './styles';
import type { Xml } from './xml';

/** Paragraphs or a table, with everything that they refer to. */
export interface Fragment {
  blocks: Xml[];
  /** Each is referred to by `relationshipId(media)`. */
  media: Media[];
  styles: UsedStyle[];
  /** Of its pictures, in order. */
  altTexts: string[];
}

export function relationshipId({ hash }: Media): string {
  return `rIdPic${hash.slice(0, 24)}`;
}

export function mediaFileName({ hash, format }: Media): string {
  return `picture-${hash.slice(0, 24)}.${format}`;
}

export function contentTypeOf({ format }: Media): string {
  const subtypes: Partial<Record<Media['format'], string>> = { svg: 'svg+xml', emf: 'x-emf', wmf: 'x-wmf' };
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
  };
}

export function keptFragment({ markup, media, altTexts }: Kept): Fragment {
  return { blocks: [{ markup }], media, styles: [], altTexts };
}
