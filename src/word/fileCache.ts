import { sequenceCode, type Passage } from '../model/captionHistory';
import { comparable } from '../model/foundCaptions';
import type { Fragment } from '../ooxml/fragment';
import { outermost } from '../ooxml/read/nodes';
import { readParagraph } from '../ooxml/read/paragraphs';
import { parseMarkup } from '../ooxml/read/parse';
import type { FileFacts } from './fileFacts';

/** The last reading of the document's file, with the captions written since. */
export class FileCache {
  facts: FileFacts | undefined;
  private reading: Promise<void> | undefined;

  /** Reads the file the first time, and again if `stale`. Where Word withholds it, there are no facts. */
  async read(stale: boolean): Promise<FileFacts | undefined> {
    if (stale || !this.reading) this.reading = this.readAfter(this.reading);
    await this.reading;
    return this.facts;
  }

  noteWritten({ blocks }: Fragment): void {
    if (!this.facts) return;
    const paragraphs = parseMarkup(blocks).flatMap((block) =>
      block.localName === 'p' ? [block] : outermost(block, 'p'),
    );
    this.facts.paragraphsWithFields.push(
      ...paragraphs.map(readParagraph).filter(({ fields }) => fields.length > 0),
    );
  }

  /** Gives these paragraphs their fields, found by their text. */
  withFields(paragraphs: Passage[], sources: Passage[] = this.facts?.paragraphsWithFields ?? []): Passage[] {
    const known = new Map<string, Passage[]>();
    for (const source of sources.filter(({ fields }) => fields.some(sequenceCode)))
      known.set(comparable(source.text), [...(known.get(comparable(source.text)) ?? []), source]);
    return paragraphs.map((each) => {
      const source = each.style ? known.get(comparable(each.text))?.shift() : undefined;
      return source ? { ...each, text: source.text, fields: source.fields } : each;
    });
  }

  private async readAfter(earlier: Promise<void> | undefined): Promise<void> {
    await earlier;
    this.facts = await import('./fileFacts')
      .then(({ readFileFacts }) => readFileFacts())
      .catch(() => undefined);
  }
}
