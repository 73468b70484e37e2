// Each scene takes the steps that docs/guide.md describes, and returns its panels.
import { inPane, pagesOf, runExample } from './panels.js';

const CAPTIONS = {
  'Boiler_pressure_gauge.jpg': 'Boiler pressure',
  'Front_elevation.jpg': 'Front of the house',
  'Ground_floor_plan.png': 'Ground floor',
  'Roof_slipped_tiles.jpg': 'Slipped tiles on the roof',
  'Wall_crack_detail.jpg': 'Crack in the east wall',
  'Window_north_side.jpg': 'Window, north side',
};

async function typeCaptions({ page }) {
  for (const [name, text] of Object.entries(CAPTIONS))
    await page.getByLabel(`Caption for ${name}`).fill(text);
  await page.getByLabel(`Caption for ${Object.keys(CAPTIONS)[0]}`).click();
  await page.locator(':focus').blur();
}

async function chooseInGeometry({ button, toggle }, name) {
  await toggle('Geometry');
  await button(name).click();
  await toggle('Geometry');
}

const result = () =>
  inPane(async (pane) => {
    await chooseInGeometry(pane, '6 a page');
    await typeCaptions(pane);
    const list = await pane.shot();
    await pane.insert();
    return [
      list,
      ...(await pagesOf([pane.word.toBytes(), runExample('photo-log'), runExample('company-form')])),
    ];
  });

const firstTable = () =>
  inPane(async (pane) => {
    const list = await pane.shot();
    await pane.toggle('Geometry');
    await pane.button('6 a page').click();
    await pane.page.getByRole('heading', { name: 'Geometry' }).evaluate((each) => each.scrollIntoView());
    const geometry = await pane.shot();
    await pane.insert();
    return [list, geometry, ...(await pagesOf([pane.word.toBytes()]))];
  });

const captions = () =>
  inPane(async (pane) => {
    await chooseInGeometry(pane, '6 a page');
    await typeCaptions(pane);
    await pane.toggle('Captions');
    await pane.page.getByLabel('Prefix', { exact: true }).fill('Photo');
    await pane.page.locator(':focus').blur();
    await pane.page.getByRole('heading', { name: 'Captions' }).evaluate((each) => each.scrollIntoView());
    const group = await pane.shot();
    await pane.toggle('Captions');
    const list = await pane.shot();
    await pane.insert();
    return [list, group, ...(await pagesOf([pane.word.toBytes()]))];
  });

const editing = () =>
  inPane(async (pane) => {
    const { page, word, button } = pane;
    await chooseInGeometry(pane, '6 a page');
    await typeCaptions(pane);
    await pane.insert();
    const before = word.toBytes();
    word.placeCursor({ row: 0, cell: 0 });
    await button('Edit this table').click();
    await button('Update table').waitFor();
    await pane.thumbnail('Ground_floor_plan').click();
    await page.keyboard.press('Delete');
    await pane.thumbnail('Boiler_pressure_gauge').click();
    await page.keyboard.press('Alt+End');
    const list = await pane.shot();
    await button('Update table').click();
    await pane.shows('Updated the table');
    const [old, updated] = await pagesOf([before, word.toBytes()]);
    return [old, list, updated];
  });

const photoLog = () =>
  inPane(async (pane) => {
    const { page, button } = pane;
    await typeCaptions(pane);
    await pane.toggle('Geometry');
    await button('Photo log').click();
    await page.getByRole('heading', { name: 'Geometry' }).evaluate((each) => each.scrollIntoView());
    const geometry = await pane.shot();
    await button('Type values').click();
    await page.getByLabel('Location', { exact: true }).fill('Kitchen');
    const values = await pane.shot();
    await page.keyboard.press('Escape');
    await pane.insert();
    return [geometry, values, ...(await pagesOf([pane.word.toBytes()]))];
  });

const FORM = runExample('empty', 'open doc company-form.dotx\nsave as doc empty.docx');

const form = () =>
  inPane(async (pane) => {
    await pane.thumbnail('Ground_floor_plan').click();
    await pane.page.keyboard.press('Delete');
    pane.word.placeCursor({ text: '{picture}' });
    await pane.shows('The form asks for');
    await pane.drop('examples/photo-log.xlsx');
    await pane.shows('5 of 5');
    const group = await pane.shot();
    await pane.insert();
    const [empty, filled] = await pagesOf([FORM, pane.word.toBytes()]);
    return [empty, group, filled];
  }, FORM);

const marks = () =>
  inPane(async (pane) => {
    const { page, button } = pane;
    const canvas = page.locator('[role=application][aria-busy=false] canvas');
    /** The points are in percent of the picture. One point is a click, and two are a drag. */
    async function draw(tool, ...points) {
      await button(tool).click();
      const { x, y, width, height } = await canvas.boundingBox();
      for (const [index, [across, down]] of points.entries()) {
        await page.mouse.move(x + (width * across) / 100, y + (height * down) / 100, { steps: 3 });
        if (index === 0) await page.mouse.down();
      }
      await page.mouse.up();
    }
    await chooseInGeometry(pane, '2 a page');
    await typeCaptions(pane);
    await pane.thumbnail('Front_elevation').click();
    await page.keyboard.press('Alt+Home');
    await page.keyboard.press('Control+m');
    await draw('Hide', [43, 58], [57, 82]);
    await draw('Circle', [60, 9], [73, 28]);
    await draw('Arrow', [20, 16], [40, 32]);
    await draw('Label', [20, 11]);
    await page.keyboard.type('Slipped tiles');
    await button('Arrow').click();
    const editor = await pane.shot();
    await button('Done').click();
    await page.getByLabel('Alt text', { exact: true }).press('Escape');
    await pane.insert();
    return [editor, ...(await pagesOf([pane.word.toBytes()]))];
  });

export const SCENES = {
  result,
  'first-table': firstTable,
  captions,
  editing,
  'photo-log': photoLog,
  'photo-log-example': () => pagesOf([runExample('photo-log')], 3),
  form,
  'form-example': () => pagesOf([runExample('company-form')], 3),
  marks,
};
