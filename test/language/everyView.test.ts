import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasJapaneseFont } from '../../scripts/lib/findPrograms.js';
import { collect } from '../../scripts/messages/collect.js';
import { startPane } from '../pane/paneRig';
import { hasBrowser } from '../rig/browser';
import { ALL_CASES } from '../rig/sampling';
import { cutOffTexts, wordsOnShow } from './inspect';
import { walkInBrowser, walkInWord, WITH_FORMS } from './walk';

const ROOT = join(import.meta.dirname, '../..');
const CATALOGUES = join(ROOT, 'src/pane/language/catalogues');
const LANGUAGES = ALL_CASES ? readdirSync(CATALOGUES).map((name) => name.replace('.json', '')) : ['de'];
const VIEWPORT = { width: 320, height: 640 };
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

let notGerman: Set<string> | undefined;

const isStill = () =>
  document
    .getAnimations()
    .every(({ playState, effect }) => playState !== 'running' || effect.getTiming().iterations === Infinity);

async function snap({ page, snap: save }, language, view) {
  const isLong = /^(groups|settings)/.test(view);
  if (isLong) await page.setViewportSize({ ...VIEWPORT, height: 2400 });
  await save([language, ...view.toLowerCase().match(/[a-z]+/g)].join('-'));
  if (isLong) await page.setViewportSize(VIEWPORT);
}

/** Each text that is cut off or English, after the first view that has it. */
async function faultsOn(walk, language, options) {
  const catalogue = JSON.parse(readFileSync(join(CATALOGUES, `${language}.json`), 'utf8'));
  const pane = await startPane({
    viewport: VIEWPORT,
    context: { locale: language, reducedMotion: 'reduce' },
    ...options,
  });
  const { page } = pane;
  const faults = new Map<string, string>();
  const note = (fault, view) => faults.set(fault, faults.get(fault) ?? view);

  await walk(pane, language, catalogue, async (view) => {
    await page.waitForFunction(isStill);
    for (const text of await page.evaluate(cutOffTexts)) note(`cut off: ${text}`, view);
    // What bypasses one catalogue bypasses them all.
    for (const text of language === 'de' ? await page.evaluate(wordsOnShow) : []) {
      notGerman ??= onlyEnglish(catalogue);
      const word = wordsIn(text.replace(NOT_WORDS, ' ')).find((each) => notGerman.has(each));
      if (word) note(`"${word}" is English: ${text}`, view);
    }
    if (process.env.WPI_SCREENSHOTS) await snap(pane, language, view);
  });
  return [...faults].map(([fault, view]) => `${view}: ${fault}`);
}

describe.skipIf(!hasBrowser).each(LANGUAGES)('at 320 px in %s', { timeout: 300_000 }, (language) => {
  const hasFont = language !== 'ja' || hasJapaneseFont();

  it.runIf(hasFont)('nothing is English or cut off in a browser', async () => {
    expect(await faultsOn(walkInBrowser, language, {})).toEqual([]);
  });

  it.runIf(hasFont)('nothing is English or cut off in a dark Word', async () => {
    const word = {
      profile: 'web',
      theme: 'dark',
      displayLanguage: language,
      docx: WITH_FORMS,
      cursor: 'end',
    };
    expect(await faultsOn(walkInWord, language, word)).toEqual([]);
  });
});
