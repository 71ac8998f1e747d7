import { checkOptions, nonNegative, positive } from '../../geom/check.js';
import { ARC_TOLERANCE, writeArc } from '../../geom/curve/arcs.js';
import type { Pose } from '../../geom/curve/cubic-fitter.js';
import { mix } from '../../geom/curve/nearest.js';
import { Path } from '../../geom/path.js';
import type { Ruler } from '../../geom/query/ruler.js';
import { sliceStream } from '../../geom/query/slice.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import type { StreamWriter } from '../../geom/stream/stream.js';
import type { PathLike } from '../../parse/to-path.js';
import { toPath } from '../../parse/to-path.js';
import { basicStroke } from '../basic.js';
import type { Stroke, StrokeStyle } from '../style.js';
import { penOf } from '../style.js';
import { type Course, continueWith, cornersOf, coursesOf, poseAt, sidesOf } from '../toolkit/corners.js';
import type { Fillet } from '../toolkit/fillet.js';
import { Filleter, NO_FILLET } from '../toolkit/fillet.js';
import { followed } from '../toolkit/surroundings.js';

export interface RoundCornersOptions {
  /** How far the cubics may stray from true arcs. Default 0.01, as for arcs in path data. */
  tolerance?: number;
}

/** Caps are round by default. */
export interface RoundedStrokeOptions extends StrokeStyle {
  /** Default: 2 widths. */
  radius?: number;
}

/** A joint that turns by less than this, half a degree, is smooth but for the rounding of its coordinates. */
const SMOOTH = 0.009;
/** Fillets that come within this share of a side's length of each other meet. */
const MEETING = 1e-9;
const MOST_ROUNDS = 8;
const SEARCH_STEPS = 48;

/** Replaces each corner by a circular arc that touches both sides. One that does not fit shrinks until it meets its neighbour. */
export function roundCorners(source: PathLike, radius: number, options: RoundCornersOptions = {}): Path {
  const path = toPath(source);
  const { tolerance = ARC_TOLERANCE } = checkOptions(options);
  positive('tolerance', tolerance);
  if (nonNegative('radius', radius) === 0) return path;
  const stream = streamFrom((writer) => {
    for (const course of coursesOf(path)) writeRounded(writer, course, radius, tolerance);
  });
  return Path.fromStream(stream, path.fillRule);
}

/** The stroke of a path whose corners are rounded. */
export function roundedStroke(options: RoundedStrokeOptions = {}): Stroke {
  const line = basicStroke({ ...options, cap: checkOptions(options).cap ?? 'round' });
  const { width = 1, radius = 2 * width } = options;
  nonNegative('radius', radius);
  const arcs = { tolerance: penOf(options).tolerance || undefined };
  return (source: PathLike): Path => line(followed(toPath(source), (path) => roundCorners(path, radius, arcs)));
}

function writeRounded(writer: StreamWriter, course: Course, radius: number, tolerance: number): void {
  const corners = cornersOf(course, SMOOTH);
  if (corners.length === 0) {
    writer.writeStream(course.ruler.stream);
    return;
  }
  const sides = sidesOf(course, corners);
  // Each corner has the number of the side that it starts. An open end has none.
  const filleters = sides.map((side, i) => {
    const corner = corners[course.closed ? i : i - 1];
    return corner && new Filleter(sides[(i || sides.length) - 1], side, corner.turn);
  });
  const fillets = filletsOf(sides, filleters, radius);
  sides.forEach((side, i) => {
    const next = (i + 1) % sides.length;
    const [from, to] = [fillets[i].ahead, side.length - fillets[next].back];
    const start = poseAt(side, from);
    if (i === 0) writer.moveTo(start.x, start.y);
    if (to - from > MEETING * side.length) continueWith(writer, sliceStream(side, from, to));
    const filleter = filleters[next];
    if (filleter && fillets[next].radius > 0)
      writeFillet(
        writer,
        poseAt(side, to),
        poseAt(sides[next], fillets[next].ahead),
        filleter.way * fillets[next].radius,
        tolerance,
      );
  });
  if (course.closed) writer.closeContour();
}

/** All grow together. Two that meet on a side stop there, and the others grow on. */
function filletsOf(sides: readonly Ruler[], filleters: readonly (Filleter | undefined)[], radius: number): Fillet[] {
  const count = sides.length;
  const fillets = sides.map(() => NO_FILLET);
  const isFixed = filleters.map((filleter) => !filleter);
  const filletAt = (i: number, wanted: number): Fillet =>
    isFixed[i] ? fillets[i] : (filleters[i] as Filleter).filletOf(wanted);
  const excessOn = (i: number, wanted: number): number =>
    (filletAt(i, wanted).ahead + filletAt((i + 1) % count, wanted).back) / sides[i].length - 1;
  for (let round = 0; round < MOST_ROUNDS && isFixed.includes(false); round++) {
    const limits = sides.map((_, i) =>
      isFixed[i] && isFixed[(i + 1) % count] ? radius : largestFitting((wanted) => excessOn(i, wanted), radius),
    );
    const radii = limits.map((limit, i) => Math.min(limit, limits[(i || count) - 1]));
    for (let i = 0; i < count; i++) fillets[i] = filletAt(i, radii[i]);
    const isFull = sides.map(
      (side, i) => fillets[i].ahead + fillets[(i + 1) % count].back >= (1 - MEETING) * side.length,
    );
    for (let i = 0; i < count; i++) isFixed[i] ||= radii[i] === radius || isFull[i] || isFull[(i || count) - 1];
  }
  // As its radius nears that of a side's own bend, a fillet races along the side, and may overshoot.
  for (let i = 0; i < count; i++)
    for (
      let share = 0.99;
      fillets[i].ahead + fillets[(i + 1) % count].back > (1 + MEETING) * sides[i].length;
      share *= share
    )
      for (const k of [i, (i + 1) % count]) fillets[k] = filleters[k]?.filletOf(share * fillets[k].radius) ?? NO_FILLET;
  return fillets;
}

/** Where a rising function reaches 0, by false position, which is exact between lines, and by halving in turn. */
function largestFitting(excessAt: (radius: number) => number, most: number): number {
  let [high, over] = [most, excessAt(most)];
  if (over <= 0) return most;
  let [low, under] = [0, excessAt(0)];
  for (let i = 0; i < SEARCH_STEPS && under < -MEETING / 4; i++) {
    const radius = mix(low, high, i % 3 === 2 ? 0.5 : under / (under - over));
    const excess = excessAt(radius);
    if (excess > MEETING / 4) [high, over] = [radius, excess];
    else [low, under] = [radius, excess];
  }
  return low;
}

/** The radius is negative for an arc that runs anticlockwise. */
function writeFillet(writer: StreamWriter, from: Pose, to: Pose, radius: number, tolerance: number): void {
  const turn = Math.sign(radius) * Math.atan2(from.dx * to.dy - from.dy * to.dx, from.dx * to.dx + from.dy * to.dy);
  const [a, b] = [radius * from.dy, -radius * from.dx];
  const circle = { a, b, c: -b, d: a, e: from.x - a, f: from.y - b };
  writeArc(writer, circle, 0, Math.sign(radius) * (turn > -SMOOTH ? turn : turn + 2 * Math.PI), to.x, to.y, tolerance);
}
