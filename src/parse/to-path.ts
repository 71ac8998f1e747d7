import { wrongType } from '../geom/check.js';
import { Path } from '../geom/path.js';
import type { Shape } from '../geom/shapes/rect.js';
import { isIterable } from '../geom/stream/write-segments.js';
import type { Segment } from '../geom/types.js';
import { parsePath } from './path-data.js';

/** Path data, a shape, or any other source of segments, such as a PathRecorder. */
export type PathLike = string | Shape | Iterable<Segment>;

export function toPath(path: PathLike): Path {
  if (path instanceof Path) return path;
  if (typeof path === 'string') return parsePath(path);
  if (!isIterable(path)) throw wrongType('path', 'path data, a Path or a shape', path);
  return Path.from(path);
}
