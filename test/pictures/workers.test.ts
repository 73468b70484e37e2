import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { BROWSER_HOSTS, closeBrowser, hasBrowser, openBrowserHost, openHost } from './rig/hosts';
import { expectQuarters, look } from './rig/look';
import { card, CARD, emf, sample, tiff } from './rig/made';

const photo = sample('Front_elevation.jpg');

async function hostWith(prelude?: string) {
  const host = await openBrowserHost(prelude);
  onTestFinished(host.close);
  return host;
}

/** Makes a worker do this with any picture that is 97 pixels wide. */
const faultAt97 = (fault: string) =>
  `if (!self.document) addEventListener('message', (event) => { if (event.data.header.width === 97) { event.stopImmediatePropagation(); ${fault} } });`;

const RECORD_JOBS = `if (self.document && !self.jobs) {
  self.jobs = [];
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (job) { jobs.push(job.header.width + ' to ' + job.size.width); post.call(this, job); };
}`;

const NO_WHOLE_DECODE = `{
  const create = createImageBitmap;
  self.createImageBitmap = (source) => (source instanceof Blob ? Promise.reject(new Error()) : create(source));
}`;

afterAll(closeBrowser);

describe.skipIf(!hasBrowser)('workers', () => {
  test('one that dies costs its own picture, with the cause', async () => {
    const host = await hostWith(faultAt97('throw new Error("out of memory");'));
    const files = [photo, await card(97).png().toBuffer(), photo, photo, photo];
    const results = await Promise.allSettled(files.map((file) => host.prepare(file)));
    expect(results.map(({ value, reason }) => value?.format ?? reason.message)).toEqual([
      'jpeg',
      expect.stringContaining('Reading the picture failed'),
      'jpeg',
      'jpeg',
      'jpeg',
    ]);
  });

  test('one that is running speaks the language that was chosen last', async () => {
    const host = await hostWith();
    const signed = (highest: number) =>
      tiff({
        tags: { 256: 2, 257: 1, 258: 16, 262: 1, 339: 2 },
        strips: [Buffer.from([0, 0, highest, 0])],
      });
    const note = 'The lowest value in the file is shown as black, and the highest as white.';
    expect((await host.prepare(signed(8))).note).toBe(note);
    await host.page.evaluate((english) => window.setCatalogue('de', { [english]: 'Hinweis' }), note);
    expect((await host.prepare(signed(9))).note).toBe('Hinweis');
  });

  test('one that hangs is ended, and the next picture goes in', async () => {
    const host = await hostWith(RECORD_JOBS + faultAt97('for (;;);'));
    await host.page.clock.install();
    const stuck = host.prepare(await card(97).png().toBuffer()).catch((error) => error.message);
    await expect.poll(() => host.page.evaluate(() => window.jobs.length), { timeout: 60_000 }).toBe(1);
    await host.page.clock.fastForward(60_000);
    expect(await stuck).toContain('took too long');
    expect((await host.prepare(photo)).format).toBe('jpeg');
  });

  test('the TIFF decoder is fetched with the first TIFF, and a failed fetch is tried again', async () => {
    const host = await hostWith();
    const scan = await card().tiff().toBuffer();
    await host.prepare(photo);
    expect(host.requests.filter((url) => /tiff|hei|svg/i.test(url))).toEqual([]);
    await host.page.context().route(/tiff/, (route) => route.abort(), { times: 1 });
    await expect(host.prepare(scan)).rejects.toThrow(
      'The part of the add-in that reads pictures could not be loaded',
    );
    await expectQuarters((await host.prepare(scan)).bytes, CARD.join(' '));
    expect(host.requests.filter((url) => /hei/i.test(url))).toEqual([]);
  });

  test('a JPEG is decoded at a fraction of its size where the browser can', async () => {
    const host = await hostWith(NO_WHOLE_DECODE);
    expect(await look((await host.prepare(photo, { side: 250 })).bytes)).toMatchObject({ width: 250 });
  });

  test('a thumbnail goes before waiting pictures, and shares its decode with the print size', async () => {
    const host = await hostWith(
      `Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 });${RECORD_JOBS}`,
    );
    const files = await Promise.all([501, 502, 503].map((width) => card(width, 400).jpeg().toBuffer()));
    const jobs = await host.page.evaluate(async (urls) => {
      const { library, pictureOf, renditionOf } = window.driver;
      const pictures = await Promise.all(
        urls.map(async (url) => pictureOf(await (await fetch(url)).bytes())),
      );
      const prints = pictures.map((picture) => library.prepare(picture, renditionOf(picture, { side: 300 })));
      await Promise.all([...prints, library.thumbnail(pictures[2], 50)]);
      await library.thumbnail(pictures[0], 50);
      return window.jobs;
    }, files.map(host.serve));
    expect(jobs).toEqual(['501 to 300', '503 to 300', '300 to 50', '502 to 300', '300 to 50']);
  });
});

test.each(BROWSER_HOSTS)('thumbnails in %s are small, upright and turned', async (name) => {
  const host = await openHost(name);
  onTestFinished(host.close);
  const sideways = await card(600, 400).withMetadata({ orientation: 6 }).png().toBuffer();
  const { bytes } = await host.thumbnail(sideways, { side: 60, rotation: 270 });
  expect(await look(bytes)).toMatchObject({ width: 60, height: 40 });
  await expectQuarters(bytes, CARD.join(' '));
  const tile = (await host.thumbnail(emf(5080, 2540), { side: 60 })).bytes;
  expect(await look(Buffer.from(tile))).toMatchObject({ width: 60, height: 30 });
});
