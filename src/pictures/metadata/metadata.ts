import { decodeText } from '../../model/decodeText';
import { ascii } from '../bytes';
import { loaded } from '../problems';
import { isBoilerplate } from './boilerplate';

/**
 * Where a description can be, best first. Editors write XMP, and may leave an older or shortened text in the
 * other places. Windows writes its title twice, and only its own field keeps letters outside the code page.
 */
const DESCRIPTIONS = [
  'xmpDescription',
  'iptcCaption',
  'windowsTitle',
  'exifDescription',
  'pngDescription',
  'windowsComment',
  'xmpComment',
  'exifComment',
  'xmpTitle',
  'iptcHeadline',
  'iptcTitle',
  'pngTitle',
  'windowsSubject',
  'fileComment',
] as const;

/** What the blocks of a file say. Bytes are a text whose encoding is not stated. */
export type Tags = Partial<
  Record<(typeof DESCRIPTIONS)[number], string | Uint8Array> &
    Record<'exifDate' | 'xmpDate' | 'iptcDate' | 'pngDate', string>
> &
  Pick<Metadata, 'orientation' | 'isAdobeRgb'> & { camera?: string };

export interface Metadata {
  /** EXIF's 2 to 8. */
  orientation?: number;
  /** Stated by EXIF alone, with no profile. */
  isAdobeRgb?: boolean;
  /** As `2018-07-25T16:34:23.45`, as far as it is known. */
  taken?: string;
  description?: string;
  otherReadings?: string[];
  wasMarked?: boolean;
}

/** The comment by which a picture of ours is known again in a document, whichever program has saved that. */
export const MARKED_COMMENT = 'Software: Word Picture Inserter, with marks';

/** Adds what a further block says. What was found earlier stays. */
export function addTags(tags: Tags, more: Tags): void {
  for (const [name, value] of Object.entries(more)) {
    if (value && !(name in tags)) Object.assign(tags, { [name]: value });
  }
}

const MOST_READINGS = 4;

/** These fields are ASCII by their standards, and in practice UTF-8 or the code page of whoever typed them. */
async function readingsOf(field: string | Uint8Array): Promise<string[]> {
  if (typeof field === 'string') return [field];
  const end = field.indexOf(0);
  const { text, isSure, others } = await decodeText(end < 0 ? field : field.subarray(0, end));
  return isSure ? [text] : [text, ...others.slice(0, MOST_READINGS - 1).map((other) => other.text)];
}

async function descriptionOf(tags: Tags): Promise<Pick<Metadata, 'description' | 'otherReadings'>> {
  for (const field of DESCRIPTIONS.flatMap((place) => tags[place] ?? [])) {
    const readings = await loaded('text', readingsOf(field));
    const [description = '', ...others] = readings.map((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim());
    if (isBoilerplate(description, tags.camera)) continue;
    return { description, otherReadings: others.length > 0 ? others : undefined };
  }
  return {};
}

export async function metadataOf(tags: Tags): Promise<Metadata> {
  const { orientation, isAdobeRgb, fileComment } = tags;
  // A date that was typed into a photo manager gets midnight for its time.
  const taken = tags.exifDate ?? (tags.xmpDate ?? tags.iptcDate ?? tags.pngDate)?.replace(/T00:00:00$/, '');
  const wasMarked = typeof fileComment === 'object' && ascii(fileComment, 0, 80) === MARKED_COMMENT;
  return { orientation, isAdobeRgb, wasMarked, taken, ...(await descriptionOf(tags)) };
}
