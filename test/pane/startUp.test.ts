import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { hasBrowser } from '../rig/browser';
import { startPane } from './paneRig';

const BUILT = join(import.meta.dirname, '../../dist/pane');

describe.skipIf(!hasBrowser)('starting', () => {
  it.each([
    ['Word', { profile: 'desktop' }, 'New table at the cursor · Letter (from Word)'],
    ['a wide browser window', { viewport: { width: 1200, height: 800 } }, 'Your pictures will appear here'],
  ])('needs at most 250 kB of gzipped script in %s', async (_, options, text) => {
    const scripts = [];
    const beforeLoad = (page) => page.on('request', (request) => scripts.push(new URL(request.url())));
    const { origin, shows } = await startPane({ ...options, beforeLoad });
    await shows(text);
    const own = scripts.filter((url) => url.origin === origin && url.pathname.endsWith('.js'));
    const bytes = own.reduce(
      (sum, { pathname }) => sum + gzipSync(readFileSync(join(BUILT, pathname))).length,
      0,
    );
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(250_000);
  });

  it('does not wait for the CDN in a browser, and says plainly what stops it elsewhere', async () => {
    const { page, origin, button, shows } = await startPane();
    const neverAnswer = () => {};
    await page.route(/office\.js$/, neverAnswer);
    await page.reload({ waitUntil: 'commit' });
    await button('Browse files').waitFor();
    await page.unrouteAll({ behavior: 'ignoreErrors' });

    await page.goto(`${origin}/?_host_Info=Word$Win32$16.01$en-US`);
    await shows("Microsoft's Office library could not be loaded.");

    // One of the library's own files is blocked, so it never becomes ready.
    await page.clock.install();
    await page.route(/office\.js$/, (route) =>
      route.fulfill({ body: 'Office = { onReady: () => new Promise(() => {}) }' }),
    );
    await page.reload();
    await page.clock.runFor(20_000);
    await shows(/Word has not answered the add-in yet.*close this pane/);

    // An engine without modules runs nothing but the classic script.
    await page.route('**/assets/*.js', (route) => route.abort());
    await page.addInitScript('delete Array.prototype.toSorted');
    await page.goto(origin);
    await shows('This Word or browser is too old');
    expect(await page.getByText('Starting…').count()).toBe(0);
  });
});
