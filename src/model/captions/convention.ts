// How this document captions its figures, with the user's own choices on top.
import { t } from '../language/translate';
import type { Settings } from '../settings';
import { oneLine } from '../words';
import { leadOf, plainFormat, type CaptionFormat } from './caption';
import { hasSwitch, isSameName, parseFieldCode, switchOf, type FieldCode } from './fieldCode';
import {
  findCaptions,
  hasCaptionStyle,
  hasPrefix,
  hasTypedChapter,
  isRelated,
  isSameLabel,
  listLabelOf,
  separatorOf,
  type FoundCaption,
} from './foundCaptions';
import {
  headingLevel,
  SequenceCounter,
  type CaptionHistory,
  type ParagraphStyle,
  type Passage,
} from './history';
import { fieldResult } from './numberFormats';
import { headingsSince } from './typedChapter';
import { switchesLike } from './typedNumbers';

const FORMAT_SWITCHES = {
  arabic: 'ARABIC',
  upperRoman: 'ROMAN',
  lowerRoman: 'roman',
  upperLetter: 'ALPHABETIC',
  lowerLetter: 'alphabetic',
};

/** The captions to copy, best first: those with this prefix, then their relatives, each from the nearest on. */
function modelsFor(prefix: string, { before, after }: CaptionHistory): FoundCaption[] {
  const nearestFirst = [...findCaptions(before, prefix).reverse(), ...findCaptions(after, prefix)];
  const own = nearestFirst.filter((caption) => hasPrefix(caption, prefix));
  const isSure = ({ code, passage }: FoundCaption): boolean => !!code || hasCaptionStyle(passage);
  return [
    ...own.filter(({ code }) => code),
    ...own.filter((caption) => !caption.code && isSure(caption)),
    ...own.filter((caption) => !isSure(caption)),
    ...nearestFirst.filter((caption) => !hasPrefix(caption, prefix) && isRelated(caption, prefix)),
  ];
}

/** What a chapter field would show at the cursor. Undefined where the document does not tell. */
function chapterAtCursor(code: FieldCode, { before, after, styles }: CaptionHistory): string | undefined {
  const [name = ''] = code.names;
  if (code.type === 'SEQ') {
    const counter = new SequenceCounter(name);
    for (const passage of before) counter.pass(passage);
    return fieldResult(counter.next() - 1, code);
  }
  // A heading is named by its level, or in the language of the Word that wrote the field.
  // Not translated: Word knows its built-in styles by their English names.
  const style = styles.some((each) => isSameName(each.name, name)) ? name : `heading ${name.slice(-1)}`;
  const hasStyle = (passage: Passage): boolean => isSameName(passage.style, style);
  const heading = before.findLast(hasStyle) ?? after.find(hasStyle);
  if (!heading || !hasSwitch(code, 's', 'n', 'r', 'w')) return heading?.text;
  if (hasSwitch(code, 's', 't')) return heading.listNumber ?? '0';
  return heading.listLabel?.replace(/\.$/, '') ?? '0';
}

/** A typed chapter goes up by one with each heading between that caption and the cursor. */
function typedChapterAtCursor({ passage, chapter, code }: FoundCaption, history: CaptionHistory): string {
  const steps = headingsSince(passage, Number(code && switchOf(code, 's')), history);
  return String(Math.max(Number(chapter?.text) + steps, 0));
}

function copyOf(model: FoundCaption, prefix: string, history: CaptionHistory): Partial<CaptionFormat> {
  const { lead, trail, chapter, code, number, label } = model;
  const text = chapter?.code
    ? (chapterAtCursor(parseFieldCode(chapter.code), history) ?? chapter.text)
    : chapter && typedChapterAtCursor(model, history);
  const isOwn =
    isSameLabel(label, prefix) || (!!chapter && isSameLabel(lead + text + chapter.separator, prefix));
  // A chapter that is typed into the prefix stands in for the document's.
  const keepsChapter = isOwn || (!hasTypedChapter(prefix) && !hasTypedChapter(lead));
  return {
    ...(isOwn && { lead, trail }),
    ...(chapter && keepsChapter && { chapter: { ...chapter, text: text ?? '' } }),
    switches: switchesLike(number),
    ...(code && {
      sequence: code.names[0],
      switches: code.switches.filter(([letter]) => letter === '*' || letter === '#'),
      sample: number,
      restartLevel: (keepsChapter && Number(switchOf(code, 's'))) || undefined,
    }),
  };
}

