// Cuts each edge wherever it meets the region's rim, and keeps each piece or not by its middle.
import { checkOptions, oneOf } from '../geom/check.js';
import { type Bezier, blankBezier, hullLength, subCurve, tangentAt, valueAt } from '../geom/curve/bezier.js';
import { distanceAt, nearestOnCurve, subLine } from '../geom/curve/nearest.js';
import { Path } from '../geom/path.js';
import { edgeContacts } from '../geom/query/contacts.js';
import { type Ruler, rulerOf } from '../geom/query/ruler.js';
import { nearnessTo } from '../geom/spatial/near-curve.js';
import { writeEdge } from '../geom/stream/edges.js';
import { CLOSE, LINE, StreamWriter } from '../geom/stream/stream.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import { toMeasurable } from './measurable.js';
import { reachOf, rimOf, trueGeometry } from './true-geometry.js';

export interface ClipLinesOptions {
  /** Which parts to keep. What runs along the region's edge is inside. Default inside. */
  keep?: 'inside' | 'outside';
  /** @internal What runs along the region's edge, within this distance, is outside. */
  rimOutside?: number;
  /** @internal The region is only lines. What runs along them within this distance is inside, and what crosses them is not. */
  along?: number;
}

/** A part of an edge between two parameters. */
interface Piece {
  readonly edge: number;
  readonly from: number;
  readonly to: number;
  /** Undefined for one too short to judge, which goes with its neighbour. */
  isKept: boolean | undefined;
}

/** Contacts fewer than this many reaches apart are one. */
const LEAST_PIECE = 16;
/** Curves that touch stay within the reach for up to the root of this times the reach times their size. */
const TOUCHING = 1024;
/** A line that touches the rim is on it at one place, and one that runs along it is at all of these. */
const PROBES: readonly number[] = [0.5, 0.19, 0.83];

/** The parts of a path's lines that lie inside a filled region, or outside it, as pieces of the same curves. */
export function clipLines(path: PathLike, region: PathLike, options: ClipLinesOptions = {}): Path {
  const { keep = 'inside', rimOutside, along } = checkOptions(options);
  const keepsInside = oneOf('keep', keep, ['inside', 'outside']) === 'inside';
  const lines = toPath(path);
  const shape = toMeasurable(region, 'region');
  const fill = trueGeometry(shape);
  const reach = Math.max(reachOf(lines), reachOf(shape));
  const ruler = rulerOf(lines.geometry.stream);
  const rim = along ? rulerOf(fill.stream) : rimOf(fill);
  const curve = blankBezier();
  const isInside = (t: number): boolean => {
    const [x, y] = [valueAt(curve, 0, t), valueAt(curve, 1, t)];
    if (along) return fill.index.isNearEdge(x, y, along, false);
    if (!rimOutside) return fill.index.contains(x, y, fill.evenOdd, reach);
    const [dx, dy] = tangentAt(curve, t);
    return [rimOutside, -rimOutside].every((side) =>
      fill.index.contains(x + side * dy, y - side * dx, fill.evenOdd, 0),
    );
  };
  // A line may cut a corner of the region so finely that only part of it is clear of the rim.
  const isKept = (from: number, to: number): boolean =>
    keepsInside === PROBES[rimOutside ? 'some' : 'every']((share) => isInside(from + share * (to - from)));
  const isSlight = (from: number, to: number): boolean => {
    const [x, y] = [valueAt(curve, 0, (from + to) / 2), valueAt(curve, 1, (from + to) / 2)];
    const size = hullLength(curve);
    if (size <= LEAST_PIECE * reach) return true;
    if (along) return (to - from) * size <= 4 * along;
    return (to - from) ** 2 * size <= TOUCHING * reach && fill.index.isNearEdge(x, y, 2 * reach, true);
  };

  const writer = new StreamWriter();
  let pieces: Piece[] = [];
  for (let edge = 0; edge < ruler.size; edge++) {
    ruler.load(edge, curve);
    const stops = stopsOf(
      curve,
      along ? vertexCutsOf(curve, rim, along) : cutsOf(ruler, edge, curve, rim, reach),
      reach,
    );
    for (let i = 1; i < stops.length; i++) {
      const [from, to] = [stops[i - 1], stops[i]];
      pieces.push({ edge, from, to, isKept: isSlight(from, to) ? undefined : isKept(from, to) });
    }
    if (edge + 1 < ruler.size && ruler.firsts[edge + 1] !== edge + 1) continue;
    // A subpath of no length is a dot, and is judged as a point.
    let last = pieces.find((piece) => piece.isKept !== undefined)?.isKept ?? isKept(0, 1);
    for (const piece of pieces) last = piece.isKept ??= last;
    writeSubpath(writer, ruler, pieces);
    pieces = [];
  }
  return Path.fromStream(writer.finish(), lines.fillRule);
}

