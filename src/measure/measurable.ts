// Whatever is measured is first made a shape that keeps its tables, so that repeated queries share them.
import { wrongType } from '../geom/check.js';
import type { Path } from '../geom/path.js';
import { Ruler } from '../geom/query/ruler.js';
import { Point } from '../geom/shapes/point.js';
import { Rect } from '../geom/shapes/rect.js';
import { RoundShape } from '../geom/shapes/round-shape.js';
import { StreamShape } from '../geom/shapes/stream-shape.js';
import { isIterable } from '../geom/stream/write-segments.js';
import { withoutZeroLength } from '../geom/stream/zero-length.js';
import { type PathLike, toPath } from '../parse/to-path.js';

export type Measurable = StreamShape | RoundShape;

const paths = new WeakMap<Rect | Point, Path>();
/** Held weakly, so that a large path outlives no more than the loop that measures it. */
let lastParsed: WeakRef<{ d: string; path: Path }> | undefined;

/** `name` is the argument's, for an error. */
export function toMeasurable(path: PathLike, name: string = 'path'): Measurable {
  if (path instanceof StreamShape || path instanceof RoundShape) return path;
  if (typeof path === 'string') return parseOnce(path);
  if (!isIterable(path)) throw wrongType(name, 'path data, a Path or a shape', path);
  // Any other source of segments may have changed since it was last read.
  return path instanceof Rect || path instanceof Point ? pathOf(path) : toPath(path);
}

function parseOnce(d: string): Path {
  const last = lastParsed?.deref();
  if (last?.d === d) return last.path;
  const parsed = { d, path: toPath(d) };
  // Each new WeakRef would keep its path until the running task ends, so one is reused.
  if (last) Object.assign(last, parsed);
  else lastParsed = new WeakRef(parsed);
  return parsed.path;
}

function pathOf(shape: Rect | Point): Path {
  let path = paths.get(shape);
  if (!path) {
    path = toPath(shape);
    // Far from the origin, a rectangle's corners have lost digits that its width and height still have.
    if (shape instanceof Rect)
      path.geometry.ruler = new Ruler(withoutZeroLength(path.geometry.stream), 2 * (shape.width + shape.height));
    paths.set(shape, path);
  }
  return path;
}
