// Apart from `pageFacts.ts`, so that the pane's first screen loads none of the caption readers.
import type { CaptionHistory } from '../model/captions/history';
import { readCaptionHistory } from '../ooxml/read/passages';
import type { Survey } from '../ooxml/read/survey';
import { countParagraphsBefore } from './pageFacts';

export function captionHistoryOf(survey: Survey): CaptionHistory {
  return readCaptionHistory(survey, countParagraphsBefore(survey));
}
