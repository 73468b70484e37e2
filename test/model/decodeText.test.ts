import { describe, expect, test } from 'vitest';
import { decodeText, decodeTextAs } from '../../src/model/text/decodeText';
import { encodingNamed } from '../../src/model/text/codePages';
import { encode, PHRASES } from '../rig/codePages';

const TEXT = 'Façade – “east”.jpg,5 € 屋根 🏠\r\n';
const utf16le = (text) => Buffer.from(text, 'utf16le');
const textOf = async (bytes) => (await decodeText(bytes, 'en')).text;

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', utf16le(TEXT)],
  ['UTF-16 LE with a byte-order mark', utf16le(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16le(TEXT).swap16()],
  ['UTF-16 BE with a byte-order mark', utf16le(`\ufeff${TEXT}`).swap16()],
  ['UTF-8 closed by Ctrl+Z', Buffer.from(`${TEXT}\x1a`)],
  ['UTF-8 padded with zeros', Buffer.from(`${TEXT}\0\0\0\0\0`)],
])('%s gives the same text', async (_, bytes) => {
  expect(await textOf(bytes)).toBe(TEXT);
});

test('Windows-1252 keeps its euro sign, dashes and curly quotes', async () => {
  const bytes = Uint8Array.of(0x80, 0x20, 0x93, 0xe9, 0x94, 0x96, 0x85, 0x92, 0x9c, 0x9f);
  expect((await decodeTextAs(bytes, 'windows-1252')).text).toBe('€ “é”–…’œŸ');
});

test('unmarked UTF-16 is recognised where few characters are ASCII', async () => {
  const text = '屋根の北側一面,雨樋の破損\n外壁,亀裂\n';
  expect(await textOf(utf16le(text))).toBe(text);
  expect(await textOf(utf16le(text).swap16())).toBe(text);
});

test('one Windows-1252 byte does not spoil a UTF-8 file, nor one chance pair a Windows-1252 file', async () => {
  expect(await textOf(Buffer.concat([Buffer.from('Façade, 屋根, caf'), Uint8Array.of(0xe9)]))).toBe(
    'Façade, 屋根, café',
  );
  expect(await textOf(Buffer.from('\x93CAF\xc9\x94 \xe9', 'latin1'))).toBe('“CAFÉ” é');
});

test('no bytes give no text', async () => {
  expect(await textOf(new Uint8Array())).toBe('');
});

describe.each(PHRASES)('$language in $encoding', ({ language, encoding, phrases }) => {
  const isSpaced = phrases.some((phrase) => phrase.includes(' '));
  const pieces = (phrase) => (isSpaced ? phrase.split(' ') : (phrase.match(/(.\p{M}*){2}/gu) ?? []));
  const texts = [...phrases, ...phrases.flatMap(pieces)].map((text) => `a.jpg;${text}\r\n`);

  test('a word or a phrase is read rightly, or the right reading is offered', async () => {
    for (const user of ['en-GB', language])
      for (const text of texts) {
        const { isSure, others, ...first } = await decodeText(encode(text, encoding), user);
        const offered = isSure ? [first] : [first, ...others];
        expect(offered.map((reading) => reading.text)).toContain(text);
      }
  });

  test('someone who speaks the language is not asked about a phrase', async () => {
    for (const text of phrases)
      expect(await decodeText(encode(text, encoding), language)).toMatchObject({ text, isSure: true });
  });

  test('the same texts in UTF-8 raise no doubt', async () => {
    for (const text of texts)
      expect(await decodeText(Buffer.from(text), 'zh-CN')).toMatchObject({ text, isSure: true });
  });
});

test('the user’s language breaks a tie, and without it there is doubt', async () => {
  const bytes = encode('Střecha', 'windows-1250');
  expect(await decodeText(bytes, 'cs-CZ')).toMatchObject({ text: 'Střecha', isSure: true });
  expect(await decodeText(bytes, 'en-US')).toMatchObject({ isSure: false });
});

test('Chinese whose bytes happen to be valid UTF-8 is not taken for it', async () => {
  for (const text of ['墙', '系统', '状态']) {
    const bytes = encode(text, 'gbk');
    expect(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)).not.toThrow();
    expect(await decodeText(bytes, 'zh-CN')).toMatchObject({ text, isSure: true });
    expect(await decodeText(bytes, 'en')).toMatchObject({ isSure: false });
  }
});

test('a named encoding is used, unless the file is marked or cannot be in it', async () => {
  expect((await decodeTextAs(encode('똠얌', 'euc-kr'), 'euc-kr')).text).toBe('똠얌');
  expect((await decodeTextAs(Buffer.from('\ufeffStřecha'), 'windows-1250')).text).toBe('Střecha');
  await expect(decodeTextAs(encode('Střecha', 'windows-1250'), 'utf-8')).rejects.toThrow('not in utf-8');
});

test.each([
  ['CP1250', 'windows-1250'],
  ['1251', 'windows-1251'],
  ['Shift_JIS', 'shift-jis'],
  ['cp949', 'euc-kr'],
  ['UTF8', 'utf-8'],
  ['ISO-8859-2', 'iso-8859-2'],
  ['constructor', undefined],
])('the encoding %s is %s', (typed, name) => {
  expect(encodingNamed(typed)).toBe(name);
});

test('Korean names, which fit no statistics, are not taken for Thai', async () => {
  const { isSure, text } = await decodeText(encode('뚜뵐뱌 댁부', 'euc-kr'), 'en');
  expect(isSure && text !== '뚜뵐뱌 댁부').toBe(false);
});
