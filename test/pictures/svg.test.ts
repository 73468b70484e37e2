import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { closeBrowser, MAIN_HOSTS, openHost } from './rig/hosts';
import { expectQuarters, look } from './rig/look';
import { card, CARD } from './rig/made';

const SQUARES = CARD.map(
  (colour, at) =>
    `<rect x="${(at % 2) * 60}" y="${(at >> 1) * 40}" width="60" height="40" fill="#${colour}"/>`,
).join('');
const XMLNS = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
const svg = (content: string, size = 'width="120" height="80"') => `<svg ${XMLNS} ${size}>${content}</svg>`;

/** Every address is relative, and so on the test's own server. */
const ACTIVE = [
  '<script>fetch("/outside")</script>',
  '<s:script xmlns:s="http://www.w3.org/2000/svg" xlink:href="/outside.js"/>',
  '<h:img xmlns:h="http://www.w3.org/1999/xhtml" src="/outside.png"/>',
  '<g onload="outside()" ONCLICK="outside()" xml:base="/outside/"/>',
  '<a href="javascript:outside()"><g/></a>',
  '<image href="/outside.png"/><image xlink:href="outside.png"/><use href="/outside.svg#a"/>',
  '<image href="data:image/svg+xml,outside"/>',
  '<filter id="f"><feImage href="/outside.png"/></filter>',
  '<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" src="/outside"/></foreignObject>',
  '<g><set attributeName="href" to="/outside"/></g>',
  '<style>@import "/outside.css"; @\\69mport "/outside.css"; g { fill: u\\72l(/outside) }</style>',
  '<style>g { mask: image-set("/outside.png" 1x) } @font-face { src: URL( "/outside.woff" ) }</style>',
  '<style>g { fill: ur<![CDATA[l(/outside]]>) }</style>',
  '<g style="fill: url(/outside.svg#a)" filter="url(\'/outside.svg#f\')"/>',
  '<?xml-stylesheet href="/outside.css"?><text>&file;</text>',
];

afterAll(closeBrowser);

