import { serializeXml } from '#dom';
import { zipSync, type Zippable } from 'fflate';
import type { Link } from '../model/kept/nodes';
import { t } from '../model/language/translate';
import type { Media } from '../model/media';
import { append, partBytes, remove } from '../ooxml/elements';
import { contentTypeOf, mediaFileName, relationshipId, relationshipsOf } from '../ooxml/fragment';
import { CONTENT_TYPES } from '../ooxml/namespaces';
import {
  defaultContentType,
  partContentType,
  relationship,
  relationshipsPart,
  stylesPart,
} from '../ooxml/parts';
import { childElements } from '../ooxml/read/nodes';
import { PackageReader, relationshipsName, targetOf } from '../ooxml/read/package';
import { normalStyleDefinition } from '../ooxml/styles';
import { CONTENT_TYPES_PART, noteOnMacros, typedFor } from './savedType';
import { fromStrict, isStrict } from './strict';

function wasStrict(): string {
  return t('The document was Strict Open XML. It is saved as an ordinary Word document.');
}

const COMPRESSED_ALREADY = /\.(jpe?g|png|gif)$/i;

function beside(source: string, name: string): string {
  return source.replace(/[^/]*$/, '') + name;
}

/** A .docx in memory. A part that was not edited is saved byte for byte. */
export class DocxPackage extends PackageReader {
  private readonly edited = new Set<string>();
  private readonly wasStrict: boolean;

  constructor(files: Record<string, Uint8Array>) {
    const wasStrict = isStrict(files);
    super(wasStrict ? fromStrict(files) : files);
    this.wasStrict = wasStrict;
  }

  /** The root of a part that is about to change. */
  edit(name: string): Element {
    const root = this.root(name);
    if (!root) throw new Error(`The document has no part ${name}`);
    this.edited.add(this.entryName(name));
    return root;
  }

  editStyles(source: string): Element {
    const existing = this.related(source, 'styles');
    if (existing !== undefined && this.root(existing)) return this.edit(existing);
    const name = existing ?? beside(source, 'styles.xml');
    this.files[name] = partBytes(stylesPart(normalStyleDefinition()));
    append(this.edit(CONTENT_TYPES_PART), partContentType(name, CONTENT_TYPES.styles));
    if (existing === undefined)
      append(this.editRelationships(source), relationship('rIdStyles', 'styles', 'styles.xml'));
    return this.edit(name);
  }

  /** Names and ids come from the pictures' hashes, so one that is here already is not stored again. */
  addRelated(source: string, pictures: { media: Media; bytes: Uint8Array }[], links: Link[] = []): void {
    if (pictures.length + links.length === 0) return;
    const [relationships, types] = [this.editRelationships(source), this.edit(CONTENT_TYPES_PART)];
    const ids = new Set(childElements(relationships).map((each) => each.getAttribute('Id')));
    const extensions = new Set(
      childElements(types).map((each) => each.getAttribute('Extension')?.toLowerCase()),
    );
    const added = pictures.filter(({ media }) => !ids.has(relationshipId(media)));
    for (const { media, bytes } of added) {
      this.files[beside(source, `media/${mediaFileName(media)}`)] = bytes;
      if (!extensions.has(media.format))
        append(types, defaultContentType(media.format, contentTypeOf(media)));
      extensions.add(media.format);
    }
    const entries = [...relationshipsOf({ media: added.map(({ media }) => media), links })];
    append(relationships, ...entries.flatMap(([id, entry]) => (ids.has(id) ? [] : entry)));
  }

  /** A part goes with the last relationship to it, so that a removed picture is not left in the file. */
  dropRelationships(source: string, ids: string[]): void {
    if (ids.length === 0) return;
    const dropped = new Set<string | null>(ids);
    const entries = childElements(this.editRelationships(source)).filter((each) =>
      dropped.has(each.getAttribute('Id')),
    );
    const partsOf = (list: Element[], from: string): string[] =>
      list
        .filter(
          (each) =>
            /\/(image|hdphoto)$/.test(each.getAttribute('Type') ?? '') &&
            each.getAttribute('TargetMode') !== 'External',
        )
        .map((each) => this.entryName(targetOf(each, from) ?? ''));
    const unused = new Set(partsOf(entries, source));
    entries.forEach(remove);
    for (const name of Object.keys(this.files).filter((each) => each.endsWith('.rels')))
      for (const part of partsOf(childElements(this.root(name)), name.replace(/_rels\/|\.rels$/g, '')))
        unused.delete(part);
    for (const name of unused) delete this.files[name];
    const named = new Set([...unused].map((name) => `/${name}`.toLowerCase()));
    childElements(this.edit(CONTENT_TYPES_PART))
      .filter((each) => named.has(each.getAttribute('PartName')?.toLowerCase() ?? ''))
      .forEach(remove);
  }

  /** As a file of this name, which decides between a document and a template, and about macros. */
  toBytes(fileName: string): Uint8Array {
    const files = { ...this.files };
    for (const name of this.edited) {
      const root = this.root(name);
      if (root) files[name] = partBytes({ markup: serializeXml(root) });
    }
    const entries: Zippable = {};
    for (const [name, bytes] of Object.entries(typedFor(fileName, files)))
      entries[name] = [bytes, { level: COMPRESSED_ALREADY.test(name) ? 0 : 4 }];
    return zipSync(entries);
  }

  /** How a file of this name differs from what was opened, beyond the user's own changes. */
  notesOnSaving(fileName: string): string[] {
    return [...(this.wasStrict ? [wasStrict()] : []), ...noteOnMacros(fileName, this)];
  }

  private editRelationships(source: string): Element {
    const name = relationshipsName(source);
    if (!this.root(name)) this.files[name] = partBytes(relationshipsPart());
    return this.edit(name);
  }
}
