import { finestUnion } from '../boolean/cascade.js';
import { blankBezier, hullLength, sweptArea } from '../geom/curve/bezier.js';
import { Path } from '../geom/path.js';
import { type Ruler, rulerOf } from '../geom/query/ruler.js';
import { Rect } from '../geom/shapes/rect.js';
import { RoundShape } from '../geom/shapes/round-shape.js';
import { BoxTree } from '../geom/spatial/box-tree.js';
import { reverseStream, splitStream, transformStream } from '../geom/stream/operations.js';
import type { Stream } from '../geom/stream/stream.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import { type PathPoint, pointOn } from './along.js';
import { PROBE, sidesOf } from './relations.js';
import { reachOf, rimOf } from './true-geometry.js';
import { isUntangled } from './untangled.js';

/** One connected part of a fill. The outer contour runs clockwise on screen, and the holes anticlockwise. */
export interface ContourGroup {
  readonly outer: Path;
  readonly holes: readonly Path[];
}

interface Contour {
  readonly stream: Stream;
  /** Positive clockwise on screen. */
  readonly area: number;
  /** A point of its longest edge. */
  readonly sample: PathPoint;
}

/** The engine's finest tolerance is less than this share of a path's extent. */
const ENGINE_TOLERANCE = 1e-6;
/** A path more than this many times its own size from the origin is moved there, or its thin parts would be lost. */
const FAR = 1024;
/** Near the middle of an edge but not at it, where a symmetric curve may have a cusp. */
const SAMPLE_AT = 0.4871;

/** The area that the path fills under its own rule. Overlaps count once, and open subpaths are closed. */
export function area(path: PathLike): number {
  if (path instanceof RoundShape) return path.isEmpty ? 0 : path.area;
  if (path instanceof Rect) return path.isEmpty ? 0 : path.width * path.height;
  return boundaryOf(toPath(path)).reduce((sum, contour) => sum + contour.area, 0);
}

/** The boundary of the fill, as outer contours with their holes. An island in a hole is a group of its own. */
export function contourGroups(path: PathLike): ContourGroup[] {
  const source = toPath(path);
  const contours = boundaryOf(source).map((contour) => ({ ...contour, path: Path.fromStream(contour.stream) }));
  const outers = contours.filter((contour) => contour.area > 0);
  const holes = contours.filter((contour) => contour.area < 0);
  const slack = ENGINE_TOLERANCE * Math.max(source.bounds().width, source.bounds().height);

  const around: number[][] = holes.map(() => []);
  treeOf(holes).somePair(treeOf(outers), slack, (hole, outer) => {
    if (outers[outer].area > -holes[hole].area) around[hole].push(outer);
    return false;
  });
  const groups = outers.map((outer) => ({ outer: outer.path, holes: [] as Path[] }));
  holes.forEach(({ path: hole, sample: { x, y } }, i) => {
    const smallestFirst = around[i].sort((a, b) => outers[a].area - outers[b].area);
    const holderWithin = (tolerance: number): number | undefined =>
      smallestFirst.find((outer) => outers[outer].path.contains(x, y, tolerance));
    // A hole that no larger contour holds has cancelled its own, leaving less than the engine can tell from nothing.
    groups[holderWithin(0) ?? holderWithin(slack) ?? -1]?.holes.push(hole);
  });
  return groups;
}

function treeOf(contours: { path: Path }[]): BoxTree {
  const boxes = contours.map(({ path }) => path.bounds()).flatMap(({ x, y, maxX, maxY }) => [x, y, maxX, maxY]);
  return new BoxTree(Float64Array.from(boxes));
}

/** Contours that have the fill on their right on screen, and none on their left. */
function boundaryOf(path: Path): Contour[] {
  const { x, y, width, height } = path.bounds();
  if (Math.max(Math.abs(x), Math.abs(y)) > FAR * Math.max(width, height)) return boundaryFrom(path, x, y);
  const { geometry } = path;
  const reach = reachOf(path);
  const rim = rimOf(geometry);
  if (!isUntangled(rim, 2 * PROBE * reach)) return contoursOf(rulerOf(finestUnion(path).geometry.stream));
  const isFilled = (winding: number): boolean => (geometry.evenOdd ? winding & 1 : winding) !== 0;
  return contoursOf(rim).flatMap((contour) => {
    const [left, right] = sidesOf(contour.sample, reach).map(({ x, y }) => isFilled(geometry.index.winding(x, y)));
    if (left === right) return [];
    return right ? contour : { ...contour, stream: reverseStream(contour.stream), area: -contour.area };
  });
}

/** The boundary, worked out with (x, y) as the origin. */
function boundaryFrom(path: Path, x: number, y: number): Contour[] {
  const shift = { a: 1, b: 0, c: 0, d: 1, e: x, f: y };
  return boundaryOf(path.transform({ ...shift, e: -x, f: -y })).map(({ stream, area, sample }) => ({
    stream: transformStream(stream, shift),
    area,
    sample: { ...sample, x: sample.x + x, y: sample.y + y },
  }));
}

function contoursOf(rim: Ruler): Contour[] {
  const c = blankBezier();
  let edge = 0;
  const drawn = splitStream(rim.stream).filter(({ verbs }) => verbs.length > 1);
  return drawn.map((stream) => {
    const [x, y] = stream.coords;
    let [sum, longest, longestEdge] = [0, 0, edge];
    for (const first = edge; edge < rim.size && rim.firsts[edge] === first; edge++) {
      rim.load(edge, c);
      sum += rim.isCurved(edge) ? sweptArea(c, x, y) : ((c[0] - x) * (c[7] - y) - (c[6] - x) * (c[1] - y)) / 2;
      if (hullLength(c) > longest) [longest, longestEdge] = [hullLength(c), edge];
    }
    return { stream, area: sum, sample: pointOn(rim, longestEdge, SAMPLE_AT) };
  });
}
