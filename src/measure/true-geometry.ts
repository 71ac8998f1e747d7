import { Ruler, rulerOf } from '../geom/query/ruler.js';
import { ROUNDING, RoundShape } from '../geom/shapes/round-shape.js';
import { Geometry, StreamShape } from '../geom/shapes/stream-shape.js';
import { splitStream } from '../geom/stream/operations.js';
import { CLOSE, type Stream, StreamWriter } from '../geom/stream/stream.js';
import { withoutZeroLength } from '../geom/stream/zero-length.js';
import type { PathLike } from '../parse/to-path.js';
import { type Measurable, toMeasurable } from './measurable.js';
import { roundLength } from './round-length.js';

/** Outlines meet if they come within this many times the distance at which a point is on one. */
const REACH = 8;
/** Far from the origin, a finer trace than this share of that distance would be lost in rounding. */
const FINEST_SHARE = 2 ** -8;

const traced = new WeakMap<RoundShape, Geometry>();
const closedStreams = new WeakMap<Stream, Stream>();

/** What to measure. A round shape's own segments are too coarse, so it is traced to within rounding error. */
export function trueGeometry(shape: Measurable): Geometry {
  if (shape instanceof StreamShape) return shape.geometry;
  let geometry = traced.get(shape);
  if (!geometry) {
    const tolerance = Math.max((ROUNDING * Math.max(shape.width, shape.height)) / 2, shape.epsilon * FINEST_SHARE);
    geometry = new Geometry(shape.trace(tolerance), false);
    geometry.ruler = new Ruler(geometry.stream, roundLength(shape));
    traced.set(shape, geometry);
  }
  return geometry;
}

/** The drawn edges. */
export function trueRuler(path: PathLike): Ruler {
  const geometry = path instanceof StreamShape ? path.geometry : trueGeometry(toMeasurable(path));
  geometry.ruler ??= rulerOf(withoutZeroLength(geometry.stream));
  return geometry.ruler;
}

/** The gap that rounding may leave between this shape and another that it meets. */
export function reachOf(shape: Measurable): number {
  if (shape instanceof RoundShape) return shape.isEmpty ? 0 : REACH * shape.epsilon;
  const { x, y, maxX, maxY } = shape.bounds();
  return REACH * ROUNDING * Math.max(-x, -y, maxX, maxY);
}

/** The edges of the fill, which closes open subpaths. */
export function rimOf({ stream }: Geometry): Ruler {
  let closed = closedStreams.get(stream);
  if (!closed) {
    closed = closeSubpaths(withoutZeroLength(stream));
    closedStreams.set(stream, closed);
  }
  return rulerOf(closed);
}

function closeSubpaths(stream: Stream): Stream {
  const drawn = splitStream(stream).filter(({ verbs }) => verbs.length > 1);
  if (drawn.every(({ verbs }) => verbs[verbs.length - 1] === CLOSE)) return stream;
  const writer = new StreamWriter();
  for (const subpath of drawn) {
    writer.writeStream(subpath);
    writer.close();
  }
  return writer.finish();
}
