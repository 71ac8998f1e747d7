// Where a curve almost stands still, at a cusp or a handle on its anchor, rounding swamps the polynomial that
// `nearestOnCurve` solves, and half the digits are lost. A short part around the answer has a well-scaled one.
import { type Bezier, blankBezier, hullLength, speedAt, subCurve } from './bezier.js';
import { distanceAt, mix, nearestOnCurve } from './nearest.js';

/** A speed under this share of the control polygon's length is almost standing still. */
const SLOW = 1 / 16;
/** The share of a part's parameters that is kept on each side of the answer. Rounding misplaces it by far less. */
const WINDOW = 1 / 64;
/** Beside a standstill, each round shrinks the part at least 4,096 times. */
const MOST_ROUNDS = 3;

const part: Bezier = /* @__PURE__ */ blankBezier();

/** `nearestOnCurve`, to within rounding error everywhere. */
export function refinedNearestOnCurve(c: Bezier, x: number, y: number): number {
  let t = nearestOnCurve(c, x, y);
  let size = hullLength(c);
  for (let round = 0, span = 1; round < MOST_ROUNDS; round++) {
    if (speedAt(c, t) * span >= SLOW * size) break;
    const from = Math.max(0, t - WINDOW * span);
    const to = Math.min(1, t + WINDOW * span);
    const next = mix(from, to, nearestOnCurve(subCurve(c, from, to, part), x, y));
    if (distanceAt(c, next, x, y) < distanceAt(c, t, x, y)) t = next;
    span = to - from;
    size = hullLength(part);
  }
  return t;
}
