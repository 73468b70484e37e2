import { UserError } from '../model/errors';
import { t } from '../model/language/translate';

function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener('copy', fill, true);
  try {
    return document.execCommand('copy');
  } finally {
    window.removeEventListener('copy', fill, true);
  }
}

/** Office on the web can deny its frames the Clipboard API, where the older command still works. */
export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (cause) {
    if (copyByCommand(text)) return;
    throw new UserError(t('The clipboard is blocked here. Allow this site to use it, then try again.'), {
      cause,
    });
  }
}
