import { isPassedOver } from '../../model/fileTypes';
import type { PictureFile } from '../../model/picture';
import { useDocument } from '../state/document';
import { toPictureFiles } from './droppedFiles';

let openInput: HTMLInputElement | undefined;

/** Empty where the user cancels. */
function pick(options: { accept: string; multiple: boolean } | { webkitdirectory: true }): Promise<File[]> {
  // Older webviews send no `cancel`, and leave their input behind.
  openInput?.remove();
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true }, options);
  openInput = input;
  // Safari forgets an input that is not in the page before the user has chosen.
  document.body.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      resolve([...(input.files ?? [])]);
      input.remove();
    };
    input.click();
  });
}

export async function pickFiles(accept: string, multiple = true): Promise<PictureFile[]> {
  return toPictureFiles(await pick({ accept, multiple }));
}

export async function pickFolder(): Promise<PictureFile[]> {
  const files = await pick({ webkitdirectory: true });
  return toPictureFiles(
    files.filter((file) => !file.webkitRelativePath.split('/').slice(1).some(isPassedOver)),
  );
}

/** Word for Mac and iPad shows a picker in which no folder can be chosen (office-js issue 4322). */
export function canBrowseFolder(): boolean {
  const isWebKit = /AppleWebKit/.test(navigator.userAgent) && !/Chrome\//.test(navigator.userAgent);
  const inWordApp = useDocument.getState().host === 'word' && window.self === window.top;
  return 'webkitdirectory' in HTMLInputElement.prototype && !(isWebKit && inWordApp);
}
