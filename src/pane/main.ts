import { messageOf, UserError } from '../model/errors';
import { startHost } from '../word/host';

async function start(root: HTMLElement): Promise<void> {
  const host = await startHost((message) => showFailure(new UserError(message)));
  // The stores read storage as they load, and its keys depend on the host.
  const { mount } = await import('./mount');
  await mount(root, host);
}

function showFailure(error: unknown): void {
  const notice = document.getElementById('starting');
  if (!notice) throw error;
  notice.textContent =
    error instanceof UserError
      ? error.message
      : `The add-in could not start (${messageOf(error)}). Check your connection, then open it again.`;
}

// checkWebview.js removes the root in an engine that is too old.
const root = document.getElementById('root');
if (root) start(root).catch(showFailure);
