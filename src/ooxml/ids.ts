// The ids in Word's open document cannot be read, so ours start at a random point in the 31-bit range.
let nextId = 2 ** 24 + Math.floor(Math.random() * 2 ** 30);

export function newId(): number {
  return nextId++;
}

export function newBookmarkId(): string {
  return String(newId());
}
