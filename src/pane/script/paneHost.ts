import { EmbeddedDocument } from '../../docx/embeddedDocument';
import { UserError } from '../../model/errors';
import { t } from '../../model/language/translate';
import { lastName } from '../../script/files/paths';
import type { EmbeddedHost, ScriptHost } from '../../script/host';
import { downloadWordFile } from '../download';
import { useRevisions } from '../embedded/revisions';
import { isWaiting } from '../list/rows/row';
import { ownRows } from '../list/store/listStore';
import { useDocument } from '../state/document';
import { pictureLibrary } from '../state/pictureLibrary';
import { useSettings } from '../state/settings';
import { paneFinder } from './paneFiles';
import { useScript } from './scriptStore';
import { setAsideOpenDocument } from './setAside';
import { wordHost } from './wordHost';

function browserHost(own: EmbeddedDocument, ownName: string | undefined): EmbeddedHost {
  const { replaceEmbedded } = useDocument.getState();
  return {
    kind: 'embedded',
    current: { document: own, name: ownName },
    forgetsDocument: false,
    blank: (paper) => EmbeddedDocument.blank(paper),
    open: (bytes) => EmbeddedDocument.open(bytes, 'start'),
    show(document, name) {
      if (useDocument.getState().embedded === own && document !== own) setAsideOpenDocument();
      const paper = useSettings.getState().settings.assumedPaper;
      replaceEmbedded(document instanceof EmbeddedDocument ? document : EmbeddedDocument.blank(paper), name);
    },
    locate: (path) => ({ location: lastName(path) }),
    checkSave(format) {
      if (format === 'doc') return;
      throw new UserError(
        t(
          'A browser cannot convert the document to {format}. Use "save as doc", or run the script on the command line.',
          { format: format.toUpperCase() },
        ),
      );
    },
    write(docx, _format, location) {
      downloadWordFile(lastName(location), docx);
      useRevisions.setState({ unsaved: false });
      return Promise.resolve(t('Downloaded {name}.', { name: lastName(location) }));
    },
  };
}

/** The files and the document that the pane has at this moment. */
export async function paneHost(): Promise<ScriptHost> {
  const { port, embedded, name } = useDocument.getState();
  const listed = ownRows()
    .filter((row) => !isWaiting(row))
    .map(({ file }) => file);
  return {
    files: paneFinder(useScript.getState().files, listed),
    library: pictureLibrary,
    documents: embedded ? browserHost(embedded, name) : await wordHost(port),
  };
}
