// Whether a segment and a stretch of polyline stay within a tolerance of each other. Both are walked from end to end
// together, and never far backwards, much as for their Fréchet distance: so neither can bulge, loop or cut a detour short.
import { accelerationAt, type Bezier, clamp, hullLength, norm, valueAt } from '../geom/curve/bezier.js';
import { distanceToLine } from '../geom/curve/nearest.js';
import type { PointLike } from '../geom/types.js';
import type { Polyline } from './polyline.js';

const NEWTON_STEPS = 4;
/** In t. A longer step from where the curve is slow could overshoot. */
const LONGEST_STEP = 0.25;
/** A step shorter than this share of the tolerance is not worth taking. */
const SETTLED = 1 / 4;
/** Each halving of a gap quarters the doubt about it. */
const MOST_HALVINGS = 6;

export function lineFollows(line: Polyline, from: number, to: number, start: PointLike, tolerance: number): boolean {
  const { xs, ys } = line;
  const length = norm(xs[to] - start.x, ys[to] - start.y);
  const dx = length ? (xs[to] - start.x) / length : 1;
  const dy = length ? (ys[to] - start.y) / length : 0;
  let reached = 0;
  for (let i = from + 1; i < to; i++) {
    const along = (xs[i] - start.x) * dx + (ys[i] - start.y) * dy;
    const across = (ys[i] - start.y) * dx - (xs[i] - start.x) * dy;
    // The walker on the line hangs back as far as it may.
    const leeway = Math.sqrt(tolerance * tolerance - across * across);
    if (along - leeway > reached) reached = along - leeway;
    if (!(reached <= along + leeway && reached <= length)) return false;
  }
  return true;
}

export function cubicFollows(line: Polyline, from: number, to: number, c: Bezier, tolerance: number): boolean {
  const { xs, ys } = line;
  // Over a step h in t, the curve strays from its chord by at most h² times this.
  const bend = Math.max(bendAt(c, 0), bendAt(c, 1)) / 8;
  const x1 = 3 * (c[2] - c[0]);
  const y1 = 3 * (c[3] - c[1]);
  const x2 = 3 * (c[4] - c[2]) - x1;
  const y2 = 3 * (c[5] - c[3]) - y1;
  const x3 = c[6] - c[0] - x1 - x2;
  const y3 = c[7] - c[1] - y1 - y2;
  // Noise may lead the walker on the curve back by about the tolerance.
  const leeway = tolerance / hullLength(c);
  let earliest = 0;
  let t = 0;
  let x = c[0];
  let y = c[1];
  let error = norm(xs[from] - x, ys[from] - y);
  for (let i = from + 1; i <= to; i++) {
    const before = t;
    const errorBefore = error;
    for (let step = 0; step === 0 || (step < NEWTON_STEPS && error > tolerance / 2 && i < to); step++) {
      const vx = x1 + t * (2 * x2 + 3 * t * x3);
      const vy = y1 + t * (2 * y2 + 3 * t * y3);
      const ahead = (xs[i] - x) * vx + (ys[i] - y) * vy;
      const change = ahead / (vx * vx + vy * vy);
      if (step > 0 && error <= tolerance && ahead * change < (SETTLED * tolerance) ** 2) break;
      t = i === to ? 1 : clamp(t + clamp(change, -LONGEST_STEP, LONGEST_STEP), earliest, 1);
      x = c[0] + t * (x1 + t * (x2 + t * x3));
      y = c[1] + t * (y1 + t * (y2 + t * y3));
      error = Math.sqrt((xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y));
    }
    if (!(error <= tolerance)) return false;
    if (t - leeway > earliest) earliest = t - leeway;
    const isSure = Math.max(error, errorBefore) + bend * (t - before) * (t - before) <= tolerance;
    if (!isSure && !followsEdge(line, i, c, before, t, errorBefore, error, bend, tolerance, 0)) return false;
  }
  return true;
}

function bendAt(c: Bezier, t: number): number {
  return norm(accelerationAt(c, 0, t), accelerationAt(c, 1, t));
}

/** Whether the curve from `t0` to `t1`, whose errors there are known, stays near the edge that leads to a point. */
function followsEdge(
  line: Polyline,
  point: number,
  c: Bezier,
  t0: number,
  t1: number,
  error0: number,
  error1: number,
  bend: number,
  tolerance: number,
  depth: number,
): boolean {
  if (Math.max(error0, error1) + bend * (t1 - t0) * (t1 - t0) <= tolerance) return true;
  const { xs, ys } = line;
  const t = (t0 + t1) / 2;
  const error = distanceToLine(xs[point - 1], ys[point - 1], xs[point], ys[point], valueAt(c, 0, t), valueAt(c, 1, t));
  return (
    error <= tolerance &&
    depth < MOST_HALVINGS &&
    followsEdge(line, point, c, t0, t, error0, error, bend, tolerance, depth + 1) &&
    followsEdge(line, point, c, t, t1, error, error1, bend, tolerance, depth + 1)
  );
}
