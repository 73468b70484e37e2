import { UserError } from '../../model/errors';

/** Waits for a decoder that is fetched on demand. */
export function loaded<T>(format: string, loading: Promise<T>): Promise<T> {
  return loading.catch((cause: unknown) => {
    const message = `The ${format} decoder could not be loaded. Check the connection, and add the file again.`;
    throw new UserError(message, { cause });
  });
}
