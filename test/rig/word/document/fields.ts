import type { Span, Story } from './story';
import { leaves, lengthOf } from './text';
import type { Element } from './xml';

interface Field {
  code: string;
  span: Span;
  locked: boolean;
  /** The `fldSimple`, or the `fldChar` at each end. */
  begin: Element;
  end?: Element;
}

/** Every field of a story in the order of their starts, complex and simple alike. */
export function fieldsOf(story: Pick<Story, 'paragraphs'>): Field[] {
  const fields = [];
  const open = [];
  for (const paragraph of story.paragraphs.filter(({ content }) => /<w:(fld|instrText)/.test(content))) {
    let offset = 0;
    for (const { element, text } of leaves(paragraph)) {
      const point = { paragraph, offset };
      const mark = element.name === 'w:fldChar' && element.attributes['w:fldCharType'];
      const locked = ['1', 'true', 'on'].includes(element.attributes['w:fldLock']);
      if (element.name === 'w:fldSimple') {
        const end = { paragraph, offset: offset + lengthOf(element) };
        fields.push({
          code: element.attributes['w:instr'],
          span: { start: point, end },
          locked,
          begin: element,
        });
      } else if (mark === 'begin') {
        open.push({ code: '', span: { start: point, end: point }, locked, begin: element });
        fields.push(open.at(-1));
      } else if (mark === 'end' && open.length > 0) {
        open.at(-1).end = element;
        open.pop().span.end = point;
      } else if (element.name === 'w:instrText' && open.length > 0) {
        open.at(-1).code += element.text;
      }
      offset += text.length;
    }
  }
  return fields;
}
