import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { hasBrowser } from '../rig/browser';
import { expectAccessible } from './accessible';
import { startPane } from './paneRig';

const LOOKS = {
  light: { profile: 'desktop' },
  // The system stays light, so the dark pane can only come from Office's theme.
  dark: { profile: 'desktop', theme: 'dark', context: { colorScheme: 'light' } },
  forced: { context: { forcedColors: 'active' } },
};

describe.skipIf(!hasBrowser)('at 320 px, axe finds nothing and nothing scrolls sideways', () => {
  it.each(Object.keys(LOOKS))('on any tab in %s colours', async (look) => {
    const pane = await startPane({
      ...LOOKS[look],
      stored: { numbering: 'start', columnWidth: 'page', template: '{nmae}' },
      beforeLoad: (page) => page.addInitScript(axe.source),
    });
    const { page, button, shows, showTab, unfold } = pane;
    await button('Browse files').waitFor();
    const scheme = await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
    expect(scheme.includes('dark') && !scheme.includes('light')).toBe(look === 'dark');
    await expectAccessible(pane, `${look}-1-empty`);

    // axe judges contrast only where it can see, so the pane is made tall enough for every group.
    await page.setViewportSize({ width: 320, height: 2600 });
    await pane.addSamples();
    await button('Insert 6 pictures').click();
    await pane.announces('Inserted 6 pictures.');
    if (look === 'forced') {
      await page.getByRole('document', { name: 'Pages' }).getByText('Figure 6').waitFor();
      await expectAccessible(pane, `${look}-document`);
      await showTab('Pictures');
    }
    await unfold('Preview', 'Geometry', 'Captions', 'Document style', 'After inserting', 'Presets');
    await expectAccessible(pane, `${look}-2-pictures`);

    await page.getByRole('tab', { name: 'Pictures' }).focus();
    for (const key of ['End', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await page.getByRole('textbox').waitFor();
    await expectAccessible(pane, `${look}-3-script`);

    await showTab('Settings');
    await unfold('File types', 'Paper and margins', 'Message log');
    await pane.field('Paper width').fill('wide');
    await shows('Type a number such as 2.5');
    await pane.field('Paper width').blur();
    await pane.announces('Paper width was not changed.');
    await expectAccessible(pane, `${look}-4-settings`);
  });
});
