import { sequenceCode, type CaptionHistory, type Passage } from '../model/captionHistory';
import { goesBefore } from './anchor';
import { cursorParagraphInTable } from './cells';
import type { FileCache } from './fileCache';
import { cursorParagraph } from './paragraphs';
import { supports } from './requirements';

async function readPassages(context: Word.RequestContext, range: Word.Range): Promise<Passage[]> {
  const loaded = range.paragraphs.load('items/text,items/styleBuiltIn');
  await context.sync();
  return loaded.items.map(({ text, styleBuiltIn }) => ({
    text,
    style: styleBuiltIn === 'Caption' ? 'caption' : undefined,
    fields: [],
  }));
}

async function readFieldPassages(context: Word.RequestContext, range: Word.Range): Promise<Passage[]> {
  const fields = range.fields.load('items/code');
  await context.sync();
  const numbers = fields.items.filter(sequenceCode).map(({ code, result }) => ({
    code,
    result: result.load('text'),
    paragraph: result.paragraphs.getFirst().load('text'),
  }));
  await context.sync();
  return numbers.map(({ code, result, paragraph: { text } }) => {
    const start = Math.max(text.search(/\d+(?![-.]?\d)/), 0);
    return { text, fields: [{ code, start, end: start + result.text.length }] };
  });
}

/** A cell that has its picture already is passed over, so its caption comes before ours. */
async function lastParagraphBeforeInsertion(context: Word.RequestContext): Promise<Word.Paragraph> {
  const inTable = await cursorParagraphInTable(context);
  const picture = inTable?.parentBody.inlinePictures.getFirstOrNullObject().load('altTextDescription');
  const before = await goesBefore(context);
  if (inTable && !picture?.isNullObject) return inTable.parentBody.paragraphs.getLast();
  const paragraph = inTable ?? cursorParagraph(context);
  return before ? paragraph.getPreviousOrNullObject() : paragraph;
}

export async function readCaptionHistory(
  context: Word.RequestContext,
  file: FileCache,
): Promise<CaptionHistory> {
  const last = (await lastParagraphBeforeInsertion(context)).load('tableNestingLevel');
  await context.sync();
  const { body } = context.document;
  const all = await readPassages(context, body.getRange('Whole'));
  const count = last.isNullObject
    ? 0
    : (await readPassages(context, body.getRange('Start').expandTo(last.getRange('Whole')))).length;
  // Fields are limited on the web, and their results have failed to load (OfficeDev/office-js#3194).
  const live = supports('WordApi', '1.4')
    ? await readFieldPassages(context, body.getRange('Whole')).catch(() => undefined)
    : undefined;
  const passages = file.withFields(all, live);
  return { before: passages.slice(0, count), after: passages.slice(count), styles: [] };
}
