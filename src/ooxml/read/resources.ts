import { remembered } from '../../model/collections';
import { NS } from '../namespaces';
import type { Resources, Target } from './keep';
import { childElements } from './nodes';
import { relationshipsName, targetOf, type PackageReader } from './package';

/** What the body of this package's main part refers to, for a .docx and for a package from Word alike. */
export function resourcesOf(files: PackageReader, main: string): Resources {
  const relationships = new Map(
    childElements(files.root(relationshipsName(main))).map((each) => [each.getAttribute('Id'), each]),
  );
  const targets = new Map<string, Target | undefined>();
  function read(id: string): Target | undefined {
    const relationship = relationships.get(id);
    const [type, target] = [relationship?.getAttribute('Type'), relationship?.getAttribute('Target')];
    if (!relationship || !type || typeof target !== 'string') return undefined;
    if (relationship.getAttribute('TargetMode') === 'External' || type.endsWith('/hyperlink'))
      return { type, target };
    const name = targetOf(relationship, main) ?? '';
    const bytes = files.bytes(name);
    return bytes && { name, type, bytes };
  }
  return {
    styles: files.root(files.related(main, 'styles')),
    numbering: files.root(files.related(main, 'numbering')),
    target: (id) => remembered(targets, id, read),
  };
}

export function relationshipIds(element: Element, ids: string[] = []): string[] {
  for (const { namespaceURI, value } of Array.from(element.attributes))
    if (namespaceURI === NS.r && value) ids.push(value);
  for (const each of childElements(element)) relationshipIds(each, ids);
  return ids;
}
