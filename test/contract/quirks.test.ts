// Every answer to every open question about Word, each by itself, on the two kinds of Word that differ most.
import { describe, expect, test } from 'vitest';
import { insertText } from '../../src/insert/text';
import { cell, docx, figure, p, row, section, table } from '../fixtures/documents';
import { pictures } from '../fixtures/pictures';
import { ANSWERS, PROFILES as DEFINITIONS } from '../rig/word/profiles';
import { openOn } from './hosts';

const REPORT = docx(
  [
    figure(1, 'Beschriftung'),
    p('A|'),
    p('B', section()),
    table([4680, 4680], row(cell(), cell(p('x')))),
    p('C'),
  ],
  { captionId: 'Beschriftung' },
);
const PROTECTED = docx([p('A|')], {
  settings: '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>',
});

const hosts = ['desktop', 'web'].flatMap((profile) => [
  { name: profile, profile },
  ...Object.entries(ANSWERS).flatMap(([quirk, answers]) =>
    answers
      .filter((answer) => answer !== DEFINITIONS[profile].quirks[quirk])
      .map((answer) => ({
        name: `${profile} where ${quirk} is ${JSON.stringify(answer)}`,
        profile,
        quirks: { [quirk]: answer },
      })),
  ),
]);

describe.each(hosts)('on $name', (host) => {
  test('a table in pieces, a section, text and filled cells go in, and a protected document is left alone', async () => {
    const document = await openOn(host, REPORT);
    document.port.requestBudget = 25_000;
    await document.insert(pictures(4), { orientation: 'landscape', newSection: true });
    document.port.requestBudget = 100_000;
    await insertText(document.port, 'Title', 1);
    await document.word.placeCursor({ table: -1, row: 0, cell: 0 });
    await document.insert(pictures(2, { from: 5 }));
    // With no OOXML to show that they are empty, our own spare lines are left.
    const outline = document.outline().filter((block) => block !== '' || host.quirks?.givesXml !== false);
    expect(
      outline
        .join(' | ')
        .replace('] | [', ' / ')
        .replace(/ +(?=[,\]]| \/)/g, ''),
    ).toBe(
      'Figure 1 | A | § | [<p1> Figure 2, <p2> Figure 3 / <p3> Figure 4, <p4> Figure 5] | § | Title | B§ | ' +
        '[<p5> Figure 6, x / <p6> Figure 7, -] | C',
    );
    const { sections, styles, paragraphs } = document.facts();
    const isTurned = host.profile === 'desktop' || host.quirks?.paragraphSections !== 'dropped';
    expect(sections.map(({ width, height }) => width > height)).toEqual([false, isTurned, false, false]);
    expect(styles.filter(({ name }) => /caption/i.test(name))).toHaveLength(1);
    expect(
      new Set(paragraphs.filter(({ text }) => /^Figure/.test(text)).map(({ style }) => style)).size,
    ).toBe(1);
    document.word.stop();

    const locked = await openOn(host, PROTECTED);
    expect((await locked.attempt(pictures(1))).error.message).toMatch(/protected|Editing mode/);
    expect(locked.outline()).toEqual(['A']);
  });
});
