import { mergeClasses } from '@fluentui/react-components';
import { CheckmarkCircle16Filled, ErrorCircle20Regular, ImageAdd20Regular } from '@fluentui/react-icons';
import { memo, useState, type MouseEvent, type PointerEvent, type ReactElement, type Ref } from 'react';
import { UserError } from '../../../model/errors';
import { canRotate } from '../../../model/picture';
import { GrowingBox } from '../../controls/GrowingBox';
import { Thumbnail } from '../../controls/Thumbnail';
import { useSettings } from '../../state/settings';
import { fallbackText, typeInto } from '../commands/captionCommands';
import { selectRow } from '../commands/listCommands';
import { isPicture, isWaiting, nameOf, pageOf, type Row } from '../rows/row';
import type { SelectMode } from '../rows/selection';
import { useList } from '../store/listStore';
import { openDialog, THUMBNAIL_WIDTH } from '../store/listView';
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
    settings.captions ? fallbackText(row, settings) || 'Add a caption' : 'Captions are off',
  );
  return (
    <GrowingBox
      folds
      aria-label={`Caption for ${nameOf(row)}`}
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

function RowPicture({ row }: { row: Row }): ReactElement {
  const styles = useRowStyles();
  return (
    <div role="gridcell" className={styles.picture}>
      {isWaiting(row) && <ImageAdd20Regular aria-label="Waits for its file" />}
      {row.problem !== undefined && !isWaiting(row) && (
        <ErrorCircle20Regular className={styles.danger} aria-label="Left out" />
      )}
      {isPicture(row) && (
        <Thumbnail
          picture={row}
          side={THUMBNAIL_WIDTH}
          onError={(error) => {
            // EMF and WMF go in unread, so they need no thumbnail.
            if (error instanceof UserError && canRotate(row.facts.format))
              useList.getState().markFailed([{ picture: row, cause: error.message }]);
          }}
        />
      )}
      {row.inserted && <CheckmarkCircle16Filled className={styles.tick} aria-label="Inserted" />}
    </div>
  );
}

export const ListRow = memo(function ListRow(props: ListRowProps): ReactElement {
  const { ref, row, index, top, isCurrent, isSelected, isDragged } = props;
  const styles = useRowStyles();
  const [isHovered, setHovered] = useState(false);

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
      onDoubleClick={(event) => isOn('button, textarea', event) || openDialog('picture')}
    >
      <RowPicture row={row} />
      <div role="gridcell">
        <div className={styles.heading}>
          <span className={styles.name} title={row.file.path}>
            {row.file.name}
          </span>
          {pageOf(row) && <span className={styles.page}>{pageOf(row)}</span>}
          {isWaiting(row) && <span className={styles.page}>missing</span>}
          {(isCurrent || isHovered) && <RowActions row={row} isSelected={isSelected} />}
        </div>
        {row.problem === undefined || isWaiting(row) ? (
          <CaptionInput row={row} isCurrent={isCurrent} className={styles.caption} />
        ) : (
          <div className={mergeClasses(styles.problem, styles.danger)}>{row.problem}</div>
        )}
      </div>
    </div>
  );
});
