import type { ReactNode } from 'react';
import { namesOf } from '../../model/fields';
import { t } from '../../model/language/translate';
import type { GroupBy, Settings } from '../../model/settings';
import { nameKey } from '../../model/values';
import { Choice } from '../controls/choices';
import { Hint, TextButton } from '../controls/layout';
import { useList } from '../list/store/listStore';
import { commaList } from '../language/measures';
import { openDialog } from '../list/store/listView';
import { useIsEditing } from '../state/editedTable';
import { useSettings } from '../state/settings';

const levels = (): Record<string, string> =>
  Object.fromEntries([1, 2, 3].map((level) => [level, t('Heading {level}', { level })]));
const BY_FIELD = 'field ';

function keyOf(groupBy: GroupBy): string {
  return typeof groupBy === 'object' ? BY_FIELD + nameKey(groupBy.field) : groupBy;
}

export function GroupFields({ disabled }: { disabled: boolean }): ReactNode {
  const { settings, update } = useSettings();
  const { groupBy, groupHeading, fields } = settings;
  const rows = useList((state) => state.rows);
  const isEditing = useIsEditing();
  const names = [...fields.map(({ name }) => name), ...namesOf(rows)];
  if (typeof groupBy === 'object') names.push(groupBy.field);
  const byField = new Map(names.map((field) => [keyOf({ field }), field]));
  function choose(key: string): void {
    const field = byField.get(key);
    update({ groupBy: field === undefined ? (key as GroupBy) : { field } });
  }
  return (
    <>
      <Choice<string>
        label={t('Group by')}
        options={{
          none: t('Nothing'),
          folder: t('Folder'),
          day: t('Day'),
          ...Object.fromEntries(byField),
        }}
        disabled={disabled || isEditing}
        value={keyOf(groupBy)}
        onChange={choose}
      />
      {groupBy !== 'none' && (
        <Choice
          label={t('Group headings')}
          options={levels()}
          disabled={disabled}
          value={`${groupHeading}`}
          onChange={(level) => update({ groupHeading: Number(level) as Settings['groupHeading'] })}
        />
      )}
    </>
  );
}

/** What a log prints beside each picture. */
export function LogFields(): ReactNode {
  const { layout, fields } = useSettings((state) => state.settings);
  const hasRows = useList(({ rows }) => rows.length > 0);
  if (layout !== 'log') return null;
  return (
    <Hint>
      {fields.length > 0
        ? t('Fields: {names}.', { names: commaList(...fields.map(({ name }) => name)) })
        : t('The log has no fields yet.')}{' '}
      <TextButton onClick={() => openDialog('fields')}>{t('Change fields')}</TextButton>
      {hasRows && fields.length > 0 && (
        <>
          {' · '}
          <TextButton onClick={() => openDialog('picture')}>{t('Type values')}</TextButton>
        </>
      )}
    </Hint>
  );
}
