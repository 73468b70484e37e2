import { Button, Caption1, Input, makeStyles, ToggleButton, tokens } from '@fluentui/react-components';
import {
  ArrowRedo20Regular,
  ArrowUndo20Regular,
  ArrowUpRight20Regular,
  ChevronLeft20Regular,
  ChevronRight20Regular,
  Circle20Regular,
  Crop20Regular,
  Delete20Regular,
  EyeOff20Regular,
  HandLeft20Regular,
  Square20Regular,
  TextT20Regular,
  ZoomIn20Regular,
  ZoomOut20Regular,
} from '@fluentui/react-icons';
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { t } from '../../../model/language/translate';
import { MARK_KINDS, MAX_LABEL_LENGTH, MAX_MARKS, type Mark, type MarkKind } from '../../../model/marks';
import { cannotBeMarked, canRotate } from '../../../model/picture';
import { oneLine } from '../../../model/words';
import { IconButton } from '../../controls/IconButton';
import { stepCaption } from '../commands/captionCommands';
import { ListDialog } from '../dialogs/ListDialog';
import { isPicture } from '../rows/row';
import { indexOf } from '../rows/selection';
import { shownRows, useList } from '../store/listStore';
import { focusList, openDialog } from '../store/listView';
import { onMarkKey, startMark, TOOL_KEYS } from './markKeys';
import { MarkStage, type Stage } from './MarkStage';
import {
  canTravel,
  changeMark,
  MOST_ZOOM,
  markNames,
  removeSelected,
  select,
  shownMarks,
  takeTool,
  travelMarks,
  useMarking,
  ZOOM_STEP,
  zoomBy,
} from './markStore';

const tools = (): Record<MarkKind, { icon: ReactElement; hint: string }> => ({
  crop: {
    icon: <Crop20Regular />,
    hint: t('Drag over the part to keep. The rest stays out of the document.'),
  },
  arrow: { icon: <ArrowUpRight20Regular />, hint: t('Drag towards what you want to point at.') },
  box: { icon: <Square20Regular />, hint: t('Drag to draw a box.') },
  circle: { icon: <Circle20Regular />, hint: t('Drag to draw a circle.') },
  label: { icon: <TextT20Regular />, hint: t('Click where the label goes, then type.') },
  hide: {
    icon: <EyeOff20Regular />,
    hint: t('Drag over a face or a number plate. It stays out of the document.'),
  },
});

