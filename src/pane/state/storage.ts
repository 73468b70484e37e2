import { partitionKey } from '../../word/host';

export function storageKey(key: string): string {
  return `${partitionKey() ?? ''}wpi.${key}`;
}

/** Undefined where nothing is stored, or storage is blocked. */
export function readStored(key: string): string | undefined {
  try {
    return localStorage.getItem(storageKey(key)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False where storage is blocked or full. */
export function writeStored(key: string, text: string): boolean {
  try {
    localStorage.setItem(storageKey(key), text);
    return true;
  } catch {
    return false;
  }
}

export function removeStored(key: string): void {
  try {
    localStorage.removeItem(storageKey(key));
  } catch {
    // Blocked storage holds nothing.
  }
}
