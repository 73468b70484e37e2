import { messageOf, UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { startHost } from '../word/host';
import { guessLanguage, startLanguage } from './language/language';

async function start(root: HTMLElement): Promise<void> {
  // checkWebview.js has guessed the language, for the case that Word never answers.
  await guessLanguage(document.documentElement.lang);
  const host = await startHost((message) => showFailure(new UserError(message)));
  // The stores read storage as they load, and its keys depend on the host.
  await startLanguage();
  const { mount } = await import('./mount');
  await mount(root, host);
}

function showFailure(error: unknown): void {
  const notice = document.getElementById('starting');
  if (!notice) throw error;
  notice.textContent =
    error instanceof UserError
      ? error.message
      : t('The add-in could not start ({cause}). Check your connection, then open it again.', {
          cause: messageOf(error),
        });
}

// checkWebview.js removes the root in an engine that is too old.
const root = document.getElementById('root');
if (root) start(root).catch(showFailure);
