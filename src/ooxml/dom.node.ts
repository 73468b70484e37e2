import { getHeapStatistics } from 'node:v8';
import { DOMParser, onErrorStopParsing, XMLSerializer, type Node as XmldomNode } from '@xmldom/xmldom';
import { UserError } from '../model/errors';

/** What a parsed element and an attribute cost, as measured on Node 20. */
const [ELEMENT_BYTES, ATTRIBUTE_BYTES] = [1100, 260];
const MB = 2 ** 20;

function occurrences(text: string, piece: string): number {
  let count = 0;
  for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1)) count++;
  return count;
}

/** Node cannot raise its own limit, and past it ends with a crash after minutes. */
function checkMemory(text: string): void {
  if (text.length < MB) return;
  const elements = occurrences(text, '<') - occurrences(text, '</');
  const needed = 1.2 * (elements * ELEMENT_BYTES + occurrences(text, '="') * ATTRIBUTE_BYTES);
  if (needed <= getHeapStatistics().heap_size_limit) return;
  // Not translated: only the command line runs in Node.js.
  throw new UserError(
    `Its ${Math.round(text.length / MB)} MB of XML need more memory than Node.js allows itself. Set NODE_OPTIONS=--max-old-space-size=${Math.ceil((1.5 * needed) / MB / 1000) * 1000} and try again, or split the document in Word.`,
  );
}

/** Throws where the text is not well formed. */
export function parseXml(text: string): Document {
  checkMemory(text);
  // XML 1.0 line ends only: the default would also turn U+2028 and U+0085 in the user's text into line feeds.
  const normalizeLineEndings = (source: string): string => source.replace(/\r\n?/g, '\n');
  const parser = new DOMParser({ onError: onErrorStopParsing, locator: false, normalizeLineEndings });
  return parser.parseFromString(text, 'application/xml') as unknown as Document;
}

export function serializeXml(root: Element): string {
  return new XMLSerializer().serializeToString(root as unknown as XmldomNode);
}
