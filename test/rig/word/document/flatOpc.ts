import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import { Misuse } from '../errors';
import { settleBookmarkNames } from './bookmarks';
import type { OpenDocument } from './document';
import { relationshipsName, targetOf } from './package';
import type { Story } from './story';
import { parse, type Element } from './xml';

const RELATIONSHIP_USES = { 'a:blip': 'r:embed', 'asvg:svgBlip': 'r:embed', 'w:hyperlink': 'r:id' };
const STYLE_USES = ['w:pStyle', 'w:rStyle', 'w:tblStyle'];
// eslint-disable-next-line no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|\p{Surrogate}/u;

function parsePackage(ooxml, reject) {
  const markup = ooxml.replace(/(<pkg:binaryData>)[^<]*/g, '$1');
  if (NOT_XML.test(markup)) reject('it holds a character that XML forbids');
  // The parser lets this one pass.
  if (/&(?!#?\w+;)/.test(markup)) reject('it holds a bare ampersand');
  let problem;
  try {
    new DOMParser({ onError: (_, message) => (problem ??= message) }).parseFromString(markup, 'text/xml');
  } catch (error) {
    problem ??= error.message;
  }
  if (problem && !problem.includes('replacement character')) reject(problem);
  const parts = parse(ooxml).all('pkg:part');
  return new Map(parts.map((part) => [part.attributes['pkg:name'].slice(1), part]));
}

function storePicture(document: OpenDocument, part: Element) {
  const { 'pkg:name': name, 'pkg:contentType': contentType } = part.attributes;
  const bytes = Buffer.from(part.child('pkg:binaryData').content, 'base64');
  const stored = `word/media/image-${createHash('sha1').update(bytes).digest('hex')}${posix.extname(name)}`;
  if (!document.package.has(stored)) document.package.add(stored, contentType, bytes);
  return stored;
}

function declareNamespaces(from: Element, to: Element) {
  const declared = to.attributes;
  const missing = Object.entries(from.attributes).filter(
    ([name]) => name.startsWith('xmlns:') && !declared[name],
  );
  if (missing.length > 0) to.set(Object.fromEntries(missing));
}

function renumber(document: OpenDocument, body: Element) {
  const ids = {};
  for (const mark of [...body.descendants('w:bookmarkStart'), ...body.descendants('w:bookmarkEnd')]) {
    mark.set({ 'w:id': (ids[mark.attributes['w:id']] ??= document.nextId()) });
  }
  if (!document.quirks.renumbersDrawings) return;
  for (const each of body.descendants('wp:docPr')) each.set({ id: document.nextId() });
}

/**
 * The blocks of a Flat OPC package, with their pictures and styles brought into the document.
 * The rules are from Microsoft's "Create better add-ins for Word with Office Open XML".
 */
export function importPackage(document: OpenDocument, story: Story, ooxml: string): Element[] {
  const reject = (reason) => {
    const error = new Misuse('GeneralException', `Word cannot read the package: ${reason}.`);
    throw Object.assign(error, { wordsMessage: document.quirks.badPackageMessage });
  };
  const parts = parsePackage(ooxml, reject);
  const part = (name) => parts.get(name) ?? reject(`it has no part ${name}`);
  const xml = (name) => part(name).child('pkg:xmlData').children[0];
  const relationshipsOf = (name) =>
    parts.has(relationshipsName(name)) ? xml(relationshipsName(name)).children : [];
  const related = (source, kind) => {
    const relationship = relationshipsOf(source).find(({ attributes }) =>
      attributes.Type.endsWith(`/${kind}`),
    );
    return relationship && targetOf(source, relationship);
  };

  const main = related('', 'officeDocument') ?? reject('it names no main document');
  const body = xml(main).child('w:body') ?? reject('it has no body');
  const relationships = new Map(relationshipsOf(main).map((each) => [each.attributes.Id, each]));
  for (const [name, attribute] of Object.entries(RELATIONSHIP_USES)) {
    for (const use of body.descendants(name).filter(({ attributes }) => attributes[attribute])) {
      const id = use.attributes[attribute];
      const relationship = relationships.get(id) ?? reject(`it has no relationship ${id}`);
      const { Type, Target, TargetMode } = relationship.attributes;
      const target = TargetMode ? Target : storePicture(document, part(targetOf(main, relationship)));
      use.set({ [attribute]: document.package.relate(story.part, posix.basename(Type), target, TargetMode) });
    }
  }

  const stylesPart = related(main, 'styles');
  const definitions = stylesPart ? xml(stylesPart).all('w:style') : [];
  for (const use of STYLE_USES.flatMap((name) => body.descendants(name)))
    document.styles.relink(use, definitions);

  // Inserted content takes the destination's page setup, and brings no headers (OfficeDev/office-js#2345, #2623).
  body.child('w:sectPr')?.remove();
  for (const section of body.descendants('w:sectPr')) {
    if (document.quirks.paragraphSections === 'dropped') section.remove();
    for (const each of section.children.filter(({ name }) => name.endsWith('Reference'))) each.remove();
  }
  settleBookmarkNames(document, body);
  renumber(document, body);
  declareNamespaces(xml(main), document.package.xml(story.part));
  return [...body.children].map((each) => each.remove());
}
