import { serializeXml } from '#dom';
import { documentTypeOf } from '../model/documentTypes';
import { t } from '../model/language/translate';
import { partContentType } from '../ooxml/parts';
import { childElements } from '../ooxml/read/nodes';
import { PackageReader, relationshipsName, targetOf } from '../ooxml/read/package';
import { append, partBytes, remove } from '../ooxml/elements';

export const CONTENT_TYPES_PART = '[Content_Types].xml';
/** The code itself, and the toolbar buttons and shortcut keys that call it. */
const MACRO_RELATIONSHIP = /\/(vbaProject|keyMapCustomizations|attachedToolbars)$/;

type Files = Record<string, Uint8Array>;

function relationshipsOf(reader: PackageReader, source: string): Element[] {
  return childElements(reader.root(relationshipsName(source)));
}

function hasMacros(reader: PackageReader): boolean {
  const relationships = relationshipsOf(reader, reader.related('', 'officeDocument') ?? '');
  return relationships.some((each) => each.getAttribute('Type')?.endsWith('/vbaProject'));
}

/** Changes a copy of the files, so that the document keeps its macros for a later save. */
class Copy extends PackageReader {
  constructor(override readonly files: Files) {
    super(files);
  }

  removeMacros(source: string): void {
    for (const each of relationshipsOf(this, source)) {
      if (!MACRO_RELATIONSHIP.test(each.getAttribute('Type') ?? '')) continue;
      this.removePart(targetOf(each, source));
      remove(each);
    }
    for (const each of this.types())
      if (/vbaProject$/.test(each.getAttribute('ContentType') ?? '') && each.hasAttribute('Extension'))
        remove(each);
    this.store(relationshipsName(source), CONTENT_TYPES_PART);
  }

  setType(name: string, contentType: string): void {
    const [override, types] = [this.overrideOf(name), this.root(CONTENT_TYPES_PART)];
    if (!types || override?.getAttribute('ContentType') === contentType) return;
    if (override) override.setAttribute('ContentType', contentType);
    else append(types, partContentType(name, contentType));
    this.store(CONTENT_TYPES_PART);
  }

  /** With all that it refers to. */
  private removePart(name: string | undefined): void {
    if (name === undefined || !(this.entryName(name) in this.files)) return;
    delete this.files[this.entryName(name)];
    remove(this.overrideOf(name));
    for (const each of relationshipsOf(this, name)) this.removePart(targetOf(each, name));
    delete this.files[this.entryName(relationshipsName(name))];
  }

  private types(): Element[] {
    return childElements(this.root(CONTENT_TYPES_PART));
  }

  private overrideOf(name: string): Element | undefined {
    return this.types().find(
      (each) => each.getAttribute('PartName')?.toLowerCase() === `/${name.toLowerCase()}`,
    );
  }

  private store(...names: string[]): void {
    for (const name of names) {
      const root = this.root(name);
      if (root) this.files[this.entryName(name)] = partBytes({ markup: serializeXml(root) });
    }
  }
}

/** What to tell the user, where a file of this name cannot have the document's macros. */
export function noteOnMacros(fileName: string, reader: PackageReader): string[] {
  if (documentTypeOf(fileName).holdsMacros || !hasMacros(reader)) return [];
  return [
    t(
      '{fileName} cannot hold macros, so they are left out of it. To keep them, save the document as .docm or .dotm.',
      { fileName },
    ),
  ];
}

/** The files of the document as a file of this name must have them, or Word refuses it. */
export function typedFor(fileName: string, files: Files): Files {
  const { mainPart, holdsMacros } = documentTypeOf(fileName);
  const copy = new Copy({ ...files });
  const main = copy.related('', 'officeDocument');
  if (main === undefined) return files;
  if (!holdsMacros && hasMacros(copy)) copy.removeMacros(main);
  copy.setType(main, mainPart);
  return copy.files;
}
