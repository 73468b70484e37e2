import type { Media } from '../model/picture';
import { contentTypeOf, distinctMedia, mediaFileName, relationshipId, type Fragment } from './fragment';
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

/** The package for `insertOoxml`. Word drops a style reference unless the package defines that style. */
export async function flatOpc({ blocks, media, styles }: Fragment): Promise<string> {
  const pictures = distinctMedia(media);
  const definitions = distinctStyles(styles).map((style) =>
    styleDefinition(style, { own: styleIdOf(style), normal: 'Normal' }),
  );
  const mainRelationship = relationship('rId1', 'officeDocument', 'word/document.xml');
  const documentRelationships = relationshipsPart(
    relationship('rId1', 'styles', 'styles.xml'),
    pictures.map((each) => relationship(relationshipId(each), 'image', `media/${mediaFileName(each)}`)),
  );
  return element(
    'pkg:package',
    { 'xmlns:pkg': NS.pkg },
    xmlPart('/_rels/.rels', CONTENT_TYPES.relationships, relationshipsPart(mainRelationship)),
    xmlPart('/word/_rels/document.xml.rels', CONTENT_TYPES.relationships, documentRelationships),
    xmlPart('/word/document.xml', CONTENT_TYPES.officeDocument, documentPart(blocks)),
    xmlPart('/word/styles.xml', CONTENT_TYPES.styles, stylesPart(normalStyleDefinition(), definitions)),
    await Promise.all(pictures.map(mediaPart)),
  ).markup;
}
