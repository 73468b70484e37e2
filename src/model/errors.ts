import { t } from './language/translate';

/** A failure whose message is written for the user: it names the cause and the remedy. */
export class UserError extends Error {
  override name = 'UserError';
  /** The host's own error code, for "Copy details". */
  readonly code: string | undefined;

  constructor(message: string, options: ErrorOptions & { code?: string } = {}) {
    super(message, options);
    this.code = options.code;
  }
}

/** A message after the name of the file or the row that it is about. */
export function about(name: string, message: string): string {
  return t('{name}: {message}', { name, message });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
