import type { ReactNode } from 'react';
import { MAX_START_NUMBER } from '../../model/settings';
import { SettingCheckbox, SettingChoice } from '../controls/choices';
import { Fields, Wide } from '../controls/layout';
import { WholeNumberField } from '../controls/numbers';
import { SheetButton } from '../list/view/SheetButton';
import { useSettings } from '../state/settings';
import { CaptionExample } from './CaptionExample';
import { CaptionFormatFields } from './CaptionFormatFields';
import { DocumentLabels, PrefixField } from './CaptionPrefix';
import { TemplateField } from './TemplateField';

const NUMBERINGS = { continue: 'Continue', start: 'Start at', none: 'None' };
const PLACEMENTS = { below: 'Below', above: 'Above' };
const ALIGNMENTS = { left: 'Left', center: 'Centre', right: 'Right' };

function CaptionOptions(): ReactNode {
  const { settings, update } = useSettings();
  const usesName = settings.appendFileName || /\{name\}/i.test(settings.template);
  return (
    <>
      <PrefixField />
      <SettingChoice name="numbering" label="Numbering" options={NUMBERINGS} />
      <DocumentLabels />
      {settings.numbering === 'start' && (
        <WholeNumberField
          label="First number"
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
        <SettingCheckbox name="appendFileName" label="Append file name" />
        <SettingCheckbox name="splitUnderscore" label="Split name at underscores" disabled={!usesName} />
        <SettingCheckbox name="splitMixedCase" label="Split name at mixed case" disabled={!usesName} />
      </Wide>
      <SettingChoice name="placement" label="Placement" options={PLACEMENTS} />
      <SettingChoice name="alignment" label="Alignment" options={ALIGNMENTS} />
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
        <SettingCheckbox name="captions" label="Add captions" />
      </Wide>
      {settings.captions && <CaptionOptions />}
    </Fields>
  );
}
