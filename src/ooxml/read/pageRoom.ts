// What takes room on the page at the cursor, besides its margins.
import { EMU_PER_TWIP, twips } from '../../model/length';
import { textArea, type Band, type Bands, type Page } from '../../model/page';
import { NS } from '../namespaces';
import { paragraph as emptyParagraph } from '../paragraph';
import { valued } from '../xml';
import {
  blockHeight,
  blocksHeight,
  drawingLength,
  extentOf,
  paragraphProperty,
  type TextSetting,
} from './heights';
import {
  ancestor,
  attribute,
  child,
  childElements,
  descendants,
  isOn,
  isWord,
  numberAttribute,
} from './nodes';
import { readParagraph } from './paragraphs';
import { parseMarkup } from './parse';
import { readPage, sectionBreakOf } from './sections';
import { StyleSheet } from './styles';
import type { Survey } from './survey';

const DEFAULT_DISTANCE = 720;
/** Text that takes more of a page than this is no heading for the table. */
const MOST_ABOVE = 1 / 3;
/** What an estimate comes to in a font with low lines, such as Arial. */
const LEAST_SHARE = 0.85;
/** The paragraph that keeps a new table apart from the one above it. */
const SPACER = 460;

type Kind = 'header' | 'footer';

/** A section that names no header of a type has that of the section before it. */
function partOf({ sections, section, files, name }: Survey, kind: Kind, type: string): Element | undefined {
  const reference = sections
    .slice(0, section + 1)
    .flatMap(childElements)
    .findLast((each) => isWord(each, `${kind}Reference`) && (attribute(each, 'type') ?? 'default') === type);
  return reference && files.root(files.relatedById(name, reference.getAttributeNS(NS.r, 'id') ?? ''));
}

/** The top and bottom of the floating pictures that keep text away, from the top of the page. */
function floatingPictures(
  root: Element,
  page: Page,
  paragraphTop: number,
): { top: number; bottom: number }[] {
  return descendants(root, 'anchor', NS.wp).flatMap((anchor) => {
    const [position] = descendants(anchor, 'positionV', NS.wp);
    const { height } = extentOf(anchor);
    // A watermark lies behind the text, and a tall bar stands beside it.
    if (descendants(anchor, 'wrapNone', NS.wp).length > 0 || height > page.height * MOST_ABOVE) return [];
    const { top, bottom } = page.margins;
    const frames: Record<string, [number, number] | undefined> = {
      page: [0, page.height],
      margin: [top, page.height - bottom],
      topMargin: [0, top],
      bottomMargin: [page.height - bottom, page.height],
    };
    const [start, end] = frames[position?.getAttribute('relativeFrom') ?? ''] ?? [
      paragraphTop,
      paragraphTop + height,
    ];
    const stated = position?.textContent.trim() ?? '';
    const aligned = { bottom: end - height, center: (start + end - height) / 2 }[stated];
    const place = aligned ?? start + (Number(stated) / EMU_PER_TWIP || 0);
    return [
      {
        top: place - drawingLength(anchor, 'distT'),
        bottom: place + height + drawingLength(anchor, 'distB'),
      },
    ];
  });
}

function readBands(survey: Survey, page: Page, types: string[], setting: TextSetting): Bands {
  const width = page.width - page.margins.left - page.margins.right;
  function band(kind: Kind): Band {
    const distance =
      numberAttribute(child(survey.sections[survey.section], 'pgMar'), kind) ?? DEFAULT_DISTANCE;
    const reaches = types.flatMap((type) => {
      const root = partOf(survey, kind, type);
      if (!root) return [];
      const text = distance + blocksHeight(root, width, setting);
      const floating = floatingPictures(root, page, kind === 'header' ? distance : page.height - text);
      const reach = floating.map(({ top, bottom }) => (kind === 'header' ? bottom : page.height - top));
      return [text, ...reach.filter((each) => each < page.height / 2)];
    });
    const reach = Math.max(0, ...reaches);
    const leastReach = reach - Math.max(reach - distance, 0) * (1 - LEAST_SHARE);
    return { distance: twips(distance), reach: twips(reach), leastReach: twips(leastReach) };
  }
  return { header: band('header'), footer: band('footer') };
}

