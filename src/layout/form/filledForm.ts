// A form that holds pictures already. It cannot be laid out again, but its pictures can be exchanged.
import { altTextOf } from '../../model/captions/caption';
import { editsKey } from '../../model/edits';
import { UserError } from '../../model/errors';
import { PICTURE_SLOT } from '../../model/kept/carried';
import {
  areInLine,
  contentOf,
  givenHeight,
  TEXT_ROW_HEIGHT,
  visibleCells,
  type Form,
  type PlacedCell,
} from '../../model/kept/form';
import {
  findAll,
  keptNode,
  PICTURE_NODES,
  replaced,
  valueOf,
  without,
  propertiesOf,
  type KeptNode,
} from '../../model/kept/nodes';
import { t } from '../../model/language/translate';
import { EMU_PER_TWIP, twips } from '../../model/length';
import type { Page } from '../../model/page';
import type { Picture } from '../../model/picture';
import type { Settings } from '../../model/settings';
import type { PictureBlock, TablePlan } from '../plan';
import { fitPicture } from '../row';
import { isSameWidth, labelIn } from './pictureCells';
import { planInPlace } from './sizes';

/** Above and below a picture, with the font's descent. */
const PICTURE_SPACING = 200;
export const onlyReplacing = (): string =>
  t(
    'This table is a form, so its pictures can only be replaced, turned or marked here. To add some, click in the form and press Insert. Change its text and rows in Word.',
  );
/** What would change the form itself. */
const FIXED = [
  'rows',
  'columns',
  'columnWidth',
  'rowHeight',
  'grid',
  'captions',
  'layout',
  'groupBy',
] as const;

function pictureCellsOf({ rows }: Form): PlacedCell[] {
  const cells = visibleCells(rows).filter((cell) => contentOf(cell) === 'picture');
  const heights = cells.map(
    ({ paragraphs }) => Number(valueOf(findAll(paragraphs, 'wp:extent')[0], 'cy')) || 0,
  );
  const least = heights.reduce((most, each) => Math.max(most, each), 0) / 3;
  // A small picture in the rows above the others is a logo.
  const first = cells[heights.findIndex((height) => height >= least)]?.row ?? 0;
  return cells.filter(({ row }) => row >= first);
}

/** Whether the layout that it was read as, if any, would lose some of its cells. */
export function isFilledForm(form: Form, readAs: Settings['layout'] | undefined): boolean {
  const isUnread = readAs === undefined;
  const pictures = pictureCellsOf(form);
  const [first, last] = [pictures[0], pictures.at(-1)];
  if (!first || !last) return false;
  const cells = visibleCells(form.rows).filter(({ row }) => row >= first.row && row <= last.row + 1);
  const rows = new Set(pictures.map(({ row }) => row));
  // A log has nothing but a row for each picture.
  if (readAs === 'log')
    return cells.some(({ row, rowSpan }) => rowSpan > 1 || (row < last.row && !rows.has(row)));
  const columns = [...new Map(pictures.map((cell) => [`${cell.left} ${cell.width}`, cell])).values()];
  const isLikeAPicture = (cell: PlacedCell): boolean => columns.some((each) => isSameWidth(each, cell));
  const isOwn = (cell: PlacedCell): boolean =>
    cell.rowSpan > 1 ||
    (rows.has(cell.row)
      ? !isLikeAPicture(cell) && (isUnread || contentOf(cell) === 'nothing')
      : !isLikeAPicture(cell) && columns.some((each) => each.width > cell.width && areInLine(each, cell)));
  if (cells.some(isOwn)) return true;
  // Pictures that keep to one of several even columns, or fields beside and between them.
  const beside = cells.filter((cell) => rows.has(cell.row) && !columns.some((each) => areInLine(each, cell)));
  const labels = cells.filter((cell) => contentOf(cell) === 'text').map(labelIn);
  return isUnread && (beside.length > 0 || new Set(labels).size < labels.length);
}

export interface FormPicture {
  cell: PlacedCell;
  paragraph: KeptNode;
  node: KeptNode;
}

/** In reading order. Of several in one paragraph, the others stay as they are. */
export function picturesOfForm(form: Form): FormPicture[] {
  return pictureCellsOf(form).flatMap((cell) =>
    cell.paragraphs.flatMap((paragraph) =>
      findAll([paragraph], ...PICTURE_NODES)
        .slice(0, 1)
        .map((node) => ({ cell, paragraph, node })),
    ),
  );
}

export function withSlot({ paragraph, node }: FormPicture): KeptNode {
  const children = replaced(paragraph.children, (each) =>
    each === node ? [keptNode(PICTURE_SLOT)] : undefined,
  );
  return { ...paragraph, children };
}

interface Read {
  pictures: readonly Picture[];
  settings: Settings;
  page: Page;
}

/** The form as it is, but for its pictures. Throws a `UserError` where the list or the settings ask for more. */
export function planExchange(
  form: Form,
  read: Read,
  pictures: readonly Picture[],
  settings: Settings,
): TablePlan {
  const isInPlace = ({ carried, text }: Picture, index: number): boolean =>
    carried?.index === index && text === '';
  if (
    pictures.length !== read.pictures.length ||
    !pictures.every(isInPlace) ||
    FIXED.some((key) => settings[key] !== read.settings[key])
  )
    throw new UserError(onlyReplacing());

  const places = new Map(picturesOfForm(form).map((place, index) => [place.paragraph, { ...place, index }]));
  function blockOf(paragraph: KeptNode): PictureBlock | undefined {
    const place = places.get(paragraph);
    const [picture, old] = [pictures[place?.index ?? -1], read.pictures[place?.index ?? -1]?.placed];
    if (!place || !picture || !old) return undefined;
    const { cell } = place;
    const [width, height] = [old.size.width / EMU_PER_TWIP, old.size.height / EMU_PER_TWIP];
    const inner = Math.max(cell.width - cell.margins.across, width);
    // Another shape gets the room that the old one had: its height, or what its row leaves a picture alone.
    const given =
      cell.paragraphs.length === 1 ? givenHeight(form.rows, cell) - cell.margins.down - PICTURE_SPACING : 0;
    const box = {
      width: twips(inner),
      height: twips(given > TEXT_ROW_HEIGHT ? Math.max(given, height) : height),
    };
    const isAsItWas = picture.placed && editsKey(picture.placed.edits) === editsKey(picture.edits);
    return {
      kind: 'picture',
      format: { alignment: 'center', before: 0, after: 0, kept: propertiesOf(paragraph), isKeptWhole: true },
      picture,
      ...(isAsItWas ? { ...old.size, crop: old.crop } : fitPicture(picture, box, settings.fit, true)),
      altText: altTextOf(picture, settings),
      frame: picture.carried?.frame,
      beside: without(withSlot(place).children, 'w:pPr'),
    };
  }
  return planInPlace(form, settings, read.page, blockOf);
}
