import type { Link } from '../../../model/kept/nodes';
import { t } from '../../../model/language/translate';
import { hashOf, type Media } from '../../../model/media';
import type { Resources } from '../keep';
import { EMBEDDED_OBJECT, MISSING_PICTURE, type Obstacle } from './obstacles';

const FORMATS: Record<string, Media['format']> = {
  ...{ jpeg: 'jpeg', jpg: 'jpeg', jpe: 'jpeg', jfif: 'jpeg', png: 'png', gif: 'gif', bmp: 'bmp', dib: 'bmp' },
  ...{ tiff: 'tiff', tif: 'tiff', svg: 'svg', emf: 'emf', wmf: 'wmf', webp: 'webp', wdp: 'wdp' },
};
/** For a part with a name such as `image1.tmp`, which Word gives to screen clippings. */
const BY_FIRST_BYTE: Record<number, Media['format']> = {
  0x89: 'png',
  0xff: 'jpeg',
  0x47: 'gif',
  0x42: 'bmp',
};

/** What a relationship id stands for, or why it cannot be carried. */
export async function resolve(id: string, resources: Resources): Promise<Media | Link | Obstacle> {
  const target = resources.target(id);
  if (!target) return MISSING_PICTURE;
  if (!('bytes' in target)) return target;
  if (!/\/(image|hdphoto)$/.test(target.type)) return EMBEDDED_OBJECT;
  const extension = target.name.replace(/.*\./, '').toLowerCase();
  const format = Object.hasOwn(FORMATS, extension) ? FORMATS[extension] : BY_FIRST_BYTE[target.bytes[0] ?? 0];
  if (!format)
    return [
      () => t('The table contains a picture of the type .{extension}.', { extension }),
      () => t('Insert that picture again as a PNG or JPEG, then try again.'),
    ];
  const bytes = target.bytes as Uint8Array<ArrayBuffer>;
  return { format, data: new Blob([bytes]), hash: await hashOf(bytes) };
}
