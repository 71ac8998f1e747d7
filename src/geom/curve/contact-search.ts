// Where two monotone curves meet, by halving them. A pair of parts is settled in one of three ways:
// - their control points are apart, along or across the longer one's chord;
// - they have no direction in common, so they cross at most once, and Newton's method finds it;
// - they run side by side, and the difference of their control points bounds the gap between them. That bound
//   shrinks with the gap itself, so curves that touch, coincide or nearly coincide take few halvings.
// Gaps up to the reach are contacts and those over twice the reach are not. The room between ends the search.
import {
  type Bezier,
  clamp,
  hullMax,
  hullMin,
  norm,
  parameterAtValue,
  reversed,
  subCurve,
  valueAt,
  velocityAt,
} from './bezier.js';
import { mix } from './nearest.js';
import { refinedNearestOnCurve } from './nearest-refined.js';

/** The part of a curve between two parameters. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly curve: Bezier;
}

type Report = (s: number, t: number) => void;

/** Each of the two curves can be halved 53 times before its parameter runs out of digits. */
const MAX_DEPTH = 106;
const NEWTON_STEPS = 10;
/** A leg of the control polygon shorter than this share of the reach has no direction but that of rounding. */
const LEAST_LEG = 1 / 8;

export function searchSpans(a: Bezier, b: Bezier, reach: number, report: Report): void {
  const part = (c: Bezier, from: number, to: number): Span => ({ from, to, curve: subCurve(c, from, to) });
  const halves = (c: Bezier, { from, to }: Span): Span[] => [
    part(c, from, (from + to) / 2),
    part(c, (from + to) / 2, to),
  ];

  const search = (first: Span, second: Span, depth: number): void => {
    let p = first;
    let q = second;
    const axis = chordOf(p.curve) >= chordOf(q.curve) ? p.curve : q.curve;
    if (!(chordOf(axis) > reach && depth < MAX_DEPTH)) {
      if (norm(p.curve[0] - q.curve[0], p.curve[1] - q.curve[1]) <= 2 * reach) report(p.from, q.from);
      return;
    }
    const alongP = alignedWith(axis, p.curve);
    const alongQ = alignedWith(axis, q.curve);
    if (areApart(alongP, alongQ, reach)) return;
    const legsP = legsOf(alongP, reach);
    const legsQ = legsOf(alongQ, reach);
    if (shareNoDirection(legsP, legsQ) && solveCrossing(p, q, reach, report)) return;
    // Parts with no direction in common can still run side by side, within the reach, and never cross.
    if (isShallow(legsP) && isShallow(legsQ)) {
      const low = Math.max(Math.min(alongP[0], alongP[6]), Math.min(alongQ[0], alongQ[6]));
      const high = Math.min(Math.max(alongP[0], alongP[6]), Math.max(alongQ[0], alongQ[6]));
      if (low >= high) return;
      const [s0, s1] = [low, high].map((at) => parameterAlong(alongP, at));
      const [t0, t1] = [low, high].map((at) => parameterAlong(alongQ, at));
      const [least, most] = gapBetween(subCurve(alongP, s0, s1), subCurve(alongQ, t0, t1), reach);
      if (least > reach || most < -reach) return;
      p = part(a, mix(p.from, p.to, s0), mix(p.from, p.to, s1));
      q = part(b, mix(q.from, q.to, t0), mix(q.from, q.to, t1));
      if (least >= -2 * reach && most <= 2 * reach) {
        const t = refinedNearestOnCurve(q.curve, valueAt(p.curve, 0, 0.5), valueAt(p.curve, 1, 0.5));
        report((p.from + p.to) / 2, mix(q.from, q.to, t));
        return;
      }
    }
    if (chordOf(p.curve) >= chordOf(q.curve)) for (const half of halves(a, p)) search(half, q, depth + 1);
    else for (const half of halves(b, q)) search(p, half, depth + 1);
  };
  // A curve no longer than the reach is all ends, which are the caller's.
  if (chordOf(a) > reach && chordOf(b) > reach) search({ from: 0, to: 1, curve: a }, { from: 0, to: 1, curve: b }, 0);
}

