import { create } from 'zustand';
import { readStored, writeStored } from '../../state/storage';

const KEY = 'keepLists';

interface StorageSwitch {
  /** Whether lists, captions and pictures are stored on this computer. */
  isOn: boolean;
  /** What will not outlast the pane. It is shown under the list, where it cannot take the place of a result. */
  problems: { list?: string; captions?: string; pictures?: string };
}

export const useStorageSwitch = create<StorageSwitch>(() => ({
  isOn: readStored(KEY) !== 'false',
  problems: {},
}));

/** The pane of another document may have switched it off. */
export function isStorageOn(): boolean {
  return useStorageSwitch.getState().isOn && readStored(KEY) !== 'false';
}

export function saveStorageSwitch(isOn: boolean): void {
  writeStored(KEY, String(isOn));
  useStorageSwitch.setState({ isOn, problems: {} });
}

export function setStorageProblem(part: keyof StorageSwitch['problems'], problem: string | undefined): void {
  const { problems } = useStorageSwitch.getState();
  if (problems[part] !== problem) useStorageSwitch.setState({ problems: { ...problems, [part]: problem } });
}
