import type { SendResult } from '../../insert/job';
import { plural } from '../../model/plural';
import type { Level } from '../state/log';

export interface Omission {
  name: string;
  cause: string;
}

const MOST_NAMES = 3;

export function omitted(omissions: Omission[]): string {
  const [only] = omissions;
  if (!only) return '';
  if (omissions.length === 1) return `Left out ${only.name}: ${only.cause}`;
  const names = omissions.slice(0, MOST_NAMES).map(({ name }) => name);
  const more = omissions.length > MOST_NAMES ? ` and ${omissions.length - MOST_NAMES} more` : '';
  return `Left out ${names.join(', ')}${more}. The list shows why.`;
}

function sentences(...parts: string[]): string {
  return parts.filter(Boolean).join(' ');
}

function soFar(count: number, total: number): string {
  return count > 0 ? `Inserted ${count} of ${plural(total, 'picture')}.` : '';
}

/** For a job that is given up, in place of a message that offers Resume. */
export function stoppedMessage(count: number, total: number, omissions: Omission[]): string {
  return sentences('Stopped.', soFar(count, total), omitted(omissions));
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
      return { level: 'info', text: sentences('Cancelled.', soFar(count, total) || 'Nothing was inserted.') };
    case 'done': {
      const inserted = count > 0 ? `Inserted ${plural(count, 'picture')}.` : 'Nothing was inserted.';
      const level = count === 0 || omissions.length + notices.length > 0 ? 'warning' : 'success';
      return { level, text: sentences(inserted, omitted(omissions), ...notices) };
    }
  }
}
