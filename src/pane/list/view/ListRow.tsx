import { mergeClasses } from '@fluentui/react-components';
import { CheckmarkCircle16Filled, ErrorCircle20Regular, ImageAdd20Regular } from '@fluentui/react-icons';
import { memo, useState, type MouseEvent, type PointerEvent, type ReactElement, type Ref } from 'react';
import { UserError } from '../../../model/errors';
import { t } from '../../../model/language/translate';
import { canRotate, storedAsIs } from '../../../model/picture';
import { GrowingBox } from '../../controls/GrowingBox';
import { Thumbnail } from '../../controls/Thumbnail';
import { useLanguage } from '../../language/language';
import { useSettings } from '../../state/settings';
import { fallbackText, typeInto } from '../commands/captionCommands';
import { selectRow } from '../commands/listCommands';
import { isPicture, isWaiting, nameOf, pageOf, type Row } from '../rows/row';
import type { SelectMode } from '../rows/selection';
import { useList } from '../store/listStore';
import { openDialog, openRowMenu, THUMBNAIL_WIDTH } from '../store/listView';
import { usePlan } from '../store/plan';
import { RowActions } from './RowActions';
import { useRowStyles } from './rowStyles';

interface CaptionInputProps {
  row: Row;
  isCurrent: boolean;
  className: string;
}

/** A row's own caption text. A plain text area keeps scrolling cheap. */
function CaptionInput({ row, isCurrent, className }: CaptionInputProps): ReactElement {
  const placeholder = useSettings(({ settings }) =>
    settings.captions ? fallbackText(row, settings) || t('Add a caption') : t('Captions are off'),
  );
  return (
    <GrowingBox
      folds
      aria-label={t('Caption for {name}', { name: nameOf(row) })}
      className={className}
      tabIndex={isCurrent ? 0 : -1}
      placeholder={placeholder}
      value={row.text}
      onChange={(text) => typeInto(row.id, 'text', text)}
    />
  );
}

interface ListRowProps {
  ref: Ref<HTMLDivElement>;
  row: Row;
  index: number;
  top: number;
  isCurrent: boolean;
  isSelected: boolean;
  isDragged: boolean;
}

function modeOf({ shiftKey, ctrlKey, metaKey }: MouseEvent): SelectMode {
  if (shiftKey) return 'range';
  return ctrlKey || metaKey ? 'toggle' : 'only';
}

function isOn(selector: string, { target }: MouseEvent): boolean {
  return (target as Element).closest(selector) !== null;
}

function RowNumber({ id }: { id: string }): ReactElement | undefined {
  const styles = useRowStyles();
  const number = usePlan(({ planned }) => planned?.notes.get(id)?.number);
  return number ? (
    <span role="img" aria-label={t('Number {number}', { number })} className={styles.number}>
      {number}
    </span>
  ) : undefined;
}

function RowGroup({ id }: { id: string }): ReactElement | undefined {
  const styles = useRowStyles();
  const group = usePlan(({ planned }) => planned?.notes.get(id)?.group);
  return group ? <span className={styles.group}>{group}</span> : undefined;
}

function RowRemark({ id }: { id: string }): ReactElement {
  const styles = useRowStyles();
  const remark = usePlan(({ planned }) => {
    const { ppi, shrunkTo } = planned?.notes.get(id) ?? {};
    if (ppi !== undefined) return t('Would print at only {ppi} ppi', { ppi });
    return (
      shrunkTo &&
      t('This caption shrinks its picture by about {percent}%', {
        percent: 5 * Math.round(20 * (1 - shrunkTo)),
      })
    );
  });
  return <div className={mergeClasses(styles.problem, styles.remark)}>{remark}</div>;
}

function RowPicture({ row }: { row: Row }): ReactElement {
  const styles = useRowStyles();
  return (
    <div role="gridcell" className={styles.picture}>
      {isWaiting(row) && <ImageAdd20Regular aria-label={t('File is missing')} />}
      {row.problem !== undefined && !isWaiting(row) && (
        <ErrorCircle20Regular className={styles.danger} aria-label={t('Left out')} />
      )}
      {isPicture(row) && (
        <Thumbnail
          picture={row}
          side={THUMBNAIL_WIDTH}
          onError={(error) => {
            // EMF, WMF and the document's own pictures go in unread, so they need no thumbnail.
            if (error instanceof UserError && canRotate(row.facts.format) && !storedAsIs(row))
              useList.getState().markFailed([{ picture: row, cause: error.message }]);
          }}
        />
      )}
      <RowNumber id={row.id} />
      {row.inserted && <CheckmarkCircle16Filled className={styles.tick} aria-label={t('Inserted')} />}
    </div>
  );
}

export const ListRow = memo(function ListRow(props: ListRowProps): ReactElement {
  const { ref, row, index, top, isCurrent, isSelected, isDragged } = props;
  const styles = useRowStyles();
  const [isHovered, setHovered] = useState(false);
  useLanguage();

  function press(event: PointerEvent): void {
    if (isOn('button, textarea:focus', event)) return;
    // Pressing one of several selected rows may begin a drag of them all, so only the click narrows it.
    selectRow(row.id, modeOf(event) === 'only' && isSelected ? 'pass' : modeOf(event));
  }

  function keepFocusOnRow(event: MouseEvent<HTMLElement>): void {
    if (isOn('textarea:focus', event) || (isOn('textarea', event) && modeOf(event) === 'only')) return;
    event.preventDefault();
    if (!isOn('button', event)) event.currentTarget.focus({ preventScroll: true });
  }

  return (
    <div
      ref={ref}
      role="row"
      data-index={index}
      aria-rowindex={index + 1}
      aria-selected={isSelected}
      tabIndex={isCurrent ? 0 : -1}
      className={mergeClasses(styles.row, isSelected && styles.selected, isDragged && styles.dragged)}
      style={{ top }}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onPointerDown={press}
      onMouseDown={keepFocusOnRow}
      onClick={(event) => modeOf(event) === 'only' && !isOn('button', event) && selectRow(row.id, 'only')}
      onContextMenu={(event) => {
        if (isOn('textarea:focus', event)) return;
        event.preventDefault();
        openRowMenu(event.currentTarget);
      }}
      onDoubleClick={(event) => isOn('button, textarea', event) || openDialog('picture')}
    >
      <RowPicture row={row} />
      <div role="gridcell">
        <div className={styles.heading}>
          <span className={styles.name} title={row.file.path}>
            {row.file.name}
          </span>
          {pageOf(row) && <span className={styles.page}>{pageOf(row)}</span>}
          {isWaiting(row) && <span className={styles.page}>{t('missing')}</span>}
          {isCurrent || isHovered ? (
            <RowActions row={row} isSelected={isSelected} />
          ) : (
            <RowGroup id={row.id} />
          )}
        </div>
        {row.problem === undefined || isWaiting(row) ? (
          <CaptionInput row={row} isCurrent={isCurrent} className={styles.caption} />
        ) : (
          <div className={mergeClasses(styles.problem, styles.danger)}>{row.problem}</div>
        )}
        <RowRemark id={row.id} />
      </div>
    </div>
  );
});
