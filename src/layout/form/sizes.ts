// Gives a filled form's pictures their sizes, and its rows their pages.
import { altTextOf } from '../../model/captions/caption';
import { sumOf } from '../../model/collections';
import {
  continuesRowAbove,
  isHeaderRow,
  statedHeight,
  TEXT_ROW_HEIGHT,
  type Form,
} from '../../model/kept/form';
import {
  findAll,
  isSwitchedOn,
  keptNode,
  named,
  replaced,
  textOf,
  valueOf,
  without,
  propertiesOf,
  type Kept,
  type KeptNode,
} from '../../model/kept/nodes';
import { EMU_PER_TWIP, twips } from '../../model/length';
import { firstPageOf, type Page } from '../../model/page';
import type { Settings } from '../../model/settings';
import { heightForRows, LEAST_PICTURE_HEIGHT, pageFillingSize, PARAGRAPH_ROOM, DESCENT } from '../cellSize';
import { alignmentIn } from '../editing/keptRows';
import {
  bandsOf,
  CELL_SPACING,
  GRID_LINE,
  type Block,
  type CellPlan,
  type PictureBlock,
  type RowPlan,
  type TablePlan,
} from '../plan';
import { fitPicture } from '../row';
import { asItIs, type DraftCell, type DraftPicture, type DraftRow } from './draft';
import { heightOf, metricsOf } from './textHeight';

/** Text takes no more than the rest of a picture's room. Past that, the row grows. */
const LEAST_PICTURE_SHARE = 0.5;
/** Nor does a picture give way to a long description below this height. The description runs on instead. */
const SMALLEST_BESIDE_TEXT = 1700;

type Row = Omit<RowPlan, 'page'>;

const innerWidth = ({ width, margins }: DraftCell): number => Math.max(width - margins.across, 1);
const picturesOf = ({ parts }: DraftCell): DraftPicture[] => parts.filter((part) => part.kind === 'picture');

class Sizer {
  constructor(
    private readonly form: Form,
    private readonly settings: Settings,
    /** The height that a band may take, and what it takes where the form leaves that open. */
    private readonly room: { most: number; usual: number },
  ) {}

  /** Rows that share a page. Their pictures shrink until they do. Where that is not enough, the text runs on. */
  band(rows: DraftRow[]): Row[] {
    const { most } = this.room;
    const heightOfAll = (sized: Row[]): number => sumOf(sized.map(({ height }) => height));
    let sized = this.within(rows, most);
    if (!rows.some(({ isWhole }) => isWhole)) return sized;
    const whole = sized;
    for (let limit = most; heightOfAll(sized) > most; sized = this.within(rows, limit)) {
      if (limit === SMALLEST_BESIDE_TEXT)
        return whole.map((row) => ({ ...row, canSplit: true, kept: without(row.kept ?? [], 'w:cantSplit') }));
      limit = Math.max(0.95 * limit, SMALLEST_BESIDE_TEXT);
    }
    return sized;
  }

  /** All that a cell needs besides its pictures themselves. */
  private textHeight(cell: DraftCell): number {
    const [width, { defaults }] = [innerWidth(cell), this.form];
    const heights = cell.parts.map((part) => {
      if (part.kind === 'caption') return part.height;
      if (part.kind === 'kept') return sumOf(part.kept.map((each) => heightOf(each, width, defaults)));
      const text = textOf([part.paragraph]).trim() ? heightOf(part.paragraph, width, defaults) : 0;
      const { before, after } = this.spacing(part);
      return text + before + after + DESCENT;
    });
    return sumOf(heights) + cell.margins.down;
  }

  /** The spacing of the user's text would set a picture off centre in its box. */
  private spacing({ paragraph }: DraftPicture): { before: number; after: number } {
    const isStated = named(propertiesOf(paragraph), 'w:spacing') ?? textOf([paragraph]).trim();
    return isStated
      ? metricsOf(paragraph, this.form.defaults)
      : { before: CELL_SPACING, after: CELL_SPACING };
  }

