import { child } from './nodes';
import type { PackageReader } from './package';
import { readSettings, type DocumentSettings } from './settings';

export interface MainDocument {
  /** The main part's name in the zip. */
  name: string;
  body: Element;
  styles: Element | undefined;
  settings: DocumentSettings;
}

/** Undefined where the package is no WordprocessingML document. */
export function readMainDocument(reader: PackageReader): MainDocument | undefined {
  const name = reader.related('', 'officeDocument');
  const body = child(reader.root(name), 'body');
  if (name === undefined || !body) return undefined;
  const styles = reader.root(reader.related(name, 'styles'));
  return { name, body, styles, settings: readSettings(reader.root(reader.related(name, 'settings'))) };
}
