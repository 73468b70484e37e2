// Writes examples/company-form.dotx. Run it after changing the form: node scripts/samples/companyForm.js
import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';

const W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const PART = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const [DARK, PALE, LINE, GREY] = ['17505B', 'EAF2F3', 'B5C9CD', '52666A'];
const [PICTURE, LABEL, VALUE] = [5238, 1300, 3100];

const font = (points, colour, bold = '') =>
  `${bold}<w:color w:val="${colour}"/><w:sz w:val="${points * 2}"/>`;
const bold = (points, colour) => font(points, colour, '<w:b/>');
const paragraph = (text, format = '', properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr><w:r><w:rPr>${format}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r></w:p>`;
const shade = (fill) => `<w:shd w:val="clear" w:color="auto" w:fill="${fill}"/>`;
const cell = (width, properties, content) =>
  `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/>${properties}</w:tcPr>${content}</w:tc>`;
const row = (height, ...cells) =>
  `<w:tr><w:trPr><w:trHeight w:val="${height}"/></w:trPr>${cells.join('')}</w:tr>`;
const CENTRED = '<w:vAlign w:val="center"/>';

const FIELDS = [
  ['Location', '{Area}, {Location}', 420],
  ['Taken', '{date:long}', 420],
  ['Finding', '{Description}', 1950],
  ['Action', '{Action}', 640],
  ['Due', '{Due}', 420],
];
const picture = cell(
  PICTURE,
  `<w:vMerge w:val="restart"/>${CENTRED}`,
  paragraph('{picture}', '', '<w:jc w:val="center"/>'),
);
const rows = [
  row(
    340,
    cell(
      PICTURE + LABEL + VALUE,
      `<w:gridSpan w:val="3"/>${shade(DARK)}${CENTRED}`,
      paragraph('Item {number}: {text}', bold(11, 'FFFFFF')),
    ),
  ),
  ...FIELDS.map(([label, value, height], index) =>
    row(
      height,
      index === 0 ? picture : cell(PICTURE, '<w:vMerge/>', '<w:p/>'),
      cell(LABEL, shade(PALE), paragraph(label, bold(9, DARK))),
      cell(VALUE, '', paragraph(value)),
    ),
  ),
];
const edges = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV'].map(
  (edge) => `<w:${edge} w:val="single" w:sz="4" w:space="0" w:color="${LINE}"/>`,
);
const table = `<w:tbl><w:tblPr><w:tblW w:w="${PICTURE + LABEL + VALUE}" w:type="dxa"/><w:tblBorders>${edges.join('')}</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar><w:left w:w="110" w:type="dxa"/><w:right w:w="110" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid>${[PICTURE, LABEL, VALUE].map((width) => `<w:gridCol w:w="${width}"/>`).join('')}</w:tblGrid>${rows.join('')}</w:tbl>`;
const body = [
  paragraph('EXAMPLE SURVEYS', bold(9, GREY)),
  paragraph('Schedule of defects', bold(22, DARK)),
  paragraph('12 Mill Lane', font(11, GREY), '<w:spacing w:after="240"/>'),
  table,
  paragraph(
    'Inspected by: ______________________     Date: ______________',
    '',
    '<w:spacing w:before="480"/>',
  ),
  '<w:sectPr><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1134" w:bottom="1134" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>',
];

const link = (type, target = `${type}.xml`) =>
  `<Relationship Id="${type}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
const links = (...all) => `<Relationships xmlns="${PACKAGE}/relationships">${all.join('')}</Relationships>`;
const override = (name, kind) => `<Override PartName="/word/${name}.xml" ContentType="${PART}.${kind}+xml"/>`;
const parts = {
  '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${override('document', 'template.main')}${override('styles', 'styles')}${override('settings', 'settings')}</Types>`,
  '_rels/.rels': links(link('officeDocument', 'word/document.xml')),
  'word/_rels/document.xml.rels': links(link('styles'), link('settings')),
  'word/document.xml': `<w:document ${W}><w:body>${body.join('')}</w:body></w:document>`,
  'word/styles.xml': `<w:styles ${W}><w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="18"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:spacing w:before="80" w:after="80"/></w:pPr></w:pPrDefault></w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style></w:styles>`,
  'word/settings.xml': `<w:settings ${W}><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>`,
};
const files = Object.entries(parts).map(([name, xml]) => [
  name,
  strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
]);
writeFileSync(
  new URL('../../examples/company-form.dotx', import.meta.url),
  zipSync(Object.fromEntries(files), { mtime: '2025-05-14T12:00:00' }),
);
