import { describe, expect, test } from 'vitest';
import { docx, figure, p, section } from '../fixtures/documents';
import { pictures } from '../fixtures/pictures';
import { hasLibreOffice, renderPages } from '../rig/libreOffice';
import { expectValid } from '../rig/validator';
import { HOSTS, openOn, PROFILES } from './hosts';

const ONE_CELL = { rows: 1, columns: 1, captions: false };
const LANDSCAPE = { orientation: 'landscape', newSection: true };
const PAGE_BREAK = '<w:p><w:r><w:br w:type="page"/></w:r></w:p>';
const [desktop, volume, web] = PROFILES;
const shapes = ({ sections }) => sections.map(({ width, height }) => (width > height ? 'L' : 'P')).join('');

describe.each(HOSTS)('on $name', (host) => {
  const restylesDocument = !host.profile || host.profile === 'desktop';

  test.each([
    ['between two paragraphs', [p('A|'), p('B')], ['A', '§', '[<p1>]', '§', 'B'], 'PLP'],
    ['at the end', [p('A|')], ['A', '§', '[<p1>]', '§', ''], 'PLP'],
    ['at the start', [p('|A')], ['[<p1>]', '§', 'A'], 'LP'],
    ['after a page break', [p('A'), PAGE_BREAK, p('|B')], ['A', '§', '[<p1>]', '§', 'B'], 'PLP'],
    ['at the start of a section', [p('A', section()), p('|B')], ['A§', '[<p1>]', '§', 'B'], 'PLP'],
    ['at the end of a section', [p('A|', section()), p('B')], ['A§', '[<p1>]', '§', 'B'], 'PLP'],
    [
      'just before a section break',
      [p('A|'), p('', section()), p('B')],
      ['A', '§', '[<p1>]', '§', 'B'],
      'PLP',
    ],
  ])('a landscape section %s has no empty one beside it', async (_, blocks, outline, expected) => {
    const document = await openOn(host, docx(blocks));
    await document.insert(pictures(1), { ...ONE_CELL, ...LANDSCAPE });
    expect(document.outline()).toEqual(outline);
    expect(shapes(document.facts())).toBe(expected);
    await expectValid(document.toBytes());
  });

  test('a page break whose paragraph holds anything else is kept', async () => {
    const marked = PAGE_BREAK.replace(
      '<w:r>',
      '<w:bookmarkStart w:id="1" w:name="cover"/><w:bookmarkEnd w:id="1"/><w:r>',
    );
    const document = await openOn(host, docx([p('A'), marked, p('|B')]));
    await document.insert(pictures(1), LANDSCAPE);
    expect(document.facts().bookmarks).toEqual(['cover', 'cursor']);
  });

  test('paper and margins apply to the new section alone', async () => {
    const document = await openOn(host, docx([p('A|'), p('B')]));
    const landscapeMargins = { top: 720, bottom: null, left: 500, right: 600 };
    await document.insert(pictures(1), {
      ...LANDSCAPE,
      paperWidth: 11900,
      paperHeight: 16840,
      landscapeMargins,
    });
    const { sections, tables } = document.facts();
    const inch = { top: 1440, bottom: 1440, left: 1440, right: 1440 };
    const own = {
      width: 16840,
      height: 11900,
      orientation: 'landscape',
      margins: { ...landscapeMargins, bottom: 1440 },
    };
    expect(sections).toMatchObject([{ width: 12240, margins: inch }, own, { width: 12240, margins: inch }]);
    expect(tables[0].grid).toEqual([7870, 7870]);
  });

  test('a new section with the style unchanged is set up like the one at the cursor', async () => {
    const document = await openOn(
      host,
      docx([p('A|'), p('B')], { lastSection: section({ last: '<w:cols w:num="2" w:space="720"/>' }) }),
    );
    await document.insert(pictures(1), { newSection: true });
    expect(document.facts().sections.map(({ columns }) => columns)).toEqual([2, 2, 2]);
    expect(document.facts().tables[0].grid).toEqual([2160, 2160]);
  });

  test('without a new section, the whole document turns where it can; elsewhere the user is told first', async () => {
    const document = await openOn(host, docx([p('A', section()), p('B|'), p('C')]));
    const told = [];
    const onNotice = (notice) => told.push([notice, document.facts().pictures.length]);
    await document.insert(pictures(1), { orientation: 'landscape' }, { onNotice });
    expect(shapes(document.facts())).toBe(restylesDocument ? 'LL' : 'PPLP');
    expect(told).toEqual(
      restylesDocument ? [] : [[expect.stringContaining('a landscape section of its own'), 0]],
    );
  });

  test("the table takes the width of the cursor's own section", async () => {
    const narrow = section({
      last: '<w:cols w:num="2" w:equalWidth="0"><w:col w:w="6000" w:space="360"/><w:col w:w="3000"/></w:cols>',
    });
    const document = await openOn(host, docx([p('A', section()), p('B|'), p('C', narrow), p('D')]));
    await document.insert(pictures(1));
    expect(document.facts().tables[0].grid).toEqual([1500, 1500]);
  });
});

