// The point of one line or curve that is nearest to a given point. Nothing here allocates.
import { type Bezier, clamp, norm, setLine, valueAt } from './bezier.js';
import { polynomialRoots } from './roots.js';

const quintic: Float64Array = new Float64Array(6);
const roots: Float64Array = new Float64Array(5);

/** The value a share `t` of the way from one to another, exact at both ends. */
export function mix(from: number, to: number, t: number): number {
  return t === 1 ? to : from + t * (to - from);
}

export function nearestOnLine(x0: number, y0: number, x1: number, y1: number, x: number, y: number): number {
  const dx = x1 - x0;
  const dy = y1 - y0;
  return clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
}

export function distanceToLine(x0: number, y0: number, x1: number, y1: number, x: number, y: number): number {
  const t = nearestOnLine(x0, y0, x1, y1, x, y);
  return t === 1 ? norm(x - x1, y - y1) : norm(x - x0 - t * (x1 - x0), y - y0 - t * (y1 - y0));
}

export function distanceAt(c: Bezier, t: number, x: number, y: number): number {
  return norm(valueAt(c, 0, t) - x, valueAt(c, 1, t) - y);
}

/** The nearest point is an end, or a root of the quintic (P(t) − point) · P′(t). */
export function nearestOnCurve(c: Bezier, x: number, y: number): number {
  for (let i = 0; i < 6; i++) quintic[i] = 0;
  for (let axis = 0; axis < 2; axis++) {
    const p0 = c[axis] - (axis ? y : x);
    const p1 = 3 * (c[axis + 2] - c[axis]);
    const p2 = 3 * (c[axis + 4] - c[axis + 2]) - p1;
    const p3 = c[axis + 6] - c[axis] - p1 - p2;
    quintic[0] += p0 * p1;
    quintic[1] += p1 * p1 + 2 * p0 * p2;
    quintic[2] += 3 * (p0 * p3 + p1 * p2);
    quintic[3] += 4 * p1 * p3 + 2 * p2 * p2;
    quintic[4] += 5 * p2 * p3;
    quintic[5] += 3 * p3 * p3;
  }
  let best = 0;
  let least = distanceAt(c, 0, x, y);
  for (let i = 0, count = polynomialRoots(quintic, 5, roots); i <= count; i++) {
    const t = i < count ? roots[i] : 1;
    const distance = distanceAt(c, t, x, y);
    if (distance < least) {
      least = distance;
      best = t;
    }
  }
  return best;
}

/** Cutting a line as a line, and not as a cubic, keeps round numbers round. */
export function subLine(c: Bezier, t0: number, t1: number, out: Bezier): Bezier {
  return setLine(out, mix(c[0], c[6], t0), mix(c[1], c[7], t0), mix(c[0], c[6], t1), mix(c[1], c[7], t1));
}
