import { onTestFinished } from 'vitest';
import { EmbeddedDocument } from '../../src/docx/embeddedDocument';
import { send } from '../../src/insert/send';
import { TIME_LIMITS } from '../../src/word/timeLimits';
import { WordDocument } from '../../src/word/wordDocument';
import { patchLibrary, settings } from '../fixtures/pictures';
import { readDocx } from '../rig/docxFacts';
import { startWord } from '../rig/word';

// The stand-in delivers late after a number of requests, not of seconds.
TIME_LIMITS.lateContent = { least: 1, most: 1 };

/** The profiles differ on most open questions about Word. These give the remaining answers. */
const OTHER_ANSWERS = { lastParagraph: 'stays', cursorAfterInsert: 'before' };

export const PROFILES = ['desktop', 'volume', 'web'].map((profile) => ({ name: profile, profile }));
export const EMBEDDED = { name: 'embedded' };
export const HOSTS = [
  EMBEDDED,
  ...PROFILES,
  {
    name: 'desktop with the other answers',
    profile: 'desktop',
    quirks: {
      ...OTHER_ANSWERS,
      tablesFuse: false,
      trailingParagraph: 'kept',
      orientationSwaps: 'nothing',
      paragraphSections: 'dropped',
    },
  },
  {
    name: 'web with the other answers',
    profile: 'web',
    quirks: { ...OTHER_ANSWERS, tablesFuse: true, trailingParagraph: 'kept' },
  },
];

export const WORDS = HOSTS.filter(({ profile }) => profile);

/** The stand-in's name for the place of the bookmark that `|` makes in a fixture. */
function markedPlace(bytes) {
  const { blocks, paragraphs, tables } = readDocx(bytes);
  const isMark = ({ attributes }) => attributes['w:name'] === 'cursor';
  const marked = paragraphs.find(({ element }) => element.children.some(isMark));
  const { children } = marked.element;
  const hasRun = (list) => list.some(({ name }) => name === 'w:r');
  const [before, after] = [
    children.slice(0, children.findIndex(isMark)),
    children.slice(children.findIndex(isMark)),
  ];
  if (marked.text)
    return { text: marked.text, at: !hasRun(before) ? 'start' : hasRun(after) ? 'middle' : 'end' };
  if (blocks.includes(marked))
    return { paragraph: blocks.filter(({ kind }) => kind === 'paragraph').indexOf(marked) };
  const holds = ({ paragraphs: list }) => list.includes(marked);
  const table = tables.findIndex(({ cells }) => cells.some(holds));
  const row = tables[table].rows.findIndex(({ cells }) => cells.some(holds));
  return { table, row, cell: tables[table].rows[row].cells.findIndex(holds) };
}

async function openEmbedded(bytes, cursor) {
  const port = EmbeddedDocument.open(bytes, cursor === 'end' ? 'end' : 'start');
  if (cursor === 'marked') await port.goToBookmark('cursor');
  if (cursor === 'middle') {
    const outsideTables = readDocx(bytes).blocks.filter(({ kind }) => kind === 'paragraph').length;
    for (let passed = 0; passed < Math.floor((outsideTables - 1) / 2);) {
      await port.lineDown();
      if ((await port.readCursor()).kind !== 'cell') passed++;
    }
  }
  return { port, toBytes: () => port.toBytes() };
}

async function openInWord({ profile, quirks, mode }, docx, cursor) {
  const word = await startWord({
    profile,
    quirks,
    mode,
    docx,
    cursor: cursor === 'marked' ? markedPlace(docx) : cursor,
  });
  onTestFinished(word.stop);
  return { port: new WordDocument(), word, toBytes: () => word.toBytes() };
}

/** `cursor` is 'start', 'middle', 'end' or 'marked'; in Word, any place of the stand-in's. */
export async function openOn(host, bytes, cursor = 'marked') {
  const opened = await (host.profile ? openInWord(host, bytes, cursor) : openEmbedded(bytes, cursor));
  const notices = [];
  const attempt = (pictures, changes = {}, { library = patchLibrary(), ...options } = {}) =>
    send(
      { pictures, settings: settings(changes), document: opened.port, library },
      { onNotice: (notice) => notices.push(notice), ...options },
    );
  async function insert(...request) {
    const result = await attempt(...request);
    if (result.status !== 'done') throw result.error;
    return result;
  }
  return {
    ...opened,
    notices,
    attempt,
    insert,
    facts: () => readDocx(opened.toBytes()),
    outline: () => outlineOf(readDocx(opened.toBytes())),
  };
}

/** Shrunk to one point, where Word would not let it go. */
function isHidden(block) {
  return (
    block.kind === 'paragraph' &&
    block.text === '' &&
    !block.endsSection &&
    /"w:sz","attributes":\{"w:val":"2"/.test(JSON.stringify(block.element))
  );
}

/** Each block as a string: a paragraph's text, `§` for a section's end, `<p1>` for a picture, `[a, b / c, d]` for a table. */
export function outlineOf({ blocks }) {
  return blocks
    .filter((block) => !isHidden(block))
    .map((block) => {
      if (block.kind === 'paragraph')
        return (
          block.pictures.map(({ altText }) => `<${altText}>`).join('') +
          block.text +
          (block.endsSection ? '§' : '')
        );
      return `[${block.rows.map(({ cells }) => cells.map((cell) => outlineOf(cell).join(' ') || '-').join(', ')).join(' / ')}]`;
    });
}
