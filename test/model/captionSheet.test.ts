import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeSheet, describeUnmatched, readCaptionSheet } from '../../src/model/sheet/captionSheet';
import { UserError } from '../../src/model/errors';

const PATHS = ['Site/Roof north.jpg', 'Site/Façade.JPG', 'Site/v1.2 final.png'];
const CAPTIONS = {
  'Site/Roof north.jpg': 'Slipped tiles, north side; 3 m²',
  'Site/Façade.JPG': 'A 2" crack – above the café',
  'Site/v1.2 final.png': 'Plan as built',
};
const read = (text, paths = PATHS) => {
  const { captions, unmatched } = readCaptionSheet(text, paths);
  return { captions: Object.fromEntries(captions), unmatched };
};

describe('however it was saved', () => {
  const names = {
    plain: (name) => name,
    upper: (name) => name.toUpperCase(),
    decomposed: (name) => name.normalize('NFD'),
    windowsPath: (name) => `C:\\Jobs\\Site\\${name}`,
    otherFolder: (name) => `/Volumes/CARD/DCIM/${name}`,
    noExtension: (name) => name.replace(/\.\w+$/, ''),
    padded: (name) => ` ${name}\u00a0`,
  };
  const encodings = {
    utf8: (text) => Buffer.from(text),
    bom: (text) => Buffer.from(`\ufeff${text}`),
    utf16: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    utf16be: (text) => Buffer.from(text, 'utf16le').swap16(),
    windows1252: (text) => Buffer.from(text.normalize('NFC').replace('–', '\x96'), 'latin1'),
  };
  const ways = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    encoding: fc.constantFrom(...Object.keys(encodings)),
    name: fc.constantFrom(...Object.keys(names)),
    header: fc.constantFrom(
      undefined,
      ['File name', 'Caption'],
      ['Datei', 'Beschreibung'],
      ['Photo', 'Shows'],
    ),
    title: fc.constantFrom(undefined, ['Captions'], ['Site visit, 3 May; Mill Lane', '']),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    emptyRows: fc.boolean(),
    swapped: fc.boolean(),
    quoteAll: fc.boolean(),
    lineBreak: fc.boolean(),
  });

  test('a sheet gives the same captions', async () => {
    const check = async (way) => {
      const entries = PATHS.map((path) => [
        names[way.name](path.slice('Site/'.length)),
        way.lineBreak ? CAPTIONS[path].replace(' ', way.newline) : CAPTIONS[path],
      ]);
      const table = [way.header, ...entries].map((row) => (way.swapped ? row?.toReversed() : row));
      const quote = (cell) =>
        way.quoteAll || /["\r\n]/.test(cell) || cell.includes(way.delimiter)
          ? `"${cell.replaceAll('"', '""')}"`
          : cell;
      const text = [way.title, ...table]
        .filter(Boolean)
        .flatMap((row) => (way.emptyRows ? [[], row, ['', '']] : [row]))
        .map((row) => row.map(quote).join(way.delimiter) + way.newline)
        .join('');
      expect(read((await decodeSheet(encodings[way.encoding](text))).text)).toEqual({
        captions: CAPTIONS,
        unmatched: [],
      });
    };
    await fc.assert(fc.asyncProperty(ways, check), { seed: 6, numRuns: 1500 });
  });

  test.each([
    ['a sep= line', 'sep=;\na.jpg;Roof, north\nb.jpg;Wall'],
    ['typed commas with no quotes', 'a.jpg, Roof, north\nb.jpg, Wall'],
    ['typed commas under a header', 'File,Caption\na.jpg,Roof, north\nb.jpg,Wall'],
    ['a space before the quotes', 'a.jpg, "Roof, north"\nb.jpg, "Wall" '],
    ['numbers and dates beside', '1;a.jpg;03.05.2024;Roof, north\n2;b.jpg;04.05.2024;Wall'],
    ['other words beside a heading', 'Notes;Photo caption;File\nx;Roof, north;a.jpg\ny;Wall;b.jpg'],
    ['a footer and a stray NUL', 'a.jpg\0;Roof, north\0\nb.jpg;Wall\nEnd of report'],
    ['empty columns around', ';;a.jpg;Roof, north;;\n;;b.jpg;Wall;;'],
    ['the names from before a conversion', 'a.HEIC\tRoof, north\nb.HEIC\tWall'],
    ...[
      'ファイル名;場所;写真の説明',
      '画像;備考;ｷｬﾌﾟｼｮﾝ',
      'Dateiname;Ort;Bildbeschreibung',
      'Datei;Anmerkung;Bildunterschrift',
      'Nom du fichier;Lieu;Légende de la photo',
      'Nombre del archivo;Lugar;Observaciones',
      'Foto;Notas;Pie de foto',
    ].map((header) => [header, `${header}\na.jpg;x;Roof, north\nb.jpg;y;Wall`]),
    ['a repeated row and header', 'File;Caption\na.jpg;Roof, north\nFile;Caption\nb.jpg;Wall\nb;Wall'],
  ])('%s changes nothing', (_, text) => {
    expect(read(text, ['a.jpg', 'b.jpg'])).toEqual({
      captions: { 'a.jpg': 'Roof, north', 'b.jpg': 'Wall' },
      unmatched: [],
    });
  });
});

