import { ascii, viewOf } from '../bytes';
import { parseTaken } from './dates';
import type { Tags } from './metadata';

const DATASET_MARK = 0x1c;
const DATASET = {
  title: 0x0205,
  date: 0x0237,
  time: 0x023c,
  byline: 0x0250,
  headline: 0x0269,
  caption: 0x0278,
};
const PHOTOSHOP_RESOURCE = '8BIM\x04\x04';

/** A TIFF holds the records bare. A JPEG holds them in one of Photoshop's resources. */
function recordsStart(block: Uint8Array): number {
  if (block[0] === DATASET_MARK) return 0;
  const resource = ascii(block, 0, block.length).indexOf(PHOTOSHOP_RESOURCE);
  if (resource < 0) return block.length;
  const name = resource + PHOTOSHOP_RESOURCE.length;
  const paddedNameLength = ((block[name] ?? 0) + 2) & ~1;
  return name + paddedNameLength + 4;
}

export function readIptc(block: Uint8Array): Tags {
  const view = viewOf(block);
  const datasets = new Map<number, Uint8Array>();
  for (let offset = recordsStart(block); block[offset] === DATASET_MARK && offset + 5 <= block.length;) {
    const end = offset + 5 + view.getUint16(offset + 3);
    datasets.set(view.getUint16(offset + 1), block.subarray(offset + 5, end));
    offset = end;
  }
  const digits = (dataset: number, length: number): string =>
    ascii(datasets.get(dataset) ?? new Uint8Array(), 0, length);
  const date = digits(DATASET.date, 8).replace(/(....)(..)/, '$1-$2-');
  return {
    iptcDate: parseTaken(`${date}T${digits(DATASET.time, 6).replace(/(..)(..)/, '$1:$2:')}`),
    iptcByline: datasets.get(DATASET.byline),
    iptcCaption: datasets.get(DATASET.caption),
    iptcHeadline: datasets.get(DATASET.headline),
    iptcTitle: datasets.get(DATASET.title),
  };
}
