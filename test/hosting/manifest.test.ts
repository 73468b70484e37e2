import { existsSync, readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { manifestFor, parseBaseUrl } from '../../src/cli/hosting/manifest';
import { child, descendants, parseTree, type XmlElement } from '../rig/docx/xmlTree';

const LOCAL = 'https://localhost:3000/';
const manifest = parseTree(readFileSync('manifest.xml', 'utf8'));

const everyElement = (root: XmlElement): XmlElement[] => [root, ...root.children.flatMap(everyElement)];
const find = (name: string) => descendants(manifest, [name])[0];
const valueOf = (element: XmlElement) => element.attributes.DefaultValue;
const urlsIn = (root: XmlElement) =>
  descendants(root, [
    'IconUrl',
    'HighResolutionIconUrl',
    'SupportUrl',
    'SourceLocation',
    'bt:Image',
    'bt:Url',
  ])
    .map(valueOf)
    .filter(Boolean);
const resource = (kind: string, id: string) =>
  find(kind).children.find(({ attributes }) => attributes.id === id);

test.each([
  [
    'OfficeApp',
    'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl ' +
      'Hosts Requirements DefaultSettings Permissions VersionOverrides',
  ],
  ['VersionOverrides', 'Hosts Resources'],
  ['DesktopFormFactor', 'GetStarted ExtensionPoint'],
  ['GetStarted', 'Title Description LearnMoreUrl'],
  ['Group', 'Label Icon Control'],
  ['Control', 'Label Supertip Icon Action'],
  ['Supertip', 'Title Description'],
  ['Action', 'TaskpaneId SourceLocation'],
  ['Resources', 'bt:Images bt:Urls bt:ShortStrings bt:LongStrings'],
])("%s has its elements in the schema's order", (parent, order) => {
  const element = everyElement(manifest).find(({ name }) => name === parent);
  expect(element.children.map(({ name }) => name).join(' ')).toBe(order);
});

test('it asks for WordApi 1.3 and write access, and puts a button on the Home tab', () => {
  expect(find('Id').text).toMatch(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/);
  expect(find('Version').text).toMatch(new RegExp(`^${version}\\.\\d{1,5}$`));
  expect(find('Sets').children.map((set) => set.attributes)).toEqual([
    { Name: 'WordApi', MinVersion: '1.3' },
  ]);
  expect(find('Permissions').text).toBe('ReadWriteDocument');
  expect(find('OfficeTab').attributes.id).toBe('TabHome');
  expect(find('Action').attributes['xsi:type']).toBe('ShowTaskpane');
});

test('each resid names a resource of the right kind, and each resource is used', () => {
  const kinds = {
    Label: 'bt:ShortStrings',
    Title: 'bt:ShortStrings',
    Description: 'bt:LongStrings',
    SourceLocation: 'bt:Urls',
    LearnMoreUrl: 'bt:Urls',
    'bt:Image': 'bt:Images',
  };
  const used = everyElement(manifest)
    .filter(({ attributes }) => attributes.resid)
    .map(({ name, attributes }) => `${kinds[name]} ${attributes.resid}`);
  const defined = find('Resources').children.flatMap((kind) =>
    kind.children.map(({ attributes }) => `${kind.name} ${attributes.id}`),
  );
  expect([...new Set(used)].sort()).toEqual(defined.sort());
});

test("ids and texts keep within Office's lengths", () => {
  const longest = (texts: string[]) => Math.max(...texts.map((text) => text.length));
  expect(longest(everyElement(manifest).map(({ attributes }) => attributes.id ?? ''))).toBeLessThanOrEqual(
    32,
  );
  expect(
    longest([find('DisplayName'), ...find('bt:ShortStrings').children].map(valueOf)),
  ).toBeLessThanOrEqual(125);
  expect(longest([find('Description'), ...find('bt:LongStrings').children].map(valueOf))).toBeLessThanOrEqual(
    250,
  );
});

test("each text but the product's name has the pane's other languages", () => {
  const texts = [find('Description'), ...descendants(manifest, ['bt:String'])].filter(
    ({ attributes }) => attributes.id !== 'Group.Label',
  );
  const languages = readdirSync('src/pane/language/catalogues').map((name) => name.replace('.json', ''));
  for (const text of texts) {
    const overrides = text.children.map(({ attributes }) => attributes);
    expect(overrides.map(({ Locale }) => Locale.split('-')[0])).toEqual(languages);
    const most = find('bt:ShortStrings').children.includes(text) ? 125 : 250;
    for (const { Value } of overrides) expect(Value.length).toBeLessThanOrEqual(most);
  }
});

test('each URL is HTTPS, and names a file of the pane', () => {
  const files = urlsIn(manifest).map((url) => url.replace(LOCAL, ''));
  expect(files).toHaveLength(9);
  expect(files.filter((file) => file !== 'index.html' && !existsSync(`public/${file}`))).toEqual([]);
});

test('each icon is a PNG of the size that it is listed under', async () => {
  const icons = descendants(manifest, ['Icon']).map((icon) =>
    icon.children.map(
      ({ attributes }) => [Number(attributes.size), resource('bt:Images', attributes.resid)] as const,
    ),
  );
  expect(icons.map((images) => images.map(([size]) => size))).toEqual(Array(2).fill([16, 32, 80]));
  const listed = [
    [32, child(manifest, 'IconUrl')],
    [64, child(manifest, 'HighResolutionIconUrl')],
  ] as const;
  for (const [size, element] of [...listed, ...icons.flat()]) {
    const facts = await sharp(valueOf(element).replace(LOCAL, 'public/')).metadata();
    expect(facts).toMatchObject({ format: 'png', width: size, height: size });
  }
});

describe('for another host', () => {
  test.each([
    ['https://example.com', 'https://example.com/'],
    ['https://example.com/tools/pictures', 'https://example.com/tools/pictures/'],
    [' HTTPS://Example.com:8443/pictures/index.html', 'https://example.com:8443/pictures/'],
    ['https://example.com/R&D $&/"<é>"//', 'https://example.com/R&D%20$&/%22%3C%C3%A9%3E%22/'],
  ])('%s moves every URL under %s', (typed, base) => {
    const hosted = parseTree(manifestFor(parseBaseUrl(typed)));
    expect(urlsIn(hosted)).toEqual(urlsIn(manifest).map((url) => base + url.slice(LOCAL.length)));
  });

  test.each([
    ['http://example.com', 'not an HTTPS address'],
    ['example.com/pictures', 'not an HTTPS address'],
    ['https://', 'not an HTTPS address'],
    ['https://example.com/?page=1', 'address of a folder'],
    ['https://me:word@example.com/', 'address of a folder'],
    ['https://exa"mple.com/', 'not an HTTPS address'],
  ])('%s is refused', (typed, message) => {
    expect(() => parseBaseUrl(typed)).toThrow(message);
  });
});
