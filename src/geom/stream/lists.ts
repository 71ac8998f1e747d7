// Typed arrays that grow. A reference to the old array goes stale when one does.

export type NumberArray = Uint8Array | Int32Array | Float64Array;

/** A longer array that starts with the same values. */
export function grown<T extends NumberArray>(array: T, length: number): T {
  const longer = new (array.constructor as new (length: number) => T)(length);
  longer.set(array);
  return longer;
}

/** The array itself if it is long enough, and else a new one with other values. */
export function atLeast<T extends NumberArray>(array: T, length: number): T {
  return array.length >= length
    ? array
    : new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
}

export class IntList {
  items: Int32Array = new Int32Array(256);
  count = 0;

  push(item: number): void {
    if (this.count === this.items.length) this.items = grown(this.items, 2 * this.count);
    this.items[this.count++] = item;
  }
}
