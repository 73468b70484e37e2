import { describe, expect, test } from 'vitest';
import { cell, docx, p, row, table } from '../fixtures/documents';
import { names, patchLibrary, pictures } from '../fixtures/pictures';
import { shareOf } from '../rig/sampling';
import { expectValid } from '../rig/validator';
import { openOn, PROFILES, WORDS } from './hosts';

const [, , web] = PROFILES;
const BETWEEN = docx([p('A|'), p('B')]);
const IN_TABLE = docx([p('A'), table([4680, 4680], row(cell(p('|')), cell())), p('B')]);
/** With the budget below, two pictures go in each request. */
const library = patchLibrary({ bytesOf: () => 15_000 });

async function withSmallBudget(host, bytes) {
  const document = await openOn(host, bytes);
  document.port.requestBudget = 100_000;
  return document;
}

function expectEachOnceInOrder(document, count) {
  const facts = document.facts();
  expect(facts.pictures.map(({ altText }) => altText)).toEqual(names(count));
  expect(facts.text.split('\n')).toEqual([
    'A',
    ...names(count).map((_, index) => `Figure ${index + 1}`),
    'B',
  ]);
}

/** As a user would: Resume where it is offered, else Insert again. */
async function persist(start) {
  let result = await start();
  for (let tries = 0; result.status !== 'done' && tries < 3; tries++) {
    expect(result.error.name).toBe('UserError');
    result = await (result.resume ?? start)();
  }
  return result;
}

describe.each(WORDS)('on $name', (host) => {
  const jobs = [
    ['a new table', BETWEEN, {}, 'P'],
    ['a new section', BETWEEN, { orientation: 'landscape', newSection: true }, 'PLP'],
    ['an existing table', IN_TABLE, {}, 'P'],
  ];

  test.each(jobs)(
    'a fault at any request of %s ends, after Resume, with each picture once',
    async (_, bytes, changes, shapes) => {
      const clean = await withSmallBudget(host, bytes);
      await clean.insert(pictures(6), changes, { library });
      const { requests } = clean.word;
      expect(requests.filter(({ inserts }) => inserts > 0)).toHaveLength(3);
      clean.word.stop();
      const cleanText = clean.facts().text;
      const faults = requests.flatMap(({ writes, inserts }, index) =>
        ['failsBefore', writes && 'failsAfter', inserts > 0 && 'writesNothing', inserts > 1 && 'failsMidway']
          .filter(Boolean)
          .map((kind) => ({ kind, request: index + 1 })),
      );
      for (const fault of shareOf(faults, host, WORDS)) {
        const document = await withSmallBudget(host, bytes);
        document.word.inject(fault);
        const result = await persist(() => document.attempt(pictures(6), changes, { library }));
        document.word.stop();
        const { sections, pictures: found, text } = document.facts();
        const seen = [
          result.status,
          result.inserted.length,
          found.map(({ altText }) => altText).join(),
          text,
          sections.map(({ orientation }) => orientation[0].toUpperCase()).join(''),
        ];
        expect(seen, JSON.stringify([fault, requests[fault.request - 1].calls])).toEqual([
          'done',
          6,
          names(6).join(),
          cleanText,
          shapes,
        ]);
      }
      expectEachOnceInOrder(clean, 6);
    },
  );

  test('Cancel leaves whole rows, and Resume goes on from them wherever the cursor is', async () => {
    const document = await withSmallBudget(host, BETWEEN);
    const controller = new AbortController();
    const onProgress = ({ stage, done }) => stage === 'inserting' && done > 0 && controller.abort();
    const stopped = await document.attempt(
      pictures(6),
      {},
      { library, signal: controller.signal, onProgress },
    );
    expect([stopped.status, stopped.inserted.length]).toEqual(['cancelled', 2]);
    expect(document.outline()[1]).toBe('[<p1> Figure 1, <p2> Figure 2]');
    await document.word.placeCursor('start');
    expect((await stopped.resume()).status).toBe('done');
    expectEachOnceInOrder(document, 6);
    expect(document.outline().filter((block) => !block.startsWith('['))).toEqual(['A', 'B']);
    await expectValid(document.toBytes());
  });

  test('the same pictures inserted again before their first copies are still counted rightly', async () => {
    const document = await withSmallBudget(host, BETWEEN);
    await document.insert(pictures(4), { captions: false }, { library });
    await document.word.placeCursor('start');
    document.word.inject({ kind: 'writesNothing', insert: 2 });
    const failed = await document.attempt(pictures(4), { captions: false }, { library });
    expect([failed.error.message, failed.inserted.length]).toEqual([
      expect.stringContaining('not in the document'),
      2,
    ]);
    await failed.resume();
    expect(
      document
        .outline()
        .join('')
        .match(/p\d|[AB]/g)
        .join(' '),
    ).toBe('p1 p2 p3 p4 A p1 p2 p3 p4 B');
  });
});

describe('on the web', () => {
  const largest = ({ word }) => Math.max(...word.requests.map(({ bytes }) => bytes));

  test('500 photos go in with no request over the budget, and few requests for each write', async () => {
    const document = await openOn(web, BETWEEN);
    await document.insert(pictures(500), { rows: 3 }, { library: patchLibrary({ bytesOf: () => 90_000 }) });
    expectEachOnceInOrder(document, 500);
    expect(largest(document)).toBeLessThanOrEqual(3_000_000);
    expect(document.word.requests.length).toBeLessThan(500);
    // Each piece but the last ends on a page boundary.
    expect(
      new Set(
        document
          .facts()
          .tables.slice(0, -1)
          .map(({ rows }) => rows.length % 3),
      ),
    ).toEqual(new Set([0]));
    await expectValid(document.toBytes());
  });

  test('a picture too large for one request is scaled down, with a notice', async () => {
    const document = await openOn(web, BETWEEN);
    const heavy = patchLibrary({
      bytesOf: ({ size, original }) => (original ? 6e6 : size.width * size.height * 3.125),
    });
    await document.insert(pictures(1), { quality: 'original' }, { library: heavy });
    expect(largest(document)).toBeLessThanOrEqual(3_000_000);
    expect(document.notices).toEqual([expect.stringMatching(/Scaled down 1 picture.*p1.png/)]);
  });

  test('where the real limit is lower than the budget, Resume goes on in smaller requests', async () => {
    const document = await openOn({ ...web, quirks: { requestLimit: 1_000_000 } }, BETWEEN);
    await persist(() =>
      document.attempt(pictures(30), {}, { library: patchLibrary({ bytesOf: () => 90_000 }) }),
    );
    expectEachOnceInOrder(document, 30);
  });
});
