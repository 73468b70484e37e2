import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { MAX_START_NUMBER, type Settings } from '../../model/settings';
import { SettingCheckbox, SettingChoice } from '../controls/choices';
import { Fields, Wide } from '../controls/layout';
import { WholeNumberField } from '../controls/numbers';
import { SheetButton } from '../list/view/SheetButton';
import { useSettings } from '../state/settings';
import { CaptionExample } from './CaptionExample';
import { CaptionFormatFields } from './CaptionFormatFields';
import { DocumentLabels, PrefixField } from './CaptionPrefix';
import { TemplateField } from './TemplateField';

const numberings = (): Record<Settings['numbering'], string> => ({
  continue: t('Continue ## numbering'),
  start: t('Start at'),
  none: t('None ## numbering'),
});
const placements = (): Record<Settings['placement'], string> => ({ below: t('Below'), above: t('Above') });
const alignments = (): Record<Settings['alignment'], string> => ({
  left: t('Left'),
  center: t('Centre'),
  right: t('Right'),
});

function CaptionOptions(): ReactNode {
  const { settings, update } = useSettings();
  const usesName = settings.appendFileName || /\{name\}/i.test(settings.template);
  return (
    <>
      <PrefixField />
      <SettingChoice name="numbering" label={t('Numbering')} options={numberings()} />
      <DocumentLabels />
      {settings.numbering === 'start' && (
        <WholeNumberField
          label={t('First number')}
          min={0}
          max={MAX_START_NUMBER}
          value={settings.startAt}
          onChange={(startAt) => update({ startAt })}
        />
      )}
      <Wide>
        <CaptionExample />
      </Wide>
      <CaptionFormatFields />
      <Wide>
        <TemplateField />
      </Wide>
      <Wide>
        <SettingCheckbox name="appendFileName" label={t('Append file name')} />
        <SettingCheckbox name="splitUnderscore" label={t('Split name at underscores')} disabled={!usesName} />
        <SettingCheckbox name="splitMixedCase" label={t('Split name at mixed case')} disabled={!usesName} />
      </Wide>
      <SettingChoice name="placement" label={t('Placement')} options={placements()} />
      <SettingChoice name="alignment" label={t('Alignment')} options={alignments()} />
      <Wide>
        <SheetButton />
      </Wide>
    </>
  );
}

export default function CaptionsFields(): ReactNode {
  const settings = useSettings((state) => state.settings);
  return (
    <Fields>
      <Wide>
        <SettingCheckbox name="captions" label={t('Add captions')} />
      </Wide>
      {settings.captions && <CaptionOptions />}
    </Fields>
  );
}
