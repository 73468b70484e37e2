import { createElement, Fragment, type ReactNode } from 'react';
import { messageParts } from '../../model/language/translate';

/** As `t`, for a sentence that holds elements: `rich('Press <b>Insert</b>.', { b: (text) => <b>{text}</b> })`. */
export function rich(
  english: string,
  values: Record<string, ReactNode | ((inner: ReactNode[]) => ReactNode)>,
): ReactNode {
  return createElement(Fragment, null, ...messageParts<ReactNode>(english, values));
}
