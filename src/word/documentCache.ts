import { groupedBy } from '../model/collections';
import { PAPERS } from '../model/page';
import { blankDocumentParts } from '../ooxml/blankDocument';
import { append, partBytes } from '../ooxml/elements';
import type { Fragment } from '../ooxml/fragment';
import { NS } from '../ooxml/namespaces';
import { pageBreakParagraph, paragraph, textRun } from '../ooxml/paragraph';
import { readMainDocument, type MainDocument } from '../ooxml/read/document';
import { ancestor, attribute, child, descendants, isWord, outermost } from '../ooxml/read/nodes';
import { PackageReader } from '../ooxml/read/package';
import { readParagraph } from '../ooxml/read/paragraphs';
import { parseMarkup } from '../ooxml/read/parse';
import { sectionBreakOf, sectionsOf } from '../ooxml/read/sections';
import { styleNamed } from '../ooxml/read/styles';
import type { Survey } from '../ooxml/read/survey';
import { styleDefinition, styleName, type StyleId } from '../ooxml/styles';
import { element, valued, type Xml } from '../ooxml/xml';

/** A paragraph as Word's API shows it. */
export interface LiveParagraph {
  text: string;
  level: number;
  /** `styleBuiltIn`. */
  style: string;
}

const OUR_STYLES: readonly StyleId[] = ['Caption', 'Heading1', 'Heading2', 'Heading3'];
const COUNTED_STYLES = /^(Caption|Heading\d|TableOfFigures)$/i;

/** Word and the file differ in how they show breaks, hyphens and marks. */
export function plainText(text: string): string {
  return text.replace(/[\s\p{C}\p{Pd}\uFFFC]/gu, '');
}

/** A paragraph with no text is known by its distance from the last that has some. */
function keysOf(texts: string[]): string[] {
  let [last, distance] = ['', 0];
  return texts.map(plainText).map((text) => {
    [last, distance] = text ? [text, 0] : [last, distance + 1];
    return `${distance} ${last}`;
  });
}

/** A lookup that gives each key's values once each, in order. */
function dispenser<T>(pairs: [string, T][]): (key: string | undefined) => T | undefined {
  const queues = groupedBy(pairs.toReversed(), ([key]): string | undefined => key);
  return (key) => queues.get(key)?.pop()?.[1];
}

function inCell(blocks: Xml[]): Xml {
  return element('w:tbl', {}, element('w:tr', {}, element('w:tc', {}, blocks)));
}

function paragraphsOf(markup: Xml[]): Element[] {
  return parseMarkup(markup).flatMap((block) => (isWord(block, 'p') ? [block] : outermost(block, 'p')));
}

function plainParagraph({ text, level, style }: LiveParagraph): Xml {
  const plain = text === '\f' ? pageBreakParagraph() : paragraph([valued('w:pStyle', style)], textRun(text));
  return level > 0 ? inCell([plain]) : plain;
}

function blankPackage(): PackageReader {
  const parts = Object.entries(blankDocumentParts(PAPERS.letter));
  return new PackageReader(Object.fromEntries(parts.map(([name, root]) => [name, partBytes(root)])));
}

/** The words by which the text names its captions: each SEQ name, and each caption's first word. */
function labelsIn(body: Element): string[] {
  const codes = [...descendants(body, 'instrText'), ...descendants(body, 'fldSimple')];
  const words = codes.flatMap((code) => {
    const name = /^\s*SEQ\s+(\p{L}+)/iu.exec(attribute(code, 'instr') ?? code.textContent)?.[1];
    const caption = name && ancestor(code, 'p');
    return caption ? [name, /\p{L}+/u.exec(readParagraph(caption).text)?.[0] ?? name] : [];
  });
  return [...new Set(words)];
}

/**
 * The document's XML, from its file, kept in step with Word's live paragraphs. Fetching the file is slow, while
 * their text is quick to read. So the file is needed again only when a paragraph that matters is new.
 */
export class DocumentCache {
  /** False where Word withheld it, so that a blank document stands in. */
  readonly hasFile: boolean;
  live: LiveParagraph[] = [];
  private elements: Element[] = [];
  /** Made from the text alone, though they may hold a caption, a heading or a reference. */
  private readonly guessed = new Set<Element>();
  /** What the add-in has sent since the last reading, by its text. */
  private written: [string, Element][] = [];
  private readonly files: PackageReader;
  private readonly main: MainDocument;
  private readonly sections: (Element | undefined)[];
  private readonly sectionOf = new Map<Element, number>();
  private labels: string[] | undefined;

  /** `earlier` knows what the file may lack, since on the web it can lag behind the document. */
  constructor(files: PackageReader | undefined, live: LiveParagraph[], earlier?: DocumentCache) {
    this.hasFile = files !== undefined && readMainDocument(files) !== undefined;
    this.files = files && this.hasFile ? files : blankPackage();
    const main = readMainDocument(this.files);
    if (!main) throw new Error('the blank document has no body');
    this.main = main;
    this.sections = sectionsOf(main.body);
    const inFile = this.hasFile ? outermost(main.body, 'p') : [];
    let section = 0;
    for (const each of inFile) this.sectionOf.set(each, sectionBreakOf(each) ? section++ : section);
    const fileKeys = keysOf(inFile.map((each) => readParagraph(each).text));
    const take = dispenser(inFile.map((each, index) => [fileKeys[index] ?? '', each]));
    const known = earlier?.match(live).map((each) => (each && earlier.guessed.has(each) ? undefined : each));
    const find = (key: string, index: number): Element | undefined => {
      const remembered = known?.[index];
      if (inFile.length !== live.length) return take(key) ?? remembered;
      // Word shows some text otherwise than the file, such as tracked deletions. Its place then tells the paragraph.
      const isOurs = remembered && !earlier?.sectionOf.has(remembered) && live[index]?.text !== '';
      return isOurs && key !== fileKeys[index] ? remembered : inFile[index];
    };
    this.adopt(live, keysOf(live.map(({ text }) => text)).map(find));
    // Reading the same file again would tell no more.
    if (this.hasFile) this.guessed.clear();
  }

