import type { ReactNode } from 'react';
import { pageFillingSize } from '../../layout/cellSize';
import { t } from '../../model/language/translate';
import { twips, type Twips } from '../../model/length';
import { MAX_COLUMNS, MAX_ROWS, withGeometry } from '../../model/settings';
import { Choice, SettingCheckbox, SettingChoice } from '../controls/choices';
import { Fields, Hint, Wide } from '../controls/layout';
import { LengthField, WholeNumberField } from '../controls/numbers';
import { useFillsCells } from '../state/editedTable';
import { useInsertsPackedForm } from '../state/form';
import { useSettings } from '../state/settings';
import { useTarget } from '../state/target';
import { GroupFields, LogFields } from './GroupFields';
import { PerPage } from './PerPage';

const sizings = (): Record<'auto' | 'exact', string> => ({
  auto: t('Automatic ## column width or row height'),
  exact: t('Exact'),
});
const fits = (): Record<'contain' | 'fill', string> => ({
  contain: t('Fit whole'),
  fill: t('Fill the cell'),
});

interface SizeProps {
  name: 'columnWidth' | 'rowHeight';
  label: string;
  exactLabel: string;
  filling: Twips;
  disabled: boolean;
}

function CellSizeFields({ name, label, exactLabel, filling, disabled }: SizeProps): ReactNode {
  const { settings, update } = useSettings();
  const size = settings[name];
  return (
    <>
      <Choice
        label={label}
        options={sizings()}
        disabled={disabled}
        value={size === 'auto' ? 'auto' : 'exact'}
        onChange={(sizing) => update({ [name]: sizing === 'auto' ? 'auto' : 'page' })}
      />
      <LengthField
        label={exactLabel}
        disabled={disabled || size === 'auto'}
        value={typeof size === 'number' ? size : twips(Math.max(filling, 0))}
        onChange={(length) => update({ [name]: length ?? 'page' })}
      />
    </>
  );
}

export default function GeometryFields(): ReactNode {
  const [inCell, inForm] = [useFillsCells(), useInsertsPackedForm()];
  const isUnused = inCell || inForm;
  const { settings, update } = useSettings();
  const { rows, columns } = settings;
  const isLog = settings.layout === 'log';
  const { width, height } = pageFillingSize(useTarget().page, settings);
  return (
    <Fields>
      {inCell && <Hint>{t('The cursor is in a table, so the pictures take the size of its cells.')}</Hint>}
      {inForm && <Hint>{t('A form is in use, so the pictures take the size of its cells.')}</Hint>}
      <Wide>
        <PerPage disabled={isUnused} />
      </Wide>
      <LogFields />
      <WholeNumberField
        label={t('Rows')}
        min={1}
        max={MAX_ROWS}
        disabled={isUnused}
        value={rows}
        onChange={(count) => update(withGeometry(settings, count, columns))}
      />
      <WholeNumberField
        label={t('Columns')}
        min={1}
        max={MAX_COLUMNS}
        disabled={isUnused || isLog}
        value={isLog ? 1 : columns}
        onChange={(count) => update(withGeometry(settings, rows, count))}
      />
      <CellSizeFields
        name="columnWidth"
        label={isLog ? t('Picture column') : t('Column width')}
        exactLabel={t('Exact width')}
        filling={width}
        disabled={isUnused}
      />
      <CellSizeFields
        name="rowHeight"
        label={t('Row height')}
        exactLabel={t('Exact height')}
        filling={height}
        disabled={isUnused}
      />
      <Wide>
        <SettingChoice name="fit" label={t('Picture size')} options={fits()} />
      </Wide>
      {settings.fit === 'fill' && <Hint>{t("The edges are cropped. Word's Crop can bring them back.")}</Hint>}
      <GroupFields disabled={isUnused} />
      <Wide>
        <SettingCheckbox name="grid" label={t('Grid lines')} disabled={isUnused} />
        <SettingCheckbox name="outline" label={t('Outline pictures')} />
      </Wide>
    </Fields>
  );
}
