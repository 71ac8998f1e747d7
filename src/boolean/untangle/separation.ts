// Tests that two pieces' convex hulls are apart. Then their chords lie as their curves do, and will after any cut.
import type { Piece } from '../records/piece.js';
import type { Vertex } from '../records/vertex.js';

/** Tame pieces whose chords part by more than this cosine, about 102°, cannot meet again. */
const WIDE_ANGLE = -0.2;
/** Curves that leave a vertex along one tangent may seem to overlap by this angle, through rounding. */
const TANGENT_NOISE = 1e-9;

/** A lower bound on the distance between the hulls, judged from the rectangle round `p`'s chord. */
export function clearance(p: Piece, q: Piece): number {
  const { curve: c } = q;
  const start = p.across(c[0], c[1]);
  const end = p.across(c[6], c[7]);
  let least = start < end ? start : end;
  let most = start < end ? end : start;
  if (q.high > q.low) {
    const first = p.across(c[2], c[3]);
    const second = p.across(c[4], c[5]);
    // The curve stays within its control points, and its handles pull it at most 3/4 of the way to them.
    const lower = first < second ? first : second;
    const higher = first < second ? second : first;
    if (lower < least) least += 0.75 * (lower - least);
    if (higher > most) most += 0.75 * (higher - most);
  }
  const beside = Math.max(least - p.high, p.low - most);
  if (beside > p.source.reach) return beside;
  const a0 = p.along(c[0], c[1]);
  const a1 = p.along(c[2], c[3]);
  const a2 = p.along(c[4], c[5]);
  const a3 = p.along(c[6], c[7]);
  return Math.max(beside, Math.min(a0, a1, a2, a3) - p.length, -Math.max(a0, a1, a2, a3));
}

/** Whether two pieces leave a shared vertex in clearly different directions. */
export function partWidely(p: Piece, q: Piece, shared: Vertex): boolean {
  const cosine = p.unitX * q.unitX + p.unitY * q.unitY;
  return ((p.from === shared) === (q.from === shared) ? cosine : -cosine) < (p.flat && q.flat ? 0 : WIDE_ANGLE);
}

/** Whether, seen from a shared vertex, all of one piece lies to the same side of all of the other. */
export function fanApart(p: Piece, q: Piece, shared: Vertex): boolean {
  const { x, y } = shared;
  const sine = p.unitX * q.unitY - p.unitY * q.unitX;
  if (Math.abs(sine) <= TANGENT_NOISE) return false;
  const side = sine > 0 === ((p.from === shared) === (q.from === shared)) ? 1 : -1;
  const slack = -TANGENT_NOISE * p.length * q.length;
  for (let i = 0; i < 8; i += 2) {
    const px = side * (p.curve[i] - x);
    const py = side * (p.curve[i + 1] - y);
    for (let k = 0; k < 8; k += 2) if (px * (q.curve[k + 1] - y) - py * (q.curve[k] - x) < slack) return false;
  }
  return true;
}
