// Lengths along a path. Moves add nothing to a length, and only subpaths that end in a close have a closing line.

import { finite } from '../geom/check.js';
import { type Bezier, blankBezier, clamp, norm, tangentAt, valueAt, velocityAt } from '../geom/curve/bezier.js';
import { mix } from '../geom/curve/nearest.js';
import { Path } from '../geom/path.js';
import { type Ruler, rulerOf } from '../geom/query/ruler.js';
import { sliceStream } from '../geom/query/slice.js';
import { Framed } from '../geom/shapes/framed.js';
import { RoundShape } from '../geom/shapes/round-shape.js';
import type { PointLike } from '../geom/types.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import { toMeasurable } from './measurable.js';
import { roundLength } from './round-length.js';
import { trueRuler } from './true-geometry.js';

/** A point on a path. */
export interface PathPoint extends PointLike {
  /** The direction of travel, as a unit vector. A path of no length runs along +x, as in SVG. */
  readonly tangent: PointLike;
}

export interface NearestPoint extends PathPoint {
  /** From the point that was asked about. */
  readonly distance: number;
  /** Along the path, from its start. */
  readonly length: number;
}

const scratch: Bezier = /* @__PURE__ */ blankBezier();

export function pathLength(path: PathLike): number {
  return path instanceof RoundShape ? roundLength(path) : trueRuler(path).length;
}

/**
 * The point at a length along the path, which is clamped to its ends. At a corner, or between two subpaths, it is the
 * end of the earlier segment. Repeated queries share one table.
 */
export function pointAt(path: PathLike, length: number): PathPoint {
  const ruler = trueRuler(path);
  const along = clampLength('length', length, ruler.length);
  if (ruler.size === 0) return lonePoint(ruler);
  const edge = ruler.edgeAt(along);
  const { marks } = ruler;
  // The usual case, inside a curve, needs no more than that curve's own table.
  if (ruler.isCurved(edge) && along > marks[edge] && along < marks[edge + 1]) {
    const own = ruler.curveRuler(edge);
    return pointOnCurve(own.curve, own.parameterAt(along - marks[edge]));
  }
  return pointOn(ruler, edge, ruler.parameterAt(edge, along));
}

/** The point of the outline that is nearest to (x, y). Repeated queries share one index. */
export function nearestPoint(path: PathLike, x: number, y: number): NearestPoint {
  const ruler = trueRuler(path);
  const { edge, t } = ruler.nearest(finite('x', x), finite('y', y));
  const point = ruler.size === 0 ? lonePoint(ruler) : pointOn(ruler, edge, t);
  const distance = norm(point.x - x, point.y - y);
  return { x: point.x, y: point.y, tangent: point.tangent, distance, length: ruler.lengthAt(edge, t) };
}

/** The part between two lengths, which are clamped to the path's ends. It is empty unless `from` is less than `to`. */
export function slicePath(path: PathLike, from: number, to: number = Infinity): Path {
  const source = toPath(toMeasurable(path));
  const ruler = rulerOf(source.geometry.stream);
  // A framed shape is cut from its own few segments, whose length differs a little from the true one.
  const total = path instanceof Framed ? pathLength(path) : ruler.length;
  const onSegments = (length: number): number => (total === ruler.length ? length : (length / total) * ruler.length);
  const start = onSegments(clampLength('from', from, total));
  const end = onSegments(clampLength('to', to, total));
  return from <= 0 && to >= total ? source : Path.fromStream(sliceStream(ruler, start, end), source.fillRule);
}

function clampLength(name: string, length: number, total: number): number {
  return clamp(length === Infinity || length === -Infinity ? length : finite(name, length), 0, total);
}

export function pointOn(ruler: Ruler, edge: number, t: number): PathPoint {
  return (ruler.isCurved(edge) ? pointOnCurve : pointOnLine)(ruler.load(edge, scratch), t);
}

function pointOnLine(c: Bezier, t: number): PathPoint {
  const length = norm(c[6] - c[0], c[7] - c[1]);
  const tangent = length > 0 ? { x: (c[6] - c[0]) / length + 0, y: (c[7] - c[1]) / length + 0 } : restingTangent(c, t);
  return { x: mix(c[0], c[6], t), y: mix(c[1], c[7], t), tangent };
}

function pointOnCurve(c: Bezier, t: number): PathPoint {
  const dx = velocityAt(c, 0, t);
  const dy = velocityAt(c, 1, t);
  const speed = norm(dx, dy);
  const tangent = speed > 0 ? { x: dx / speed + 0, y: dy / speed + 0 } : restingTangent(c, t);
  return { x: valueAt(c, 0, t), y: valueAt(c, 1, t), tangent };
}

function restingTangent(c: Bezier, t: number): PointLike {
  const [x, y] = tangentAt(c, t);
  return { x: x || y ? x : 1, y };
}

/** A path that draws nothing is at its last move, as its bounds are. */
function lonePoint({ stream: { coords } }: Ruler): PathPoint {
  if (coords.length === 0) throw new RangeError('path must have a point, but is empty');
  return { x: coords[coords.length - 2], y: coords[coords.length - 1], tangent: { x: 1, y: 0 } };
}