test('where Word drops the section in a package, the table still gets a section, and the user is told', async () => {
  const document = await openOn(
    { ...web, quirks: { paragraphSections: 'dropped' } },
    docx([p('A|'), p('B')]),
  );
  await document.insert(pictures(1), { ...ONE_CELL, ...LANDSCAPE });
  expect(document.outline()).toEqual(['A', '§', '[<p1>]', '§', 'B']);
  expect(document.notices).toEqual([expect.stringContaining('did not apply the page setup')]);
});

test.each(['Section.pageSetup', 'Document.getStyles', 'Field.result'])(
  'pictures go in rightly where %s fails',
  async (member) => {
    const document = await openOn(
      { ...desktop, quirks: { brokenMembers: [member] } },
      docx([figure(1), p('|')]),
    );
    await document.insert(pictures(1), { assumedPaper: 'a4' });
    const [{ grid, cells }] = document.facts().tables;
    expect([grid, cells[0].text]).toEqual([[4680, 4680], 'Figure 2']);
  },
);

test('where Word withholds its file, the assumed paper is used, and the user is told', async () => {
  const document = await openOn({ ...volume, quirks: { givesFile: false } }, docx([p('|')]));
  await document.insert(pictures(1), { assumedPaper: 'a4' });
  expect(document.facts().tables[0].grid).toEqual([4513, 4513]);
  expect(document.notices).toEqual([expect.stringContaining('A4 paper')]);
});

test('the user is told where a section at the very start cannot have the header', async () => {
  const document = await openOn(web, docx([p('|A')]));
  await document.insert(pictures(1), LANDSCAPE);
  expect(document.notices).toEqual([expect.stringContaining('no header or footer')]);
});

test.skipIf(!hasLibreOffice)(
  'in LibreOffice, landscape sections lie between portrait pages, with the header and no blank page',
  async () => {
    const files = [];
    const cases = HOSTS.flatMap((host) => [
      [host, 'down1', [p('A|'), p('B')]],
      [host, 'down2', [p('A|')]],
    ]);
    for (const [host, afterInserting, blocks] of cases) {
      const document = await openOn(host, docx(blocks));
      const full = { ...LANDSCAPE, columnWidth: 'page', rowHeight: 'page', afterInserting };
      await document.insert(pictures(4), full);
      await document.insert(pictures(8, { from: 5 }), full);
      files.push(document.toBytes());
      document.word?.stop();
    }
    const summaries = (await renderPages(files)).map((pages) =>
      pages.map(
        ({ width, height, pictures: shown, text }) =>
          `${width > height ? 'L' : 'P'}${shown.length} ${text.includes('Report header')}`,
      ),
    );
    expect(summaries).toEqual(cases.map(() => ['P0 true', 'L4 true', 'L4 true', 'L4 true', 'P0 true']));
  },
);
