import type { BrowserPictureLibrary } from '../../pictures/library';
import { loaded } from '../../pictures/problems';

let loading: Promise<BrowserPictureLibrary> | undefined;

/** The first screen has no picture to read. */
function library(): Promise<BrowserPictureLibrary> {
  loading ??= loaded(import('../../pictures/browserLibrary')).then(
    ({ createBrowserLibrary }) => createBrowserLibrary(),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** One library for the whole pane, so that the list, the preview and scripts share its workers and cache. */
export const pictureLibrary: BrowserPictureLibrary = {
  // A failure to load is reported on the first picture's row.
  warmUp: () =>
    void library().then(
      (ready) => ready.warmUp(),
      () => undefined,
    ),
  inspect: async (file) => (await library()).inspect(file),
  prepare: async (...request) => (await library()).prepare(...request),
  standIn: (...request) =>
    library().then(
      (ready) => ready.standIn(...request),
      () => undefined,
    ),
  thumbnail: async (...request) => (await library()).thumbnail(...request),
};
