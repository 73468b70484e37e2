import { t } from '../../model/language/translate';
import { withExtension } from '../files/extensions';
import { pathKey } from '../files/paths';
import type { EmbeddedHost } from '../host';
import { quoted } from '../language/wording';

/** Where the document paths of one script lead on this host. */
export class Locations {
  /** By the key of a path in the script. */
  private readonly byPath = new Map<string, string>();
  /** The keys of the locations that the script has opened or saved. */
  private readonly used = new Set<string>();

  constructor(private readonly host: EmbeddedHost) {}

  /** Where an earlier line opened or saved this document. */
  ofDocument(path: string): string | undefined {
    return this.byPath.get(pathKey(withExtension('doc', path).path));
  }

  opened(path: string, location: string): void {
    this.remember(withExtension('doc', path).path, location);
  }

  /** The notice says so where that is not the place that the path names. */
  forSaving(path: string): { location: string; notice?: string } {
    const { location: wanted, isForeign } = this.host.locate(path);
    const location = isForeign ? this.unshared(path, wanted) : wanted;
    this.remember(path, location);
    if (!isForeign) return { location };
    return {
      location,
      notice: t('{path} is a Windows path, so the file is saved as {location}.', {
        path: quoted(path),
        location: quoted(location),
      }),
    };
  }

  /** Files of one name in two Windows folders land in one folder here, and must not overwrite each other. */
  private unshared(path: string, wanted: string): string {
    const before = this.byPath.get(pathKey(path));
    for (let copy = 1; ; copy++) {
      const location = copy === 1 ? wanted : wanted.replace(/\.\w+$/, ` (${copy})$&`);
      if (before !== undefined && pathKey(before) === pathKey(location)) return before;
      if (!this.used.has(pathKey(location))) return location;
    }
  }

  private remember(path: string, location: string): void {
    this.byPath.set(pathKey(path), location);
    this.used.add(pathKey(location));
  }
}
