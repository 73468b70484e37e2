import {
  findAll,
  named,
  textOf,
  valueOf,
  propertiesOf,
  type Kept,
  type KeptNode,
} from '../../model/kept/nodes';
import { EMU_PER_TWIP, TWIPS_PER_POINT } from '../../model/length';
import { countLines, leadingOf } from '../captionHeight';

/** Word's size where nothing states one, in half-points, and its "Auto" spacing. */
const DEFAULT_SIZE = 20;
const AUTOMATIC_SPACING = 280;
const SINGLE_SPACING = 240;

export interface Metrics {
  /** In twips, as are the others. */
  em: number;
  before: number;
  after: number;
  indents: number;
  lineHeight(single: number): number;
}

/** From the paragraph's own properties, its style's, and then the form's `defaults`. */
export function metricsOf(paragraph: KeptNode, defaults: Kept): Metrics {
  const own = propertiesOf(paragraph);
  const styles = named(own, 'w:pStyle')?.definitions?.toReversed() ?? [];
  const fromStyles = styles.flatMap(({ children }) =>
    ['w:pPr', 'w:rPr'].flatMap((group) => named(children, group)?.children ?? []),
  );
  const sources = [...own, ...fromStyles, ...defaults];
  const stating = (name: string, key: string): KeptNode | undefined =>
    sources.find((node) => node.name === name && key in node.attributes);
  const length = (name: string, key: string): number => Number(valueOf(stating(name, key), key)) || 0;
  const space = (side: string): number =>
    length('w:spacing', `w:${side}Autospacing`) ? AUTOMATIC_SPACING : length('w:spacing', `w:${side}`);

  const usualSize = length('w:sz', 'w:val') || DEFAULT_SIZE;
  const runs = findAll(paragraph.children, 'w:r').map(({ children }) => children);
  const sizes = (runs.length > 0 ? runs : [own]).map(
    (children) => Number(valueOf(named(named(children, 'w:rPr')?.children, 'w:sz'))) || usualSize,
  );
  const line = length('w:spacing', 'w:line') || SINGLE_SPACING;
  const rule = valueOf(stating('w:spacing', 'w:line'), 'w:lineRule');
  return {
    em: (Math.max(...sizes) / 2) * TWIPS_PER_POINT,
    before: space('before'),
    after: space('after'),
    indents: ['w:left', 'w:right', 'w:start', 'w:end', 'w:firstLine'].reduce(
      (sum, side) => sum + Math.max(length('w:ind', side), 0),
      0,
    ),
    lineHeight: (single) =>
      rule === 'exact'
        ? line
        : rule === 'atLeast'
          ? Math.max(line, single)
          : (single * line) / SINGLE_SPACING,
  };
}

/** An upper estimate for a paragraph of a form, with any picture that it holds. */
export function heightOf(paragraph: KeptNode, width: number, defaults: Kept): number {
  const metrics = metricsOf(paragraph, defaults);
  const { em, before, after, indents } = metrics;
  const text = textOf([paragraph]);
  const lines = countLines(text, Math.max((width - indents) / em, 1));
  const pictures = findAll([paragraph], 'wp:extent').map(
    (each) => Number(valueOf(each, 'cy')) / EMU_PER_TWIP || 0,
  );
  const line = metrics.lineHeight(em * leadingOf(text));
  return before + after + (lines - 1) * line + Math.max(line, ...pictures);
}
