import { fitPolyline } from '../../fit/fit-polyline.js';
import { checkFlag, checkOptions, nonNegative, outOfRange, positive } from '../../geom/check.js';
import { mix } from '../../geom/curve/nearest.js';
import { Matrix } from '../../geom/matrix.js';
import { Path } from '../../geom/path.js';
import { EdgeCursor } from '../../geom/stream/edges.js';
import { flattenStream, splitStream, transformStream } from '../../geom/stream/operations.js';
import type { Stream } from '../../geom/stream/stream.js';
import { StreamWriter } from '../../geom/stream/stream.js';
import type { PathLike } from '../../parse/to-path.js';
import { toPath } from '../../parse/to-path.js';
import { basicStroke } from '../basic.js';
import type { Stroke } from '../style.js';
import { type Course, cornersOf, coursesOf } from '../toolkit/corners.js';
import { checkCopies, motifOf } from '../toolkit/motif.js';
import { Spine } from '../toolkit/spine.js';
import { INK } from './brushes.js';

export interface BrushStrokeOptions {
  /** Its box is bent along the line, from left to right. Default: that of `brushes.ink`. */
  shape?: PathLike;
  /** What the shape's height becomes. By default it keeps that, and the default shape is 1 high. */
  width?: number;
  /** Repeats the shape, at about its own proportions, in place of stretching it over each subpath. Default false. */
  repeat?: boolean;
  /** How far the outline may stray from the true one. Default: a 200th of the width. */
  tolerance?: number;
}

const DEFAULT_TOLERANCE = 1 / 200;
const LEAST_TOLERANCE = 1e-6;
/** The share of the tolerance that goes to each of the shape's chords and the line's. The fit has the rest. */
const SAMPLING = 1 / 8;
/** A repeat ends on each corner that turns by more than this, 35°, if that leaves it this share of its length. */
const CORNER = 0.6;
const SHORTEST = 0.6;

/** Bends a shape along a line. */
export function brushStroke(options: BrushStrokeOptions = {}): Stroke {
  const { shape, repeat = false } = checkOptions(options);
  const motif = motifOf(shape ?? INK);
  const box = motif.bounds();
  const { width = shape === undefined ? 1 : box.height } = options;
  nonNegative('width', width);
  const { tolerance = DEFAULT_TOLERANCE * width } = options;
  checkFlag('repeat', repeat);
  if (width === 0) return basicStroke({ width });
  if (positive('tolerance', tolerance) < LEAST_TOLERANCE * width)
    throw outOfRange('tolerance', `at least ${LEAST_TOLERANCE} of the width`, tolerance);
  const period = repeat ? (box.width * width) / box.height : Infinity;
  // From 0 to 1 along the line, and about 0 across it.
  const unit = motif.transform(new Matrix().scale(1 / box.width, width / box.height).translate(-box.x, -box.centerY))
    .geometry.stream;
  const dot = basicStroke({ width, cap: 'round' });

  return (source: PathLike): Path => {
    const courses = coursesOf(toPath(source));
    checkCopies(
      motif,
      courses.reduce((sum, { ruler }) => sum + 1 + ruler.length / period, 0),
      'width',
      width,
    );
    const writer = new StreamWriter();
    for (const course of courses) {
      const { stream, length } = course.ruler;
      // The dot of an i has no room for the shape.
      if (length < width / 8) writer.writeStream(dot(Path.fromStream(stream)).geometry.stream);
      else {
        const spine = new Spine(course, width / 2, SAMPLING * tolerance);
        const stops = stopsOn(course, spine.length, period);
        for (let i = 1; i < stops.length; i++) writeBent(writer, unit, spine, stops[i - 1], stops[i], tolerance);
      }
    }
    return Path.fromStream(writer.finish());
  };
}

/** Where each copy starts, and where the last one ends. */
function stopsOn(course: Course, length: number, period: number): number[] {
  const stops = [0];
  const fillTo = (end: number): void => {
    const start = stops[stops.length - 1];
    const count = Math.max(1, Math.round((end - start) / period));
    for (let i = 1; i <= count; i++) stops.push(i < count ? mix(start, end, i / count) : end);
  };
  for (const { distance } of cornersOf(course, CORNER))
    if (Math.min(distance - stops[stops.length - 1], length - distance) >= SHORTEST * period) fillTo(distance);
  fillTo(length);
  return stops;
}

function writeBent(
  writer: StreamWriter,
  unit: Stream,
  spine: Spine,
  from: number,
  to: number,
  tolerance: number,
): void {
  const laid = transformStream(unit, { a: to - from, b: 0, c: 0, d: 1, e: from, f: 0 });
  const straight = spine.straightBetween(from, to);
  if (straight) {
    writer.writeStream(transformStream(laid, straight));
    return;
  }
  // Rounding must not decide whether an end of the shape goes round a corner.
  const snapped = (s: number): number => (to - s < 1e-9 * (to - from) ? to : Math.max(s, from));
  for (const contour of splitStream(flattenStream(laid, SAMPLING * tolerance))) {
    const points: number[] = [];
    for (const cursor = new EdgeCursor(contour, true); cursor.next(); ) {
      const { curve: c } = cursor;
      spine.trace(snapped(c[0]), c[1], snapped(c[6]), c[7], points);
    }
    if (points.length < 8) continue;
    points.splice(-2, 2, points[0], points[1]);
    fitPolyline(writer, points, true, (1 - 2 * SAMPLING) * tolerance);
  }
}
