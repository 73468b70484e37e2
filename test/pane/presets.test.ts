import { expect, it } from 'vitest';
import { findMisfit } from '../../src/layout/misfit';
import { PAPERS } from '../../src/model/page';
import { defaultSettings } from '../../src/model/settings';
import { builtInPresets, isInUse, presetOf } from '../../src/pane/presets/presets';
import { printScript } from '../../src/script/print';
import { settingsFromScript } from '../../src/script/settingsFromScript';

it.each(builtInPresets())('$name fits both papers, and survives export and import', (preset) => {
  const settings = { ...defaultSettings('de-DE'), ...preset.settings };
  expect([findMisfit(PAPERS.a4, settings), findMisfit(PAPERS.letter, settings)]).toEqual([
    undefined,
    undefined,
  ]);
  const imported = presetOf(preset.name, settingsFromScript(printScript(settings), defaultSettings()));
  expect(imported).toEqual(presetOf(preset.name, settings));
});

it("a preset leaves the user's units, sorting and next number alone", () => {
  const preset = presetOf('Mine', { ...defaultSettings(), rows: 5, startAt: 40, sortBy: 'taken' });
  const other = defaultSettings('de-DE');
  expect(isInUse(preset, other)).toBe(false);
  expect({ ...other, ...preset.settings }).toEqual({ ...other, rows: 5 });
});
