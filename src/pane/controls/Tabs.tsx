import {
  makeStyles,
  mergeClasses,
  TabList,
  tokens,
  type TabListProps,
  type TabProps,
} from '@fluentui/react-components';
import { cloneElement, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';

const MARGIN = `minmax(0, ${tokens.spacingHorizontalSNudge})`;
const useStyles = makeStyles({
  // Fluent's padding as grid columns, so that it gives way where a wide font needs the room.
  tab: {
    flexShrink: 1,
    minWidth: 'min-content',
    paddingLeft: 0,
    paddingRight: 0,
    columnGap: 0,
    gridTemplateColumns: `${MARGIN} max-content ${MARGIN}`,
    '& > span': { gridColumnStart: 2 },
  },
});

function moveFocus(event: KeyboardEvent): void {
  const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=tab]')];
  const at = tabs.findIndex((tab) => tab === event.target);
  const targets: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  tabs.at(target % tabs.length)?.focus();
}

/** Fluent's tabs with arrow keys of our own, because Fluent's add tab stops that are hidden from screen readers. */
export function Tabs({
  children,
  ...props
}: Omit<TabListProps, 'children'> & { children: ReactElement<TabProps>[] }): ReactNode {
  const styles = useStyles();
  return (
    <TabList {...props} data-tabster={undefined} onKeyDown={moveFocus}>
      {children.map((tab) =>
        cloneElement(tab, {
          key: String(tab.props.value),
          className: mergeClasses(styles.tab, tab.props.className),
          tabIndex: tab.props.value === props.selectedValue ? 0 : -1,
        }),
      )}
    </TabList>
  );
}
