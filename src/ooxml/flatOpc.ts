import { named, valueOf, type Kept, type KeptNode } from '../model/kept/nodes';
import type { Media } from '../model/media';
import { contentTypeOf, distinctMedia, mediaFileName, relationshipsOf, type Fragment } from './fragment';
import { keptFragment } from './kept';
import { CONTENT_TYPES, NS } from './namespaces';
import { documentPart, relationship, relationshipsPart, stylesPart } from './parts';
import { distinctStyles, normalStyleDefinition, styleDefinition, styleIdOf } from './styles';
import { base64Content, element, type Xml } from './xml';

function xmlPart(name: string, contentType: string, root: Xml): Xml {
  const attributes = { 'pkg:name': name, 'pkg:contentType': contentType };
  return element('pkg:part', attributes, element('pkg:xmlData', {}, root));
}

async function mediaPart(media: Media): Promise<Xml> {
  const bytes = new Uint8Array(await media.data.arrayBuffer());
  const attributes = {
    'pkg:name': `/word/media/${mediaFileName(media)}`,
    'pkg:contentType': contentTypeOf(media),
    'pkg:compression': 'store',
  };
  return element('pkg:part', attributes, element('pkg:binaryData', {}, base64Content(bytes)));
}

/** Each once, as the pieces of a table may have come with a copy each. */
function distinctDefinitions(definitions: Kept, name: string, key: string): KeptNode[] {
  return [
    ...new Map(
      definitions.filter((each) => each.name === name).map((each) => [valueOf(each, key), each]),
    ).values(),
  ];
}

function stylesOf({ styles, definitions = [] }: Fragment): Xml {
  const kept = distinctDefinitions(definitions, 'w:style', 'w:styleId');
  const ids = new Set(kept.map((style) => valueOf(style, 'w:styleId')));
  const isNormal = (style: KeptNode): boolean =>
    valueOf(named(style.children, 'w:name'))?.toLowerCase() === 'normal';
  const normal = valueOf(kept.find(isNormal), 'w:styleId');
  const own = distinctStyles(styles)
    .filter((style) => !ids.has(styleIdOf(style)))
    .map((style) => styleDefinition(style, { own: styleIdOf(style), normal: normal ?? 'Normal' }));
  return stylesPart(normal === undefined && normalStyleDefinition(), keptFragment(kept).blocks, own);
}

/** The definitions that the fragment refers to, and those that they refer to. */
function allDefinitions({ definitions = [] }: Fragment): Kept {
  const all = new Set(definitions);
  for (const definition of all)
    for (const further of keptFragment([definition]).definitions ?? []) all.add(further);
  return [...all];
}

/** The package for `insertOoxml`. Word drops a style reference unless the package defines that style. */
export async function flatOpc(fragment: Fragment): Promise<string> {
  const { blocks, media, links } = fragment;
  const pictures = distinctMedia(media);
  const definitions = allDefinitions(fragment);
  const lists = [
    ...distinctDefinitions(definitions, 'w:abstractNum', 'w:abstractNumId'),
    ...distinctDefinitions(definitions, 'w:num', 'w:numId'),
  ];
  const numbering =
    lists.length > 0 && element('w:numbering', { 'xmlns:w': NS.w }, keptFragment(lists).blocks);
  const mainRelationship = relationship('rId1', 'officeDocument', 'word/document.xml');
  const documentRelationships = relationshipsPart(
    relationship('rId1', 'styles', 'styles.xml'),
    numbering && relationship('rId2', 'numbering', 'numbering.xml'),
    [...relationshipsOf({ media, links }).values()],
  );
  return element(
    'pkg:package',
    { 'xmlns:pkg': NS.pkg },
    xmlPart('/_rels/.rels', CONTENT_TYPES.relationships, relationshipsPart(mainRelationship)),
    xmlPart('/word/_rels/document.xml.rels', CONTENT_TYPES.relationships, documentRelationships),
    xmlPart('/word/document.xml', CONTENT_TYPES.officeDocument, documentPart(blocks)),
    xmlPart('/word/styles.xml', CONTENT_TYPES.styles, stylesOf({ ...fragment, definitions })),
    numbering && xmlPart('/word/numbering.xml', CONTENT_TYPES.numbering, numbering),
    await Promise.all(pictures.map(mediaPart)),
  ).markup;
}
