import { newId } from './ids';
import { element, type Xml } from './xml';

function revisionMark(name: string, date: Date): Xml {
  const timestamp = date.toISOString().replace(/\.\d+/, '');
  // Not translated: the add-in's name.
  return element(name, { 'w:id': newId(), 'w:author': 'Picture Inserter', 'w:date': timestamp });
}

/** Wraps a run, or marks a paragraph or row, as a tracked insertion. */
export function insertionMark(date: Date): Xml {
  return revisionMark('w:ins', date);
}

export function deletionMark(date: Date): Xml {
  return revisionMark('w:del', date);
}
