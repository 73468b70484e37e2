import type { PictureFile } from '../model/picture';

/** `path` is where a dropped folder held the file. A folder chosen with Browse gives that by itself. */
export function fromBrowserFile(file: File, path?: string): PictureFile {
  return {
    name: file.name,
    path: (path || file.webkitRelativePath || file.name).replace(/^\/+/, ''),
    // Asking blocks on the disk.
    get modified() {
      return file.lastModified;
    },
    open: () => Promise.resolve(file),
  };
}
