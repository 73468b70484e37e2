import { Button } from '@fluentui/react-components';
import { MoreHorizontal20Regular } from '@fluentui/react-icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../model/language/translate';
import { logError } from '../state/log';

type MenuModule = typeof import('./MoreMenu');

/** The menu and its commands are fetched on the first press, as the first screen does without them. */
export function MoreButton(): ReactNode {
  const [menu, setMenu] = useState<MenuModule>();
  const label = t('More commands');
  const look = { icon: <MoreHorizontal20Regular />, 'aria-label': label, title: label };
  if (menu) return <menu.MoreMenu trigger={<Button {...look} />} />;
  return (
    <Button
      {...look}
      aria-haspopup="menu"
      onClick={() => void import('./MoreMenu').then(setMenu, logError)}
    />
  );
}