const useStyles = makeStyles({
  tools: { display: 'flex', justifyContent: 'center', columnGap: '2px' },
  tool: {
    flex: '1 1 0',
    flexDirection: 'column',
    minWidth: 'max-content',
    maxWidth: '72px',
    height: '44px',
    padding: '0 2px',
    '& > span': { margin: 0 },
    '@media (forced-colors: none)': {
      '&[aria-pressed=true]': {
        backgroundColor: tokens.colorBrandBackground2,
        border: `1px solid ${tokens.colorBrandStroke1}`,
      },
    },
  },
  stage: {
    position: 'relative',
    display: 'grid',
    placeItems: 'center',
    // What the dialog's other lines leave.
    height: 'clamp(120px, 100vh - 212px, 640px)',
    containerType: 'size',
    textAlign: 'center',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  actions: { display: 'flex', justifyContent: 'space-between' },
  group: { display: 'flex' },
  foot: { display: 'flex', alignItems: 'center', columnGap: tokens.spacingHorizontalS, minHeight: '32px' },
  hint: { flex: '1 1 0', minWidth: 0 },
  done: { minWidth: '64px' },
});

function close(): void {
  openDialog(undefined);
  focusList('row');
}

/** So that the keys go on working where there is no picture to hold the focus. */
function focusOnce(element: HTMLElement | null): void {
  element?.focus();
}

function LabelText({ mark, index }: { mark: Mark; index: number }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const focus = useMarking((marking) => marking.focus);
  useEffect(() => {
    if (focus?.on !== 'text') return;
    input.current?.focus();
    input.current?.select();
  }, [focus]);
  // A label with no text could not be seen, so it has its former text for as long as the box is empty.
  const [former] = useState(mark.text);
  const [isBlank, setBlank] = useState(false);
  function type(text: string): void {
    setBlank(text.trim() === '');
    changeMark(index, { ...mark, text: text.trim() ? text : former }, 'label');
  }
  return (
    <Input
      ref={input}
      className={useStyles().hint}
      aria-label={t('Label text')}
      maxLength={MAX_LABEL_LENGTH}
      value={isBlank ? '' : mark.text}
      onChange={(_, { value }) => type(oneLine(value))}
      onBlur={() => setBlank(false)}
    />
  );
}

function Actions({
  index,
  count,
  hasMark,
}: {
  index: number;
  count: number;
  hasMark: boolean;
}): ReactElement {
  const styles = useStyles();
  const { tool, zoom } = useMarking();
  const list = useList();
  const action = (label: string, icon: ReactElement, isOn: boolean, run: () => unknown): ReactElement => (
    <IconButton size="medium" label={label} icon={icon} disabledFocusable={!isOn} onClick={run} />
  );
  return (
    <div className={styles.actions}>
      <div className={styles.group}>
        {action(t('Undo'), <ArrowUndo20Regular />, canTravel('past', list), () => travelMarks('past'))}
        {action(t('Redo'), <ArrowRedo20Regular />, canTravel('future', list), () => travelMarks('future'))}
        {action(t('Remove this mark'), <Delete20Regular />, hasMark, removeSelected)}
      </div>
      <div className={styles.group}>
        {action(t('Zoom out'), <ZoomOut20Regular />, zoom > 1, () => zoomBy(1 / ZOOM_STEP))}
        {action(t('Zoom in'), <ZoomIn20Regular />, zoom < MOST_ZOOM, () => zoomBy(ZOOM_STEP))}
        <ToggleButton
          appearance="subtle"
          aria-label={t('Move the view')}
          title={t('Move the view')}
          icon={<HandLeft20Regular />}
          checked={!tool}
          onClick={() => takeTool(undefined)}
        />
      </div>
      <div className={styles.group}>
        {action(t('Previous picture'), <ChevronLeft20Regular />, index > 0, () => stepCaption(-1))}
        {action(t('Next picture'), <ChevronRight20Regular />, index < count - 1, () => stepCaption(1))}
      </div>
    </div>
  );
}

/** The larger view, with the tools to crop and mark the current picture. */
export default function MarkDialog(): ReactElement | null {
  const styles = useStyles();
  const list = useList();
  const { tool, selected } = useMarking();
  const stage = useRef<Stage>(null);
  const shown = shownRows(list);
  const index = indexOf(shown, list.currentId);
  const row = shown[index];

  useLayoutEffect(() => {
    useMarking.setState({ zoom: 1 });
    select(undefined);
    if (list.currentId === undefined) openDialog(undefined);
  }, [list.currentId]);
  if (!row) return null;

  const marks = shownMarks(row);
  const mark = marks[selected ?? -1];
  const picture = isPicture(row) && canRotate(row.facts.format) ? row : undefined;
  const obstacle = row.problem ?? (row.facts ? cannotBeMarked(row.facts.format) : t('Reading the file…'));
  const advice = mark
    ? t('Drag it or its handles. Arrow keys move it. With Shift, they resize it.')
    : tool
      ? tools()[tool].hint
      : t('Drag to move the view.');
  const onKeyDown = (event: KeyboardEvent): void => onMarkKey(event, stage.current);
  return (
    <ListDialog
      title={`${t('{number, number} of {count, number}', { number: index + 1, count: shown.length })} · ${row.file.name}`}
      onClose={close}
      onKeyDown={onKeyDown}
    >
      <div role="group" aria-label={t('Tools')} className={styles.tools}>
        {MARK_KINDS.map((kind) => (
          <ToggleButton
            key={kind}
            appearance="subtle"
            size="small"
            className={styles.tool}
            icon={tools()[kind].icon}
            checked={tool === kind}
            disabledFocusable={!picture}
            title={`${markNames()[kind]} (${TOOL_KEYS[kind]})`}
            aria-keyshortcuts={TOOL_KEYS[kind]}
            // Pressed by a key, it has no drag to wait for.
            onClick={({ detail }) => (detail === 0 ? startMark(kind, stage.current) : takeTool(kind))}
          >
            {markNames()[kind]}
          </ToggleButton>
        ))}
      </div>
      <div className={styles.stage}>
        {picture ? (
          <MarkStage key={row.id} ref={stage} picture={picture} />
        ) : (
          <p key={row.id} tabIndex={-1} ref={focusOnce}>
            {obstacle}
          </p>
        )}
      </div>
      <Actions index={index} count={shown.length} hasMark={mark !== undefined} />
      <div className={styles.foot}>
        {mark?.kind === 'label' && selected !== undefined ? (
          <LabelText key={selected} mark={mark} index={selected} />
        ) : (
          <Caption1 id="mark-hint" className={styles.hint}>
            {picture &&
              (marks.length < MAX_MARKS
                ? advice
                : t('A picture can have at most {maxMarks} marks.', { maxMarks: MAX_MARKS }))}
          </Caption1>
        )}
        <Button appearance="primary" className={styles.done} onClick={() => openDialog('picture')}>
          {t('Done')}
        </Button>
      </div>
    </ListDialog>
  );
}
