import { describe, expect, test } from 'vitest';
import {
  altTextOf,
  buildCaption,
  captionText,
  captionToString,
  sequenceName,
} from '../../src/model/captions/caption';
import { fillTemplate } from '../../src/model/template';
import { unknownNames } from '../../src/model/values';
import { picture, settings } from '../fixtures/pictures';

function caption(changes, value, name = 'IMG_1.jpg') {
  const built = buildCaption(picture(name), settings(changes), { value, restart: false });
  return built && captionToString(built);
}

describe('a caption', () => {
  test.each([
    ['Figure', 1, undefined, 'Figure 1'],
    ['Figure', 2, undefined, 'Figure 2'],
    ['Figure 1-', 1, undefined, 'Figure 1-1'],
    ['Figure 1-', 2, undefined, 'Figure 1-2'],
    ['Plate 2-', 1, 'Roof north.jpeg', 'Plate 2-1  Roof north'],
    ['Overview', undefined, undefined, 'Overview'],
    ['Fig.', 4, undefined, 'Fig. 4'],
    ['Figure 3.', 4, undefined, 'Figure 3.4'],
    ['', undefined, 'v1.2 final.png', 'v1.2 final'],
    ['Photo –', 3, undefined, 'Photo –3'],
    ['Photo ', 3, undefined, 'Photo 3'],
  ])('with prefix "%s", number %s and file name %s reads "%s"', (prefix, number, name, expected) => {
    const numbering = number === undefined ? 'none' : 'start';
    expect(caption({ prefix, numbering, appendFileName: name !== undefined }, number, name)).toBe(expected);
  });

  test('is absent where captions are off or nothing would show', () => {
    expect(caption({ captions: false }, 1)).toBeUndefined();
    expect(caption({ prefix: '', numbering: 'none' }, 1)).toBeUndefined();
  });

  test.each([
    ['Wall_Crack_Detail.jpg', true, false, 'Wall Crack Detail'],
    ['WallCrackDetail.jpg', false, true, 'Wall Crack Detail'],
    ['WallCrack_Detail.jpg', true, false, 'WallCrack Detail'],
    ['WallCrack_Detail.jpg', false, true, 'Wall Crack_Detail'],
    ['HVACUnit.jpg', false, true, 'HVAC Unit'],
    ['ТрещинаСтены.jpg', false, true, 'Трещина Стены'],
    ['FaçadeÉst.jpg', false, true, 'Façade Ést'],
  ])('splits %s (underscore %s, mixed case %s)', (name, splitUnderscore, splitMixedCase, expected) => {
    expect(
      captionText(picture(name), settings({ appendFileName: true, splitUnderscore, splitMixedCase })),
    ).toBe(expected);
  });

  test("takes the row's text, then the template, then the file name", () => {
    const both = settings({ appendFileName: true, template: '{folder}' });
    expect(captionText(picture('a.jpg', { text: 'Own' }), both)).toBe('Own');
    expect(captionText(picture('a.jpg'), both)).toBe('photos');
    expect(captionText(picture('a.jpg'), { ...both, template: '{date}' })).toBe('a');
  });

  test('gives every picture alt text', () => {
    expect(altTextOf(picture('a.jpg', { altText: 'Alt', text: 'Own' }), settings())).toBe('Alt');
    expect(altTextOf(picture('a.jpg', { text: 'Own' }), settings())).toBe('Own');
    expect(altTextOf(picture('Roof.jpg'), settings({ captions: false }))).toBe('Roof');
  });
});

test.each([
  ['Figure 1-', 'Figure'],
  ['Figure A-', 'Figure'],
  ['Site photo', 'Site_photo'],
  ['Abbildung', 'Abbildung'],
  ['图', '图'],
  ['Fig" \\r 9 {x}', 'Fig_r_9_x'],
  ['12.', 'Number'],
])('the SEQ name of "%s" is %s', (prefix, expected) => {
  expect(sequenceName(prefix)).toBe(expected);
});

describe('a template', () => {
  const values = { name: 'Roof', folder: '', date: '2024-05-01', time: '', description: '' };

  test.each([
    ['{name} - {date}', 'Roof - 2024-05-01'],
    ['{name} - {description}', 'Roof'],
    ['{description}: {name}', 'Roof'],
    ['{name}, {description}, {date}', 'Roof, 2024-05-01'],
    ['{name} ({time})', 'Roof'],
    ['{name} ({date} {time})', 'Roof (2024-05-01)'],
    ['{folder}/{description}', ''],
  ])('%s leaves no stray separator', (template, expected) => {
    expect(fillTemplate(template, (name) => values[name])).toBe(expected);
  });

  test('never reads a value as a field', () => {
    expect(fillTemplate('{name}', () => '{date}')).toBe('{date}');
  });

  test('names the fields that it does not know', () => {
    expect(unknownNames('{Name} {nmae}', [])).toEqual(['{nmae}']);
  });
});
