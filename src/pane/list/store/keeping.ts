import { create } from 'zustand';
import { readStored, writeStored } from '../../state/storage';

const KEY = 'keepLists';

interface Keeping {
  /** Whether lists, captions and pictures are stored on this computer. */
  isOn: boolean;
  /** What will not outlast the pane. It is shown under the list, where it cannot take the place of a result. */
  problems: { list?: string; captions?: string; pictures?: string };
}

export const useKeeping = create<Keeping>(() => ({ isOn: readStored(KEY) !== 'false', problems: {} }));

/** The pane of another document may have switched it off. */
export function isKeeping(): boolean {
  return useKeeping.getState().isOn && readStored(KEY) !== 'false';
}

export function storeKeeping(isOn: boolean): void {
  writeStored(KEY, String(isOn));
  useKeeping.setState({ isOn, problems: {} });
}

export function setKeepingProblem(part: keyof Keeping['problems'], problem: string | undefined): void {
  const { problems } = useKeeping.getState();
  if (problems[part] !== problem) useKeeping.setState({ problems: { ...problems, [part]: problem } });
}