  /** `limit` is the most that one picture's cell may take. */
  private within(rows: DraftRow[], limit: number): Row[] {
    const needs = rows.map((row) =>
      Math.max(
        0,
        ...row.cells.map((cell) =>
          cell.rowSpan === 1 && picturesOf(cell).length === 0 ? this.textHeight(cell) : 0,
        ),
      ),
    );
    const hasPicture = (row: DraftRow): boolean => row.cells.some((cell) => picturesOf(cell).length > 0);
    const stated = rows.map((row) =>
      hasPicture(row) ? Math.min(statedHeight(row), limit) : statedHeight(row),
    );
    const heights = rows.map((row, index) => {
      const isExact = !row.isFilled && valueOf(named(row.properties, 'w:trHeight'), 'w:hRule') === 'exact';
      return Math.max(stated[index] ?? 0, isExact ? 0 : (needs[index] ?? 0)) + GRID_LINE;
    });

    const cellPlan = (cell: DraftCell, index: number): CellPlan => {
      const covered = (): number => sumOf(heights.slice(index, index + cell.rowSpan));
      const [text, pictures] = [this.textHeight(cell), picturesOf(cell)];
      const isGiven = (cell.givenHeight ?? 0) > TEXT_ROW_HEIGHT;
      const { usual } = this.room;
      const left = Math.max(usual - (sumOf(heights) - covered()), usual * LEAST_PICTURE_SHARE);
      const room = Math.min(isGiven ? (cell.givenHeight ?? 0) : left, limit);
      const each = Math.max(
        Math.max(room - text, room * LEAST_PICTURE_SHARE) / pictures.length,
        LEAST_PICTURE_HEIGHT,
      );
      const blocks = cell.parts.map((part): Block =>
        part.kind === 'picture' ? this.picture(part, innerWidth(cell), each, isGiven) : part,
      );
      const shown = blocks.map((block) => (block.kind === 'picture' ? block.height / EMU_PER_TWIP : 0));
      const last = Math.min(index + cell.rowSpan, rows.length) - 1;
      if (pictures.length > 0 || cell.rowSpan > 1)
        heights[last] = (heights[last] ?? 0) + Math.max(text + sumOf(shown) + GRID_LINE - covered(), 0);
      return {
        span: Number(valueOf(named(cell.properties, 'w:gridSpan'))) || 1,
        rowSpan: cell.rowSpan,
        verticalAlignment: alignmentIn(cell.properties),
        blocks,
        picture: pictures[0]?.picture,
        kept: cell.properties,
      };
    };
    const cells = rows.map((row, index) => row.cells.map((cell) => cellPlan(cell, index)));
    return rows.map((row, index) => ({
      cells: cells[index] ?? [],
      height: twips(heights[index] ?? 0),
      exactHeight: false,
      canSplit: !row.isWhole,
      keepWithNext: row.keepWithNext,
      kept: row.isFilled ? atLeast(row.properties, stated[index] ?? 0) : row.properties,
    }));
  }

  private picture(part: DraftPicture, width: number, height: number, enlarge: boolean): PictureBlock {
    const { picture, paragraph } = part;
    const { before, after } = this.spacing(part);
    const hasText = textOf([paragraph]).trim() !== '';
    const box = {
      width: twips(Math.max(width - (hasText ? metricsOf(paragraph, this.form.defaults).indents : 0), 1)),
      height: twips(height),
    };
    // An exact line height or a line grid would cut the picture off.
    const spacing = {
      'w:before': String(before),
      'w:after': String(after),
      'w:line': '240',
      'w:lineRule': 'auto',
    };
    const noIndents = {
      'w:left': '0',
      'w:leftChars': '0',
      'w:right': '0',
      'w:firstLine': '0',
      'w:firstLineChars': '0',
    };
    const own = [
      keptNode('w:snapToGrid', { 'w:val': '0' }),
      keptNode('w:spacing', spacing),
      ...(hasText ? [] : [keptNode('w:ind', noIndents)]),
    ];
    const kept = [...without(propertiesOf(paragraph), ...own.map(({ name }) => name)), ...own];
    return {
      kind: 'picture',
      format: { alignment: 'center', before, after, kept, isKeptWhole: true },
      picture,
      ...fitPicture(picture, box, this.settings.fit, enlarge),
      altText: altTextOf(picture, this.settings),
      beside: without(paragraph.children, 'w:pPr'),
    };
  }
}

