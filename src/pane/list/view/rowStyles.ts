import { makeStyles, tokens } from '@fluentui/react-components';
import { THUMBNAIL_WIDTH } from '../store/listView';

export const ROW_HEIGHT = 56;

export const useRowStyles = makeStyles({
  row: {
    position: 'absolute',
    insetInline: 0,
    boxSizing: 'border-box',
    minHeight: `${ROW_HEIGHT}px`,
    display: 'grid',
    gridTemplateColumns: `${THUMBNAIL_WIDTH}px minmax(0, 1fr)`,
    columnGap: tokens.spacingHorizontalXS,
    padding: '4px 4px 4px 6px',
    cursor: 'default',
    userSelect: 'none',
    outlineStyle: 'none',
    ':hover': { backgroundColor: tokens.colorSubtleBackgroundHover },
    ':focus-visible': { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: '-2px' },
  },
  selected: {
    backgroundColor: tokens.colorBrandBackground2,
    ':hover': { backgroundColor: tokens.colorBrandBackground2 },
    // A border, unlike a background, also shows in forced colours.
    '::before': {
      content: '""',
      position: 'absolute',
      inset: '0 auto 0 0',
      borderLeft: `3px solid ${tokens.colorBrandStroke1}`,
    },
  },
  dragged: { opacity: 0.5 },
  picture: {
    position: 'relative',
    height: `${ROW_HEIGHT - 8}px`,
    display: 'grid',
    gridTemplate: '100% / 100%',
    placeItems: 'center',
    borderRadius: tokens.borderRadiusSmall,
    backgroundColor: tokens.colorNeutralBackground3,
    cursor: 'grab',
    // A finger drags a row by its thumbnail, and scrolls the list anywhere else.
    touchAction: 'none',
  },
  tick: {
    position: 'absolute',
    inset: 'auto -2px -2px auto',
    borderRadius: tokens.borderRadiusCircular,
    color: tokens.colorStatusSuccessForeground1,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  number: {
    position: 'absolute',
    inset: '0 auto auto 0',
    maxWidth: '100%',
    overflow: 'hidden',
    padding: '0 4px',
    whiteSpace: 'nowrap',
    borderRadius: `${tokens.borderRadiusSmall} 0 ${tokens.borderRadiusMedium} 0`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontWeight: tokens.fontWeightSemibold,
    color: 'white',
    backgroundColor: '#333',
  },
  remark: { color: tokens.colorStatusWarningForeground2 },
  heading: { display: 'flex', alignItems: 'center', height: '24px' },
  name: {
    flexGrow: 1,
    paddingInline: '5px',
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground2,
  },
  page: {
    flexShrink: 0,
    paddingInlineEnd: '5px',
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground3,
  },
  caption: {
    padding: '1px 4px',
    border: '1px solid transparent',
    borderRadius: tokens.borderRadiusMedium,
    ':hover': { border: `1px solid ${tokens.colorNeutralStroke1}` },
    ':focus-within': {
      backgroundColor: tokens.colorNeutralBackground1,
      outline: `2px solid ${tokens.colorCompoundBrandStroke}`,
      outlineOffset: '-2px',
    },
  },
  danger: { color: tokens.colorStatusDangerForeground2 },
  problem: {
    paddingInline: '5px',
    overflowWrap: 'anywhere',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});
