import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { buildCaption, captionToString, type Captionable } from '../../model/captions/caption';
import { t } from '../../model/language/translate';
import { picturesOf } from '../list/rows/row';
import { useList } from '../list/store/listStore';
import { usePlan } from '../list/store/plan';
import { useIsEditing } from '../state/editedTable';
import { expectedFirstNumber, useCaptionHistory } from '../state/numbering';
import { useSettings } from '../state/settings';

const example = (): Captionable => ({
  text: '',
  file: { name: t('Roof_NorthSide.jpg'), path: `${t('Site visit')}/${t('Roof_NorthSide.jpg')}` },
  facts: { taken: '2025-05-14T09:30:00', description: t('Cracked tile') },
});

const useStyles = makeStyles({
  box: {
    padding: '6px 10px',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    overflowWrap: 'anywhere',
  },
  label: { display: 'block', fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground3 },
  caption: { display: 'block', whiteSpace: 'pre-wrap', fontStyle: 'italic' },
});

/** The caption of the first picture that the template applies to, as it will be written. */
export function CaptionExample(): ReactNode {
  const styles = useStyles();
  const settings = useSettings((state) => state.settings);
  const history = useCaptionHistory();
  const pictures = useList(({ rows }) => picturesOf(rows));

  const index = Math.max(
    0,
    pictures.findIndex(({ text }) => text.trim() === ''),
  );
  const picture = pictures[index] ?? example();
  const first = expectedFirstNumber(settings, history);
  // A table that is edited has its own labels and first number.
  const isEditing = useIsEditing();
  const planned = usePlan((plan) => plan.planned?.notes.get(pictures[index]?.id ?? '')?.caption);
  const caption = isEditing
    ? planned
    : buildCaption(picture, settings, { ...first, value: first.value + index });
  const style = caption?.style?.name ?? 'caption';
  const { notices } = first.format;
  const remarks =
    style.toLowerCase() === 'caption' ? notices : [t('In the style {style}', { style }), ...notices];
  return (
    <div className={styles.box}>
      <span className={styles.label}>
        {pictures[index]
          ? t('Caption of {name}', { name: picture.file.name })
          : t('Example for {name}', { name: picture.file.name })}
      </span>
      <output className={styles.caption} aria-label={t('Resulting caption')} aria-live="off" dir="auto">
        {caption ? captionToString(caption) : t('(no caption)')}
      </output>
      {remarks.map((remark) => (
        <span key={remark} className={styles.label}>
          {remark}
        </span>
      ))}
    </div>
  );
}
