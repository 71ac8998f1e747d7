// Arithmetic on one cubic Bézier curve. Lines and quadratics are raised to cubics, which keeps their parameter.
import { polynomialRoots, quadraticRoots, risingCubicRoot } from './roots.js';

/** x0, y0, x1, y1, x2, y2, x3, y3. Functions with an `axis` read x at 0 and y at 1. */
export type Bezier = number[];

const roots: Float64Array = new Float64Array(5);

/** `Math.hypot` guards against overflow, and is many times slower for it. */
export function norm(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y);
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** `Math.min` and `Math.max` must mind NaN and −0, which slows the loops that call them most. */
export function lesser(a: number, b: number): number {
  return a < b ? a : b;
}

export function greater(a: number, b: number): number {
  return a > b ? a : b;
}

/** NaN makes the engine store doubles from the start, so all curves share one fast layout. */
const BLANK: Bezier = [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];

/** A curve to write into. It is a copy, as V8 may come to allocate a literal in the old heap, which is slower. */
export function blankBezier(): Bezier {
  return BLANK.slice();
}

export function setCubic(
  c: Bezier,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
): Bezier {
  c[0] = x0;
  c[1] = y0;
  c[2] = x1;
  c[3] = y1;
  c[4] = x2;
  c[5] = y2;
  c[6] = x3;
  c[7] = y3;
  return c;
}

export function setLine(c: Bezier, x0: number, y0: number, x1: number, y1: number): Bezier {
  const dx = (x1 - x0) / 3;
  const dy = (y1 - y0) / 3;
  return setCubic(c, x0, y0, x0 + dx, y0 + dy, x1 - dx, y1 - dy, x1, y1);
}

export function setQuad(c: Bezier, x0: number, y0: number, cx: number, cy: number, x1: number, y1: number): Bezier {
  const k = 2 / 3;
  return setCubic(c, x0, y0, x0 + k * (cx - x0), y0 + k * (cy - y0), x1 + k * (cx - x1), y1 + k * (cy - y1), x1, y1);
}

/** The control point of the quadratic that `c` was raised from. */
export function quadControl(c: Bezier, axis: number): number {
  return c[axis] + 1.5 * (c[axis + 2] - c[axis]);
}

export function reversed(c: Bezier): Bezier {
  return setCubic(blankBezier(), c[6], c[7], c[4], c[5], c[2], c[3], c[0], c[1]);
}

/** Exact at both ends, and on an axis along which the curve does not move. */
export function valueAt(c: Bezier, axis: number, t: number): number {
  if (t === 1) return c[axis + 6];
  const p0 = c[axis];
  const s = 1 - t;
  return p0 + t * (3 * s * (s * (c[axis + 2] - p0) + t * (c[axis + 4] - p0)) + t * t * (c[axis + 6] - p0));
}

export function velocityAt(c: Bezier, axis: number, t: number): number {
  const s = 1 - t;
  const middle = c[axis + 4] - c[axis + 2];
  return 3 * (s * s * (c[axis + 2] - c[axis]) + 2 * s * t * middle + t * t * (c[axis + 6] - c[axis + 4]));
}

export function speedAt(c: Bezier, t: number): number {
  return norm(velocityAt(c, 0, t), velocityAt(c, 1, t));
}

export function accelerationAt(c: Bezier, axis: number, t: number): number {
  const middle = c[axis + 4] - c[axis + 2];
  return 6 * ((1 - t) * (middle - (c[axis + 2] - c[axis])) + t * (c[axis + 6] - c[axis + 4] - middle));
}

/** The unit direction of travel. Where the curve stands still, the way it leaves (at t = 1, arrives); else (0, 0). */
export function tangentAt(c: Bezier, t: number): [x: number, y: number] {
  let x = velocityAt(c, 0, t);
  let y = velocityAt(c, 1, t);
  if (x === 0 && y === 0) {
    x = accelerationAt(c, 0, t) * (t === 1 ? -1 : 1);
    y = accelerationAt(c, 1, t) * (t === 1 ? -1 : 1);
  }
  if (x === 0 && y === 0) {
    x = c[6] - c[0];
    y = c[7] - c[1];
  }
  const length = norm(x, y) || 1;
  return [x / length + 0, y / length + 0];
}

/** 1 / radius, positive where the curve turns clockwise on screen. NaN where it stands still. */
export function curvatureAt(c: Bezier, t: number): number {
  const x = velocityAt(c, 0, t);
  const y = velocityAt(c, 1, t);
  const speed = norm(x, y);
  return (x * accelerationAt(c, 1, t) - y * accelerationAt(c, 0, t)) / (speed * speed * speed);
}

