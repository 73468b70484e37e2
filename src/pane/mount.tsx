import { createRoot } from 'react-dom/client';
import type { Host } from '../word/host';
import { startEmbedded } from './embedded/revisions';
import { App } from './frame/App';
import { followLanguage } from './language/defaults';
import { autosaveList } from './list/storage/autosaveList';
import { followCursor } from './state/destination';
import { useDocument } from './state/document';
import { storeFirstNumberByDocument } from './state/firstNumber';
import { logError } from './state/log';
import { useSettings } from './state/settings';

async function openDocument(host: Host): Promise<void> {
  if (host === 'word') {
    const { WordDocument } = await import('../word/wordDocument');
    useDocument.setState({ host, port: new WordDocument() });
  } else {
    const { EmbeddedDocument } = await import('../docx/embeddedDocument');
    startEmbedded(EmbeddedDocument.blank(useSettings.getState().settings.assumedPaper));
  }
}

export async function mount(root: HTMLElement, host: Host): Promise<void> {
  await openDocument(host);
  followLanguage();
  followCursor();
  autosaveList();
  storeFirstNumberByDocument();
  window.addEventListener('unhandledrejection', ({ reason }) => logError(reason));
  // A file dropped where nothing takes it would replace the pane.
  for (const type of ['dragover', 'drop'] as const) {
    window.addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    });
  }
  createRoot(root).render(<App />);
}
