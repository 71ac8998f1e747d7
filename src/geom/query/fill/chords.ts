// The chords that a grid's cells can name. Each is five numbers, in cells: its start, its run and rise, and its reach,
// which is how far the true edge may lie from it on either axis.

/** A cell holds its winding number above this many bits of mark. */
export const MARK_BITS = 10;
/** The mark is 0 if no chord comes near, the number of the one that does, or else this. */
export const CROWDED = (1 << MARK_BITS) - 1;

const STRIDE = 5;
/** A chord of fewer cells than this shares nearly all of them with its neighbours. */
const LEAST_LENGTH = 2;

/** Gives the mark for the cells that it alone comes near. */
export function addChord(chords: number[], x0: number, y0: number, x1: number, y1: number, reach: number): number {
  if (Math.abs(x1 - x0) + Math.abs(y1 - y0) < LEAST_LENGTH || chords.length === STRIDE * CROWDED) return CROWDED;
  return (chords.push(x0, y0, x1 - x0, y1 - y0, reach) / STRIDE) | 0;
}

/** 1 on the side where the winding number is higher, -1 on the other, and 0 within its reach or beyond its ends. */
export function sideOf(chords: number[], mark: number, column: number, row: number): number {
  const i = STRIDE * (mark - 1);
  const x = column - chords[i];
  const y = row - chords[i + 1];
  const run = chords[i + 2];
  const rise = chords[i + 3];
  const across = run * y - rise * x;
  const along = run * x + rise * y;
  const margin = chords[i + 4] * (Math.abs(run) + Math.abs(rise));
  const isAbreast = +(along > 0) & +(along < run * run + rise * rise);
  return (+(across > margin) - +(across < -margin)) & -isAbreast;
}
