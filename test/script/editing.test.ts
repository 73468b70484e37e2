import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EmbeddedDocument } from '../../src/docx/embeddedDocument';
import { loadTable } from '../../src/insert/editing/load';
import { turnedBy, withMarks } from '../../src/model/edits';
import { NO_ENTRIES } from '../../src/model/picture';
import { withPicture } from '../../src/model/replacing';
import { checkScript } from '../../src/script/check';
import { printEditScript } from '../../src/script/printEdit';
import { Run } from '../../src/script/run';
import { cell, p, row, table } from '../fixtures/documents';
import { settings } from '../fixtures/pictures';
import { para, photo, released, report } from '../fixtures/pictureTables';
import { expectValid } from '../rig/validator';
import { factsOf, fileAt, memoryHost } from './memoryHost';
import { captionsOf, lines, outlineOf, workspace } from './workspace';

const FILES = {
  'old.docx': released('pieces'),
  'floating.docx': report([table([900], row(cell(para(photo(1, { placing: 'anchor' }))))), p()]),
  'again.csv': 'File,Caption\np1.png,Slates\np2.png,Downpipe\n',
};
const EDIT = 'open doc old.docx / goto table 1 / edit table';

test('a script revises a report twice, and its reference follows the picture', async () => {
  const { documentOf, wpi, read, bytes } = workspace(FILES);
  await documentOf('open doc old.docx / goto eof / reference 3');
  const { problems } = await wpi(
    lines(
      'open doc out.docx / goto table 1 / edit table / remove 1 / selection scan.tiff / picture page 2 / picture text Plan / move 7 to 1 / move 3 to 6 / geometry 3x3 / send / text After / save doc',
    ),
  );
  expect(problems).toEqual([]);
  expect(captionsOf(read()).join('|')).toBe(
    'Figure 1  Plan|Figure 2  Gutter|Figure 3|Figure 4  Cellar|Figure 5  Boiler & flue|Figure 6  North wall|Figure 7  Drain',
  );
  expect(outlineOf(read())).toEqual(['Survey', '[7]', 'After', 'Figure 6']);
  await expectValid(bytes(), FILES['old.docx']);

  const removal = await wpi(
    lines('open doc out.docx / goto table 1 / edit table / move 6 to 1 / remove 1 / send / save doc'),
  );
  expect(removal.status).toBe(0);
  expect(removal.problems[0]).toMatch(/^5: warning: The text refers to Figure 6/);
});

test('a sheet gives a table new captions, a script’s own text wins, and a second send makes a copy', async () => {
  const document = await workspace(FILES).documentOf(
    `open doc old.docx / goto table 1 / edit table / caption file again.csv / pick 2 / picture text Own / send / send`,
  );
  expect(captionsOf(document).slice(0, 3)).toEqual([
    'Figure 1  Slates',
    'Figure 2  Own',
    'Figure 3  North wall',
  ]);
  expect([outlineOf(document), captionsOf(document)[7]]).toEqual([
    ['Survey', '[7]', '[7]'],
    'Figure 8  Slates',
  ]);
});

