import { checkFlag, checkOptions, positive } from '../geom/check.js';
import { Path } from '../geom/path.js';
import { chainStream, type PointList } from '../geom/shapes/point-list.js';
import { flattenStream, splitStream } from '../geom/stream/operations.js';
import { CLOSE, hasCurves, LINE, type Stream, StreamWriter } from '../geom/stream/stream.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import { fitPolyline } from './fit-polyline.js';

export interface SimplifyOptions {
  /** How far the result may be from the input, and the input from it. Default: a 1,000th of the input's longer side. */
  tolerance?: number;
}

export interface FitOptions extends SimplifyOptions {
  /** Whether the last point is joined to the first. Default false. */
  closed?: boolean;
}

const DEFAULT_TOLERANCE = 1 / 1000;
/** The share of the tolerance that is spent on turning curves into points. */
const FLATTENING = 1 / 16;
/** Curves are not cut up for a tolerance below this share of their size, at which none could be saved. */
const FINEST = 1e-9;
/** Below this, the squares of errors would round to nothing. */
const LEAST_TOLERANCE = 1e-70;

/** Few lines and cubics within a tolerance of the line through the points. Corners and straight runs stay. */
export function fitPath(points: PointList, options: FitOptions = {}): Path {
  const { closed = false } = checkOptions(options);
  return simplifyPath(Path.fromStream(chainStream(points, LINE, checkFlag('closed', closed))), options);
}

/** The same path in fewer segments, within a tolerance. A subpath that would gain nothing stays as it is. */
export function simplifyPath(source: PathLike, options: SimplifyOptions = {}): Path {
  const { tolerance: wanted } = checkOptions(options);
  const path = toPath(source);
  const tolerance = wanted === undefined ? DEFAULT_TOLERANCE * sizeOf(path) : positive('tolerance', wanted);
  const writer = new StreamWriter();
  for (const subpath of splitStream(path.geometry.stream)) {
    const before = writer.verbCount;
    const canGain = subpath.verbs.length > 2 && writeFitted(writer, subpath, tolerance);
    if (canGain && writer.verbCount - before < subpath.verbs.length) continue;
    writer.truncate(before);
    writer.writeStream(subpath);
  }
  return Path.fromStream(writer.finish(), path.fillRule);
}

/** Returns whether it could. */
function writeFitted(writer: StreamWriter, subpath: Stream, tolerance: number): boolean {
  const { verbs } = subpath;
  const isCurved = hasCurves(subpath);
  if (tolerance > 0 && tolerance < LEAST_TOLERANCE) return false;
  if (isCurved && tolerance <= FINEST * sizeOf(Path.fromStream(subpath))) return false;
  let { coords } = isCurved ? flattenStream(subpath, FLATTENING * tolerance) : subpath;
  const closed = verbs[verbs.length - 1] === CLOSE;
  if (closed) {
    const ring = new Float64Array(coords.length + 2);
    ring.set(coords);
    ring.set(coords.subarray(0, 2), coords.length);
    coords = ring;
  }
  fitPolyline(writer, coords, closed, isCurved ? (1 - FLATTENING) * tolerance : tolerance);
  return true;
}

function sizeOf(path: Path): number {
  const { width, height } = path.bounds();
  return Math.max(width, height);
}
