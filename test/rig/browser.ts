import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { join, resolve } from 'node:path';
import { chromium, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { findBrowser } from '../../scripts/lib/findPrograms.js';
import { paneListener } from '../../src/cli/hosting/paneServer';
import { bridgeScript, runtimeFile } from './word/runtime';
import { StandIn, type WordOptions } from './word/standIn';

const PANE = join(import.meta.dirname, '../../dist/pane');
/** A tenth less work for a test. The benchmark keeps the processes that a user's webview has. */
const FEWER_PROCESSES = ['--in-process-gpu', '--disable-gpu-compositing', '--disable-software-rasterizer'];
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking'].concat(
  process.env.VITEST ? FEWER_PROCESSES : [],
);

export const hasBrowser = findBrowser() !== undefined;

export interface PaneOptions extends Partial<WordOptions> {
  viewport?: { width: number; height: number };
  /** For Playwright: locale, forcedColors, deviceScaleFactor, permissions, storageState and so on. */
  context?: BrowserContextOptions;
  /** Runs before the pane loads, for init scripts and routes. */
  beforeLoad?: (page: Page) => unknown;
  /** Whether Microsoft's CDN answers. By default it does only where there is a profile. */
  cdn?: boolean;
  /** Another web host than the product's own, and the page to open on it. */
  host?: RequestListener;
  path?: string;
}

async function serve(host = paneListener(PANE, () => '')) {
  const server = createServer(host).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

/** Nothing leaves the machine: office.js comes from its package, and any other outside request is a problem. */
async function guard(page: Page, origin, cdn, problems) {
  const isOutside = (url) => url.protocol.startsWith('http') && url.origin !== origin;
  await page.context().route(isOutside, (route) => {
    const url = route.request().url();
    const path = runtimeFile(url);
    if (!path) problems.push(`The pane asked for ${url}`);
    return path && cdn ? route.fulfill({ path }) : route.abort();
  });
  page.on('pageerror', (error) => problems.push(`Uncaught in the page: ${error.stack || error}`));
  page.on('crash', () => problems.push('The page crashed.'));
  await page.exposeFunction('reportViolation', (text) => problems.push(text));
  await page.addInitScript(`addEventListener('securitypolicyviolation', (event) => reportViolation(
    'The policy ' + event.violatedDirective + ' blocked ' + event.blockedURI + ' in ' + event.sourceFile))`);
}

async function connect(page: Page, word: StandIn) {
  await page.exposeFunction('wordStandIn', (id, parameters) => word.execute(id, parameters));
  await page.addInitScript(bridgeScript(word));
  // An event for a page that is closing or reloading is lost, as it would be in Word.
  word.onSelectionChanged = () => page.evaluate('wordBridge.selectionChanged()').catch(() => undefined);
}

/**
 * The built pane in Chromium, under its production policy: in the stand-in for Word if there is a `profile`, else
 * as in a plain browser. `close` throws if anything is left in `problems`, or if Word's API was misused.
 */
export async function openPane(options: PaneOptions = {}) {
  const {
    profile,
    theme = 'light',
    viewport = { width: 320, height: 450 },
    cdn = Boolean(profile),
  } = options;
  const word = profile && new StandIn({ ...options, profile });
  const problems: string[] = [];
  const browser = await chromium.launch({ executablePath: findBrowser(), args: FLAGS });
  const { server, origin } = await serve(options.host);

  async function close() {
    await browser.close();
    server.close();
    word?.throwIfMisused();
    if (problems.length > 0) throw new Error(problems.join('\n'));
  }

  try {
    const context = await browser.newContext({
      viewport,
      colorScheme: theme,
      locale: 'en-US',
      ...options.context,
    });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    await guard(page, origin, cdn, problems);
    if (word) await connect(page, word);
    await options.beforeLoad?.(page);
    await page.goto(`${origin}/${options.path ?? ''}`);
    await page.locator('#starting').waitFor({ state: 'hidden' });
    return { page, word, problems, origin, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Drags files or folders from the disk as the system would, onto `target` or the pane's middle. */
export async function dropFiles(page: Page, paths: string[], target?: Locator) {
  await target?.scrollIntoViewIfNeeded();
  const box = (await target?.boundingBox()) ?? { x: 0, y: 0, ...page.viewportSize() };
  const point = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const data = { items: [], files: paths.map((path) => resolve(path)), dragOperationsMask: 1 };
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, ...point, data });
  }
  await session.detach();
}
