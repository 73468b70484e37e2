import axe from 'axe-core';
import { expect } from 'vitest';

/** The elements that make the user scroll sideways, or that reach past the pane's edge. */
function findSideways() {
  const isTooWide = (element) =>
    (['auto', 'scroll'].includes(getComputedStyle(element).overflowX) &&
      element.scrollWidth > element.clientWidth) ||
    (element.matches('button, input, select') && element.getBoundingClientRect().right > innerWidth);
  return [...document.querySelectorAll('*')]
    .filter(isTooWide)
    .map(({ outerHTML }) => outerHTML.slice(0, 120));
}

/** Needs axe in the page. */
export async function expectAccessible({ page, snap }, name) {
  await page.mouse.move(0, 0);
  await page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  await snap(name);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  expect.soft(found, name).toEqual([]);
  expect.soft(await page.evaluate(findSideways), name).toEqual([]);
}

/** The same in light, dark and high contrast, where the pane follows the system's colours. */
export async function expectAccessibleInAllColours(pane, name) {
  await pane.page.evaluate(axe.source);
  for (const [colorScheme, forcedColors] of [
    ['dark', 'active'],
    ['dark', 'none'],
    ['light', 'none'],
  ]) {
    await pane.page.emulateMedia({ colorScheme, forcedColors });
    await pane.page.waitForFunction(
      (scheme) => getComputedStyle(document.documentElement).colorScheme.includes(scheme),
      colorScheme,
    );
    await expectAccessible(pane, `${name}-${forcedColors === 'active' ? 'forced' : colorScheme}`);
  }
}
