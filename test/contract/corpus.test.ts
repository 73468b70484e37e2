import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pictures } from '../fixtures/pictures';
import { CORPUS, corpusPath } from '../rig/corpus';
import { readDocx } from '../rig/docxFacts';
import { ALL_CASES } from '../rig/sampling';
import { expectValid } from '../rig/validator';
import { EMBEDDED, openOn, PROFILES } from './hosts';

const PROTECTED = 'documentProtection_readonly_no_password.docx';
const TRACKED = 'bug56075-changeTracking_on.docx';
const LARGE = 'bug65649.docx';
const LARGE_ON_A_BUSY_MACHINE_MS = 600_000;
const CURSORS = ['start', 'middle', 'end'];
const read = (name) => new Uint8Array(readFileSync(corpusPath('documents', name)));
const documents = CORPUS ? readdirSync(corpusPath('documents')).filter((name) => name !== PROTECTED) : [];
const hosts = [EMBEDDED, ...PROFILES];
const OURS = { prefix: 'Inserted', rows: 1 };

/**
 * By default each host inserts into each document once, taking turns at the places and the landscape section.
 * The large document is 12 MB of XML and half a minute a case, so it waits for a full run.
 */
function isRun({ name, host, cursor, landscape }) {
  if (ALL_CASES) return true;
  const turn = documents.indexOf(name) + hosts.indexOf(host);
  return name !== LARGE && cursor === CURSORS[turn % CURSORS.length] && landscape === (turn % 2 === 0);
}

const setupOf = ({ width, height, orientation, margins, gutter, columns }) =>
  JSON.stringify([width, height, orientation, margins, gutter, columns]);
const withoutRepeats = (list) => list.filter((each, index) => each !== list[index - 1]);

/** A section shows the headers and footers of the one before it, where it has none of its own. */
function describeSections(sections) {
  let shown = { headers: {}, footers: {} };
  return sections.map((each) => {
    shown = {
      headers: { ...shown.headers, ...each.headers },
      footers: { ...shown.footers, ...each.footers },
    };
    return (
      setupOf(each) +
      JSON.stringify([Object.entries(shown.headers).sort(), Object.entries(shown.footers).sort()])
    );
  });
}

/** Everything of the user's, with our captions, pictures and section left out. */
function usersContent(facts, ownSection = -1) {
  const isOurs = ({ altText }) => /^p\d$/.test(altText);
  return {
    paragraphs: facts.paragraphs
      .filter(({ text }) => text.trim() && !text.startsWith('Inserted '))
      .map(({ text, style, alignment }) => [text, style, alignment].join()),
    pictures: facts.pictures
      .filter((each) => !isOurs(each))
      .map(({ extent, bytes }) => [extent, bytes?.length]),
    sections: withoutRepeats(describeSections(facts.sections).filter((_, index) => index !== ownSection)),
    bookmarks: facts.bookmarks,
    stories: Object.keys(facts.parts)
      .filter((name) => /header|footer|notes|comments|embeddings/.test(name))
      .sort()
      .map((name) =>
        facts
          .xml(name)
          .replace(/<[^>]*>/g, '')
          .trim(),
      ),
  };
}

describe.skipIf(!CORPUS)('in documents that Word wrote', () => {
  const originals = new Map();
  const cases = documents.flatMap((name) =>
    hosts.flatMap((host) =>
      CURSORS.flatMap((cursor) => [false, true].map((landscape) => ({ name, host, cursor, landscape }))),
    ),
  );

  test.each(cases.filter(isRun))(
    "$name on $host.name keeps all that is the user's ($cursor, landscape $landscape)",
    async ({ name, host, cursor, landscape }) => {
      const original = read(name);
      if (!originals.has(name)) originals.set(name, usersContent(readDocx(original)));
      const document = await openOn(host, original, cursor);
      const inCell = (await document.port.readCursor()).kind === 'cell';
      await document.insert(
        pictures(2),
        landscape ? { ...OURS, orientation: 'landscape', newSection: true } : OURS,
      );
      const facts = document.facts();
      const first = facts.paragraphs.findIndex(({ text }) => text === 'Inserted 1');
      const ownSection =
        landscape && !inCell
          ? facts.paragraphs.slice(0, first).filter(({ endsSection }) => endsSection).length
          : -1;
      expect(facts.text.match(/Inserted \d/g)).toEqual(['Inserted 1', 'Inserted 2']);
      if (ownSection >= 0) expect(facts.sections[ownSection].orientation).toBe('landscape');
      expect(usersContent(facts, ownSection)).toEqual(originals.get(name));
      await expectValid(document.toBytes(), original);
    },
    LARGE_ON_A_BUSY_MACHINE_MS,
  );

  test.each(hosts)('the protected one is refused on $name with the cause', async (host) => {
    const document = await openOn(host, read(PROTECTED), 'end');
    const before = document.facts().xml();
    expect((await document.attempt(pictures(1))).error.message).toMatch(/protected against editing/);
    expect(document.facts().xml()).toBe(before);
  });

  test.each(hosts)('tracked changes are mentioned on $name, and the table is one', async (host) => {
    const document = await openOn(host, read(TRACKED), 'end');
    await document.insert(pictures(1));
    expect(document.notices).toEqual([expect.stringContaining('Track Changes is on')]);
    expect(document.facts().xml()).toMatch(/<w:ins [^>]*><w:r>(<w:rPr>.*?<\/w:rPr>)?<w:drawing>/);
  });
});
