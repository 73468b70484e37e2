import type { PictureFacts } from '../../model/picture';
import { decodeText } from '../../model/text/decodeText';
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

const PHOTOGRAPHERS = ['xmpCreator', 'iptcByline', 'windowsAuthor', 'exifArtist', 'pngAuthor'] as const;
/** What cameras and programs put there until the owner enters a name. */
const NOBODY = /^(unknown|none|n\/a|artist|author|photographer|picasa|user|owner)$/i;

/** What the blocks of a file say. Bytes are a text whose encoding is not stated. */
export type Tags = Partial<
  Record<(typeof DESCRIPTIONS | typeof PHOTOGRAPHERS)[number], string | Uint8Array> &
    Record<'exifDate' | 'xmpDate' | 'iptcDate' | 'pngDate' | 'make' | 'model', string>
> &
  Pick<Metadata, 'orientation' | 'isAdobeRgb' | 'position' | 'direction'>;

export interface Metadata extends Pick<PictureFacts, 'photographer' | 'camera' | 'position' | 'direction'> {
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
// Not translated: it is read back from the picture's file.
export const MARKED_COMMENT = 'Software: Word Picture Inserter, with marks';

/** Adds what a further block says. What was found earlier stays. */
export function addTags(tags: Tags, more: Tags): void {
  for (const [name, value] of Object.entries(more)) {
    if ((value || value === 0) && !(name in tags)) Object.assign(tags, { [name]: value });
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
    const readings = await loaded(readingsOf(field));
    const [description = '', ...others] = readings.map((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim());
    if (isBoilerplate(description, `${tags.make ?? ''} ${tags.model ?? ''}`)) continue;
    return { description, otherReadings: others.length > 0 ? others : undefined };
  }
  return {};
}

async function photographerOf(tags: Tags): Promise<string | undefined> {
  for (const field of PHOTOGRAPHERS.flatMap((place) => tags[place] ?? [])) {
    const [reading = ''] = await loaded(readingsOf(field));
    const name = reading.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    if (/\p{L}/u.test(name) && !NOBODY.test(name) && !name.includes('\uFFFD')) return name;
  }
  return undefined;
}

/** Many models repeat their make: "NIKON CORPORATION" and "NIKON D750". */
function cameraOf({ make = '', model = '' }: Tags): string | undefined {
  const brand = make.replace(/[\s,]+(corp|co\b|company|imaging|optical|techwin|inc\b|ltd\b).*/i, '');
  const isRepeated = brand.split(' ').some((word) => model.toLowerCase().startsWith(word.toLowerCase()));
  return (isRepeated ? model : `${brand} ${model}`).trim() || undefined;
}

export async function metadataOf(tags: Tags): Promise<Metadata> {
  const { orientation, isAdobeRgb, fileComment, position, direction } = tags;
  // A date that was typed into a photo manager gets midnight for its time.
  const taken = tags.exifDate ?? (tags.xmpDate ?? tags.iptcDate ?? tags.pngDate)?.replace(/T00:00:00$/, '');
  const wasMarked = typeof fileComment === 'object' && ascii(fileComment, 0, 80) === MARKED_COMMENT;
  const origin = { photographer: await photographerOf(tags), camera: cameraOf(tags), position, direction };
  return { orientation, isAdobeRgb, wasMarked, taken, ...origin, ...(await descriptionOf(tags)) };
}