function outermostBlock(paragraph: Element): Element {
  const table = ancestor(paragraph, 'tbl');
  return table ? outermostBlock(table) : paragraph;
}

/** Undefined where nothing tells where the page starts, or where that is too far up. */
function textAbove(
  { paragraphs, sections, section }: Survey,
  place: number,
  page: Page,
  setting: TextSetting,
): { height: number; opensSection: boolean } | undefined {
  const area = textArea(page);
  const limit = area.height * MOST_ABOVE;
  let [height, sectionIndex] = [0, section];
  let lastBlock: Element | undefined;
  for (let index = place - 1; index >= 0 && height < limit; index--) {
    const paragraph = paragraphs[index];
    const block = paragraph && outermostBlock(paragraph);
    if (!block || block === lastBlock) continue;
    if (!lastBlock && block !== paragraph) height += SPACER;
    lastBlock = block;
    // The cursor's own paragraph may end its section, and the table then goes before that break.
    if (sectionBreakOf(block) && sectionBreakOf(block) !== sections[section]) {
      if (attribute(child(sections[sectionIndex--], 'type')) !== 'continuous')
        return { height, opensSection: true };
    }
    const text = block === paragraph ? readParagraph(block).exactText : '';
    if (!text.endsWith('\f')) height += blockHeight(block, area.width, setting, limit);
    const floating = floatingPictures(block, page, page.margins.top).map(
      ({ bottom }) => bottom - page.margins.top,
    );
    height += Math.max(0, ...floating.filter((each) => each < area.height / 2));
    const startsPage =
      text.includes('\f') || isOn(paragraphProperty(block, 'pageBreakBefore', setting.styles));
    if (startsPage && height < limit) return { height, opensSection: false };
  }
  return height < limit ? { height, opensSection: true } : undefined;
}

function readHeadings(setting: TextSetting, width: number): Page['headings'] {
  const sizes = setting.styles.paragraphStyles.flatMap(({ id, name }) => {
    const level = /^heading ([1-3])$/i.exec(name)?.[1];
    const [sample] = level ? parseMarkup([emptyParagraph([valued('w:pStyle', id)])]) : [];
    if (!sample) return [];
    return [
      [level, { points: setting.styles.points(id) ?? 10, height: blockHeight(sample, width, setting) }],
    ];
  });
  return sizes.length > 0 ? (Object.fromEntries(sizes) as Page['headings']) : undefined;
}

/** The cursor's page. `place` is the number of paragraphs that would come before a new table. */
export function readPageAtCursor(survey: Survey, place: number, inPlaceOfTable = false): Page {
  const section = survey.sections[survey.section];
  const styles = new StyleSheet(survey.styles);
  const grid = child(section, 'docGrid');
  const hasGrid = (attribute(grid, 'type') ?? 'default') !== 'default';
  const setting = { styles, linePitch: hasGrid ? numberAttribute(grid, 'linePitch') : undefined };
  const page = readPage(section, survey.settings.gutterAtTop);
  // Whether a page will be odd or even is not known, so the taller of the two counts.
  const types = survey.settings.evenAndOddHeaders ? ['default', 'even'] : ['default'];
  page.bands = readBands(survey, page, types, setting);
  page.linePitch = setting.linePitch;
  page.headings = readHeadings(setting, textArea(page).width);
  if (isOn(paragraphProperty(survey.cursor.paragraph, 'bidi', styles)) || isOn(child(section, 'bidi')))
    page.rightToLeft = true;
  else if (isOn(styles.property(undefined, 'pPr', 'bidi'))) page.rightToLeft = false;
  const above =
    ancestor(survey.cursor.paragraph, 'tc') && !inPlaceOfTable
      ? undefined
      : textAbove(survey, place, page, setting);
  if (!above) return page;
  const isTitlePage = above.opensSection && isOn(child(section, 'titlePg'));
  const bands = isTitlePage ? readBands(survey, page, ['first'], setting) : page.bands;
  return { ...page, start: { bands, textAbove: twips(above.height) } };
}
