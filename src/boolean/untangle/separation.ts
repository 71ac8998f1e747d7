// Tests that two pieces' convex hulls are apart. Then their chords lie as their curves do, and will after any cut.

import { FLAT, HIGH, LENGTH, LOW, type Pieces, REACH, SIZE, STRAIGHT, UNIT_X, UNIT_Y } from '../records/pieces.js';
import { lower, upper } from '../records/spans.js';

/** Tame pieces whose chords part by more than this cosine, about 102°, cannot meet again. */
const WIDE_ANGLE = -0.2;
/** Curves that leave a vertex along one tangent may seem to overlap by this angle, through rounding. */
const TANGENT_NOISE = 1e-9;

/** A lower bound on the distance between the hulls, judged from the rectangle round `p`'s chord. */
export function clearance({ curves: c, measures: m, flags }: Pieces, p: number, q: number): number {
  const at = SIZE * p;
  const unitX = m[at + UNIT_X];
  const unitY = m[at + UNIT_Y];
  const x = c[8 * p];
  const y = c[8 * p + 1];
  const i = 8 * q;
  const start = (c[i + 1] - y) * unitX - (c[i] - x) * unitY;
  const end = (c[i + 7] - y) * unitX - (c[i + 6] - x) * unitY;
  let least = lower(start, end);
  let most = upper(start, end);
  if (!(flags[q] & STRAIGHT)) {
    const first = (c[i + 3] - y) * unitX - (c[i + 2] - x) * unitY;
    const second = (c[i + 5] - y) * unitX - (c[i + 4] - x) * unitY;
    // The curve stays within its control points, and its handles pull it at most 3/4 of the way to them.
    least += 0.75 * lower(0, lower(first, second) - least);
    most += 0.75 * upper(0, upper(first, second) - most);
  }
  const beside = upper(least - m[at + HIGH], m[at + LOW] - most);
  if (beside > m[at + REACH]) return beside;
  least = most = (c[i] - x) * unitX + (c[i + 1] - y) * unitY;
  for (let k = i + 2; k < i + 8; k += 2) {
    const along = (c[k] - x) * unitX + (c[k + 1] - y) * unitY;
    least = lower(least, along);
    most = upper(most, along);
  }
  return upper(beside, upper(least - m[at + LENGTH], -most));
}

/** Whether two pieces leave a shared vertex in clearly different directions. */
export function partWidely({ measures: m, from, flags }: Pieces, p: number, q: number, shared: number): boolean {
  const cosine = m[SIZE * p + UNIT_X] * m[SIZE * q + UNIT_X] + m[SIZE * p + UNIT_Y] * m[SIZE * q + UNIT_Y];
  const agreement = (from[p] === shared) === (from[q] === shared) ? cosine : -cosine;
  if (agreement < WIDE_ANGLE) return true;
  const common = flags[p] & flags[q];
  if (!(common & STRAIGHT)) return agreement < 0 && (common & FLAT) !== 0;
  // Two lines do unless the far end of one is within reach of the other.
  const length = lower(m[SIZE * p + LENGTH], m[SIZE * q + LENGTH]);
  return agreement < 0 || length * (1 - agreement) > 2 * m[SIZE * p + REACH];
}

/** Whether, seen from a shared vertex, all of one piece lies to the same side of all of the other. */
export function fanApart({ curves: c, measures: m, from }: Pieces, p: number, q: number, shared: number): boolean {
  const sine = m[SIZE * p + UNIT_X] * m[SIZE * q + UNIT_Y] - m[SIZE * p + UNIT_Y] * m[SIZE * q + UNIT_X];
  if (Math.abs(sine) <= TANGENT_NOISE) return false;
  const startsP = from[p] === shared;
  const startsQ = from[q] === shared;
  const x = c[8 * p + (startsP ? 0 : 6)];
  const y = c[8 * p + (startsP ? 1 : 7)];
  const side = sine > 0 === (startsP === startsQ) ? 1 : -1;
  const slack = -TANGENT_NOISE * m[SIZE * p + LENGTH] * m[SIZE * q + LENGTH];
  // The three control points of each, other than the vertex.
  const firstOfP = 8 * p + (startsP ? 2 : 0);
  const firstOfQ = 8 * q + (startsQ ? 2 : 0);
  for (let i = firstOfP; i < firstOfP + 6; i += 2) {
    const px = side * (c[i] - x);
    const py = side * (c[i + 1] - y);
    for (let k = firstOfQ; k < firstOfQ + 6; k += 2) if (px * (c[k + 1] - y) - py * (c[k] - x) < slack) return false;
  }
  return true;
}
