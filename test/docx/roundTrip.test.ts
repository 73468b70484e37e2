import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { EmbeddedDocument } from '../../src/docx/embeddedDocument';
import { loadTable } from '../../src/insert/editing/load';
import { updateTable } from '../../src/insert/editing/update';
import { send } from '../../src/insert/send';
import { altTextOf, captionText } from '../../src/model/captions/caption';
import { hashOf } from '../../src/model/media';
import { turnedSize } from '../../src/model/picture';
import { contentOf } from '../contract/editingRig';
import { ALL_CASES } from '../rig/sampling';
import { picture, settings } from '../fixtures/pictures';
import { readDocx } from '../rig/docxFacts';

const PIXEL = await sharp({ create: { width: 1, height: 1, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();

/** Nothing here decodes, so a PNG need only state the size that the real library would give it. */
const library = {
  async prepare(source, { size }) {
    const whole = turnedSize(source);
    const { width, height } = whole.width < size.width ? whole : size;
    const bytes = Buffer.concat([PIXEL, Buffer.from(source.file.name)]);
    bytes.writeUInt32BE(width, 16);
    bytes.writeUInt32BE(height, 20);
    return { media: { format: 'png', data: new Blob([bytes]), hash: await hashOf(bytes) } };
  },
};

const between = (min, max) => fc.integer({ min, max });
const among = fc.constantFrom;
const words = fc.oneof(
  among('', '- dash', '3 cracks', '<b>&"', '(a) 屋根', 'two  spaces'),
  fc.lorem({ maxCount: 14 }),
);
const anyList = fc
  .array(
    fc.record({
      width: between(60, 4000),
      height: between(60, 4000),
      rotation: among(0, 90),
      text: words,
      altText: among('', 'Seen from the road'),
    }),
    { minLength: 1, maxLength: 14, size: 'max' },
  )
  .map((list) => list.map((each, index) => picture(`Wall_${'abcdefghijklmn'[index]}.png`, each)));
const anySettings = fc
  .record({
    rows: between(1, 4),
    columns: between(1, 4),
    columnWidth: fc.oneof(among('auto', 'page'), between(1500, 2300)),
    rowHeight: fc.oneof(among('auto', 'page'), between(1800, 3000)),
    grid: fc.boolean(),
    fit: among('contain', 'fill'),
    captions: among(true, true, true, false),
    prefix: among('Figure', 'Figure 1-', 'Fig.', 'Site photo', '図', ''),
    numbering: among('continue', 'start', 'none'),
    startAt: between(1, 1200),
    placement: among('above', 'below'),
    alignment: among('left', 'center', 'right'),
    appendFileName: fc.boolean(),
    splitUnderscore: fc.boolean(),
    afterInserting: among('down1', 'down2', 'table'),
  })
  .map(settings);

const frameOf = ({ tables: [{ grid, rows }], fields }) => [grid, rows.map(({ height }) => height), fields];
const pick = (from, keys) => Object.fromEntries(keys.map((key) => [key, from[key]]));

test('reading a table gives the list and settings that wrote it, and an update with no edit changes nothing', async () => {
  const property = fc.asyncProperty(anyList, anySettings, async (list, written) => {
    const document = EmbeddedDocument.blank('letter');
    const { status } = await send({ pictures: list, settings: written, document, library });
    fc.pre(status === 'done');
    const before = readDocx(document.toBytes());
    await document.editing.goToTable(1);

    // Some settings leave no trace in some tables, such as Fill where nothing is cropped. The user's own decide then.
    const same = await loadTable(document, written);
    const shows = before.text !== '';
    const keys = [
      'rows',
      'columns',
      'columnWidth',
      'rowHeight',
      'grid',
      'fit',
      ...(shows ? ['captions', 'prefix', 'numbering', 'startAt', 'placement', 'alignment'] : []),
    ];
    expect(pick(same.settings, keys)).toEqual(pick(written, keys));
    expect(same.pictures.map(({ file, text, altText }) => [file.name, text, altText])).toEqual(
      list.map((each) => [
        each.file.name,
        written.captions ? captionText(each, written) : '',
        altTextOf(each, written),
      ]),
    );

    // Somebody else's settings must give the same table.
    const loaded = await loadTable(document, settings({ afterInserting: written.afterInserting }));
    const visible = [
      'columns',
      'grid',
      ...(shows ? ['placement', 'alignment'] : []),
      ...(shows && written.numbering !== 'none' ? ['prefix'] : []),
    ];
    expect(pick(loaded.settings, visible)).toEqual(pick(written, visible));
    const result = await updateTable({ ...loaded, loaded, document, library });
    expect(result.error).toBeUndefined();
    const after = readDocx(document.toBytes());
    expect(contentOf(after)).toEqual(contentOf(before));
    expect(frameOf(after)).toEqual(frameOf(before));
  });
  await fc.assert(property, {
    seed: 12,
    numRuns: ALL_CASES ? 1000 : 60,
    endOnFailure: true,
  });
}, 600_000);

const FIELD_NAMES = ['Location', 'Ref. no.', 'Time: local', '2024', '場所', 'Photo', '<b>&{name}'];
const values = fc.oneof(words, among('{date}', 'Note: 3', 'mortar has washed out '.repeat(90).trim()));
const anyLog = fc.record({
  rows: between(1, 5),
  columnWidth: fc.oneof(among('auto', 'page'), between(2500, 6000), among(4680)),
  rowHeight: fc.oneof(among('auto', 'page'), between(1800, 2500)),
  groupBy: among('none', { field: 'Room' }),
  fields: fc.shuffledSubarray(
    FIELD_NAMES.map((name) => ({ name, template: '' })),
    { minLength: 1 },
  ),
});
const anyValues = fc.array(fc.record(Object.fromEntries(FIELD_NAMES.map((name) => [name, values]))), {
  minLength: 5,
  maxLength: 5,
});

test('reading a log gives the fields that wrote it, and an update with no edit changes nothing', async () => {
  const property = fc.asyncProperty(
    anyList,
    anySettings,
    anyLog,
    anyValues,
    async (plain, base, log, given) => {
      const written = { ...base, ...log, layout: 'log' };
      const list = plain.map((each, index) => ({ ...each, fields: { ...given[index % 5], Room: 'Hall' } }));
      const document = EmbeddedDocument.blank('letter');
      const { status } = await send({ pictures: list, settings: written, document, library });
      fc.pre(status === 'done');
      const before = readDocx(document.toBytes());
      await document.editing.goToTable(1);

      const loaded = await loadTable(document, settings({ afterInserting: written.afterInserting }));
      const keys = ['layout', 'fields', 'grid'];
      expect(pick(loaded.settings, keys)).toEqual(pick(written, keys));
      const names = log.fields.map(({ name }) => name);
      expect(loaded.pictures.map(({ fields }) => fields)).toEqual(
        list.map(({ fields }) => pick(fields, names)),
      );
      const result = await updateTable({ ...loaded, loaded, document, library });
      expect(result.error).toBeUndefined();
      const after = readDocx(document.toBytes());
      expect(contentOf(after)).toEqual(contentOf(before));
      // Where every text is long, the table has a column that no cell starts in.
      const shape = ({ tables: [{ rows }], fields }) => [
        rows.map(({ height, cells }) => [height, cells.map(({ width }) => width)]),
        fields,
      ];
      expect(shape(after)).toEqual(shape(before));
    },
  );
  await fc.assert(property, { seed: 13, numRuns: ALL_CASES ? 300 : 30, endOnFailure: true });
}, 600_000);
