import { Button, Caption1, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import {
  ArrowRotateClockwise20Regular,
  ArrowRotateCounterclockwise20Regular,
  ChevronLeft20Regular,
  ChevronRight20Regular,
  Crop20Regular,
} from '@fluentui/react-icons';
import { useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { altTextOf } from '../../../model/captions/caption';
import { t } from '../../../model/language/translate';
import { GrowingBox } from '../../controls/GrowingBox';
import { IconButton } from '../../controls/IconButton';
import { shortcut } from '../../language/shortcut';
import { withFormFields } from '../../state/form';
import { useSettings } from '../../state/settings';
import { fallbackText, isTurnable, rotate, stepCaption, typeInto } from '../commands/captionCommands';
import { selectRow } from '../commands/listCommands';
import { PICTURE_KEYS, runKey, UNDO_KEYS } from '../commands/listKeys';
import { isPicture, pageOf } from '../rows/row';
import { indexOf } from '../rows/selection';
import { shownRows, useList } from '../store/listStore';
import { focusList, isTextField, openDialog } from '../store/listView';
import { FieldBoxes } from './FieldBoxes';
import { LargePicture } from './LargePicture';
import { ListDialog } from './ListDialog';

const useStyles = makeStyles({
  tools: { display: 'flex', alignItems: 'center', columnGap: tokens.spacingHorizontalXS },
  readings: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: tokens.spacingHorizontalXS },
  picture: { position: 'relative' },
  mark: { position: 'absolute', right: '4px', bottom: '4px', boxShadow: tokens.shadow4 },
  hint: { flexGrow: 1, textAlign: 'center', color: tokens.colorNeutralForeground3 },
  fields: {
    display: 'grid',
    gridTemplateColumns: 'fit-content(30vw) minmax(0, 1fr)',
    alignItems: 'center',
    gap: '6px 8px',
  },
  // The picture stays in view while the boxes scroll. The padding shows the suggestions under the last one in view.
  scrolling: { maxHeight: 'max(120px, 66vh - 122px)', overflowY: 'auto', scrollPaddingBottom: '32px' },
  field: { display: 'contents' },
  box: {
    padding: '5px 10px',
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderBottomColor: tokens.colorNeutralStrokeAccessible,
    borderRadius: tokens.borderRadiusMedium,
    ':focus-within': { outline: `2px solid ${tokens.colorCompoundBrandStroke}`, outlineOffset: '-2px' },
  },
});

function close(): void {
  openDialog(undefined);
  focusList('row');
}

function onKeyDown(event: KeyboardEvent): void {
  const [next, previous] = [(): boolean => stepCaption(1), (): boolean => stepCaption(-1)];
  runKey(event, {
    ...UNDO_KEYS,
    ...PICTURE_KEYS,
    ...(isTextField(event.target) && { enter: () => next() || close(), 'shift+enter': previous }),
    arrowdown: next,
    arrowup: previous,
  });
}

/** The current picture, large enough to describe, with its caption, alt text and fields. */
export default function PictureDialog(): ReactElement | null {
  const styles = useStyles();
  const { settings } = useSettings();
  const list = useList();
  const shown = shownRows(list);
  const index = indexOf(shown, list.currentId);
  const row = shown[index];
  const caption = useRef<HTMLTextAreaElement>(null);

  useEffect(() => {
    // Enter keeps to the field that it was pressed in, so that alt texts too are typed in one pass.
    if (document.activeElement instanceof HTMLTextAreaElement) document.activeElement.select();
    if (list.currentId === undefined) openDialog(undefined);
    else selectRow(list.currentId, 'only');
  }, [list.currentId]);
  if (!row) return null;

  const detail = pageOf(row) ?? row.facts?.taken?.slice(0, 16).replace('T', ' ');
  const { description = '', otherReadings } = row.facts ?? {};
  const readings = otherReadings && !row.text ? [description, ...otherReadings] : [];
  const hasFields = withFormFields(settings).fields.length > 0;
  const fixed = !isTurnable(row);
  return (
    <ListDialog title={row.file.name} onClose={close} onKeyDown={onKeyDown} firstFocus={caption}>
      <div className={styles.picture}>
        <LargePicture row={row} next={shown[index + 1]} isLow={hasFields} />
        <Button
          size="small"
          className={styles.mark}
          icon={<Crop20Regular />}
          title={shortcut('Ctrl+M')}
          onClick={() => openDialog('marks')}
        >
          {t('Crop and mark')}
        </Button>
      </div>
      <div className={styles.tools}>
        <IconButton
          label={t('Rotate left')}
          icon={<ArrowRotateCounterclockwise20Regular />}
          disabledFocusable={fixed}
          onClick={() => rotate(270)}
        />
        <IconButton
          label={t('Rotate right')}
          icon={<ArrowRotateClockwise20Regular />}
          disabledFocusable={fixed}
          onClick={() => rotate(90)}
        />
        <Caption1 className={styles.hint} aria-live="polite" aria-atomic>
          {t('{number, number} of {count, number}', { number: index + 1, count: shown.length })}
          {detail && ` · ${detail}`}
        </Caption1>
        <IconButton
          label={t('Previous picture')}
          icon={<ChevronLeft20Regular />}
          disabledFocusable={index === 0}
          onClick={() => stepCaption(-1)}
        />
        <IconButton
          label={t('Next picture')}
          icon={<ChevronRight20Regular />}
          disabledFocusable={index === shown.length - 1}
          onClick={() => stepCaption(1)}
        />
      </div>
      <div className={mergeClasses(styles.fields, hasFields && styles.scrolling)}>
        <label className={styles.field}>
          <span>{t('Caption')}</span>
          <GrowingBox
            className={styles.box}
            ref={caption}
            aria-label={t('Caption')}
            value={row.text}
            placeholder={fallbackText(row, settings) || t('Type, then press Enter')}
            onChange={(value) => typeInto(row.id, 'text', value)}
          />
        </label>
        <label className={styles.field}>
          <span>{t('Alt text')}</span>
          <GrowingBox
            className={styles.box}
            aria-label={t('Alt text')}
            value={row.altText}
            placeholder={isPicture(row) ? altTextOf({ ...row, altText: '' }, settings) : ''}
            onChange={(value) => typeInto(row.id, 'altText', value)}
          />
        </label>
        <FieldBoxes row={row} isLast={index === shown.length - 1} boxClassName={styles.box} />
      </div>
      {readings.length > 0 && (
        <div role="group" aria-label={t('Possible texts of the description')} className={styles.readings}>
          <Caption1>{t("The file's description may say:")}</Caption1>
          {readings.map((reading) => (
            <Button key={reading} size="small" onClick={() => typeInto(row.id, 'text', reading)}>
              {reading}
            </Button>
          ))}
        </div>
      )}
    </ListDialog>
  );
}
