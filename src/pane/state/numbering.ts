// Reading the captions takes a pass over the whole document. It starts when a screen that shows them loads this.
import { captionHistoryOf } from '../../insert/captionHistory';
import { labelsInUse } from '../../model/captions/foundCaptions';
import { NO_HISTORY, type CaptionHistory } from '../../model/captions/history';
import { numberingFor, type Numbering } from '../../model/captions/numbering';
import type { Settings } from '../../model/settings';
import { isSame, useDestination, useSurvey } from './destination';

function readHistory(): void {
  const { survey } = useSurvey.getState();
  const history = survey && captionHistoryOf(survey);
  if (!isSame(history, useDestination.getState().history))
    useDestination.setState({ history, labels: history && labelsInUse(history) });
}

readHistory();
useSurvey.subscribe(readHistory);

export function useCaptionHistory(): CaptionHistory | undefined {
  return useDestination((state) => state.history);
}

export function useDocumentLabels(): string[] | undefined {
  return useDestination((state) => state.labels);
}

export function expectedFirstNumber(settings: Settings, history: CaptionHistory | undefined): Numbering {
  return numberingFor(settings, history ?? NO_HISTORY);
}
