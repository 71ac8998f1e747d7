// The fewest lines and cubics near a polyline. Between corners, each segment is the longest that fits from where the
// last one ended (Levien 2023), and carries on in its direction. Being greedy, that can be a segment or so off the best.
import { norm } from '../geom/curve/bezier.js';
import type { Knot } from '../geom/curve/cubic-fitter.js';
import { writeEdge } from '../geom/stream/edges.js';
import { CUBIC, type StreamWriter } from '../geom/stream/stream.js';
import { lineFollows } from './follows.js';
import { endKnot, freeKnot, smoothKnot } from './knots.js';
import { longestSpan } from './longest-span.js';
import { type Polyline, polylineOf } from './polyline.js';
import { closedSections, openSections, type Sections } from './sections.js';
import { SpanFitter } from './span-fitter.js';

/** Points this near the line between their neighbours are dropped first, as a share of the tolerance. */
const COLLINEAR = 1e-9;
/** What that, and rounding, may use up. */
const MARGIN = 0.999;
const MOST_SAMPLES = 24;
/** A span may fall short of the longest by this share. */
const SLACK = 1 / 24;
/** The cosine of a kink that does not show: 2°. */
const SMOOTH = 0.9994;
/** A curve leaves a straight run in its direction if the points do so to within the angle of this cosine: 20°. */
const TANGENT = 0.94;

/** Writes one subpath for the points x, y, x, y… If it is closed, the last point is the first. */
export function fitPolyline(writer: StreamWriter, coords: ArrayLike<number>, closed: boolean, allowed: number): void {
  const tolerance = MARGIN * allowed;
  const points = polylineOf(coords, COLLINEAR * tolerance);
  if (points.last < 2) {
    writer.moveTo(coords[0], coords[1]);
    if (coords.length > 2 && !closed) writer.lineTo(points.xs[points.last], points.ys[points.last]);
  } else new Tracer(writer, (closed ? closedSections : openSections)(points, tolerance), tolerance).trace();
  if (closed) writer.closeContour();
}

class Tracer {
  private readonly writer: StreamWriter;
  private readonly line: Polyline;
  private readonly cuts: Sections['cuts'];
  private readonly tolerance: number;
  private readonly fitter: SpanFitter;
  /** The points in the last span, which the next is likely to match. */
  private guess = Infinity;

  constructor(writer: StreamWriter, { line, cuts }: Sections, tolerance: number) {
    this.writer = writer;
    this.line = line;
    this.cuts = cuts;
    this.tolerance = tolerance;
    this.fitter = new SpanFitter(tolerance, MOST_SAMPLES);
  }

  trace(): void {
    const { writer, line, cuts } = this;
    const first = this.knotAt(0);
    let start = first;
    writer.moveTo(start.x, start.y);
    for (let k = 1; k < cuts.length; k++) {
      const [from, to] = [cuts[k - 1].point, cuts[k].point];
      const end = k === cuts.length - 1 && !cuts[k].isCorner ? first : this.knotAt(k);
      const isStraight = cuts[k - 1].startsStraight && lineFollows(line, from, to, start, this.tolerance);
      if (isStraight) writer.lineTo(end.x, end.y);
      else this.traceSection(from, to, start, end);
      start = end;
    }
  }

  private knotAt(k: number): Knot {
    const { line, cuts, tolerance } = this;
    const { point, isCorner, startsStraight } = cuts[k];
    const free = freeKnot(line, point, 1, 0);
    if (isCorner) return (point % line.last === 0 && seamOf(line)) || free;
    const lap = cuts[cuts.length - 1].point - cuts[0].point;
    const before = k > 0 ? cuts[k - 1] : cuts[cuts.length - 2];
    if (!startsStraight && !before.startsStraight)
      return smoothKnot(line, point, [0, line.last], line.lengths[lap] / 8, tolerance);
    const [from, to] = startsStraight ? [point, cuts[k + 1].point] : [before.point - (k > 0 ? 0 : lap), point];
    const along = directionOf(line, from, to);
    const next = startsStraight ? directionOf(line, point - 1, point) : directionOf(line, point, point + 1);
    const isTangent = cosineOf(along, next) > TANGENT;
    return isTangent ? { ...free, ...along, isFree: false } : free;
  }

  private traceSection(first: number, last: number, opening: Knot, closing: Knot): void {
    const { writer, line, fitter, tolerance } = this;
    const section = [first, last];
    let [from, start] = [first, opening];
    let reached = start;
    const cubicFits = (to: number): boolean => {
      if (to === from + 1 && to < last) return false;
      const length = line.lengths[to] - line.lengths[from];
      let end = to < last ? smoothKnot(line, to, section, length / 3, tolerance) : closing;
      if (to === last && end.isFree) end = endKnot(line, to, from);
      if (!fitter.fits(line, from, to, start.isFree ? endKnot(line, from, to) : start, end)) return false;
      reached = end;
      return true;
    };
    // A section that ends off its last point ends with a line only where that follows a single edge.
    const isOnPoint = closing.x === line.xs[last] && closing.y === line.ys[last];
    const lineFits = (to: number): boolean =>
      to === from + 1 || ((to < last || isOnPoint) && lineFollows(line, from, to, start, tolerance));
    const isSmooth = (knot: Knot): boolean => knot.isFree || cosineOf(knot, directionOf(line, from, last)) > SMOOTH;

    while (from < last) {
      const isLine = isSmooth(start) && isSmooth(closing) && lineFits(last);
      let to = isLine ? from : longestSpan(from, last, this.guess, SLACK, cubicFits);
      // Where a line gets as far as a curve the points are too rough for curves, and a kink costs nothing.
      if (to === last || (to > from && !lineFits(to))) {
        writeEdge(writer, CUBIC, fitter.curve);
        start = reached;
      } else {
        to = isLine ? last : longestSpan(from, last, to - from + 1, 0, lineFits);
        start = to === last ? closing : freeKnot(line, to, 1, 0);
        writer.lineTo(start.x, start.y);
      }
      if (to < last) this.guess = Math.max(3, to - from);
      from = to;
    }
  }
}

/** The knot at which an open line comes smoothly back to its start, if it does. */
function seamOf(line: Polyline): Knot | undefined {
  const [leaving, arriving] = [directionOf(line, 0, 1), directionOf(line, line.last - 1, line.last)];
  if (line.distance(0, line.last) > 0 || !(cosineOf(leaving, arriving) > TANGENT)) return undefined;
  const [dx, dy] = [leaving.dx + arriving.dx, leaving.dy + arriving.dy];
  return { ...freeKnot(line, 0, dx / norm(dx, dy), dy / norm(dx, dy)), isFree: false };
}

type Direction = Pick<Knot, 'dx' | 'dy'>;

function directionOf({ xs, ys }: Polyline, from: number, to: number): Direction {
  const length = norm(xs[to] - xs[from], ys[to] - ys[from]);
  return { dx: (xs[to] - xs[from]) / length, dy: (ys[to] - ys[from]) / length };
}

function cosineOf(a: Direction, b: Direction): number {
  return a.dx * b.dx + a.dy * b.dy;
}
