import { Link } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import type { Target } from '../../insert/destination';
import type { Destination } from '../../insert/port';
import { t } from '../../model/language/translate';
import type { Settings } from '../../model/settings';
import { Hint } from '../controls/layout';
import { pageSummary } from '../groups/summaries';
import { usePlan } from '../list/store/plan';
import { readDocumentAgain, useDestination } from '../state/destination';
import { useDocument } from '../state/document';
import { useSettings } from '../state/settings';
import { useTarget } from '../state/target';

const sources = (): Record<Destination['pageFacts']['source'], string> => ({
  pageSetup: t('from Word'),
  file: t('from the file'),
  settings: t('assumed ## the page size'),
});

function describe(
  { cursor, pageFacts }: Destination,
  { page, change }: Target,
  settings: Settings,
  inWord: boolean,
  formAction: string | undefined,
): string {
  if (cursor.kind === 'blocked') return t('Nothing can be inserted at the cursor');
  if (cursor.kind === 'cell') return formAction ?? t('Into the table at the cursor');
  const plain = inWord ? t('New table at the cursor') : t('New table in the document');
  const table = settings.form ? t('Your form, as a new table') : plain;
  const what = { none: table, newSection: t('New section'), wholeDocument: t('All pages change') }[
    change.kind
  ];
  const paper = pageSummary(page, settings.units);
  const ownPaper =
    settings.orientation !== 'unchanged' && (settings.paperWidth ?? settings.paperHeight) !== null;
  const source = ownPaper ? t('from Settings') : sources()[pageFacts.source];
  return inWord ? `${what} · ${paper} (${source})` : `${what} · ${paper}`;
}

/** Where the pictures will go, on what page, and how that page is known. */
export function DestinationLine(): ReactNode {
  const destination = useDestination((state) => state.destination);
  const settings = useSettings((state) => state.settings);
  const inWord = useDocument(({ host }) => host === 'word');
  const busy = useDocument((state) => state.busy);
  const target = useTarget();
  const formAction = usePlan(({ planned }) => planned?.form?.action);
  if (busy) return <Hint>{t('Working in the document…')}</Hint>;
  if (!destination) return <Hint>{t('At the cursor')}</Hint>;
  return (
    <Hint>
      {describe(destination, target, settings, inWord, formAction)}{' '}
      {destination.pageFacts.fileIsCached && (
        <Link
          inline
          style={{ font: 'inherit' }}
          title={t(
            'This document is long, so it is not read again for each insertion. Choose this after you change its margins, headers or styles.',
          )}
          onClick={readDocumentAgain}
        >
          {t('Read again')}
        </Link>
      )}
    </Hint>
  );
}
