import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defaultSettings } from '../../src/model/settings';
import { printStoredSettings, readStoredSettings } from '../../src/model/storedSettings';

const defaults = defaultSettings();
const v1Text = readFileSync(new URL('fixtures/settings-v1.json', import.meta.url), 'utf8');
const v1 = JSON.parse(v1Text);
const read = (json) => readStoredSettings(JSON.stringify(json), defaults);

describe('stored settings', () => {
  it('opens format version 1 whole', () => {
    const { settings, presets, condition } = readStoredSettings(v1Text, defaults);
    expect(condition).toBe('sound');
    expect(settings).toMatchObject(v1.settings);
    expect(presets).toEqual(v1.presets);
    // A field that was dropped would otherwise pass as its default.
    for (const name of Object.keys(v1.settings)) expect(settings[name], name).not.toEqual(defaults[name]);
  });

  it('reads back what it prints', () => {
    const stored = { settings: { ...defaults, ...v1.settings }, presets: v1.presets };
    expect(readStoredSettings(printStoredSettings(stored), defaults)).toEqual({
      ...stored,
      condition: 'sound',
    });
  });

  it('gives the defaults, and no notice, on first use', () => {
    expect(readStoredSettings(undefined, defaults)).toEqual({
      settings: defaults,
      presets: [],
      condition: 'sound',
    });
  });

  it.each(['', '{"version":1,"sett', 'null', '[]', '{"version":"1"}'])(
    'falls back to the defaults for %j',
    (text) => {
      expect(readStoredSettings(text, defaults)).toEqual({
        settings: defaults,
        presets: [],
        condition: 'damaged',
      });
    },
  );

  it.each(Object.keys(v1.settings))('keeps the rest when %s is damaged', (name) => {
    const { settings, presets, condition } = read({ ...v1, settings: { ...v1.settings, [name]: [-1] } });
    expect(settings).toEqual({ ...defaults, ...v1.settings, [name]: defaults[name] });
    expect(presets).toEqual(v1.presets);
    expect(condition).toBe('partlyDamaged');
  });

  it.each([{ columns: 64 }, { rows: 0 }, { rows: 1.5 }, { paperWidth: 1e9 }, { quality: 5 }])(
    'refuses %j',
    (field) => {
      expect(read({ version: 1, settings: field })).toMatchObject({
        settings: defaults,
        condition: 'partlyDamaged',
      });
    },
  );

  it('keeps sound presets beside a damaged one, and beside damaged settings', () => {
    const presets = [7, { name: 'Half', settings: { rows: 'x', columns: 3 } }, ...v1.presets];
    expect(read({ version: 1, settings: 'x', presets }).presets).toEqual([
      { name: 'Half', settings: { columns: 3 } },
      ...v1.presets,
    ]);
  });

  it('takes the default for a field that an earlier release did not store', () => {
    expect(read({ version: 1, settings: { rows: 5 } })).toMatchObject({
      settings: { ...defaults, rows: 5 },
      condition: 'sound',
    });
  });

  it('uses what it understands of a newer format, and says that it is newer', () => {
    expect(read({ version: 2, settings: { rows: 5, fit: 'smart', frame: true } })).toEqual({
      settings: { ...defaults, rows: 5 },
      presets: [],
      condition: 'newer',
    });
  });

  it('gives settings that are themselves sound, whatever is stored', () => {
    const fields = fc.dictionary(fc.constantFrom(...Object.keys(defaults)), fc.jsonValue());
    const stored = fc.record({
      version: fc.constant(1),
      settings: fc.oneof(fields, fc.jsonValue()),
      presets: fc.jsonValue(),
    });
    fc.assert(
      fc.property(stored, (json) => {
        expect(readStoredSettings(printStoredSettings(read(json)), defaults).condition).toBe('sound');
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