/** The parameters at which an edge, which is `curve`, meets the rim. */
function cutsOf(ruler: Ruler, edge: number, curve: Bezier, rim: Ruler, reach: number): number[] {
  const cuts: number[] = [];
  rim.tree.visitWithin(nearnessTo(curve, rim.tree.boxes, 2 * reach), (other) => {
    for (const { s } of edgeContacts(ruler, edge, rim, other, reach)) cuts.push(s);
  });
  return cuts;
}

/** The parameters at which a curve passes the ends of other edges, which is where it may start or stop running along them. */
function vertexCutsOf(curve: Bezier, others: Ruler, reach: number): number[] {
  const cuts: number[] = [];
  const other = blankBezier();
  others.tree.visitWithin(nearnessTo(curve, others.tree.boxes, reach), (edge) => {
    others.load(edge, other);
    for (const i of [0, 6]) {
      const t = nearestOnCurve(curve, other[i], other[i + 1]);
      if (distanceAt(curve, t, other[i], other[i + 1]) <= reach) cuts.push(t);
    }
  });
  return cuts;
}

/** From 0 to 1 by the cuts, in order, less those that only rounding sets apart. */
function stopsOf(curve: Bezier, cuts: number[], reach: number): number[] {
  const isLong = (from: number, to: number): boolean => hullLength(subCurve(curve, from, to)) > LEAST_PIECE * reach;
  const stops = [0];
  for (const t of cuts.sort((a, b) => a - b)) if (isLong(stops[stops.length - 1], t) && isLong(t, 1)) stops.push(t);
  return [...stops, 1];
}

function writeSubpath(writer: StreamWriter, ruler: Ruler, pieces: Piece[]): void {
  const { verbs, offsets, stream } = ruler;
  const gap = pieces.findIndex(({ isKept }) => !isKept);
  const isClosed = verbs[pieces[pieces.length - 1].edge] === CLOSE;
  // A part that passes through the start of a closed subpath stays in one piece.
  const ordered =
    isClosed && gap > 0 && pieces[pieces.length - 1].isKept ? [...pieces.slice(gap), ...pieces.slice(0, gap)] : pieces;
  const curve = blankBezier();
  for (let i = 0; i < ordered.length; i++) {
    const { edge, from, isKept } = ordered[i];
    if (!isKept) continue;
    const starts = !ordered[i - 1]?.isKept;
    while (ordered[i + 1]?.isKept && ordered[i + 1].edge === edge && ordered[i + 1].from === ordered[i].to) i++;
    const { to } = ordered[i];
    const part = (ruler.isCurved(edge) ? subCurve : subLine)(ruler.load(edge, curve), from, to, curve);
    if (starts) writer.moveTo(part[0], part[1]);
    if (verbs[edge] === CLOSE) {
      if (gap < 0) writer.close();
      else if (hullLength(part) > 0) writeEdge(writer, LINE, part);
    } else if (from === 0 && to === 1) writer.write(verbs[edge], stream.coords, offsets[edge] + 2);
    else writeEdge(writer, verbs[edge], part);
  }
}
