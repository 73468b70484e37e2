import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import type { PictureFile } from '../../model/picture';
import { fromBrowserFile } from '../../pictures/browserFile';

export async function fetchSample(name: string): Promise<PictureFile> {
  const response = await fetch(`samples/${encodeURIComponent(name)}`).catch(() => undefined);
  if (!response?.ok)
    throw new UserError(t('The sample pictures did not load. Check the connection, and try again.'));
  return fromBrowserFile(new File([await response.blob()], name, { lastModified: 0 }));
}
