import { element, type Xml } from './xml';

// As with drawing ids, a random start keeps clear of those that the document has.
let nextRevisionId = 2 ** 24 + Math.floor(Math.random() * 2 ** 30);

function revisionMark(name: string, date: Date): Xml {
  const timestamp = date.toISOString().replace(/\.\d+/, '');
  // Not translated: the add-in's name.
  return element(name, { 'w:id': nextRevisionId++, 'w:author': 'Picture Inserter', 'w:date': timestamp });
}

/** Wraps a run, or marks a paragraph or row, as a tracked insertion. */
export function insertionMark(date: Date): Xml {
  return revisionMark('w:ins', date);
}

export function deletionMark(date: Date): Xml {
  return revisionMark('w:del', date);
}