  /** The numbers of the paragraphs whose XML matters and is not known. */
  get doubts(): number[] {
    return this.elements.flatMap((each, index) => (this.guessed.has(each) ? [index] : []));
  }

  get sectionCount(): number {
    return this.sections.length;
  }

  get settings(): MainDocument['settings'] {
    return this.main.settings;
  }

  paragraphAt(index: number): Element | undefined {
    return this.elements[index];
  }

  /** Takes a paragraph off `doubts`, with its own XML where Word gave it. */
  learn(index: number, known: Element | undefined): void {
    const [guess, live] = [this.elements[index], this.live[index]];
    if (!guess || !live) return;
    this.guessed.delete(guess);
    if (known) this.elements = this.elements.with(index, this.restyled(known, live));
  }

  noteWritten({ blocks }: Fragment, isCell: boolean): void {
    for (const each of paragraphsOf(isCell ? [inCell(blocks)] : blocks)) {
      const text = plainText(readParagraph(each).text);
      if (text) this.written.push([text, each]);
    }
  }

  follow(live: LiveParagraph[]): void {
    this.adopt(live, this.match(live));
    this.written = [];
  }

  /** `section` counts only where the file has as many sections as Word. Else the nearest known paragraph decides. */
  survey(index: number, atStart: boolean, section?: { index: number; count: number }): Survey {
    const { name, styles, settings } = this.main;
    const { files, sections, elements: paragraphs } = this;
    const nearest = (): number | undefined =>
      this.sectionOf.get(paragraphs.slice(index).find((each) => this.sectionOf.has(each)) ?? this.main.body);
    return {
      name,
      styles,
      settings,
      files,
      paragraphs,
      cursor: { paragraph: paragraphs[index] ?? paragraphs.at(-1) ?? this.main.body, atStart },
      sections,
      section: section?.count === sections.length ? section.index : (nearest() ?? sections.length - 1),
    };
  }

  /** The XML that is known for each of these. */
  private match(live: LiveParagraph[]): (Element | undefined)[] {
    const { live: old, elements } = this;
    const isSame = (a?: LiveParagraph, b?: LiveParagraph): boolean =>
      a?.text === b?.text && a?.level === b?.level && a?.style === b?.style;
    const most = Math.min(old.length, live.length);
    let [head, tail] = [0, 0];
    while (head < most && isSame(old[head], live[head])) head++;
    while (head + tail < most && isSame(old.at(-1 - tail), live.at(-1 - tail))) tail++;

    const keysBetween = (all: LiveParagraph[]): string[] => {
      const between = all.slice(head, all.length - tail);
      const keys = keysOf(between.map(({ text }) => text));
      return between.map(({ level, style }, offset) => `${level} ${style} ${keys[offset]}`);
    };
    const oldKeys = keysBetween(old);
    const takeOld = dispenser(
      elements.slice(head, old.length - tail).map((each, at) => [oldKeys[at] ?? '', each]),
    );
    const found = [
      ...elements.slice(0, head),
      ...keysBetween(live).map(takeOld),
      ...elements.slice(old.length - tail),
    ];
    const takeWritten = dispenser(this.written);
    for (const [index, line] of live.entries()) {
      const ours = found[index] ? undefined : takeWritten(plainText(line.text));
      if (!ours) continue;
      found[index] = this.restyled(ours, line);
      // The picture beside a caption has no text to be known by.
      const cell = outermost(ancestor(ours, 'tc'), 'p');
      for (const [offset, sibling] of cell.entries()) {
        const at = index + offset - cell.indexOf(ours);
        if (live[at]?.text === '' && live[at].level === line.level) found[at] = sibling;
      }
    }
    return found;
  }

  private adopt(live: LiveParagraph[], known: (Element | undefined)[]): void {
    const guesses = paragraphsOf(live.filter((_, index) => !known[index]).map(plainParagraph)).reverse();
    this.elements = live.map((line, index) => {
      const guess = known[index] ? undefined : guesses.pop();
      if (guess && this.matters(line)) this.guessed.add(guess);
      return known[index] ?? this.restyled(guess ?? this.main.body, line);
    });
    this.live = live;
  }

  private matters({ text, style }: LiveParagraph): boolean {
    this.labels ??= labelsIn(this.main.body);
    return text !== '' && (COUNTED_STYLES.test(style) || this.labels.some((label) => text.includes(label)));
  }

  /** The file may know a built-in style under a localized id, or not yet at all. */
  private restyled(target: Element, live: LiveParagraph): Element {
    const [style, { styles }] = [OUR_STYLES.find((id) => id === live.style), this.main];
    if (!style || !styles) return target;
    const id = attribute(styleNamed(styles, styleName(style)), 'styleId');
    if (!id) append(styles, styleDefinition(style, { own: style, normal: undefined }));
    child(target, 'pPr', 'pStyle')?.setAttributeNS(NS.w, 'w:val', id ?? style);
    return target;
  }
}
