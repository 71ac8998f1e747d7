import { checkFillRule, checkMatrix, checkObject, checkOptions, nonNegative, outOfRange, positive } from './check.js';
import { norm } from './curve/bezier.js';
import { Cubic, Line, Quad } from './shapes/curves.js';
import { Geometry, StreamShape } from './shapes/stream-shape.js';
import { EdgeCursor } from './stream/edges.js';
import { type FormatOptions, formatStream } from './stream/format.js';
import { flattenStream, reverseStream, splitStream, streamsEqual, transformStream } from './stream/operations.js';
import { CUBIC, largestMagnitude, QUAD, type Stream, StreamWriter } from './stream/stream.js';
import { writeSegments } from './stream/write-segments.js';
import type { FillOptions, FillRule, MatrixLike, Segment } from './types.js';

/** Rounding can leave relative commands this far short of their start, as a share of the largest coordinate. */
const DRIFT = 2 ** -44;

/**
 * An immutable stream of moveTo, lineTo, quadTo, cubicTo and close segments, with a fill rule.
 * Every coordinate is finite, and every subpath starts with a moveTo.
 */
export class Path extends StreamShape {
  readonly fillRule: FillRule;
  /** @internal */
  readonly geometry: Geometry;

  private constructor(stream: Stream, fillRule: FillRule) {
    super();
    if (!stream?.verbs) throw new TypeError('Make a Path with parsePath, Path.from or a PathBuilder');
    this.fillRule = fillRule;
    this.geometry = new Geometry(stream, fillRule === 'evenodd');
    Object.freeze(this);
  }

  /** @internal */
  static fromStream(stream: Stream, fillRule: FillRule = 'nonzero'): Path {
    return new Path(stream, fillRule);
  }

  /** The fill rule defaults to the source's own, if it has one, and otherwise to nonzero. */
  static from(segments: Iterable<Segment>, options: FillOptions = {}): Path {
    const fillRule = checkFillRule(checkOptions(options).fillRule ?? (segments as FillOptions)?.fillRule);
    if (segments instanceof StreamShape) return new Path(segments.geometry.stream, fillRule);
    const writer = new StreamWriter();
    writeSegments(writer, segments);
    return new Path(writer.finish(), fillRule);
  }

  /** Whether the path has no segments at all. */
  get isEmpty(): boolean {
    return this.geometry.stream.verbs.length === 0;
  }

  withFillRule(fillRule: FillRule): Path {
    return fillRule === this.fillRule ? this : new Path(this.geometry.stream, checkFillRule(fillRule));
  }

  /** How often the path goes round the point, counting clockwise on screen as positive. */
  winding(x: number, y: number): number {
    return this.geometry.index.winding(x, y);
  }

  /** `contains` for points given as x, y, x, y…: 1 for each that is inside, and 0 for the others. */
  containsPoints(points: ArrayLike<number>, tolerance: number = 0): Uint8Array {
    if (checkObject('points', points).length % 2 !== 0) throw outOfRange('points.length', 'even', points.length);
    const hits = new Uint8Array(points.length / 2);
    for (let i = 0; i < hits.length; i++) hits[i] = +this.contains(points[2 * i], points[2 * i + 1], tolerance);
    return hits;
  }

  /** One line or curve for each drawn segment. A close draws a line unless the subpath is already at its start. */
  outlines(): (Line | Quad | Cubic)[] {
    const { stream } = this.geometry;
    const outlines: (Line | Quad | Cubic)[] = [];
    const drift = DRIFT * largestMagnitude(stream.coords);
    for (const cursor = new EdgeCursor(stream, false); cursor.next(); ) {
      const [x1, y1, cx1, cy1, cx2, cy2, x2, y2] = cursor.curve;
      const i = cursor.coordIndex;
      if (cursor.verb === CUBIC) outlines.push(new Cubic(x1, y1, cx1, cy1, cx2, cy2, x2, y2));
      else if (cursor.verb === QUAD)
        outlines.push(new Quad(x1, y1, stream.coords[i + 2], stream.coords[i + 3], x2, y2));
      else if (!cursor.closes || norm(x2 - x1, y2 - y1) > drift) outlines.push(new Line(x1, y1, x2, y2));
    }
    return outlines;
  }

  subpaths(): Path[] {
    return splitStream(this.geometry.stream).map((part) => new Path(part, this.fillRule));
  }

  transform(matrix: MatrixLike): Path {
    return new Path(transformStream(this.geometry.stream, checkMatrix(matrix)), this.fillRule);
  }

  /** Replaces each curve with lines that stay within `tolerance` of it. */
  flatten(tolerance: number): Path {
    return new Path(flattenStream(this.geometry.stream, positive('tolerance', tolerance)), this.fillRule);
  }

  /** The same path, drawn from its last point to its first. */
  reverse(): Path {
    return new Path(reverseStream(this.geometry.stream), this.fillRule);
  }

  /** Whether both have the same fill rule and segments, with each coordinate within `tolerance`. */
  equals(other: Iterable<Segment>, tolerance: number = 0): boolean {
    const { fillRule, geometry } = Path.from(other);
    const alike = streamsEqual(this.geometry.stream, geometry.stream, nonNegative('tolerance', tolerance));
    return alike && fillRule === this.fillRule;
  }

  /** SVG path data, lossless unless a precision is given. */
  override toString(options: FormatOptions = {}): string {
    return formatStream(this.geometry.stream, options);
  }

  /** Path data and the fill rule, ready for `parsePath(d, { fillRule })`. */
  toJSON(): { d: string; fillRule: FillRule } {
    return { d: this.toString(), fillRule: this.fillRule };
  }
}
