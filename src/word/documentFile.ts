import { base64Content } from '../ooxml/xml';
import { isWeb, supports } from './requirements';
import { runInWord } from './run';
import { TIME_LIMITS, within } from './timeLimits';

function fileNameIn(url: string): string | undefined {
  if (!/^(https?|file):/i.test(url)) return url.split(/[\\/]/).at(-1) || undefined;
  try {
    const { pathname, searchParams } = new URL(url);
    // SharePoint's Doc.aspx links hold the name in their query.
    return searchParams.get('file') ?? decodeURIComponent(pathname.split('/').at(-1) ?? '');
  } catch {
    // Word gives some addresses unescaped, with a bare % in them.
    return url.split('/').at(-1);
  }
}

/** Undefined until the document is saved. `document.url` alone would miss a Save As since the pane opened. */
export function readDocumentName(): Promise<string | undefined> {
  const { document } = Office.context;
  const address = new Promise<string>((resolve) => {
    document.getFilePropertiesAsync(({ status, value }) =>
      resolve(status === Office.AsyncResultStatus.Succeeded ? value.url : document.url),
    );
  });
  return within(TIME_LIMITS.file, address, '')
    .catch(() => document.url)
    .then((url) => (url ? fileNameIn(url) : undefined));
}

/** In Word for Mac and iPad, a download link does nothing, silently (office-js issue 4681). */
export function canDownload(): boolean {
  return ![Office.PlatformType.Mac, Office.PlatformType.iOS].includes(Office.context.platform);
}

/** Word on the web reports WordApi 1.5, but lacks this part of it. */
export function canClose(): boolean {
  return supports('WordApi', '1.5') && !isWeb();
}

export function saveDocument(): Promise<void> {
  return runInWord((context) => {
    context.document.save();
    return context.sync();
  });
}

/** The pane closes with the document. */
export function closeDocument(mode: 'save' | 'discard'): Promise<void> {
  return runInWord((context) => {
    context.document.close(mode === 'save' ? 'Save' : 'SkipSave');
    return context.sync();
  });
}

export function readHtml(): Promise<string> {
  return runInWord(async (context) => {
    const html = context.document.body.getHtml();
    await context.sync();
    return html.value;
  });
}

export async function openInNewWindow(docx: Blob): Promise<void> {
  const { markup: base64 } = base64Content(new Uint8Array(await docx.arrayBuffer()));
  await runInWord((context) => {
    context.application.createDocument(base64).open();
    return context.sync();
  });
}
