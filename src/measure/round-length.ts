// The length of a round shape, from its true arcs. An ellipse has no closed form, so its speed is integrated.

import { norm } from '../geom/curve/bezier.js';
import { extendIntegral, gaussRule, totalOf } from '../geom/curve/quadrature.js';
import { toRadians } from '../geom/shapes/angles.js';
import type { EllipticalArc } from '../geom/shapes/elliptical-arc.js';
import type { RoundShape } from '../geom/shapes/round-shape.js';

/** Error allowed in a span, as a share of the larger radius for each radian of the arc. */
const RELATIVE_ERROR = 1e-14;

const lengths = new WeakMap<RoundShape, number>();

export function roundLength(shape: RoundShape): number {
  if (shape.isEmpty) return 0;
  let length = lengths.get(shape);
  if (length === undefined) {
    // At the origin, the straight sides lose no digits to the shape's position.
    const moved = shape.withFrame({ x: 0, y: 0, width: shape.width, height: shape.height });
    const sides = shape.isClosed ? moved.joins().map(([x1, y1, x2, y2]) => norm(x2 - x1, y2 - y1)) : [];
    length = [...moved.arcs().map(arcLength), ...sides].reduce((sum, part) => sum + part);
    lengths.set(shape, length);
  }
  return length;
}

function arcLength({ rx, ry, start, extent }: EllipticalArc): number {
  const turn = Math.abs(extent);
  if (rx === ry) return rx * toRadians(turn);
  // Mirrored in the x axis, a clockwise arc runs anticlockwise.
  const first = extent < 0 ? -start : start;
  const speedAt = (turned: number): number =>
    norm(rx * Math.sin(toRadians(first + turned)), ry * Math.cos(toRadians(first + turned)));
  const allowed = RELATIVE_ERROR * Math.max(rx, ry) * turn;
  const table = [0, 0];
  // A thin ellipse all but stops at the ends of its long axis, which quadrature can overlook unless a span ends there.
  for (let axis = 90 * Math.floor(first / 90) - first; axis < turn; axis += 90)
    extendIntegral(table, Math.min(turn, axis + 90), gaussRule(speedAt), allowed);
  return (totalOf(table) / 180) * Math.PI;
}
