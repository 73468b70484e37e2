import { parseXml } from '#dom';
import { checkXmlSize } from '../../model/zip/directory';
import { relationshipType, type PartKind } from '../namespaces';
import { childElements } from './nodes';

/** The files of a .docx by their names in the zip, with each XML part parsed once. */
export class PackageReader {
  protected readonly parsed = new Map<string, Element>();

  constructor(protected readonly files: Record<string, Uint8Array>) {}

  /** Part names ignore case. */
  protected entryName(name: string): string {
    if (name in this.files) return name;
    return Object.keys(this.files).find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;
  }

  bytes(name: string): Uint8Array | undefined {
    return this.files[this.entryName(name)];
  }

  root(name: string | undefined): Element | undefined {
    if (name === undefined) return undefined;
    const entry = this.entryName(name);
    const bytes = this.files[entry];
    if (bytes && !this.parsed.has(entry)) {
      // The zip reader knows XML by its name, and a part can have any.
      checkXmlSize(entry, bytes.length);
      this.parsed.set(entry, parseXml(partText(bytes)).documentElement);
    }
    return this.parsed.get(entry);
  }

  /** The name of the part of this kind that `source` refers to. The package itself is the source `''`. */
  related(source: string, kind: PartKind): string | undefined {
    return this.allRelated(source, kind)[0];
  }

  allRelated(source: string, kind: PartKind): string[] {
    return this.targets(source, 'Type', relationshipType(kind));
  }

  relatedById(source: string, id: string): string | undefined {
    return this.targets(source, 'Id', id)[0];
  }

  private targets(source: string, key: string, value: string): string[] {
    return childElements(this.root(relationshipsName(source))).flatMap(
      (each) => (each.getAttribute(key) === value && targetOf(each, source)) || [],
    );
  }
}

export function partText(bytes: Uint8Array): string {
  return new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8').decode(bytes);
}

/** The name of the part that a relationship of `source` leads to. */
export function targetOf(relationship: Element, source: string): string | undefined {
  const target = relationship.getAttribute('Target');
  return target ? decodeURIComponent(new URL(target, `file:///${source}`).pathname.slice(1)) : undefined;
}

export function relationshipsName(source: string): string {
  return source.replace(/[^/]*$/, '_rels/$&.rels');
}
