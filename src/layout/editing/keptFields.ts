// The paragraphs beside a picture of a log that is being edited.
import { bookmarksOf, fieldsIn, rewritten, staysAsRead, type KeptField } from '../../model/kept/fields';
import {
  keptNode,
  named,
  without,
  withoutBookmarks,
  propertiesOf,
  type Kept,
  type KeptNode,
} from '../../model/kept/nodes';
import type { KeptTable } from '../../model/kept/table';
import { TWIPS_PER_POINT } from '../../model/length';
import type { Picture } from '../../model/picture';
import type { Field, Settings } from '../../model/settings';
import { fieldValue, nameKey } from '../../model/values';
import { labelOf } from '../log';
import type { Block, TextBlock } from '../plan';

function byName<Item extends { name: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [nameKey(item.name), item]));
}

function asBlocks(paragraphs: Kept): Block[] {
  return paragraphs.length > 0 ? [{ kind: 'kept', kept: paragraphs }] : [];
}

/** Our rules and spacing depend on a field's place in the cell. */
function ruledAs(paragraph: KeptNode, { rule, format }: TextBlock): KeptNode {
  const properties = propertiesOf(paragraph);
  const spacing = { 'w:before': String(format.before), 'w:after': String(format.after) };
  const line = rule && {
    'w:val': 'single',
    'w:sz': '4',
    'w:space': String(rule.space / TWIPS_PER_POINT),
    'w:color': rule.colour,
  };
  const ruled = keptNode('w:pPr', {}, [
    ...without(properties, 'w:pBdr', 'w:spacing'),
    keptNode('w:spacing', { ...named(properties, 'w:spacing')?.attributes, ...spacing }),
    ...(line ? [keptNode('w:pBdr', {}, [keptNode('w:bottom', line)])] : []),
  ]);
  return { ...paragraph, children: [ruled, ...without(paragraph.children, 'w:pPr')] };
}

/** A paragraph keeps its formats and links while its value stays. A new one copies the table's. */
export class KeptFields {
  private readonly read: Map<string, Field>;
  private readonly wanted: Map<string, Field>;
  private readonly models: Map<string, KeptField>;
  private readonly isSameList: boolean;

  constructor(
    private readonly table: KeptTable,
    private readonly settings: Settings,
  ) {
    this.read = byName(table.logColumns ? table.settings.fields : []);
    this.wanted = byName(settings.fields);
    this.models = byName(fieldsIn(withoutBookmarks(table.model.fieldsCell?.paragraphs ?? [])).fields);
    this.isSameList = [...this.read.keys()].join('\n') === [...this.wanted.keys()].join('\n');
  }

  /** `planned` has a block for each field, as a new log would show it. */
  blocksOf(picture: Picture, planned: TextBlock[]): Block[] {
    const { above, fields } = fieldsIn(picture.carried?.fieldsCell?.paragraphs ?? []);
    const own = byName(fields);
    const shown = new Map(
      [...this.wanted].map(([key, field], index) => [
        key,
        this.fieldBlocks(picture, field, own.get(key), planned[index]),
      ]),
    );
    // A cell may have an order of its own, and more labels than there can be fields.
    const order = new Set(
      this.isSameList ? [...own.keys(), ...shown.keys()] : [...shown.keys(), ...own.keys()],
    );
    const left = (key: string, field = own.get(key)): Kept =>
      field ? [...(this.read.has(key) ? bookmarksOf(field) : [field.paragraph]), ...field.further] : [];
    return [...asBlocks(above), ...[...order].flatMap((key) => shown.get(key) ?? asBlocks(left(key)))];
  }

  private fieldBlocks(
    picture: Picture,
    field: Field,
    own: KeptField | undefined,
    planned: TextBlock | undefined,
  ): Block[] {
    const key = nameKey(field.name);
    const read = this.read.get(key);
    const isAsRead = staysAsRead(picture, field, read);
    const value = fieldValue(picture, isAsRead ? { ...field, template: '' } : field, this.settings);
    if (!own && isAsRead && value === '') return [];
    const [anyModel] = this.models.values();
    const source = own ?? this.models.get(key) ?? anyModel;
    if (!source) return planned ? [planned] : [];
    const label =
      read?.name === field.name && nameKey(source.name) === key ? source.label : labelOf(field.name);
    const isUntouched = own?.value === value && own.label === label;
    const paragraph = isUntouched ? own.paragraph : rewritten(source, label, value);
    const isRuledAnew = planned && this.table.isOurs && !this.isSameList;
    return asBlocks([isRuledAnew ? ruledAs(paragraph, planned) : paragraph, ...(own?.further ?? [])]);
  }

  /** A log that becomes a grid keeps its fields, under each picture. */
  below(picture: Picture): Picture {
    const { carried } = picture;
    if (!carried?.fieldsCell || this.settings.layout === 'log') return picture;
    const paragraphs = this.blocksOf(picture, []).flatMap((block) =>
      block.kind === 'kept' ? block.kept : [],
    );
    const cells = carried.cells.with(-1, [...(carried.cells.at(-1) ?? []), ...paragraphs]);
    return { ...picture, carried: { ...carried, cells, fieldsCell: undefined } };
  }
}