/** Whether the boxes of the control points are further apart than `reach`. */
export function areApart(a: Bezier, b: Bezier, reach: number): boolean {
  for (let axis = 0; axis < 2; axis++)
    if (hullMin(a, axis) - hullMax(b, axis) > reach || hullMin(b, axis) - hullMax(a, axis) > reach) return true;
  return false;
}

function chordOf(c: Bezier): number {
  return norm(c[6] - c[0], c[7] - c[1]);
}

/** A curve in the coordinates whose x axis is the chord of another. */
function alignedWith(axis: Bezier, c: Bezier): Bezier {
  const cos = (axis[6] - axis[0]) / chordOf(axis);
  const sin = (axis[7] - axis[1]) / chordOf(axis);
  const aligned = c.slice();
  for (let i = 0; i < 8; i += 2) {
    aligned[i] = cos * (c[i] - axis[0]) + sin * (c[i + 1] - axis[1]);
    aligned[i + 1] = cos * (c[i + 1] - axis[1]) - sin * (c[i] - axis[0]);
  }
  return aligned;
}

type Leg = [x: number, y: number];

/** The legs of the control polygon. Every direction of the curve lies between theirs. */
function legsOf(c: Bezier, reach: number): Leg[] {
  const legs: Leg[] = [];
  for (let i = 0; i < 6; i += 2) {
    const x = c[i + 2] - c[i];
    const y = c[i + 3] - c[i + 1];
    if (Math.abs(x) + Math.abs(y) > reach * LEAST_LEG) legs.push([x, y]);
  }
  return legs;
}

function shareNoDirection(legs: Leg[], others: Leg[]): boolean {
  let least = Infinity;
  let most = -Infinity;
  for (const [x, y] of legs)
    for (const [otherX, otherY] of others) {
      least = Math.min(least, x * otherY - y * otherX);
      most = Math.max(most, x * otherY - y * otherX);
    }
  return least > 0 || most < 0;
}

/** Whether a curve keeps within 45° of one way along the x axis. */
function isShallow(legs: Leg[]): boolean {
  return legs.every(([x, y]) => x >= Math.abs(y)) || legs.every(([x, y]) => -x >= Math.abs(y));
}

function parameterAlong(c: Bezier, x: number): number {
  return c[0] <= c[6] ? parameterAtValue(c, 0, x) : 1 - parameterAtValue(reversed(c), 0, x);
}

/** Bounds on how far `a` is below `b`, for shallow curves over one range of x. */
function gapBetween(a: Bezier, b: Bezier, reach: number): [least: number, most: number] {
  const legs = legsOf(b, reach);
  let least = Infinity;
  let most = -Infinity;
  for (const slope of legs.length > 0 ? legs.map(([x, y]) => clamp(y / x, -1, 1)) : [0])
    for (let i = 0; i < 8; i += 2) {
      const gap = a[i + 1] - b[i + 1] - slope * (a[i] - b[i]);
      least = Math.min(least, gap);
      most = Math.max(most, gap);
    }
  return [least, most];
}

/** Whether Newton's method settles on a crossing within both parts, which it then reports. */
function solveCrossing(p: Span, q: Span, reach: number, report: Report): boolean {
  const a = p.curve;
  const b = q.curve;
  let s = 0.5;
  let t = 0.5;
  let wasNear = false;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const dx = valueAt(b, 0, t) - valueAt(a, 0, s);
    const dy = valueAt(b, 1, t) - valueAt(a, 1, s);
    const isNear = norm(dx, dy) <= reach;
    // One more step from within the reach gains the last digits.
    if (isNear && (wasNear || (dx === 0 && dy === 0))) {
      report(mix(p.from, p.to, s), mix(q.from, q.to, t));
      return true;
    }
    wasNear = isNear;
    const ax = velocityAt(a, 0, s);
    const ay = velocityAt(a, 1, s);
    const bx = velocityAt(b, 0, t);
    const by = velocityAt(b, 1, t);
    const cross = ax * by - ay * bx;
    s = clamp(s + (dx * by - dy * bx) / cross, 0, 1);
    t = clamp(t + (dx * ay - dy * ax) / cross, 0, 1);
  }
  return false;
}
