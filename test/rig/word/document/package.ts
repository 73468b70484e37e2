import { posix } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { escapeXml, parse, type Element } from './xml';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const W = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';

export const relationshipsName = (part) =>
  posix.join(posix.dirname(part), '_rels', `${posix.basename(part)}.rels`);

export const targetOf = (part, { attributes: { Target } }: Element) =>
  posix.resolve('/', posix.dirname(part), Target).slice(1);

export const contentTypeFor = (kind) =>
  `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`;

export const partRoot = (name, content) => `<w:${name} xmlns:w="${W}">${content}</w:${name}>`;

function unzip(bytes) {
  try {
    return Object.entries(unzipSync(bytes));
  } catch (cause) {
    throw new Error('The document is not a .docx file.', { cause });
  }
}

/** The parts of a .docx. Those that nobody parses are written back byte for byte. */
export class Package {
  #parts: Map<string, Uint8Array>;
  #parsed = new Map<string, Element>();

  constructor(bytes?: Uint8Array) {
    this.#parts = new Map(bytes && unzip(bytes));
    if (bytes) return;
    const relationships = 'application/vnd.openxmlformats-package.relationships+xml';
    const types = `<Default Extension="rels" ContentType="${relationships}"/><Default Extension="xml" ContentType="application/xml"/>`;
    this.#parsed.set(
      '[Content_Types].xml',
      parse(`<Types xmlns="${PACKAGE}/content-types">${types}</Types>`),
    );
  }

  has(name) {
    return this.#parts.has(name) || this.#parsed.has(name);
  }

  bytes(name) {
    return this.#parts.get(name);
  }

  xml(name): Element | undefined {
    if (!this.#parsed.has(name) && this.#parts.has(name)) {
      this.#parsed.set(name, parse(new TextDecoder().decode(this.#parts.get(name))));
    }
    return this.#parsed.get(name);
  }

  add(name, contentType, content: Uint8Array | string) {
    this.#parts.set(name, typeof content === 'string' ? Buffer.from(content) : content);
    const override = `<Override PartName="/${name}" ContentType="${escapeXml(contentType)}"/>`;
    this.xml('[Content_Types].xml').append(parse(override));
  }

  /** The names of the parts that `source` refers to with this kind of relationship. */
  related(source, kind) {
    return (this.xml(relationshipsName(source))?.children ?? [])
      .filter(({ attributes }) => attributes.Type.endsWith(`/${kind}`))
      .map((each) => targetOf(source, each));
  }

  /** The ids of the relationships of `source` whose targets match. */
  idsOf(source, pattern: RegExp) {
    const all = this.xml(relationshipsName(source))?.children.map(({ attributes }) => attributes) ?? [];
    return new Set(all.filter(({ Target }) => pattern.test(Target)).map(({ Id }) => Id));
  }

  /** Returns the new relationship's id. */
  relate(source, kind, target, mode?) {
    const name = relationshipsName(source);
    if (!this.has(name)) this.#parsed.set(name, parse(`<Relationships xmlns="${PACKAGE}/relationships"/>`));
    const list = this.xml(name);
    const Id = `rIdWord${list.children.length}`;
    const Target = mode ? target : posix.relative(posix.dirname(`/${source}`), `/${target}`);
    list.append(
      parse('<Relationship/>').set({ Id, Type: `${RELATIONSHIPS}/${kind}`, Target, TargetMode: mode }),
    );
    return Id;
  }

  toBytes() {
    const files = {};
    for (const [name, bytes] of this.#parts)
      files[name] = [bytes, { level: name.includes('/media/') ? 0 : 1 }];
    for (const [name, root] of this.#parsed) files[name] = [Buffer.from(DECLARATION + root), { level: 1 }];
    return zipSync(files);
  }
}
