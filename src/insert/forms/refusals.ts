import { t } from '../../model/language/translate';
import type { DocumentPort } from '../port';

export const formWhileTracking = (): string =>
  t(
    'Track Changes is on, and a form cannot be filled while it is. Turn it off under Review > Track Changes, then try again.',
  );

export function controlsRefusal({ pictureControls }: DocumentPort): string {
  return pictureControls === 'inTables'
    ? t(
        'In Word, picture content controls can be filled only inside a table. Put them in a table, or type {picture} in a table cell in their place.',
        { picture: '{picture}' },
      )
    : t(
        'Word on the web cannot fill picture content controls. Use Word on Windows or Mac, or type {picture} in a table cell in their place.',
        { picture: '{picture}' },
      );
}
