import { element, valued, type Xml } from './xml';

export type StyleId = 'Caption' | 'Heading1' | 'Heading2' | 'Heading3' | 'TableofFigures';

/** One of Word's built-in styles, or a caption style of the document's own. */
export type UsedStyle = StyleId | { id: string; name: string };

interface Style {
  /** Built-in names are English in every language of Word; only the ids are localized. */
  name: string;
  priority: number;
  paragraph: Xml[];
  run: Xml[];
}

function size(points: number): Xml[] {
  return [valued('w:sz', points * 2), valued('w:szCs', points * 2)];
}

function heading(level: number, points: number, before: number): Style {
  return {
    // Not translated: Word knows its built-in styles by their English names.
    name: `heading ${level}`,
    priority: 9,
    paragraph: [
      element('w:keepNext'),
      element('w:keepLines'),
      element('w:spacing', { 'w:before': before, 'w:after': 80 }),
      valued('w:outlineLvl', level - 1),
    ],
    run: [valued('w:color', '2F5496'), ...size(points)],
  };
}

const STYLES: Record<StyleId, Style> = {
  Caption: {
    name: 'caption',
    priority: 35,
    paragraph: [element('w:spacing', { 'w:after': 200, 'w:line': 240, 'w:lineRule': 'auto' })],
    run: [element('w:i'), element('w:iCs'), valued('w:color', '44546A'), ...size(9)],
  },
  Heading1: heading(1, 16, 240),
  Heading2: heading(2, 13, 160),
  Heading3: heading(3, 12, 120),
  TableofFigures: {
    // Not translated: as above.
    name: 'table of figures',
    priority: 99,
    paragraph: [element('w:spacing', { 'w:after': 0 })],
    run: [],
  },
};

export function styleName(style: UsedStyle): string {
  return typeof style === 'string' ? STYLES[style].name : style.name;
}

/** The id by which a fragment refers to it. */
export function styleIdOf(style: UsedStyle): string {
  return typeof style === 'string' ? style : style.id;
}

export function distinctStyles(styles: UsedStyle[]): UsedStyle[] {
  return [...new Map(styles.map((style) => [styleIdOf(style), style])).values()];
}

/** Used only where the document has no style of this name. `ids` are the ids to use in that document. */
export function styleDefinition(style: UsedStyle, ids: { own: string; normal: string | undefined }): Xml {
  const { priority, paragraph, run } = STYLES[typeof style === 'string' ? style : 'Caption'];
  return element(
    'w:style',
    { 'w:type': 'paragraph', 'w:styleId': ids.own },
    valued('w:name', styleName(style)),
    ids.normal !== undefined && [valued('w:basedOn', ids.normal), valued('w:next', ids.normal)],
    valued('w:uiPriority', priority),
    element('w:qFormat'),
    element('w:pPr', {}, paragraph),
    run.length > 0 && element('w:rPr', {}, run),
  );
}

export function normalStyleDefinition(): Xml {
  const attributes = { 'w:type': 'paragraph', 'w:default': 1, 'w:styleId': 'Normal' };
  return element('w:style', attributes, valued('w:name', 'Normal'), element('w:qFormat'));
}
