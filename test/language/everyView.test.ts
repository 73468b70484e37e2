import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { collect } from '../../scripts/messages/collect.js';
import { startPane } from '../pane/paneRig';
import { hasBrowser } from '../rig/browser';
import { cutOffTexts, wordsOnShow } from './inspect';
import { walk } from './walk';

const ROOT = join(import.meta.dirname, '../..');
const CATALOGUES = join(ROOT, 'src/pane/language/catalogues');
/** File names, template fields, script keywords, file formats, and the names of the product and of the languages. */
const NOT_WORDS =
  /\S+\.\w{3,4}\b|\{[^{}]*\}|"[a-z ]+"|docstyle \w+|\b[A-Z]{3,4}\b|Word Picture Inserter|English/g;

const wordsIn = (text: string): string[] => text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];

/** The words of the English messages that no translation uses. */
function onlyEnglish(catalogue: Record<string, string>): Set<string> {
  const withoutSyntax = (message) =>
    message.replace(/\{\w+(, \w+)?[,}]|(?<=(,|\}) )\w+ \{(?!\w+[,}] )/g, ' ');
  const own = new Set(Object.values(catalogue).map(withoutSyntax).flatMap(wordsIn));
  return new Set([...collect(ROOT).messages.keys()].flatMap(wordsIn).filter((word) => !own.has(word)));
}

describe.skipIf(!hasBrowser)('at 320 px', () => {
  for (const name of readdirSync(CATALOGUES)) {
    const language = name.replace('.json', '');
    const catalogue = JSON.parse(readFileSync(join(CATALOGUES, name), 'utf8'));

    // `npm run messages` reports a catalogue that is still empty.
    it.skipIf(Object.keys(catalogue).length === 0)(
      `the pane in ${language} has nothing in English or cut off`,
      async () => {
        const pane = await startPane({
          viewport: { width: 320, height: 640 },
          context: { locale: language, reducedMotion: 'reduce' },
        });
        const { page } = pane;
        // What bypasses one catalogue bypasses them all.
        const english = language === 'de' ? onlyEnglish(catalogue) : new Set();
        const faults = new Map<string, string>();
        const note = (fault, view) => faults.set(fault, faults.get(fault) ?? view);

        await walk(pane, language, catalogue, async (view) => {
          await page.waitForFunction(() =>
            document
              .getAnimations()
              .every(
                ({ playState, effect }) =>
                  playState !== 'running' || effect.getTiming().iterations === Infinity,
              ),
          );
          for (const text of await page.evaluate(cutOffTexts)) note(`cut off: ${text}`, view);
          for (const text of await page.evaluate(wordsOnShow)) {
            const word = wordsIn(text.replace(NOT_WORDS, ' ')).find((each) => english.has(each));
            if (word) note(`"${word}" is English: ${text}`, view);
          }
          if (!process.env.WPI_SCREENSHOTS) return;
          const isLong = /^(groups|settings)/.test(view);
          if (isLong) await page.setViewportSize({ width: 320, height: 2400 });
          await pane.snap(
            `${language}-${view
              .toLowerCase()
              .match(/[a-z]+/g)
              .join('-')}`,
          );
          if (isLong) await page.setViewportSize({ width: 320, height: 640 });
        });
        expect([...faults].map(([fault, view]) => `${view}: ${fault}`)).toEqual([]);
      },
      300_000,
    );
  }
});
