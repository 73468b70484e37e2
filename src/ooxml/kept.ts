import { findAll, PICTURE_NODES, valueOf, type Kept, type KeptNode, type Link } from '../model/kept/nodes';
import { joinFragments, linkId, relationshipId, wrapped, blocksOnly, type Fragment } from './fragment';
import { newId } from './ids';
import { element, type Xml } from './xml';

export function altTextIn(picture: KeptNode): string {
  const [frame] = findAll([picture], 'wp:docPr', 'v:shape');
  return valueOf(frame, 'descr') ?? valueOf(frame, 'alt') ?? '';
}

/** Kept XML as markup, with fresh drawing ids. `fill` gives what stands in for a node, if anything does. */
export function keptFragment(nodes: Kept, fill?: (node: KeptNode) => Fragment | undefined): Fragment {
  const links: Link[] = [];
  const definitions: KeptNode[] = [];
  const own: Fragment = { blocks: [], media: [], styles: [], altTexts: [], links, definitions };
  const filled: Fragment[] = [];

  function written(value: KeptNode['attributes'][string]): string {
    if (typeof value === 'string') return value;
    if ('hash' in value) own.media.push(value);
    else links.push(value);
    return 'hash' in value ? relationshipId(value) : linkId(value);
  }

  function markup(node: KeptNode): Xml[] {
    const other = fill?.(node);
    if (other) {
      own.altTexts.push(...other.altTexts);
      filled.push({ ...other, blocks: [], altTexts: [] });
      return other.blocks;
    }
    if (PICTURE_NODES.includes(node.name)) own.altTexts.push(altTextIn(node));
    definitions.push(...(node.definitions ?? []));
    const attributes: Record<string, string | number> = {};
    for (const [key, value] of Object.entries(node.attributes)) attributes[key] = written(value);
    if (node.name === 'wp:docPr') attributes.id = newId();
    return [element(node.name, attributes, node.text, node.children.map(markup))];
  }

  own.blocks = nodes.flatMap(markup);
  return filled.length > 0 ? joinFragments([own, ...filled]) : own;
}

/** The schema's order for the children of each kind of properties. Those of a row have none. */
const ORDERS = {
  // Not translated: element names.
  'w:pPr':
    'pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment textboxTightWrap outlineLvl divId rPr',
  'w:tcPr': 'tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign hideMark',
  'w:trPr': '',
  'w:tblPr':
    'tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc tblCellSpacing tblInd tblBorders shd tblLayout tblCellMar tblLook tblCaption tblDescription',
};
const RANKS = new Map(
  Object.entries(ORDERS).map(([kind, names]) => [
    kind,
    new Map(names.split(' ').map((name, rank) => [`w:${name}`, rank])),
  ]),
);

function nameOf({ markup }: Xml): string {
  return /[\w:]+/.exec(markup)?.[0] ?? '';
}

/** One element of properties: ours, and those of the user's that ours do not replace. */
export function mergedProperties(
  kind: keyof typeof ORDERS,
  own: (Xml | false | undefined)[],
  kept: Kept = [],
): Fragment {
  const ours = own.filter((each) => !!each);
  if (kept.length + ours.length === 0) return blocksOnly([]);
  const names = new Set(ours.map(nameOf));
  const theirs = keptFragment(kept.filter(({ name }) => !names.has(name)));
  const rank = (each: Xml): number => RANKS.get(kind)?.get(nameOf(each)) ?? 99;
  return {
    ...theirs,
    blocks: [
      element(
        kind,
        {},
        [...ours, ...theirs.blocks].sort((a, b) => rank(a) - rank(b)),
      ),
    ],
  };
}

export function keptParagraph(kept: Kept | undefined, own: Xml[], runs: Fragment): Fragment {
  return wrapped('w:p', [mergedProperties('w:pPr', own, kept), runs]);
}
