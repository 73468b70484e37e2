import { buildCaption, captionText, type Caption, type FirstNumber } from '../../model/captions/caption';
import { keptText, labelNodes, listStyleOf, runFormat, showing } from '../../model/kept/caption';
import { withContent, type KeptCaption } from '../../model/kept/carried';
import { textOf, withoutBookmarks } from '../../model/kept/nodes';
import type { KeptTable } from '../../model/kept/table';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import type { CaptionBlock } from '../plan';

const LABEL = ['prefix', 'captionNumbers', 'captionChapter', 'captionOrder'] as const;
const NO_RUNS = { lead: [], number: [], trail: [], separator: [], text: [] };

/** Whether the captions' labels are still as the table had them. */
export function keepsLabel({ settings: read }: KeptTable, settings: Settings): boolean {
  const isNumbered = ({ captions, numbering }: Settings): boolean => captions && numbering !== 'none';
  return (
    read.captions &&
    LABEL.every((key) => read[key] === settings[key]) &&
    isNumbered(read) === isNumbered(settings)
  );
}

/** A picture that had no caption among numbered ones joins them when it gets a text. */
export function takesNumber({ carried, text }: Picture): boolean {
  return !carried || carried.numbered || (!carried.caption && text.trim() !== '');
}

/** The captions of a table that is being edited. What the user did not change keeps its runs. */
export class KeptCaptions {
  private readonly model: KeptCaption | undefined;
  private readonly keepsLabel: boolean;

  constructor(
    table: KeptTable,
    private readonly settings: Settings,
  ) {
    this.model = withContent(table.model, withoutBookmarks).caption;
    this.keepsLabel = keepsLabel(table, settings);
  }

  of(picture: Picture, number: FirstNumber): Pick<CaptionBlock, 'caption' | 'kept'> | undefined {
    const { settings, model } = this;
    const own = picture.carried?.caption;
    const isNumbered = takesNumber(picture);
    if (!settings.captions || (!isNumbered && !own)) return undefined;
    const standard = buildCaption(picture, settings, number);
    const source = own ?? (model && { ...model, ...(!this.keepsLabel && NO_RUNS), text: [] });
    if (!source || (isNumbered && !standard && !listStyleOf(source.properties)))
      return standard && { caption: standard };

    const wanted = captionText(picture, settings);
    const isEdited = !own || keptText(own) !== wanted;
    const format = [source.text, model?.text ?? []].map(runFormat).find(({ length }) => length > 0) ?? [];
    const text = isEdited
      ? showing(wanted, source.text, textOf(source.text) ? runFormat(source.text) : format)
      : source.text;
    const label = !isNumbered ? 'kept' : !this.keepsLabel ? 'new' : standard?.number ? 'renumbered' : 'kept';
    const separator = this.separator(source, wanted, isEdited, label === 'new' ? standard : undefined);
    const tail = textOf([...separator, ...text]);
    const kept = { ...source, separator, text, label } as const;
    const style = settings.captionStyle === null ? undefined : standard?.style;
    if (standard && label === 'new') {
      // Without a number, the standard caption's lead has the text in it too.
      const lead = standard.number
        ? standard.lead
        : standard.lead.slice(0, standard.lead.length - wanted.length);
      return { caption: { ...standard, lead, tail, style }, kept };
    }
    if (standard?.number && label === 'renumbered') {
      const own = { ...standard.number, chapter: undefined, trail: textOf(source.trail) };
      return { caption: { lead: textOf(source.lead), number: own, tail, style }, kept };
    }
    return { caption: { lead: textOf(labelNodes(source)), tail, style }, kept };
  }

  private separator(
    source: KeptCaption,
    text: string,
    isEdited: boolean,
    fresh: Caption | undefined,
  ): KeptCaption['separator'] {
    const { separator } = source;
    const chosen = this.settings.captionSeparator;
    if (!isEdited && !fresh && chosen === null) return separator;
    const follows = fresh ? fresh.number !== undefined : /\S$/.test(textOf(labelNodes(source)));
    if (text === '' || !follows) return showing('', separator);
    const usual = [separator, this.model?.separator ?? []].find((nodes) => textOf(nodes) !== '');
    return showing(chosen ?? (usual ? textOf(usual) : '  '), separator, runFormat(usual ?? []));
  }
}