describe.each(MAIN_HOSTS)('SVG in %s', (name) => {
  let host;
  beforeAll(async () => void (host = await openHost(name)));
  afterAll(() => host.close());
  const prepare = (text: string, ask?: object) => host.prepare(Buffer.from(text), ask);

  test('it goes in as vector, with a PNG of the printed size', async () => {
    const { facts, format, bytes, svg: vector } = await prepare(svg(SQUARES), { side: 600 });
    expect(facts).toEqual({ format: 'svg', width: 120, height: 80 });
    expect({ format, ...(await look(bytes)) }).toMatchObject({ format: 'png', width: 600, height: 400 });
    await expectQuarters(bytes, CARD.join(' '), 2);
    await expectQuarters(Buffer.from(vector), CARD.join(' '), 2);
  });

  test('scripts and outside links are gone, and the drawing stays', async () => {
    const prolog =
      '<?xml-stylesheet href="/outside.css"?><!DOCTYPE svg [<!ENTITY file SYSTEM "outside.txt">]>';
    const { bytes, svg: vector } = await prepare(prolog + svg(ACTIVE.join('') + SQUARES));
    expect(vector).not.toMatch(/outside|script|import/i);
    await expectQuarters(bytes, CARD.join(' '), 2);
    expect(host.requests?.filter((url) => url.includes('outside')) ?? []).toEqual([]);
  });

  test('what it holds itself still draws: gradients, styles, reused parts and embedded pictures', async () => {
    const picture = (await card().png().toBuffer()).toString('base64');
    const content = `<style>.a { fill: url("#g") }</style>
      <linearGradient id="g"><stop stop-color="#123456"/></linearGradient>
      <defs><image id="i" width="120" height="80" xlink:href="data:image/png;base64,${picture}"/></defs>
      <use href="#i"/><a href="/outside"><rect class="a" width="60" height="40"/></a>`;
    await expectQuarters((await prepare(svg(content))).bytes, ['123456', ...CARD.slice(1)].join(' '), 6);
  });

  const address = (type: string, content: string | Buffer) =>
    `data:${type};base64,${Buffer.from(content).toString('base64')}`;
  const holding = (href: string) => svg(`<image width="120" height="80" href="${href}"/>`);
  const drawing = svg(ACTIVE.slice(0, -1).join('') + SQUARES);

  test.each([
    ['as an element', svg(svg(SQUARES, 'viewBox="0 0 120 80"'))],
    ['in base64', holding(address('image/svg+xml', drawing))],
    [
      'as escaped text',
      holding(
        `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg(`<g transform="translate(0)">${SQUARES}</g>`))}`,
      ),
    ],
    ['two deep', holding(address('image/svg+xml', holding(address('image/svg+xml', svg(SQUARES)))))],
  ])('a drawing inside it %s shows', async (_, file) => {
    const { bytes, svg: vector, note } = await prepare(file);
    for (const picture of [bytes, Buffer.from(vector)]) await expectQuarters(picture, CARD.join(' '), 3);
    expect(vector).not.toContain('svg+xml');
    expect(note).toBeUndefined();
    expect(host.requests?.filter((url) => url.includes('outside')) ?? []).toEqual([]);
  });

  test('a photo inside it is upright and in sRGB, whatever its type is said to be', async () => {
    const photo = card()
      .rotate(180)
      .withIccProfile('p3')
      .withMetadata({ orientation: 3, icc: 'p3' })
      .webp({ quality: 100 });
    const { svg: vector } = await prepare(
      holding(address('application/octet-stream', await photo.toBuffer())),
    );
    await expectQuarters(
      Buffer.from(/image\/jpeg;base64,([^"]*)/.exec(vector)[1], 'base64'),
      CARD.join(' '),
      8,
    );
  });

  test.each(['outside.png', address('image/png', 'no picture')])(
    'a picture that cannot show (%s) gets a note',
    async (href) => {
      expect((await prepare(holding(href))).note).toMatch(/left out.*pictures embedded/);
    },
  );

  test('turning it turns both the vector and the PNG', async () => {
    const { bytes, svg: vector } = await prepare(svg(SQUARES), { side: 120, rotation: 90 });
    for (const picture of [bytes, Buffer.from(vector)]) {
      expect(await look(picture)).toMatchObject({ width: 80, height: 120 });
      await expectQuarters(picture, [2, 0, 3, 1].map((at) => CARD[at]).join(' '), 2);
    }
  });

  test.each([
    ['width="2in" height="25.4mm"', 192, 96],
    ['width="100%" height="100%" viewBox="0,0,900,300"', 900, 300],
    ['viewBox="0 0 2 1"', 576, 288],
    ['height="50" viewBox="0 0 4 1"', 200, 50],
    ['width="1e9" height="5e8"', 10_000, 5000],
    ['', 300, 150],
  ])('<svg %s> is %i by %i', async (size, width, height) => {
    expect(await host.inspect(Buffer.from(svg('', size)))).toEqual([{ format: 'svg', width, height }]);
  });

  const plain = svg(`<title>Façade</title>${SQUARES}`);
  test.each([
    ['with a byte-order mark', Buffer.from(`\ufeff${plain}`)],
    ['in UTF-16', Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${plain}`, 'utf16le')],
    ['in Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\r\n${plain}`, 'latin1')],
    ['copied out of a web page', Buffer.from(`\n<!-- <svg> -->${plain.replace(XMLNS, '')}\n`)],
    [
      'with entities, as Illustrator saves it',
      Buffer.from(
        `<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>${plain.replace(XMLNS, 'xmlns="&ns;"')}`,
      ),
    ],
  ])('a file %s is the same drawing', async (_, file) => {
    const { bytes, svg: vector } = await host.prepare(file);
    expect(vector).toContain('Façade');
    await expectQuarters(bytes, CARD.join(' '), 2);
  });

  test('a malformed file is refused when it is added', async () => {
    await expect(host.inspect(Buffer.from(svg('<g><rect></g>')))).rejects.toThrow('damaged');
  });
});
