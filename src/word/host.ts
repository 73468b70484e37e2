import { UserError } from '../model/errors';
import { t } from '../model/language/translate';
import { TIME_LIMITS } from './timeLimits';

export type Host = 'word' | 'browser';

const REQUIREMENT_SETS = {
  WordApi: ['1.9', '1.8', '1.7', '1.6', '1.5', '1.4', '1.3', '1.2', '1.1'],
  WordApiDesktop: ['1.5', '1.4', '1.3', '1.2', '1.1'],
};

/** Set once Word has answered. */
let context: Office.Context | undefined;

function remembersHost(): boolean {
  try {
    return sessionStorage.getItem('hostInfoValue') !== null;
  } catch {
    return false;
  }
}

/** The signs that office.js itself goes by. They can be read without waiting for it. */
function isInsideOffice(): boolean {
  const bridge = window.external as { GetHostInfo?: unknown } | null | undefined;
  return (
    /[?&]_host_Info=/i.test(location.href) ||
    window.name.includes('hostInfo') ||
    bridge?.GetHostInfo !== undefined ||
    'agaveHost' in window ||
    remembersHost()
  );
}

/** False where it could not be fetched. The window's load event covers a failure that came before this code ran. */
async function officeJsLoaded(): Promise<boolean> {
  if (typeof Office === 'undefined' && document.readyState !== 'complete') {
    await new Promise((settled) => {
      document.getElementById('office-js')?.addEventListener('load', settled);
      window.addEventListener('load', settled);
    });
  }
  return typeof Office !== 'undefined';
}

/** `Office.onReady` never settles where one of the library's files is blocked. A slow start may still end well. */
export function startHost(onSlow: (message: string) => void): Promise<Host> {
  const message = (): string =>
    t(
      "Word has not answered the add-in yet. Check your internet connection, and that nothing blocks Microsoft's site appsforoffice.microsoft.com. Then close this pane and open it again.",
    );
  const timer = setTimeout(() => onSlow(message()), TIME_LIMITS.start);
  return findHost().finally(() => clearTimeout(timer));
}

async function findHost(): Promise<Host> {
  if (!isInsideOffice()) {
    // office.js throws if a page never calls onReady.
    void officeJsLoaded().then(async (loaded) => loaded && (await Office.onReady()));
    return 'browser';
  }
  if (!(await officeJsLoaded())) {
    throw new UserError(
      t(
        "Microsoft's Office library could not be loaded. Check your internet connection, then close this pane and open it again.",
      ),
    );
  }
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Word) return 'browser';
  if (!Office.context.requirements.isSetSupported('WordApi', '1.3')) {
    throw new UserError(t('This Word is too old for the add-in. Use Microsoft 365, or Word 2021 or later.'));
  }
  context = Office.context;
  return 'word';
}

/** Word on the web keeps each site's storage apart by this key. Elsewhere there is none. */
export function partitionKey(): string | undefined {
  return context?.partitionKey;
}

const DOCUMENT_TAG = 'documentTag';

/** What tells this document from others: its address, and the tag that it got before it had one. Costs no request. */
export function documentIdentity(): string[] {
  const document = context?.document;
  const tag: unknown = document?.settings.get(DOCUMENT_TAG);
  return [document?.url, tag].filter((name): name is string => typeof name === 'string' && name !== '');
}

/** For a document that has never been saved. The tag is a random number among the add-in's settings in it. */
export function tagDocument(): string {
  const tag = crypto.getRandomValues(new Uint32Array(3)).join('-');
  context?.document.settings.set(DOCUMENT_TAG, tag);
  context?.document.settings.saveAsync();
  return tag;
}

/** The language of Office's own menus, or else of the browser's. */
export function displayLocale(): string {
  return context?.displayLanguage || navigator.language;
}

/** The language whose units and paper the defaults follow. */
export function hostLocale(): string {
  return context?.contentLanguage || navigator.language;
}

/** Undefined where there is no Office theme, as has happened in Word on the web. */
export function isOfficeDark(): boolean | undefined {
  const theme: Partial<Office.OfficeTheme> | undefined = context?.officeTheme;
  if (typeof theme?.isDarkTheme === 'boolean') return theme.isDarkTheme;
  // Older builds give only the colours.
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(theme?.bodyBackgroundColor ?? '')?.slice(1);
  return channels && channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}

export function onSelectionChanged(listener: () => void): void {
  context?.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, listener);
}

/** Not translated: lines for a bug report. None says anything about the document. */
export function hostDetails(): string[] {
  const engine = `Engine: ${navigator.userAgent}`;
  if (!context) return ['Host: browser', engine];
  const { diagnostics, requirements } = context;
  const sets = Object.entries(REQUIREMENT_SETS).map(
    ([name, versions]) =>
      `${name} ${versions.find((version) => requirements.isSetSupported(name, version)) ?? 'none'}`,
  );
  return [
    `Host: Word ${diagnostics.version} on ${String(diagnostics.platform)}`,
    `Requirement sets: ${sets.join(', ')}`,
    engine,
  ];
}
