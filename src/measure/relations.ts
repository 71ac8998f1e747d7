// How two fills lie to each other. As in `contains`, open subpaths are closed, and the boundary is inside.

import { edgeContacts } from '../geom/query/contacts.js';
import type { Ruler } from '../geom/query/ruler.js';
import type { Geometry } from '../geom/shapes/stream-shape.js';
import { BoxTree } from '../geom/spatial/box-tree.js';
import type { PointLike } from '../geom/types.js';
import type { PathLike } from '../parse/to-path.js';
import { type PathPoint, pointOn } from './along.js';
import type { Measurable } from './measurable.js';
import { edgesMeet, roughGeometry, ShapePair } from './shape-pair.js';
import { rimOf } from './true-geometry.js';

/** A point this many reaches outside a shape may still be on an outline that coincides with its own. */
const SLACK = 4;
/** How many reaches from an edge its two sides are tried. */
export const PROBE = 16;

/** The parameters at which each edge is cut. */
type Cuts = Map<number, number[]>;

/** Whether the fills share any point: their outlines meet, or one lies inside the other. */
export function touches(a: PathLike, b: PathLike): boolean {
  const pair = new ShapePair(a, b);
  if (pair.isApart) return false;
  if (pair.hasRoundShape && (reachesInto(pair.a, pair.b) || reachesInto(pair.b, pair.a))) return true;
  const [first, second] = pair.geometries();
  const [rim, other] = [rimOf(first), rimOf(second)];
  return edgesMeet(rim, other, pair.reach) || startsIn(other, first) || startsIn(rim, second);
}

/**
 * Whether every point of `inner` is in `outer`. Their outlines may touch or coincide. False if `inner` is empty.
 *
 * Cut wherever the outlines meet, each part of an edge has one answer all along it. So a point of `inner` outside
 * `outer` shows in the middle of one of its own parts or, in a hole, beside the middle of one of the outer's.
 */
export function containsShape(outer: PathLike, inner: PathLike): boolean {
  const pair = new ShapePair(outer, inner, ['outer', 'inner']);
  const { reach } = pair;
  if (pair.isApart || (pair.hasRoundShape && reachesOutOf(pair.b, pair.a, SLACK * reach))) return false;
  const [around, within] = pair.geometries();
  const [rim, innerRim] = [rimOf(around), rimOf(within)];
  const isOutside = (point: PointLike): boolean => !covers(around, point, SLACK * reach);
  if (innerRim.size === 0 || isOutside(pointOn(innerRim, 0, 0))) return false;

  const cuts: Cuts = new Map();
  const innerCuts: Cuts = new Map();
  rim.tree.somePair(innerRim.tree, reach, (edge, innerEdge) => {
    for (const { s, t } of edgeContacts(rim, edge, innerRim, innerEdge, reach)) {
      addCut(cuts, edge, s);
      addCut(innerCuts, innerEdge, t);
    }
    return false;
  });
  for (let edge = 0; edge < innerRim.size; edge++)
    if (middlesOf(innerRim, edge, innerCuts).some(isOutside)) return false;

  const entering = edgesNear(rim, within, reach).filter((edge) =>
    middlesOf(rim, edge, cuts).some((point) => covers(within, point, SLACK * reach)),
  );
  // Both sides of such an edge may be filled, which can change wherever the outer outline meets itself.
  rim.treeOf(entering).somePair(rim.tree, reach, (i, other) => {
    for (const { s } of edgeContacts(rim, entering[i], rim, other, reach)) addCut(cuts, entering[i], s);
    return false;
  });
  const isInHole = (point: PointLike): boolean => covers(within, point, 0) && isOutside(point);
  return !entering.some((edge) => middlesOf(rim, edge, cuts).some((point) => sidesOf(point, reach).some(isInHole)));
}

/** Points just left and right of a point of an edge, clear of any other edge that coincides with it. */
export function sidesOf({ x, y, tangent }: PathPoint, reach: number): PointLike[] {
  return [-PROBE * reach, PROBE * reach].map((away) => ({ x: x - away * tangent.y, y: y + away * tangent.x }));
}

/** The ruler measures the gap, as it did for the contacts. The index loses digits where a curve stands still. */
function covers(fill: Geometry, { x, y }: PointLike, tolerance: number): boolean {
  if (fill.index.contains(x, y, fill.evenOdd, tolerance)) return true;
  return tolerance > 0 && rimOf(fill).nearest(x, y).distance <= tolerance;
}

/** Whether a few points of one outline show that it enters the other shape. */
function reachesInto(shape: Measurable, other: Measurable): boolean {
  const rim = rimOf(roughGeometry(shape));
  const isInside = ({ x, y }: PointLike): boolean => other.contains(x, y);
  return edgesNear(rim, roughGeometry(other), 0).some((edge) => samplesOf(rim, edge).some(isInside));
}

/** Whether a few points of one outline show that it leaves the other shape by more than `tolerance`. */
function reachesOutOf(shape: Measurable, other: Measurable, tolerance: number): boolean {
  const rim = rimOf(roughGeometry(shape));
  const isOutside = ({ x, y }: PointLike): boolean => !other.contains(x, y, tolerance);
  for (let edge = 0; edge < rim.size; edge++) if (samplesOf(rim, edge).some(isOutside)) return true;
  return false;
}

function samplesOf(rim: Ruler, edge: number): PointLike[] {
  return [pointOn(rim, edge, 0), pointOn(rim, edge, 0.5)];
}

/** Whether some subpath starts in a fill. */
function startsIn(rim: Ruler, fill: Geometry): boolean {
  return edgesNear(rim, fill, 0).some((edge) => rim.firsts[edge] === edge && covers(fill, pointOn(rim, edge, 0), 0));
}

function edgesNear(rim: Ruler, { bounds }: Geometry, reach: number): number[] {
  const edges: number[] = [];
  rim.tree.somePair(new BoxTree(Float64Array.of(bounds.x, bounds.y, bounds.maxX, bounds.maxY)), reach, (edge) => {
    edges.push(edge);
    return false;
  });
  return edges;
}

function addCut(cuts: Cuts, edge: number, t: number): void {
  if (t === 0 || t === 1) return;
  const own = cuts.get(edge);
  if (own) own.push(t);
  else cuts.set(edge, [t]);
}

function middlesOf(rim: Ruler, edge: number, cuts: Cuts): PathPoint[] {
  const ends = [...(cuts.get(edge) ?? []), 1].sort((a, b) => a - b);
  return ends.map((t, i) => pointOn(rim, edge, ((ends[i - 1] ?? 0) + t) / 2));
}
