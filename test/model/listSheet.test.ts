import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { decodeSheet, readCaptionSheet } from '../../src/model/sheet/captionSheet';
import { isAmong } from '../../src/model/fields';
import { listAsRows, writeWorkbook } from '../../src/model/sheet/listSheet';
import { picture, settings } from '../fixtures/pictures';

const TEXTS = [
  '=1+1',
  '+SUM(A1)',
  '-2',
  '@cmd',
  "'quoted",
  '007',
  '1/2',
  '_x0041_',
  '<b>&amp;"{name}"',
  '屋根',
  'TRUE',
];

test('an exported list imports again as it was, and every cell is text', async () => {
  const list = TEXTS.map((text, index) =>
    picture(`${index}.png`, { text, fields: { '=Description': text, Description: 'Damp' } }),
  );
  const names = ['=Description', 'Description'];
  const log = settings({ layout: 'log', fields: names.map((name) => ({ name, template: '' })) });
  const bytes = writeWorkbook(listAsRows(list, log).rows);

  const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect(xml).not.toMatch(/<f[ >]/);
  expect(xml.match(/<c [^>]*t="s"/g)).toHaveLength(4 * (TEXTS.length + 1));

  const paths = list.map(({ file }) => file.path);
  const { captions, columns, unmatched } = readCaptionSheet(await decodeSheet(bytes), paths, isAmong(names));
  expect(paths.map((path) => captions.get(path))).toEqual(TEXTS);
  expect(paths.map((path) => columns.get(path))).toMatchObject(list.map(({ fields }) => fields));
  expect(unmatched).toEqual([]);
});

test('pages of one file that differ are left out, as no row could name them', () => {
  const pages = ['One', 'Two'].map((text, page) => ({ ...picture('scan.tiff', { text }), page }));
  const { rows, leftOut } = listAsRows([...pages, picture('a.png')], settings());
  expect([rows.map(([file]) => file), leftOut]).toEqual([['File', 'photos/a.png'], pages]);
});
