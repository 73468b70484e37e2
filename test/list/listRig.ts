import { vi } from 'vitest';

/** A file whose facts the library stand-in gives back. With `gate`, reading waits for that promise. */
export function file(path, { taken, modified = 0, pages = 1, format = 'jpeg', problem, gate } = {}) {
  const facts = Array.from({ length: pages }, () => ({ format, width: 40, height: 30, taken }));
  const name = path.split('/').at(-1);
  return { name, path, modified, facts, problem, gate, open: async () => new Blob(['four']) };
}

/** Earlier panes first write what they have not saved yet. */
export function clearStorage() {
  dispatchEvent(new Event('pagehide'));
  localStorage.clear();
}

/** The list's modules as a newly opened pane has them. Storage stays as it is. */
export async function openList(settings = {}) {
  dispatchEvent(new Event('pagehide'));
  vi.resetModules();
  const inspect = async ({ facts, problem, gate }) => {
    await gate;
    if (problem) throw new Error(problem);
    return facts;
  };
  const thumbnail = vi.fn(async () => new Blob());
  const pictureLibrary = { inspect, thumbnail, standIn: async () => undefined };
  vi.doMock('../../src/pane/state/pictureLibrary', () => ({ pictureLibrary }));
  const clipboard = { text: '' };
  vi.doMock('../../src/pane/clipboard', () => ({ copyText: async (text) => void (clipboard.text = text) }));
  const { useSettings, localDefaults } = await import('../../src/pane/state/settings');
  const { useLog } = await import('../../src/pane/state/log');
  const { useStorageSwitch } = await import('../../src/pane/list/store/storageSwitch');
  const store = await import('../../src/pane/list/store/listStore');
  const commands = await import('../../src/pane/list/commands/listCommands');
  useSettings.getState().update({ ...localDefaults, ...settings });
  const state = store.useList.getState;
  const row = (name) => state().rows.find(({ file }) => file.name === name);
  const captioning = await import('../../src/pane/list/commands/captionCommands');
  return {
    ...store,
    ...(await import('../../src/pane/list/rows/row')),
    ...commands,
    ...captioning,
    ...(await import('../../src/pane/list/commands/rowClipboard')),
    ...(await import('../../src/pane/list/commands/sheetCommands')),
    ...(await import('../../src/pane/list/commands/sheetIntake')),
    ...(await import('../../src/pane/list/adding/headStart')),
    thumbnail,
    clipboard,
    state,
    row,
    add: (...files) => state().addFiles(files.map((each) => (typeof each === 'string' ? file(each) : each))),
    click: (name, mode = 'only') => commands.selectRow(row(name).id, mode),
    type: (name, text) => captioning.typeInto(row(name).id, 'text', text),
    names: (rows = store.shownRows()) => rows.map(({ file }) => file.name).join(' '),
    texts: () => state().rows.map(({ text }) => text),
    keepingProblems: () => useStorageSwitch.getState().problems,
    message: () => useLog.getState().current?.text,
  };
}
