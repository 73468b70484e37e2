import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { SIDES } from '../../model/page';
import { SettingChoice } from '../controls/choices';
import { Group } from '../controls/Group';
import { Fields, Hint, Wide } from '../controls/layout';
import { LengthField } from '../controls/numbers';
import { paperNames } from '../groups/summaries';
import { useSettings } from '../state/settings';

const unset = (): string => t('As document ## in a small box: at most 13 letters');
const sideNames = (): Record<(typeof SIDES)[number], string> => ({
  top: t('Top'),
  bottom: t('Bottom'),
  left: t('Left ## margin'),
  right: t('Right ## margin'),
});

const useStyles = makeStyles({
  margins: { gridColumn: '1 / -1', minWidth: 0, margin: '4px 0 0', padding: 0, border: 'none' },
  legend: { padding: '0 0 2px', fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold },
});

function MarginFields({
  name,
  legend,
}: {
  name: 'portraitMargins' | 'landscapeMargins';
  legend: string;
}): ReactNode {
  const styles = useStyles();
  const { settings, update } = useSettings();
  return (
    <fieldset className={styles.margins}>
      <legend className={styles.legend}>{legend}</legend>
      <Fields>
        {SIDES.map((side) => (
          <LengthField
            key={side}
            label={sideNames()[side]}
            placeholder={unset()}
            value={settings[name][side]}
            onChange={(length) => update({ [name]: { ...settings[name], [side]: length } })}
          />
        ))}
      </Fields>
    </fieldset>
  );
}

export function PaperGroup(): ReactNode {
  const { settings, update } = useSettings();
  const { paperWidth, paperHeight, portraitMargins, landscapeMargins } = settings;
  const lengths = [
    paperWidth,
    paperHeight,
    ...Object.values(portraitMargins),
    ...Object.values(landscapeMargins),
  ];
  return (
    <Group
      storeAs="Paper and margins"
      title={t('Paper and margins')}
      summary={lengths.every((length) => length === null) ? t('As the document') : t('Custom')}
    >
      <Fields>
        <Hint>
          {t(
            "These apply when Document style is Portrait or Landscape. An empty field keeps the document's own value.",
          )}
        </Hint>
        <LengthField
          label={t('Paper width')}
          placeholder={unset()}
          value={paperWidth}
          onChange={(length) => update({ paperWidth: length })}
        />
        <LengthField
          label={t('Paper height')}
          placeholder={unset()}
          value={paperHeight}
          onChange={(length) => update({ paperHeight: length })}
        />
        <MarginFields name="portraitMargins" legend={t('Portrait margins')} />
        <MarginFields name="landscapeMargins" legend={t('Landscape margins')} />
        <Wide>
          <SettingChoice
            name="assumedPaper"
            label={t('Assumed paper')}
            options={paperNames()}
            hint={t('For a new blank document, and where Word does not report its page size.')}
          />
        </Wide>
      </Fields>
    </Group>
  );
}
