// Where two curves cross, by Newton's method from a guess. Failure is harmless: callers then look more closely.
import { type Bezier, blankBezier, valueAt } from '../../geom/curve/bezier.js';
import { loadCurve } from '../records/curves.js';
import { STRAIGHT } from '../records/pieces.js';
import { COMPUTED } from '../records/vertices.js';
import type { Work } from '../records/work.js';

const MAX_STEPS = 8;
/** Newton doubles the correct digits, so after a step this short nothing is left to gain. */
const CONVERGED = 1e-8;

/** Where the last crossing that was found lies: its parameters on the first curve and the second, and its point. */
export const crossing = { s: NaN, t: NaN, x: NaN, y: NaN };

const first: Bezier = blankBezier();
const second: Bezier = blankBezier();

/** Cuts two pieces whose chords cross at a crossing of theirs. Returns whether one was found. */
export function cutAtCrossing({ pieces, vertices }: Work, p: number, q: number): boolean {
  const { curves: c, flags } = pieces;
  const pStart = pieces.across(q, c[8 * p], c[8 * p + 1]);
  const pEnd = pieces.across(q, c[8 * p + 6], c[8 * p + 7]);
  const qStart = pieces.across(p, c[8 * q], c[8 * q + 1]);
  const qEnd = pieces.across(p, c[8 * q + 6], c[8 * q + 7]);
  if (!(pStart * pEnd < 0 && qStart * qEnd < 0)) return false;
  loadCurve(c, p, first);
  loadCurve(c, q, second);
  const isFound = findCrossing(
    first,
    !!(flags[p] & STRAIGHT),
    pStart / (pStart - pEnd),
    second,
    !!(flags[q] & STRAIGHT),
    qStart / (qStart - qEnd),
  );
  if (!isFound) return false;
  const vertex = vertices.add(crossing.x, crossing.y, COMPUTED);
  pieces.cut(p, crossing.s, vertex, 0);
  pieces.cut(q, crossing.t, vertex, 0);
  return true;
}

/** Returns whether it has put one in `crossing`. */
export function findCrossing(
  p: Bezier,
  isLineP: boolean,
  sGuess: number,
  q: Bezier,
  isLineQ: boolean,
  tGuess: number,
): boolean {
  if (isLineP && isLineQ) return findCrossingOfLines(p, q);
  // Power-basis coefficients, taken relative to the curves' starts so that distance from the origin costs no digits.
  const px1 = 3 * (p[2] - p[0]);
  const px2 = 3 * (p[4] - p[2]) - px1;
  const px3 = p[6] - p[0] - px1 - px2;
  const py1 = 3 * (p[3] - p[1]);
  const py2 = 3 * (p[5] - p[3]) - py1;
  const py3 = p[7] - p[1] - py1 - py2;
  const qx1 = 3 * (q[2] - q[0]);
  const qx2 = 3 * (q[4] - q[2]) - qx1;
  const qx3 = q[6] - q[0] - qx1 - qx2;
  const qy1 = 3 * (q[3] - q[1]);
  const qy2 = 3 * (q[5] - q[3]) - qy1;
  const qy3 = q[7] - q[1] - qy1 - qy2;
  let s = sGuess;
  let t = tGuess;
  for (let step = 0; step < MAX_STEPS; step++) {
    const gapX = q[0] - p[0] + t * (qx1 + t * (qx2 + t * qx3)) - s * (px1 + s * (px2 + s * px3));
    const gapY = q[1] - p[1] + t * (qy1 + t * (qy2 + t * qy3)) - s * (py1 + s * (py2 + s * py3));
    const pdx = px1 + s * (2 * px2 + 3 * s * px3);
    const pdy = py1 + s * (2 * py2 + 3 * s * py3);
    const qdx = qx1 + t * (2 * qx2 + 3 * t * qx3);
    const qdy = qy1 + t * (2 * qy2 + 3 * t * qy3);
    const determinant = pdx * qdy - pdy * qdx;
    const ds = (gapX * qdy - gapY * qdx) / determinant;
    const dt = (gapX * pdy - gapY * pdx) / determinant;
    s += ds;
    t += dt;
    if (!(s > 0 && s < 1 && t > 0 && t < 1)) return false;
    if (Math.abs(ds) + Math.abs(dt) < CONVERGED) {
      // A point taken from a line keeps a horizontal or vertical one exactly so.
      return isLineQ
        ? found(s, t, valueAt(q, 0, t), valueAt(q, 1, t))
        : found(s, t, valueAt(p, 0, s), valueAt(p, 1, s));
    }
  }
  return false;
}

export function findCrossingOfLines(p: Bezier, q: Bezier): boolean {
  const pdx = p[6] - p[0];
  const pdy = p[7] - p[1];
  const qdx = q[6] - q[0];
  const qdy = q[7] - q[1];
  const determinant = pdx * qdy - pdy * qdx;
  const numerator = (q[0] - p[0]) * qdy - (q[1] - p[1]) * qdx;
  const s = numerator / determinant;
  const t = ((q[0] - p[0]) * pdy - (q[1] - p[1]) * pdx) / determinant;
  if (!(s > 0 && s < 1 && t > 0 && t < 1)) return false;
  // Dividing last makes round numbers come out round.
  const x = qdx === 0 ? q[0] : p[0] + (pdx * numerator) / determinant;
  const y = qdy === 0 ? q[1] : p[1] + (pdy * numerator) / determinant;
  return found(s, t, x, y);
}

function found(s: number, t: number, x: number, y: number): boolean {
  crossing.s = s;
  crossing.t = t;
  crossing.x = x;
  crossing.y = y;
  return true;
}
