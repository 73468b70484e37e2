import { photoLogFields } from '../../model/fields';
import { groupsOf } from '../../model/groups';
import { t } from '../../model/language/translate';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import type { Preset } from '../../model/storedSettings';

export const photoLog = (): Preset & { settings: Pick<Settings, 'rows' | 'fields'> } => ({
  name: t('Photo log'),
  settings: {
    layout: 'log',
    form: null,
    fields: photoLogFields(),
    rows: 3,
    columns: 1,
    columnWidth: 'auto',
    rowHeight: 'page',
    fit: 'contain',
    grid: true,
  },
});

/** Pictures from several folders, such as one for each room, are grouped unless the user has chosen a grouping. */
export function groupingFor(pictures: readonly Picture[], settings: Settings): Settings['groupBy'] {
  if (settings.groupBy !== 'none' || pictures.some(({ carried }) => carried)) return settings.groupBy;
  return groupsOf(pictures, { ...settings, groupBy: 'folder' }).length > 1 ? 'folder' : 'none';
}