/** The part from `t0` to `t1`, backwards if `t0` is the greater. Neighbouring parts share their ends exactly. */
export function subCurve(c: Bezier, t0: number, t1: number, out: Bezier = blankBezier()): Bezier {
  const third = (t1 - t0) / 3;
  for (let axis = 0; axis < 2; axis++) {
    const start = valueAt(c, axis, t0);
    const end = valueAt(c, axis, t1);
    const leaving = third * velocityAt(c, axis, t0);
    const arriving = third * velocityAt(c, axis, t1);
    out[axis] = start;
    out[axis + 2] = start + leaving;
    out[axis + 4] = end - arriving;
    out[axis + 6] = end;
  }
  return out;
}

/** Writes the parameters at which the curve turns back along an axis, and returns their count. */
export function extrema(c: Bezier, axis: number, out: Float64Array): number {
  const d0 = c[axis + 2] - c[axis];
  const d1 = c[axis + 4] - c[axis + 2];
  const d2 = c[axis + 6] - c[axis + 4];
  if ((d0 >= 0 && d1 >= 0 && d2 >= 0) || (d0 <= 0 && d1 <= 0 && d2 <= 0)) return 0;
  // Scaling keeps the discriminant in range for any finite curve.
  const scale = 1 / (Math.abs(d0) + Math.abs(d1) + Math.abs(d2));
  return quadraticRoots(d0 * scale, 2 * (d1 - d0) * scale, (d0 - 2 * d1 + d2) * scale, out);
}

/** Where a curve that rises along an axis reaches `value`. */
export function parameterAtValue(c: Bezier, axis: number, value: number): number {
  if (value >= c[axis + 6]) return 1;
  const d0 = c[axis + 2] - c[axis];
  const d1 = c[axis + 4] - c[axis + 2];
  const d2 = c[axis + 6] - c[axis + 4];
  return risingCubicRoot(c[axis] - value, 3 * d0, 3 * (d1 - d0), d0 - 2 * d1 + d2);
}

/** The parameters at which the speed is least or greatest. Every cusp is among them. */
export function speedExtrema(c: Bezier): number[] {
  const polynomial = [0, 0, 0, 0];
  for (let axis = 0; axis < 2; axis++) {
    const [v0, v1, v2] = velocityPolynomial(c, axis);
    polynomial[0] += v0 * v1;
    polynomial[1] += v1 * v1 + 2 * v0 * v2;
    polynomial[2] += 3 * v1 * v2;
    polynomial[3] += 2 * v2 * v2;
  }
  const found: number[] = [];
  for (let i = 0, count = polynomialRoots(polynomial, 3, roots); i < count; i++) found.push(roots[i]);
  return found;
}

/** A third of the velocity, as coefficients of 1, t and t². */
export function velocityPolynomial(c: Bezier, axis: number): [number, number, number] {
  const d0 = c[axis + 2] - c[axis];
  const d1 = c[axis + 4] - c[axis + 2];
  return [d0, 2 * (d1 - d0), d0 - 2 * d1 + c[axis + 6] - c[axis + 4]];
}

/** The length of the control polygon, which the curve's never exceeds. */
export function hullLength(c: Bezier): number {
  return norm(c[2] - c[0], c[3] - c[1]) + norm(c[4] - c[2], c[5] - c[3]) + norm(c[6] - c[4], c[7] - c[5]);
}

/** The least control coordinate on an axis. The curve stays within its control points. */
export function hullMin(c: Bezier, axis: number): number {
  const first = c[axis] < c[axis + 2] ? c[axis] : c[axis + 2];
  const second = c[axis + 4] < c[axis + 6] ? c[axis + 4] : c[axis + 6];
  return first < second ? first : second;
}

export function hullMax(c: Bezier, axis: number): number {
  const first = c[axis] > c[axis + 2] ? c[axis] : c[axis + 2];
  const second = c[axis + 4] > c[axis + 6] ? c[axis + 4] : c[axis + 6];
  return first > second ? first : second;
}

/** The signed area swept as seen from (x, y), positive clockwise on screen. */
export function sweptArea(c: Bezier, x: number, y: number): number {
  const x0 = c[0] - x;
  const y0 = c[1] - y;
  const x1 = c[2] - x;
  const y1 = c[3] - y;
  const x2 = c[4] - x;
  const y2 = c[5] - y;
  const x3 = c[6] - x;
  const y3 = c[7] - y;
  const ends = 6 * (x0 * y1 - x1 * y0 + x2 * y3 - x3 * y2) + x0 * y3 - x3 * y0;
  return (ends + 3 * (x0 * y2 - x2 * y0 + x1 * y2 - x2 * y1 + x1 * y3 - x3 * y1)) / 20;
}
