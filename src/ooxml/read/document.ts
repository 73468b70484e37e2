import { child, attribute, isOn, isTrue } from './nodes';
import type { PackageReader } from './package';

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

interface DocumentSettings {
  /** Restrict Editing allows no insertion. Being held to tracked changes is no such restriction. */
  restricted: boolean;
  trackingChanges: boolean;
  gutterAtTop: boolean;
  evenAndOddHeaders?: boolean;
}

function readSettings(settings: Element | undefined): DocumentSettings {
  const protection = child(settings, 'documentProtection');
  const allowed = isTrue(attribute(protection, 'enforcement'))
    ? (attribute(protection, 'edit') ?? 'none')
    : 'none';
  return {
    restricted: allowed !== 'none' && allowed !== 'trackedChanges',
    trackingChanges: allowed === 'trackedChanges' || isOn(child(settings, 'trackRevisions')),
    gutterAtTop: isOn(child(settings, 'gutterAtTop')),
    evenAndOddHeaders: isOn(child(settings, 'evenAndOddHeaders')),
  };
}
