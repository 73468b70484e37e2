import { getHeapStatistics } from 'node:v8';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { EmbeddedDocument } from '../../src/docx/embeddedDocument';
import { retyped } from '../../src/docx/open';
import { parseXml } from '../../src/ooxml/dom.node';
import { restate, withSwollenEntry } from '../fixtures/zips';
import { startPane } from '../pane/paneRig';
import { dropFiles, hasBrowser } from '../rig/browser';
import { expectValid } from '../rig/validator';
import { docx, paragraph, run } from '../rigChecks/handWritten';
import { lines, workspace } from '../script/workspace';

const OPEN_XML = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const MAIN_TYPES = {
  docx: `${OPEN_XML}.document.main+xml`,
  dotx: `${OPEN_XML}.template.main+xml`,
  docm: 'application/vnd.ms-word.document.macroEnabled.main+xml',
  dotm: 'application/vnd.ms-word.template.macroEnabledTemplate.main+xml',
};
const MICROSOFT = 'http://schemas.microsoft.com/office';
const REPORT = docx(paragraph(run('Report')));
const SEND = 'selection pics/a.jpg / send';

const part = (bytes, name) => strFromU8(unzipSync(bytes)[name]);
const mainType = (bytes) => /document\.xml" ContentType="([^"]*)/.exec(part(bytes, '[Content_Types].xml'))[1];
const macroParts = (bytes) => Object.keys(unzipSync(bytes)).filter((name) => name.includes('vba'));

/** With `change` applied to the text of each XML part. */
function rewritten(bytes, change, added = {}) {
  const parts = Object.entries(unzipSync(bytes)).map(([name, content]) => [
    name,
    name.endsWith('.png') ? content : strToU8(change(strFromU8(content), name)),
  ]);
  return zipSync(
    Object.fromEntries([...parts, ...Object.entries(added).map(([name, text]) => [name, strToU8(text)])]),
  );
}

function ofKind(kind) {
  const typed = rewritten(REPORT, (xml) => xml.replace(MAIN_TYPES.docx, MAIN_TYPES[kind]));
  if (!kind.endsWith('m')) return typed;
  const relationship = (type, target) =>
    `<Relationship Id="${type}" Type="${MICROSOFT}/2006/relationships/${type}" Target="${target}"/></Relationships>`;
  const types = `<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/>
    <Override PartName="/word/vbaData.xml" ContentType="application/vnd.ms-word.vbaData+xml"/></Types>`;
  return rewritten(
    typed,
    (xml, name) =>
      name.startsWith('word/_rels')
        ? xml.replace('</Relationships>', relationship('vbaProject', 'vbaProject.bin'))
        : xml.replace('</Types>', types),
    {
      'word/vbaProject.bin': 'code',
      'word/vbaData.xml': `<wne:vbaSuppData xmlns:wne="${MICROSOFT}/word/2006/wordml"/>`,
      'word/_rels/vbaProject.bin.rels': `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${relationship('wordVbaData', 'vbaData.xml')}`,
    },
  );
}

describe('templates and macros', () => {
  test.each(Object.keys(MAIN_TYPES))('a .%s is saved as what each name promises', async (kind) => {
    const { wpi, bytes, read } = workspace({ [`in.${kind}`]: ofKind(kind) });
    const saves = Object.keys(MAIN_TYPES).map((other) => `save as doc out.${other}`);
    const { status, problems } = await wpi(
      lines([`open doc in.${kind}`, SEND, 'save doc', ...saves].join(' / ')),
    );
    const hasMacros = kind.endsWith('m');
    expect(status).toBe(0);
    expect(problems.map((problem) => /note: (\S+) cannot hold macros/.exec(problem)?.[1])).toEqual(
      hasMacros ? ['out.docx', 'out.dotx'] : [],
    );
    expect(mainType(bytes(`in.${kind}`))).toBe(MAIN_TYPES[kind]);
    for (const [other, type] of Object.entries(MAIN_TYPES)) {
      const saved = bytes(`out.${other}`);
      const keeps = hasMacros && other.endsWith('m');
      expect([mainType(saved), macroParts(saved).length]).toEqual([type, keeps ? 3 : 0]);
      const mentions = part(saved, '[Content_Types].xml') + part(saved, 'word/_rels/document.xml.rels');
      expect(mentions.includes('vba')).toBe(keeps);
    }
    expect(read().pictures).toHaveLength(1);
    await expectValid(bytes());
  });

  test('a template that was renamed to .docx is saved as a document', async () => {
    const { documentOf, bytes } = workspace({ 'in.docx': ofKind('dotx') });
    await documentOf(`open doc in.docx / ${SEND}`);
    expect(mainType(bytes())).toBe(MAIN_TYPES.docx);
  });

  test("Word's own copy is changed only where it does not fit its name", () => {
    const macros = ofKind('docm');
    expect(retyped(macros, 'Copy.DOCM')).toEqual({ bytes: macros, notes: [] });
    const { bytes, notes } = retyped(macros, 'Copy.docx');
    expect([mainType(bytes), macroParts(bytes), notes]).toEqual([
      MAIN_TYPES.docx,
      [],
      [expect.stringContaining('cannot hold macros')],
    ]);
  });
});

describe('Strict Open XML', () => {
  const ADDRESS = 'xmlns:w="http://purl.oclc.org/ooxml/wordprocessingml/main"';
  const strict = (body) =>
    rewritten(docx(body), (xml) =>
      xml
        .replace(/schemas.openxmlformats.org\/(officeDocument|\w+ml)\/2006/g, 'purl.oclc.org/ooxml/$1')
        .replace('<w:document ', "<w:document w:conformance='strict' ")
        .replace(/"(12240|15840|1440)"/g, (_, twips) => `"${twips / 20}pt"`),
    );
  const TEXT_BOX = `<w:r><w:drawing><wp:inline><wp:extent cx="914400" cy="914400"/><wp:docPr id="1" name="50%"/>
    <a:graphic><a:graphicData uri="${MICROSOFT}/word/2010/wordprocessingShape"><wp:wsp><wp:cNvSpPr txBox="1"/>
    <wp:spPr><a:solidFill><a:srgbClr val="FF0000"><a:alpha val="12.5%"/></a:srgbClr></a:solidFill></wp:spPr>
    <wp:txbx><wne:txbxContent xmlns:wne="${MICROSOFT}/word/2006/wordml">${paragraph(run('Boxed'))}</wne:txbxContent></wp:txbx>
    <wp:bodyPr/></wp:wsp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`;
  const TABLE = `<w:tbl><w:tblPr><w:tblW w:w="50%" w:type="pct"/><w:tblBorders><w:start w:val="single" w:sz="4"/></w:tblBorders></w:tblPr>
    <w:tblGrid><w:gridCol w:w="4000"/></w:tblGrid><w:tr><w:trPr><w:cnfStyle w:firstRow="1"/></w:trPr>
    <w:tc><w:tcPr><w:tcW w:w="155.85pt" w:type="dxa"/></w:tcPr><w:p/></w:tc></w:tr></w:tbl>`;

  test('it is saved as an ordinary document with the same content, and a note says so once', async () => {
    const properties = '<w:ind w:start="1in"/><w:jc w:val="end"/><w:rPr><w:sz w:val="10.5pt"/></w:rPr>';
    const body = TABLE + paragraph(run(ADDRESS) + TEXT_BOX, properties);
    const { wpi, bytes, read } = workspace({ 'in.docx': strict(body) });
    const { status, problems } = await wpi(
      lines(`open doc in.docx / goto eof / ${SEND} / save as doc out.docx / save doc`),
    );
    expect([status, problems]).toEqual([0, [expect.stringMatching(/^5: note: .*Strict Open XML.*ordinary/)]]);
    const { pictures, sections } = read();
    expect([pictures.length, sections[0].width]).toEqual([1, 12240]);
    const xml = part(bytes(), 'word/document.xml');
    for (const markup of [
      `>${ADDRESS}<`,
      '<w:ind w:left="1440"/><w:jc w:val="right"/><w:rPr><w:sz w:val="21"/>',
      '<w:tblW w:w="2500"',
      '<w:left w:val="single" w:sz="4"/>',
      '<w:tcW w:w="3117"',
      'w:val="100000000000"',
      'name="50%"',
      '<a:alpha val="12500"/>',
      '<wps:txbx><w:txbxContent',
    ])
      expect(xml).toContain(markup);
    expect(xml.replace(ADDRESS, '')).not.toMatch(/purl|conformance/);
    await expectValid(bytes());
  });

  test.skipIf(!hasBrowser)(
    'a browser opens it and a template with macros, and downloads each as it is named',
    async () => {
      const { path } = workspace({
        'Strict.docx': strict(TABLE + paragraph(TEXT_BOX)),
        'House.dotm': ofKind('dotm'),
      });
      const { page, button, announces, showTab, downloadBy } = await startPane();
      const reopened = async (name) => {
        await dropFiles(page, [path(name)]);
        await announces(`Opened ${name}`);
        await showTab('Document');
        return downloadBy(button('Download'));
      };
      const ordinary = await reopened('Strict.docx');
      await announces('It is saved as an ordinary Word document');
      expect(part(ordinary.bytes, 'word/document.xml')).toMatch(/<w:tcW w:w="3117"[^]*<wps:txbx>/);
      await expectValid(ordinary.bytes);
      const { name, bytes } = await reopened('House.dotm');
      expect([name, mainType(bytes), macroParts(bytes).length]).toEqual(['House.dotm', MAIN_TYPES.dotm, 3]);
    },
  );
});

describe('the limits on unpacking', () => {
  const open = (bytes) => () => EmbeddedDocument.open(bytes, 'end');
  const parts = unzipSync(REPORT);

  test('500 MB of XML is refused by its stated size, whatever the bytes are', () => {
    const message = /word\/document.xml of the file unpacks to 500 MB of XML, and the limit is 100 MB/;
    expect(open(withSwollenEntry(parts, 'word/document.xml', 500))).toThrow(message);
    expect(open(restate(REPORT, 'word/document.xml', { size: 500 * 2 ** 20 }))).toThrow(message);
  });

  test('more than 2 GB in all is refused', () => {
    expect(open(restate(REPORT, 'word/media/image.png', { size: 2 ** 31 }))).toThrow('more than 2 GB');
  });

  test('a part that is larger or smaller than it says is refused', () => {
    expect(open(withSwollenEntry(parts, 'word/document.xml', 3000, 5000))).toThrow(
      'more than the size that it states',
    );
    expect(open(restate(REPORT, 'word/styles.xml', { size: 90 * 2 ** 20 }))).toThrow('damaged');
  });

  test('XML that is within the limit, and too much for the memory, is refused with the remedy', () => {
    const paragraphs = Math.ceil(getHeapStatistics().heap_size_limit / 1000);
    expect(() => parseXml(`<body>${'<p/>'.repeat(paragraphs)}</body>`)).toThrow(
      /--max-old-space-size=\d+000 /,
    );
  });

  test('XML under another name is not parsed past the limit', () => {
    const renamed = unzipSync(rewritten(REPORT, (xml) => xml.replaceAll('document.xml', 'main.dat')));
    expect(open(withSwollenEntry(renamed, 'word/main.dat', 101))).toThrow('101 MB of XML');
  });
});
