import { expect, test } from 'vitest';
import { p } from '../fixtures/documents';
import { report, seq, style, styled } from '../fixtures/reports';
import { hasBrowser } from '../rig/browser';
import { startPane } from './paneRig';

const REPORT = report(
  [
    styled('PhotoCaption', 'Fig. ', seq('I', 'Figure \\* ROMAN'), ': Gate'),
    styled('Caption', 'Table ', seq(1, 'Table')),
    p(),
  ],
  { styles: style('PhotoCaption', 'Photo Caption') },
);

test.skipIf(!hasBrowser)(
  "the pane offers the document's labels, and its sample is what goes in",
  async () => {
    const pane = await startPane({ profile: 'volume', docx: REPORT });
    const sampleReads = (text) => expect.poll(() => pane.field('Resulting caption').textContent()).toBe(text);
    await pane.unfold('Captions');
    await pane.field('Text template').fill('Roof');
    await pane.button('Fig.').click();
    await sampleReads('Fig. II: Roof');
    await pane.shows('In the style Photo Caption');
    expect(await pane.field('Numbers').count()).toBe(0);
    await pane.snap('conventions');

    await pane.button('Number format and style').click();
    await pane.field('Numbers').selectOption('a, b, c');
    await pane.field('Before the text').selectOption('Other…');
    await pane.field('Separator, with its spaces').fill(' | ');
    await sampleReads('Fig. b | Roof');
    await pane.field('Chapter number').selectOption('Heading 1');
    await pane.shows('No Heading 1 comes before the cursor');
    await pane.snap('caption-format');
    await pane.field('Chapter number').selectOption('Automatic');

    await pane.addSamples();
    await pane.unfold('Preview');
    await pane.page
      .getByRole('img', { name: /^Page 1/ })
      .getByText('Fig. c | Roof')
      .waitFor();
    await pane.snap('conventions-preview');
    await pane.button('Insert 6 pictures').click();
    await pane.announces('Inserted 6 pictures.');
    expect(pane.captions().slice(0, 2)).toEqual(['Fig. b | Roof', 'Fig. c | Roof']);
  },
);
