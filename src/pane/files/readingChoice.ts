import { create } from 'zustand';
import type { DecodedText } from '../../model/text/decodeText';

export interface ReadingQuestion {
  fileName: string;
  decoded: DecodedText;
  answer: (text: string | undefined) => void;
}

/** The first is on show. Several files can be dropped at once. */
export const useReadingQuestions = create<{ questions: ReadingQuestion[] }>(() => ({ questions: [] }));

/** A file's text. Where its encoding is in doubt the user picks a reading, or cancels, which gives nothing. */
export function settleReading(fileName: string, decoded: DecodedText): Promise<string | undefined> {
  if (decoded.isSure) return Promise.resolve(decoded.text);
  return new Promise((resolve) => {
    const answer = (text: string | undefined): void => {
      useReadingQuestions.setState(({ questions }) => ({
        questions: questions.filter((each) => each.answer !== answer),
      }));
      resolve(text);
    };
    useReadingQuestions.setState(({ questions }) => ({
      questions: [...questions, { fileName, decoded, answer }],
    }));
  });
}
