import { t } from '../../model/language/translate';

const IS_APPLE = /Mac|iPad/.test(navigator.userAgent);

/** "Ctrl+Shift+R" as the user's keyboard names those keys. */
export function shortcut(keys: string): string {
  const modifiers = IS_APPLE
    ? { Ctrl: '⌘', Shift: '⇧', Alt: '⌥' }
    : { Ctrl: t('Ctrl ## key'), Shift: t('Shift ## key'), Alt: t('Alt ## key') };
  const names: Record<string, string> = {
    ...modifiers,
    Space: t('Space ## key'),
    Delete: t('Delete ## key'),
  };
  return keys
    .split('+')
    .map((key) => names[key] ?? key)
    .join(IS_APPLE ? '' : '+');
}
