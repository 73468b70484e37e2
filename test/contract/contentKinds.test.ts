import { expect, test } from 'vitest';
import { contentKindOf } from '../../src/ooxml/read/contentKind';
import { paragraphIn } from '../../src/word/packages';
import { cell, CURSOR, p, row, section, table } from '../fixtures/documents';

const W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="r"';
const CHECK_BOX = '<w:p><w:r><w:fldChar w:fldCharType="begin"><w:ffData/></w:fldChar></w:r></w:p>';
const BREAK = '<w:r><w:br w:type="page"/></w:r>';
const SECOND = { index: 1, count: 2 };

test.each([
  ['an empty run', '<w:p><w:r><w:t></w:t></w:r></w:p>', 'nothing'],
  ['tab stops', p('', '<w:tabs><w:tab w:val="left" w:pos="1"/></w:tabs>'), 'nothing'],
  ["Word's mark of the last edit", `<w:p>${CURSOR.replace('cursor', '_GoBack')}</w:p>`, 'lastEdit'],
  ['a bookmark', p('|'), 'marks'],
  ['hidden text', '<w:p><w:r><w:rPr><w:vanish/></w:rPr><w:t>x</w:t></w:r></w:p>', 'content'],
  ['a section break', p('', section()), 'unseen'],
  ['a page break', `<w:p>${BREAK}</w:p>`, 'pageBreak'],
  ['two page breaks', `<w:p>${BREAK}${BREAK}</w:p>`, 'content'],
  ['a page break and a bookmark', `<w:p>${BREAK}${CURSOR}</w:p>`, 'content'],
  ['a row with text in another cell', table([1, 1], row(cell(p('x')), cell())), 'nothing', SECOND],
  ['a row with a check box', table([1, 1], row(cell(p('x')), cell(CHECK_BOX))), 'content', SECOND],
  ['a row in which its cell is not known', table([1, 1], row(cell(), cell())), undefined],
])('a paragraph whose OOXML shows %s', (_, blocks, expected, column) => {
  const paragraph = paragraphIn(
    `<w:document ${W}><w:body>${blocks}<w:p/>${section()}</w:body></w:document>`,
    column,
  );
  expect(paragraph && contentKindOf(paragraph)).toBe(expected);
});
