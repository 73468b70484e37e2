import type { SendResult } from '../../insert/job';
import { sentences, t } from '../../model/language/translate';
import { commaList } from '../language/measures';
import type { Level } from '../state/log';

export interface Omission {
  name: string;
  cause: string;
}

const MOST_NAMES = 3;

export function omitted(omissions: Omission[]): string {
  const [only] = omissions;
  if (!only) return '';
  if (omissions.length === 1) return t('Left out {name}: {cause}', { name: only.name, cause: only.cause });
  const names = omissions.slice(0, MOST_NAMES).map(({ name }) => name);
  const more = omissions.length - names.length;
  return more > 0
    ? t('Left out {names} and {more, number} more. The list shows why.', { names: commaList(...names), more })
    : t('Left out {names}. The list shows why.', { names: commaList(...names) });
}

function soFar(count: number, total: number): string {
  return count > 0
    ? t('Inserted {count, number} of {total, plural, one {# picture} other {# pictures}}.', { count, total })
    : '';
}

/** For a job that is given up, in place of a message that offers Resume. */
export function stoppedMessage(count: number, total: number, omissions: Omission[]): string {
  return sentences(t('Stopped.'), soFar(count, total), omitted(omissions));
}

/** What went in, what did not and why. `total` counts the pictures that could have gone in. */
export function resultMessage(
  result: SendResult,
  total: number,
  omissions: Omission[],
  notices: string[],
): { level: Level; text: string } {
  const count = result.inserted.length;
  switch (result.status) {
    case 'failed':
      return { level: 'error', text: sentences(result.error.message, soFar(count, total)) };
    case 'cancelled':
      return {
        level: 'info',
        text: sentences(t('Cancelled.'), soFar(count, total) || t('Nothing was inserted.')),
      };
    case 'done': {
      const inserted =
        count > 0
          ? t('Inserted {count, plural, one {# picture} other {# pictures}}.', { count })
          : t('Nothing was inserted.');
      const level = count === 0 || omissions.length + notices.length > 0 ? 'warning' : 'success';
      return { level, text: sentences(inserted, omitted(omissions), ...notices) };
    }
  }
}