function withChapter(format: CaptionFormat, level: number, history: CaptionHistory): CaptionFormat {
  const code = `STYLEREF ${level} \\s`;
  const separator = format.chapter?.separator ?? '-';
  const text = chapterAtCursor(parseFieldCode(code), history);
  if (text && text !== '0') return { ...format, chapter: { code, text, separator }, restartLevel: level };
  // Word's field would show 0, or an error.
  const count = history.before.filter((passage) => headingLevel(passage) === level).length;
  const notice =
    count > 0
      ? t(
          'Heading {level} has no numbers in this document, so the chapter is plain text, which Word does not update. Number the headings with a multilevel list to get a field.',
          { level },
        )
      : t('No Heading {level} comes before the cursor, so the captions get no chapter number.', { level });
  return {
    ...format,
    chapter: count > 0 ? { text: String(count), separator } : undefined,
    restartLevel: level,
    notices: [...format.notices, notice],
  };
}

function withOrder(format: CaptionFormat, { captionOrder, prefix }: Settings): CaptionFormat {
  const label = oneLine(prefix).trim();
  if (captionOrder === 'document' || /\p{L}/u.test(format.trail) === (captionOrder === 'numberFirst'))
    return format;
  if (captionOrder === 'labelFirst') return { ...format, lead: leadOf(prefix), trail: '' };
  return { ...format, lead: '', trail: label && `. ${label}` };
}

/** The style of the nearest caption that is numbered by a list with this label. */
function listStyleFor(prefix: string, { before, after, styles }: CaptionHistory): ParagraphStyle | undefined {
  const fitting = styles.filter(({ list }) => list && prefix && isSameLabel(listLabelOf(list), prefix));
  const styleOf = ({ style }: Passage): ParagraphStyle | undefined =>
    fitting.find(({ name }) => name === style);
  const nearest = before.findLast(styleOf) ?? after.find(styleOf);
  return nearest ? styleOf(nearest) : fitting.find(({ name }) => !headingLevel({ style: name }));
}

function withStyle(
  format: CaptionFormat,
  model: FoundCaption | undefined,
  settings: Settings,
  history: CaptionHistory,
): CaptionFormat {
  const { captionStyle, numbering, prefix } = settings;
  const named = (wanted: string | undefined): ParagraphStyle | undefined =>
    history.styles.find(({ name }) => isSameName(name, wanted)) ??
    history.styles.find(({ id }) => isSameName(id, wanted));
  const chosen = oneLine(captionStyle ?? '').trim();
  if (chosen && !named(chosen) && !isSameName(chosen, 'caption')) {
    const notice = t('The document has no style "{name}", so it is added, with the look of a caption.', {
      name: chosen,
    });
    const id = chosen.replace(/[^\p{L}\p{N}]/gu, '') || 'OwnCaption';
    return { ...format, style: { id, name: chosen }, notices: [...format.notices, notice] };
  }
  const byList = numbering === 'continue' && !model?.code ? listStyleFor(prefix.trim(), history) : undefined;
  const copied = model && !headingLevel(model.passage) ? named(model.passage.style) : undefined;
  const style = (chosen ? named(chosen) : (byList ?? copied)) ?? named('caption');
  if (!style?.list) return { ...format, style };
  const fits = chosen !== '' || style === byList || (!model?.code && listLabelOf(style.list) === '');
  if (numbering !== 'continue' || !fits) return { ...format, style, numberedByList: numbering === 'none' };
  const { captionNumbers, captionChapter, captionOrder, captionSeparator } = settings;
  const isOverruled = [captionNumbers, captionChapter, captionOrder, captionSeparator ?? 'document'].some(
    (choice) => choice !== 'document',
  );
  const notice = t('The style "{name}" has automatic numbering, so its list decides how the numbers look.', {
    name: style.name,
  });
  return { ...format, style, numberedByList: true, notices: isOverruled ? [notice] : [] };
}

/** Only Continue copies the document's captions. */
export function captionFormatFor(settings: Settings, history: CaptionHistory): CaptionFormat {
  const { prefix, numbering, captionSeparator, captionNumbers, captionChapter } = settings;
  const models = numbering === 'continue' ? modelsFor(prefix, history) : [];
  const [model] = models;
  let format: CaptionFormat = { ...plainFormat(settings), ...(model && copyOf(model, prefix, history)) };
  const chosen = captionSeparator === null ? undefined : captionSeparator.split('\t').map(oneLine).join('\t');
  const withText = models.find((each) => separatorOf(each) !== undefined);
  const separator = chosen ?? (withText && separatorOf(withText));
  if (separator !== undefined) format.separator = separator;
  if (captionNumbers !== 'document') format.switches = [['*', FORMAT_SWITCHES[captionNumbers]]];
  if (captionChapter === 'off') format = { ...format, chapter: undefined, restartLevel: undefined };
  else if (captionChapter !== 'document' && numbering !== 'none')
    format = withChapter(format, captionChapter, history);
  return withStyle(withOrder(format, settings), model, settings, history);
}
