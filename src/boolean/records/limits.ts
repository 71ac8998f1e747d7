// Past these, one pass of the engine would take minutes or gigabytes. docs/booleans.md lists them.

/** Pairs of edges that cross or nearly meet, once those that are hidden have been dropped. */
export const MAX_PAIRS = 12_000_000;
/** Parts that the edges are cut into. */
export const MAX_PIECES = 8_000_000;

export function tooManyPairs(): RangeError {
  return new RangeError(`The paths have more than the limit of ${MAX_PAIRS} pairs of edges that cross or nearly meet`);
}

export function tooManyPieces(): RangeError {
  return new RangeError(`The paths' edges would be cut into more than the limit of ${MAX_PIECES} pieces`);
}

/** The first size of a table, which an icon does not outgrow. */
export const FIRST_CAPACITY = 512;

/** Doubling would waste much of a large table. */
export function nextCapacity(count: number): number {
  return Math.ceil(count * (count < 65_536 ? 4 : 1.6));
}
