// Arcs of upright ellipses, from which the round shapes are made.
import { norm } from '../curve/bezier.js';
import { polynomialRoots } from '../curve/roots.js';
import { normalizeDegrees, toDegrees, toRadians } from './angles.js';

/** Angles are in degrees, anticlockwise on screen, on the circle that the ellipse is stretched from. */
export interface EllipticalArc {
  readonly centerX: number;
  readonly centerY: number;
  readonly rx: number;
  readonly ry: number;
  readonly start: number;
  /** From −360 to 360. */
  readonly extent: number;
}

export type Pair = [x: number, y: number];

/** An angle this many degrees past an end is at it: a few rounding errors of a full turn. */
const ANGLE_ROUNDING = 2e-13;

const roots: Float64Array = /* @__PURE__ */ new Float64Array(4);

/** The point of the unit circle at an angle, exact at right angles. */
export function unitPoint(degrees: number): Pair {
  const angle = normalizeDegrees(degrees);
  const cos = Math.abs(angle) === 90 ? 0 : Math.cos(toRadians(angle));
  return [cos, angle === 180 ? 0 : -Math.sin(toRadians(angle))];
}

export function pointAtAngle({ centerX, centerY, rx, ry }: EllipticalArc, degrees: number): Pair {
  const [u, v] = unitPoint(degrees);
  return [centerX + rx * u, centerY + ry * v];
}

export function endsOf(arc: EllipticalArc): [start: Pair, end: Pair] {
  return [pointAtAngle(arc, arc.start), pointAtAngle(arc, arc.start + (arc.extent % 360))];
}

/** Whether an angle lies on the arc, its ends included. */
export function spansAngle({ start, extent }: EllipticalArc, degrees: number): boolean {
  const turn = ((degrees % 360) - start) * (extent < 0 ? -1 : 1) + ANGLE_ROUNDING;
  return turn - 360 * Math.floor(turn / 360) <= Math.abs(extent) + 2 * ANGLE_ROUNDING;
}

/**
 * The distance to the arc, leaving out its ends. In each quadrant the nearest point is on an axis, or where the line to
 * it is normal to the ellipse, which is a quartic in the tangent of half the angle.
 */
export function distanceToArc(arc: EllipticalArc, x: number, y: number): number {
  const scale = Math.max(arc.rx, arc.ry);
  let least = Infinity;
  if (scale === 0) return least;
  const a = arc.rx / scale;
  const b = arc.ry / scale;
  const k = b * b - a * a;
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    const signX = quadrant & 1 ? -1 : 1;
    const signY = quadrant & 2 ? -1 : 1;
    const px = (signX * (x - arc.centerX)) / scale;
    const py = (signY * (arc.centerY - y)) / scale;
    const count = polynomialRoots([-b * py, 2 * (a * px + k), 0, 2 * (a * px - k), b * py], 4, roots);
    for (let i = 0; i < count + 2; i++) {
      const u = i < count ? roots[i] : i - count;
      const cos = (1 - u * u) / (1 + u * u);
      const sin = (2 * u) / (1 + u * u);
      const distance = norm(a * cos - px, b * sin - py);
      if (distance < least && spansAngle(arc, toDegrees(Math.atan2(signY * sin, signX * cos)))) least = distance;
    }
  }
  return least * scale;
}