/** An exact height would clip what is added. */
function atLeast(properties: Kept, height: number): Kept {
  const attributes = { 'w:val': String(Math.round(height)), 'w:hRule': 'atLeast' };
  return replaced(properties, ({ name }) =>
    name === 'w:trHeight' ? [keptNode(name, attributes)] : undefined,
  );
}

function hasLines({ properties, rows }: Form): boolean {
  const sources = [
    ...properties,
    ...(named(properties, 'w:tblStyle')?.definitions ?? []),
    ...rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.properties)),
  ];
  return findAll(sources, 'w:tblBorders', 'w:tcBorders').some(({ children }) =>
    children.some((edge) => !['nil', 'none'].includes(valueOf(edge) ?? '')),
  );
}

/** Word goes by a row's first paragraph. */
function staysWithNext({ cells }: DraftRow): boolean {
  const [first] = cells[0]?.parts ?? [];
  return first?.kind === 'kept' && isSwitchedOn(named(propertiesOf(first.kept[0]), 'w:keepNext'));
}

/** Rows that stay as they are form bands too: those that a merged cell spans, and those that Word keeps together. */
function formBands(draft: DraftRow[]): DraftRow[][] {
  const marked = draft.map((row, index) => {
    const next = draft[index + 1];
    const areOld = next !== undefined && !row.isWhole && !next.isWhole;
    const areJoined = areOld && (staysWithNext(row) || continuesRowAbove(next));
    return { row, keepWithNext: row.keepWithNext === true || areJoined };
  });
  return bandsOf(marked).map((band) => band.map(({ row }) => row));
}

export function planDraft(form: Form, draft: DraftRow[], settings: Settings, page: Page): TablePlan {
  const usual = pageFillingSize(page, settings).height;
  const headers = draft.slice(
    0,
    Math.max(
      draft.findIndex((row) => !isHeaderRow(row)),
      0,
    ),
  );
  const unbounded = new Sizer(form, settings, { most: Infinity, usual });
  const repeated = sumOf(unbounded.band(headers).map(({ height }) => height));
  const pageHeight = heightForRows(page, true);
  const most = Math.max(pageHeight - repeated - PARAGRAPH_ROOM / 2, SMALLEST_BESIDE_TEXT);
  const sizer = new Sizer(form, settings, { most, usual: usual - repeated / settings.rows });

  let [index, used] = [0, pageHeight - heightForRows(firstPageOf(page), true)];
  const bands = formBands(draft).flatMap((band) => {
    const sized = sizer.band(band);
    const runsOn = !band.some(({ isWhole }) => isWhole) && sumOf(sized.map(({ height }) => height)) > most;
    return runsOn ? sized.map((row) => [row]) : [sized];
  });
  const rows = bands.flatMap((sized) => {
    const height = sumOf(sized.map((row) => row.height));
    if (used > repeated && used + height > pageHeight) [index, used] = [index + 1, repeated];
    const placed = sized.map((row) => ({ ...row, page: index }));
    for (used += height; used > pageHeight; used -= pageHeight) index++;
    return placed;
  });
  const pageCount = Math.ceil((index + 1) / page.columns.count);
  return {
    columnWidths: form.columnWidths,
    cellMargin: twips((form.rows[0]?.cells[0]?.margins.across ?? 0) / 2),
    grid: hasLines(form),
    rightToLeft: isSwitchedOn(named(form.properties, 'w:bidiVisual')),
    kept: { properties: form.properties, keepsLines: true },
    rows,
    pageCount,
    leastPageCount: pageCount,
  };
}

/** The form as it is, but for the paragraphs that `pictureFor` gives a picture. */
export function planInPlace(
  form: Form,
  settings: Settings,
  page: Page,
  pictureFor: (paragraph: KeptNode) => PictureBlock | undefined,
): TablePlan {
  const plan = planDraft(form, form.rows.map(asItIs), settings, page);
  const blockOf = (paragraph: KeptNode): Block =>
    pictureFor(paragraph) ?? { kind: 'kept', kept: [paragraph] };
  const rows = plan.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => {
      const blocks = cell.blocks.flatMap((block) =>
        block.kind === 'kept' ? block.kept.map(blockOf) : block,
      );
      return { ...cell, blocks, picture: blocks.find((block) => block.kind === 'picture')?.picture };
    }),
  }));
  return { ...plan, rows };
}