describe('matching', () => {
  test('a caption that repeats a name is still the caption', () => {
    expect(read('Wall,roof.jpg\nRoof,wall.jpg', ['roof.jpg', 'wall.jpg']).captions).toEqual({
      'roof.jpg': 'Wall',
      'wall.jpg': 'Roof',
    });
  });

  test('folders tell files of one name apart', () => {
    const sheet = 'D:\\north\\1.jpg,N\nD:\\east\\2.jpg,E\nD:\\south\\1.jpg,S\nD:\\north\\2.jpg,N2';
    expect(read(sheet, ['north/1.jpg', 'south/1.jpg', 'north/2.jpg'])).toEqual({
      captions: { 'north/1.jpg': 'N', 'south/1.jpg': 'S', 'north/2.jpg': 'N2' },
      unmatched: [{ row: 2, name: 'D:\\east\\2.jpg' }],
    });
  });

  test('a name that Excel made a number still matches', () => {
    expect(read('7,Gate', ['007.jpg']).captions).toEqual({ '007.jpg': 'Gate' });
  });

  test('copied cells keep quotes that Excel did not add', () => {
    expect(read('a\t"Big" crack\nb\t2" gap', ['a.jpg', 'b.jpg']).captions).toEqual({
      'a.jpg': '"Big" crack',
      'b.jpg': '2" gap',
    });
  });

  test('an empty caption cell gives no caption', () => {
    expect(read('a,\nb,Wall', ['a.jpg', 'b.jpg'])).toEqual({ captions: { 'b.jpg': 'Wall' }, unmatched: [] });
  });

  test.each([
    ['gone.jpg,X\na.jpg,Roof\n\n,Lost', 'gone.jpg (row 1), no name (row 4)'],
    ['gone,X\na,Roof\nlost,Y', 'gone (row 1), lost (row 3)'],
    ['Visit\nFile,Caption\ngone.jpg,"X\nY"\na.jpg,Roof\nlost,Y', 'gone.jpg (row 3), lost (row 5)'],
  ])('unmatched rows of %j are reported by their numbers', (text, rows) => {
    expect(describeUnmatched(read(text, ['a.jpg']).unmatched)).toBe(
      `2 rows of the sheet matched no picture: ${rows}.`,
    );
  });
});

describe('refusals', () => {
  test.each([
    [' \n', /empty/],
    ['x.jpg,Roof', /No row .* such as a\.jpg/],
    ['a.jpg\nb.jpg', /no captions/],
    ['a.jpg,Roof,Smith\nb.jpg,Wall,Jones', /column B \(“Roof”\) or C \(“Smith”\)/],
    ['a.jpg,Roof\nA.JPG,Wall', /Rows 1 and 2 give different captions for a\.jpg/],
    ['a,Roof\nb,Wall', /row 2, “b” could be b\.jpg or b\.png/],
    ['a.jpg,Roof\nb.jpg,"Wall\nb.png,Door', /quotes in row 2/],
    ['a.jpg\t"Roof\nb.jpg\tWall', /quotes in row 1/],
  ])('%j names the cause', (text, cause) => {
    expect(() => read(text, ['a.jpg', 'b.jpg', 'b.png'])).toThrow(cause);
  });

  test('a cut-off workbook and an oversized file are refused unread', async () => {
    await expect(decodeSheet(Buffer.from('PK\x03\x04'))).rejects.toThrow(/workbook is damaged/);
    await expect(decodeSheet(new Uint8Array(10 * 1024 * 1024 + 1))).rejects.toThrow(/10 MB/);
  });

  test('a sheet in a Cyrillic code page is read', async () => {
    const cyrillic = Buffer.from('a.jpg;\xd2\xf0\xe5\xf9\xe8\xed\xe0 \xe2 \xf1\xf2\xe5\xed\xe5', 'latin1');
    expect((await decodeSheet(cyrillic)).text).toBe('a.jpg;Трещина в стене');
    expect((await decodeSheet(Buffer.from('a.jpg;Größe, Tür, äöüß', 'latin1'))).text).toBe(
      'a.jpg;Größe, Tür, äöüß',
    );
  });

  test('any text gives captions or a message for the user', () => {
    const piece = fc.constantFrom('a', 'b.jpg', 'Caption', ',', ';', '\t', '"', '\n', ' ', '\\', '1', 'sep=');
    const check = (pieces) => {
      try {
        const { captions } = read(pieces.join(''), ['a.jpg', 'b.jpg']);
        return Object.values(captions).every((caption) => /^\S(.*\S)?$/.test(caption));
      } catch (error) {
        return error instanceof UserError;
      }
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), check), {
      seed: 6,
      numRuns: 2000,
    });
  });
});

describe('a row that names another folder', () => {
  test.each([
    [
      'another row names the right one',
      'south/1.jpg,No\nnorth/2.jpg,Yes',
      ['job/north/1.jpg', 'job/north/2.jpg'],
    ],
    ['that folder is in the list', 'south/1.jpg,No\n3.jpg,Yes', ['north/1.jpg', 'east/1.jpg', 'south/3.jpg']],
    [
      'it differs further up',
      'C:\\A\\pics\\1.jpg,No\nC:\\B\\pics\\2.jpg,Yes',
      ['B/pics/1.jpg', 'B/pics/2.jpg'],
    ],
  ])('is left out where %s', (_, text, paths) => {
    const { captions, unmatched } = readCaptionSheet(text, paths);
    expect([[...captions.values()], unmatched.map(({ row }) => row)]).toEqual([['Yes'], [1]]);
  });

  test.each([
    ['old/1.jpg', 'new/1.jpg', /new\/1.jpg has the caption of old\/1.jpg/],
    ['D:\\DCIM\\1.jpg', 'new/1.jpg', /^$/],
    ['./1.jpg', 'new/1.jpg', /^$/],
    ['old/1.jpg', '1.jpg', /^$/],
  ])('%s still captions %s', (name, path, caution) => {
    const sheet = readCaptionSheet(`${name},Roof`, [path]);
    expect(sheet.captions.get(path)).toBe('Roof');
    expect(sheet.caution ?? '').toMatch(caution);
  });
});
