import { describe, expect, test } from 'vitest';
import { isForm } from '../../src/model/kept/form';
import { withOwnValue } from '../../src/model/fields';
import { cell, docx, p, row, table } from '../fixtures/documents';
import { picture } from '../fixtures/pictures';
import { bookmarked, link, para, photo, report, rewritten, run } from '../fixtures/pictureTables';
import { expectValid } from '../rig/validator';
import { contentOf, EDITING_HOSTS, inOrder, openToEdit } from './editingRig';
import { EMBEDDED, openOn } from './hosts';

const named = (...names) => names.map((name) => ({ name, template: '' }));
const FIELDS = [...named('Room', 'Ref. no.'), { name: 'Source', template: '{name}' }];
const inRoom = (Room, number) => picture(`p${number}.png`, { fields: { Room } });
const withValue = (each, name, value) => ({ ...each, fields: withOwnValue(each.fields, name, value) });
function rowsOf(document, index = 0) {
  const tables = document.outline().filter((line) => line.startsWith('['));
  return tables[index].slice(1, -1).split(' / ');
}

async function groupedLog() {
  const document = await openOn(EMBEDDED, docx([p('|')]));
  const list = ['Hall', 'Hall', 'Hall', 'Roof'].map((room, index) => inRoom(room, index + 1));
  await document.insert(list, {
    layout: 'log',
    rows: 3,
    grid: true,
    fields: FIELDS,
    groupBy: { field: 'Room' },
  });
  return document.toBytes();
}

/** In Word, someone typed straight after a label, added two paragraphs, and emptied a value. */
async function typedIn() {
  const added =
    para(run('Ask the owner: '), link('plan')) +
    para(run('Ur', '<w:b/>'), run('gent: ', '<w:b/>'), run('yes'));
  return rewritten(await groupedLog(), (xml) =>
    xml
      .replace('>Ref. no.: <', '>Ref. no.: A7<')
      .replace(/>Ref\. no\.: <.*?<\/w:p>/, `$&${added.replace(' r:id="rIdLink"', ' w:anchor="_top"')}`)
      .replace(/(>Source: <(?:(?!<\/w:p>).)*>)p3</, '$1<'),
  );
}

const bold = (text) => run(text, '<w:b/>');
const THEIRS = report([
  table(
    [4000, 5000],
    row(cell(p('Picture')), cell(p('Details'))),
    ...[1, 2].map((number) =>
      row(
        cell(para(photo(number))),
        cell(
          p('Checked') +
            para(bold('Ort'), run(`: Raum ${number}`)) +
            para(
              bookmarked(
                number,
                `Note${number}`,
                bold(number === 1 ? 'Mangel: ' : 'MANGEL: ') + link(`Riss ${number}`),
              ),
            ),
        ),
      ),
    ),
  ),
  p(),
]);

describe.each(EDITING_HOSTS)('$name', (host) => {
  test('fields, and what was typed in Word, follow their pictures in a table of a group', async () => {
    const document = await openToEdit(host, await typedIn());
    const before = contentOf(document.facts());
    await document.edit();
    expect(contentOf(document.facts())).toEqual(before);

    const loaded = await document.load(1, { fields: FIELDS });
    expect(loaded.settings).toMatchObject({ layout: 'log', fields: [...FIELDS, ...named('Urgent')] });
    const [first, second, third] = loaded.pictures;
    expect([first.fields['Ref. no.'], second.fields.Urgent]).toEqual(['A7', 'yes']);
    await document.update(loaded, [
      third,
      withValue(second, 'Room', '{name} <&>'),
      inRoom('Stairs', 5),
      first,
    ]);
    expect(rowsOf(document)).toEqual([
      '<p3> Figure 1, Room: Hall Ref. no.:  Source: ',
      '<p2> Figure 2, Room: {name} <&> Ref. no.:  Ask the owner: plan Urgent: yes Source: p2',
      '<p5> Figure 3, Room: Stairs Ref. no.:  Source: p5 Urgent: ',
      '<p1> Figure 4, Room: Hall Ref. no.: A7 Source: p1',
    ]);
    expect(document.outline().filter((line) => /^\w/.test(line))).toEqual(['Hall', 'Roof']);
    expect(rowsOf(document, 1)).toEqual([expect.stringMatching(/^<p4> Figure \d, Room: Roof/)]);
    if (host === EMBEDDED) {
      expect(rowsOf(document, 1)[0]).toContain('Figure 5');
      await expectValid(document.toBytes());
    }
  });
});

test('fields can be added, moved and removed, and the last has no rule below it', async () => {
  const document = await openToEdit(EMBEDDED, await typedIn());
  await document.edit(inOrder(2), {
    fields: [...named('Source'), { name: 'By', template: 'Us' }, ...named('Room')],
  });
  expect(rowsOf(document)).toEqual(['<p2> Figure 1, Source: p2 By: Us Room: Hall Ask the owner: plan']);
  const { paragraphs } = document.facts().tables[0].cells[1];
  expect(paragraphs.map(({ element }) => JSON.stringify(element).includes('w:pBdr'))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  await expectValid(document.toBytes());
});

test('a log becomes a grid with its fields under the pictures, and a grid becomes a log', async () => {
  const document = await openToEdit(EMBEDDED, await typedIn());
  await document.edit(inOrder(1, 3), { layout: 'grid', rows: 1, columns: 2, columnWidth: 'page' });
  expect(rowsOf(document)).toEqual([
    '<p1> Figure 1 Room: Hall Ref. no.: A7 Source: p1, <p3> Figure 2 Room: Hall Ref. no.:  Source: ',
  ]);
  await document.edit(undefined, {
    layout: 'log',
    rows: 2,
    columnWidth: 'auto',
    rowHeight: 'page',
    fields: named('Due'),
  });
  expect(rowsOf(document).map((line) => line.split(', ')[1])).toEqual(['Due: ', 'Due: ']);
  await expectValid(document.toBytes());
});

test('somebody else’s log keeps its header, links and bookmarks, and a new row copies its manner', async () => {
  const document = await openToEdit(EMBEDDED, THEIRS);
  await document.edit(([first, second]) => [
    withValue(second, 'Mangel', 'Feuchte'),
    picture('p3.png', { fields: { Ort: 'Dach' } }),
    first,
  ]);
  expect(rowsOf(document)).toEqual([
    'Picture, Details',
    '<photo 2>, Checked Ort: Raum 2 MANGEL: Feuchte',
    '<p3>, Ort: Dach Mangel: ',
    '<photo 1>, Checked Ort: Raum 1 Mangel: Riss 1',
  ]);
  const marks = document
    .facts()
    .tables[0].rows.map(({ cells }) => JSON.stringify(cells[1].element).match(/Note\d|w:hyperlink/g));
  expect(marks).toEqual([null, ['Note2'], null, ['Note1', 'w:hyperlink']]);
  await expectValid(document.toBytes(), THEIRS);
});

test('a table with a caption beside each picture is a form, not a log', async () => {
  const beside = row(cell(para(photo(1))), cell(p('Date: Monday') + p('Figure 1: Roof')));
  const document = await openToEdit(EMBEDDED, report([table([4000, 5000], beside), p()]));
  const { settings, kept } = await document.load();
  expect([settings.layout, isForm(kept)]).toEqual(['grid', true]);
});
