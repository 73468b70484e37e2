import { create } from 'zustand';

interface Question<Answer> {
  title: string;
  text: string;
  /** By value, each button's label. The first has the focus. */
  answers: [Answer, string][];
  /** Set where the first answer is the way out, so that no Cancel is needed. */
  hasNoCancel?: boolean;
}

export const useQuestion = create<{
  question?: Question<unknown> & { answer: (value: unknown) => void };
}>(() => ({}));

/** Undefined where the user backs out. */
export function ask<const Answer>(question: Question<Answer>): Promise<Answer | undefined> {
  useQuestion.getState().question?.answer(undefined);
  return new Promise((resolve) => {
    const answer = (value: unknown): void => {
      useQuestion.setState({ question: undefined });
      resolve(value as Answer | undefined);
    };
    useQuestion.setState({ question: { ...question, answer } });
  });
}
