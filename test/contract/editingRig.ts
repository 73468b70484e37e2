import { createHash } from 'node:crypto';
import { loadTable } from '../../src/insert/editing/load';
import { updateTable } from '../../src/insert/editing/update';
import { patchLibrary, settings } from '../fixtures/pictures';
import { EMBEDDED, openOn, PROFILES } from './hosts';

/** The hosts that can replace a table. */
export const EDITING_HOSTS = [EMBEDDED, ...PROFILES];

export const hashOf = (bytes) => createHash('sha1').update(bytes).digest('hex');

/** All that an update with no edit must leave as it is. */
export function contentOf({ text, pictures, bookmarks }) {
  const shown = pictures.map(({ bytes, altText, crop, rotation, extent }) => ({
    hash: hashOf(bytes),
    altText,
    rotation,
    crop: Object.values(crop).map((side) => side.toFixed(2)),
    points: [extent.width, extent.height].map((length) => Math.round(length / 12_700)),
  }));
  // A line break between a picture and its caption becomes the end of a paragraph.
  return { text: text.split('\n').filter(Boolean), pictures: shown, bookmarks };
}

/** A document with the steps of editing a table. `change` gets the loaded list, and returns the new one. */
export async function openToEdit(host, bytes) {
  const document = await openOn(host, bytes, 'start');
  const { port, notices } = document;
  async function load(table = 1, current = {}) {
    await port.editing.goToTable(table);
    return loadTable(port, settings(current));
  }
  const tryUpdate = (
    loaded,
    pictures = loaded.pictures,
    changes = {},
    { library = patchLibrary(), mayBreakReferences, ...options } = {},
  ) =>
    updateTable(
      {
        loaded,
        pictures,
        settings: { ...loaded.settings, ...changes },
        document: port,
        library,
        mayBreakReferences,
      },
      { onNotice: (notice) => notices.push(notice), ...options },
    );
  async function update(...request) {
    const result = await tryUpdate(...request);
    if (result.status !== 'done') throw result.error;
    return result;
  }
  async function edit(change = (list) => list, changes = {}, table = 1) {
    const loaded = await load(table);
    return update(loaded, change(loaded.pictures), changes);
  }
  return { ...document, load, tryUpdate, update, edit };
}

/** The list in this order, by rows counted from 1. Anything but a number goes in as it is. */
export const inOrder =
  (...rows) =>
  (list) =>
    rows.map((row) => (typeof row === 'number' ? list[row - 1] : row));
