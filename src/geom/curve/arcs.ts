// Elliptical arcs as cubics. A cubic that matches an arc of angle θ at both ends and in the middle strays outwards
// by at most radius · (2/27) · sin⁶(θ/4) / cos²(θ/4), so the error falls with the sixth power of the angle.

import type { StreamWriter } from '../stream/stream.js';
import type { MatrixLike } from '../types.js';
import { norm } from './bezier.js';

/** How far a cubic may stray from the arc it stands for, in the path's units. */
export const ARC_TOLERANCE = 0.01;
/** The error of a quarter turn, as a share of the radius. */
export const QUARTER_TURN_ERROR = 2.73e-4;
/** Part of the tolerance is left for what is done to the path next, such as stroking or rounding. */
const TOLERANCE_SHARE = 0.7;
/** Doubles cannot show an error below this share of the radius, which bounds the number of cubics. */
const LEAST_ERROR = 1e-16;

export function arcPieceCount(radius: number, sweep: number, tolerance: number): number {
  const excess = QUARTER_TURN_ERROR / Math.max(LEAST_ERROR, (TOLERANCE_SHARE * tolerance) / radius);
  const quarters = Math.abs(sweep) / (Math.PI / 2);
  // The slack keeps a quarter turn that rounding made a hair longer in one piece.
  return Math.max(1, Math.ceil(quarters * (excess > 1 ? excess ** (1 / 6) : 1) - 1e-9));
}

/** The cosine, exactly 0 at right angles so that round shapes meet their frames. */
export function cosine(angle: number): number {
  const value = Math.cos(angle);
  return Math.abs(value) < 1e-15 ? 0 : value;
}

export function sine(angle: number): number {
  const value = Math.sin(angle);
  return Math.abs(value) < 1e-15 && Math.abs(angle) > 1 ? 0 : value;
}

/** The most that a matrix stretches any length. */
export function largestScale({ a, b, c, d }: MatrixLike): number {
  return (norm(a + d, b - c) + norm(a - d, b + c)) / 2;
}

/**
 * Writes the image under `ellipse` of an arc of the unit circle, from the writer's current point to (endX, endY).
 * Angles are in radians, clockwise on screen.
 */
export function writeArc(
  writer: StreamWriter,
  ellipse: MatrixLike,
  start: number,
  sweep: number,
  endX: number,
  endY: number,
  tolerance: number,
): void {
  const { a, b, c, d, e, f } = ellipse;
  const count = arcPieceCount(largestScale(ellipse), sweep, tolerance);
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  let cos = cosine(start);
  let sin = sine(start);
  for (let i = 1; i <= count; i++) {
    const x1 = writer.x + handle * (c * cos - a * sin);
    const y1 = writer.y + handle * (d * cos - b * sin);
    cos = cosine(start + i * step);
    sin = sine(start + i * step);
    const x = i === count ? endX : a * cos + c * sin + e;
    const y = i === count ? endY : b * cos + d * sin + f;
    writer.cubicTo(x1, y1, x - handle * (c * cos - a * sin), y - handle * (d * cos - b * sin), x, y);
  }
}

/** An arc as SVG gives it, by its end points, with the standard's corrections for radii out of range. */
export function writeEndpointArc(
  writer: StreamWriter,
  radiusX: number,
  radiusY: number,
  degrees: number,
  large: boolean,
  clockwise: boolean,
  x: number,
  y: number,
  tolerance: number,
): void {
  if (x === writer.x && y === writer.y) return;
  let rx = Math.abs(radiusX);
  let ry = Math.abs(radiusY);
  const rotation = ((degrees % 360) * Math.PI) / 180;
  const cos = cosine(rotation);
  const sin = sine(rotation);
  // Half the chord, in the space where the ellipse is a unit circle.
  const halfX = (writer.x - x) / 2;
  const halfY = (writer.y - y) / 2;
  let u = (cos * halfX + sin * halfY) / rx;
  let v = (cos * halfY - sin * halfX) / ry;
  let reach = norm(u, v);
  if (!(reach > 0 && reach < Infinity)) {
    writer.lineTo(x, y);
    return;
  }
  // Within rounding of 1, the square root below would magnify noise into a visibly lopsided half turn.
  if (reach > 1 - 1e-14) {
    rx *= reach;
    ry *= reach;
    u /= reach;
    v /= reach;
    reach = 1;
  }
  const rise = Math.sqrt(1 - reach * reach) * (large === clockwise ? -1 : 1);
  const centreU = (rise * v) / reach;
  const centreV = (-rise * u) / reach;
  const minorSweep = 2 * Math.asin(reach);
  const sweep = (large ? 2 * Math.PI - minorSweep : minorSweep) * (clockwise ? 1 : -1);
  const a = cos * rx;
  const b = sin * rx;
  const c = -sin * ry;
  const d = cos * ry;
  const e = x + halfX + a * centreU + c * centreV;
  const f = y + halfY + b * centreU + d * centreV;
  writeArc(writer, { a, b, c, d, e, f }, Math.atan2(v - centreV, u - centreU), sweep, x, y, tolerance);
}