test('enlarging says which pictures will print blurred', async () => {
  const { problems } = await workspace(FILES).wpi(lines(`${EDIT} / geometry 1x1 / send / save doc`));
  expect(problems.join()).toMatch(/7 pictures will print under 120 pixels an inch \(Figure 1, /);
});

test.each([
  ['open doc old.docx / goto table 2', /^2: .*has 1 table, so no table 2/],
  ['open doc old.docx / edit table / send', /^2: .*not in a table here/],
  [
    'open doc floating.docx / goto table 1 / edit table / remove 1 / send',
    /^3: .*contains a floating picture or shape. Look in row 1, column 1/,
  ],
  [`${EDIT} / remove 7 / move 7 to 1 / send`, /^5: .*has 6 rows here, so no row 7/],
  [`${EDIT} / move 2 1 / send`, /^4: .*two row numbers/],
  [`${EDIT} / replace 1 pics / send`, /^4: .*matches 3 files/],
  [`${EDIT} / replace 1 gone.jpg / send`, /^4: .*gone.jpg/],
  [`${EDIT} / clear / send`, /^5: .*list is empty/],
  [`${EDIT} / geometry 40x2 / send`, /^5: .*40 rows do not fit/],
  [`${EDIT} / open doc report.docx / send`, /^5: .*no longer open/],
  ['start word / pick 1 / picture text x', /^2: .*has 0 rows/],
])('%s is an error before anything runs', async (commands, message) => {
  const { status, problems } = await workspace(FILES).wpi(lines(`${commands} / save as doc out.docx`), {
    checkOnly: true,
  });
  const errors = problems.filter((problem) => !problem.includes('warning'));
  expect([status, errors]).toEqual([1, [expect.stringMatching(message)]]);
});

test.each([
  ...['geometry 1x1', 'outline on', 'layout log', 'caption numbers upper roman'].map((line) => [
    `${line} / ${EDIT} / send`,
    /^1: warning: .*replaced by what "edit table" reads on line 4/,
  ]),
  [`${EDIT} / remove 1`, /^3: warning: .*waits for a "send"/],
  [`${EDIT} / docstyle landscape / send`, /^5: warning: .*stays in its section/],
])('%s is a warning', async (commands, message) => {
  const { status, problems } = await workspace(FILES).wpi(lines(`${commands} / save doc`), {
    checkOnly: true,
  });
  expect([status, problems]).toEqual([0, [expect.stringMatching(message)]]);
});

test('a row that only the run can count stops it, with the table as it was', async () => {
  const { status, problems } = await workspace(FILES).wpi(
    lines('selection pics / send / goto table 1 / edit table / remove 4 / send / save as doc out.docx'),
  );
  expect([status, problems]).toEqual([1, [expect.stringMatching(/^5: .*has 3 rows here, so no row 4/)]]);
});

test('Copy as script gives back any edit of the list', async () => {
  const document = EmbeddedDocument.open(FILES['old.docx'], 'start');
  await document.editing.goToTable(1);
  const loaded = await loadTable(document, settings());
  const files = ['a.jpg', 'scan.tiff'].map((name) => fileAt(name));
  const fresh = files.map((file, page) => ({ ...NO_ENTRIES, file, page, facts: factsOf(file)[0] }));
  const marks = ['crop', 'hide'].map((kind) => ({ kind, x: 10, y: 20, toX: 60, toY: 70 }));
  const changes = [
    (picture) => picture,
    (picture) => ({ ...picture, text: '' }),
    (picture) => ({ ...picture, text: ' "new" ', altText: 'Alt', edits: turnedBy(picture.edits, 270) }),
    (picture) => (picture.carried ? withPicture(picture, fresh[1]) : picture),
    (picture) => ({ ...picture, edits: withMarks(turnedBy(picture.edits, 90), marks) }),
  ];
  const rowsOf = (list) =>
    list.map(({ file, page, text, altText, edits, carried }) => [
      file.name,
      page,
      text,
      altText,
      edits,
      carried?.index,
    ]);
  const anyList = fc
    .tuple(
      fc.shuffledSubarray([...loaded.pictures, ...fresh], { minLength: 1 }),
      fc.array(fc.constantFrom(...changes), { minLength: 9, maxLength: 9 }),
    )
    .map(([list, change]) => list.map((picture, index) => change[index](picture)));
  const host = memoryHost([
    ...files,
    { ...fileAt('old.docx'), open: async () => new Blob([FILES['old.docx']]) },
  ]);

  const property = fc.asyncProperty(
    anyList,
    fc.constantFrom({}, { columns: 3 }, { prefix: 'Photo' }),
    async (list, changed) => {
      const wanted = { ...loaded.settings, ...changed };
      const printed = printEditScript(loaded, wanted, list);
      const script = await checkScript(`open doc old.docx\ngoto table 1\n${printed}`, settings(), host);
      expect(script.problems).toEqual([]);
      const run = new Run({ ...script, statements: script.statements.slice(0, -1) }, host);
      expect(await run.proceed()).toEqual({ status: 'done' });
      expect([rowsOf(run.list.toSend()), run.settings]).toEqual([rowsOf(list), wanted]);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 25, endOnFailure: true });

  const [first, ...rest] = loaded.pictures;
  expect(printEditScript(loaded, loaded.settings, [...rest, first])).toMatch(
    /edit table\n\nmove 1 to 7\nsend\n$/,
  );
  expect(() => printEditScript(loaded, loaded.settings, [first, first])).toThrow(
    /cannot copy a picture of the table/,
  );
});

test('a script edits a log: its own value, then the sheet, then the document', async () => {
  const { documentOf, bytes } = workspace({ 'rooms.csv': 'File,Room\na.jpg,Attic\nb.jpg,Bath\n' });
  const rooms = ({ paragraphs }) => paragraphs.flatMap(({ text }) => /^Room: (.*)/.exec(text)?.[1] ?? []);
  await documentOf('layout log / field Room = Hall / selection pics / sort name / send');
  const edit = 'open doc out.docx / goto table 1 / edit table';

  const document = EmbeddedDocument.open(bytes(), 'start');
  await document.editing.goToTable(1);
  const loaded = await loadTable(document, settings());
  const [a, b, c] = loaded.pictures;
  const list = [{ ...a, fields: {} }, b, { ...c, fields: { Room: '= "Cellar"' } }];
  const printed = printEditScript(loaded, loaded.settings, list);
  expect(printed).toContain('pick 3\n  picture field Room = ');
  const again = await documentOf(`open doc out.docx / goto table 1 / ${printed}`);
  expect(rooms(again)).toEqual(['', 'Hall', '= "Cellar"']);

  const edited = await documentOf(
    `${edit} / caption file rooms.csv / pick 2 / picture field Room = Own / move 3 to 1 / send`,
  );
  expect(rooms(edited)).toEqual(['= "Cellar"', 'Attic', 'Own']);
});
