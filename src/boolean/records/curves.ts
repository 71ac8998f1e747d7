// Curves in a table, at eight numbers each.
import { type Bezier, setCubic, setLine } from '../../geom/curve/bezier.js';
import { LINE } from '../../geom/stream/stream.js';

export function loadCurve(table: Float64Array, row: number, c: Bezier): Bezier {
  const at = 8 * row;
  for (let i = 0; i < 8; i++) c[i] = table[at + i];
  return c;
}

export function storeCurve(table: Float64Array, row: number, c: Bezier): void {
  const at = 8 * row;
  for (let i = 0; i < 8; i++) table[at + i] = c[i];
}

/** Moves each end of a curve to a point, together with its handle. Returns the longer move. */
export function fitEnds(c: Bezier, verb: number, x0: number, y0: number, x1: number, y1: number): number {
  const startX = x0 - c[0];
  const startY = y0 - c[1];
  const endX = x1 - c[6];
  const endY = y1 - c[7];
  if (verb === LINE) setLine(c, x0, y0, x1, y1);
  else setCubic(c, x0, y0, c[2] + startX, c[3] + startY, c[4] + endX, c[5] + endY, x1, y1);
  return Math.sqrt(Math.max(startX * startX + startY * startY, endX * endX + endY * endY));
}

/** De Casteljau's cut at `u`, with the cut moved to a point. `c` becomes the second part. */
export function splitThrough(c: Bezier, u: number, x: number, y: number, first: Bezier): void {
  for (let axis = 0; axis < 2; axis++) {
    const point = axis === 0 ? x : y;
    const leaving = c[axis] + u * (c[axis + 2] - c[axis]);
    const middle = c[axis + 2] + u * (c[axis + 4] - c[axis + 2]);
    const arriving = c[axis + 4] + u * (c[axis + 6] - c[axis + 4]);
    const tangent = middle + u * (arriving - middle) - (leaving + u * (middle - leaving));
    first[axis] = c[axis];
    first[axis + 2] = leaving;
    first[axis + 4] = point - u * tangent;
    first[axis + 6] = c[axis] = point;
    c[axis + 2] = point + (1 - u) * tangent;
    c[axis + 4] = arriving;
  }
}

/** Of the angle by which one curve turns into the next. */
export function cosineOfTurn(before: Bezier, after: Bezier): number {
  // A handle that lies on its anchor has no direction, but the other one has.
  const i = before[4] === before[6] && before[5] === before[7] ? 2 : 4;
  const k = after[2] === after[0] && after[3] === after[1] ? 4 : 2;
  const inX = before[6] - before[i];
  const inY = before[7] - before[i + 1];
  const outX = after[k] - after[0];
  const outY = after[k + 1] - after[1];
  return (inX * outX + inY * outY) / Math.sqrt((inX * inX + inY * inY) * (outX * outX + outY * outY));
}
