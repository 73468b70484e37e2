// Works out the numbers that lists put in front of paragraphs, which the file does not store.
import type { ParagraphStyle } from '../../model/captions/history';
import { spellNumber } from '../../model/captions/numberFormats';
import { attribute, child, childElements, isOn, isWord, numberAttribute, outermost } from './nodes';
import type { StyleSheet } from './styles';

/** A list's formats, by the names that fields have for them. */
const FIELD_FORMATS = new Map(
  Object.entries({
    upperRoman: 'ROMAN',
    lowerRoman: 'roman',
    upperLetter: 'ALPHABETIC',
    lowerLetter: 'alphabetic',
    ordinal: 'Ordinal',
    cardinalText: 'CardText',
    ordinalText: 'OrdText',
    decimalFullWidth: 'DBCHAR',
    decimalEnclosedCircle: 'CIRCLENUM',
    chineseCounting: 'CHINESENUM3',
    chineseCountingThousand: 'CHINESENUM3',
    taiwaneseCountingThousand: 'CHINESENUM3',
    japaneseCounting: 'KANJINUM2',
    ideographDigital: 'DBNUM1',
    hebrew1: 'HEBREW1',
    hebrew2: 'HEBREW2',
    arabicAlpha: 'ARABICALPHA',
    arabicAbjad: 'ARABICABJAD',
    ganada: 'GANADA',
  }),
);

interface List {
  levels: (Element | undefined)[];
  /** The last number at each level. Lists with one definition share them. */
  counts: (number | undefined)[];
  /** The numbers at which this list makes levels start, until it has done so. */
  restarts: Map<number, number>;
}

function byAttribute(elements: Element[], name: string): Map<string | undefined, Element> {
  return new Map(elements.map((each) => [attribute(each, name), each]));
}

function formatOf(level: Element | undefined): string {
  return attribute(child(level, 'numFmt')) ?? 'decimal';
}

function startOf(level: Element | undefined): number {
  return numberAttribute(child(level, 'start')) ?? 0;
}

/** Give it the paragraphs in order. */
export class ListCounter {
  private readonly instances: Map<string | undefined, Element>;
  private readonly definitions: Map<string | undefined, Element>;
  private readonly lists = new Map<string | undefined, List | undefined>();
  private readonly counts = new Map<Element, List['counts']>();

  constructor(
    numbering: Element | undefined,
    private readonly styles: StyleSheet,
  ) {
    const all = childElements(numbering);
    this.instances = byAttribute(
      all.filter((each) => isWord(each, 'num')),
      'numId',
    );
    this.definitions = byAttribute(
      all.filter((each) => isWord(each, 'abstractNum')),
      'abstractNumId',
    );
  }

  /** Undefined for a paragraph with no number. `number` is the label without its words. */
  pass(
    properties: Element | undefined,
    styleId: string | undefined,
  ): { label: string; number: string } | undefined {
    const place = this.placeOf(properties, styleId);
    if (!place) return undefined;
    const { list, level, pattern } = place;
    list.counts[level] = this.next(list, level);
    list.counts.length = level + 1;
    list.restarts.delete(level);
    const number = /%\d(.*%\d)?/.exec(pattern)?.[0] ?? '';
    return { label: this.fill(pattern, list, level), number: this.fill(number, list, level) };
  }

  /** The label that a paragraph in this style would get next. */
  peek(styleId: string): ParagraphStyle['list'] {
    const place = this.placeOf(undefined, styleId);
    if (!place) return undefined;
    const { list, level, pattern } = place;
    const [lead = '', trail] = pattern.split(`%${level + 1}`).map((part) => this.fill(part, list, level));
    const format = FIELD_FORMATS.get(formatOf(list.levels[level])) ?? 'ARABIC';
    return trail === undefined ? undefined : { lead, value: this.next(list, level), format, trail };
  }

  private next({ counts, levels, restarts }: List, level: number): number {
    return restarts.get(level) ?? (counts[level] ?? startOf(levels[level]) - 1) + 1;
  }

  private fill(pattern: string, { counts, levels }: List, own: number): string {
    return pattern.replace(/%([1-9])/g, (_, digit: string) => {
      const level = Number(digit) - 1;
      const value = counts[level] ?? startOf(levels[level]);
      const format = isOn(child(levels[own], 'isLgl')) ? 'decimal' : formatOf(levels[level]);
      if (format === 'decimalZero') return String(value).padStart(2, '0');
      return spellNumber(value, FIELD_FORMATS.get(format) ?? 'ARABIC') ?? '';
    });
  }

  private placeOf(
    properties: Element | undefined,
    styleId: string | undefined,
  ): { list: List; level: number; pattern: string } | undefined {
    const stated = (name: string): Element | undefined =>
      child(properties, 'numPr', name) ?? this.styles.property(styleId, 'pPr', 'numPr', name);
    const list = this.instances.size > 0 && this.listWithId(attribute(stated('numId')));
    if (!list) return undefined;
    const linked = list.levels.findIndex((each) => styleId && attribute(child(each, 'pStyle')) === styleId);
    const level = numberAttribute(stated('ilvl')) ?? Math.max(linked, 0);
    const definition = list.levels[level];
    if (!definition || ['bullet', 'none'].includes(formatOf(definition))) return undefined;
    return { list, level, pattern: attribute(child(definition, 'lvlText')) ?? '' };
  }

  private definitionOf(id: string | undefined): Element | undefined {
    return this.definitions.get(attribute(child(this.instances.get(id), 'abstractNumId')));
  }

  private listWithId(id: string | undefined): List | undefined {
    if (!this.lists.has(id)) this.lists.set(id, this.readList(id));
    return this.lists.get(id);
  }

  private readList(id: string | undefined): List | undefined {
    const own = this.definitionOf(id);
    // A list that is made from a list style leaves its levels to that style's definition.
    const listStyle = attribute(child(own, 'numStyleLink'));
    const definition = listStyle
      ? this.definitionOf(attribute(this.styles.property(listStyle, 'pPr', 'numPr', 'numId')))
      : own;
    if (!definition) return undefined;
    const defined = byAttribute(outermost(definition, 'lvl'), 'ilvl');
    const overrides = byAttribute(outermost(this.instances.get(id), 'lvlOverride'), 'ilvl');
    const list: List = { levels: [], counts: this.counts.get(definition) ?? [], restarts: new Map() };
    this.counts.set(definition, list.counts);
    for (let level = 0; level < 9; level++) {
      const override = overrides.get(String(level));
      const start = numberAttribute(child(override, 'startOverride'));
      list.levels.push(child(override, 'lvl') ?? defined.get(String(level)));
      if (start !== undefined) list.restarts.set(level, start);
    }
    return list;
  }
}
