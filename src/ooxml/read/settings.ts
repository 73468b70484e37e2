import { attribute, child, isOn, isTrue } from './nodes';

export interface DocumentSettings {
  /** Restrict Editing allows no insertion. Being held to tracked changes is no such restriction. */
  restricted: boolean;
  trackingChanges: boolean;
  gutterAtTop: boolean;
  evenAndOddHeaders?: boolean;
}

export function readSettings(settings: Element | undefined): DocumentSettings {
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
