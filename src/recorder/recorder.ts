// biome-ignore-all lint/complexity/noArguments: Canvas tells a missing argument from an undefined one.

import { checkFillRule, checkOptions, isFiniteMatrix, positive } from '../geom/check.js';
import { ARC_TOLERANCE, cosine, largestScale, sine, writeArc } from '../geom/curve/arcs.js';
import { norm } from '../geom/curve/bezier.js';
import { applyMatrix, inverseOf, product } from '../geom/matrix.js';
import { Path } from '../geom/path.js';
import type { FormatOptions } from '../geom/stream/format.js';
import { StreamWriter, segmentsOf } from '../geom/stream/stream.js';
import type { FillOptions, Segment } from '../geom/types.js';
import { type ParseOptions, parsePath } from '../parse/path-data.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import {
  allFinite,
  arcSweep,
  type CornerRadius,
  checkCount,
  checkRadius,
  cornerRadii,
  type MatrixInit,
  readMatrix,
} from './canvas-arguments.js';
import { TransformStack } from './transform-stack.js';

/** The sine of a turn, or a distance as a share of the coordinates, that is only rounding error. */
const NOISE = 1e-12;

/**
 * Stands in for a Path2D or a Canvas context, and records the path that is drawn on it. It follows the HTML
 * standard: points are transformed as they are added, and calls with non-finite numbers are ignored.
 */
export class PathRecorder extends TransformStack implements Iterable<Segment> {
  private readonly writer = new StreamWriter();
  private readonly tolerance: number;

  /** As with Path2D, bad path data is kept up to the error. Pass `onError` to hear of it. */
  constructor(path?: PathLike, options: Omit<ParseOptions, 'fillRule'> = {}) {
    super();
    const { tolerance = ARC_TOLERANCE, onError = (): void => {} } = checkOptions(options);
    this.tolerance = positive('tolerance', tolerance);
    if (path !== undefined) this.addPath(typeof path === 'string' ? parsePath(path, { tolerance, onError }) : path);
  }

  beginPath(): void {
    this.writer.truncate(0);
  }

  /** Forgets the path, the transform and all that was saved. */
  override reset(): void {
    super.reset();
    this.beginPath();
  }

  closePath(): void {
    this.writer.close();
  }

  moveTo(x: number, y: number): void {
    checkCount('moveTo', arguments.length, 2);
    const end = applyMatrix(this.matrix, x, y);
    if (allFinite(end.x, end.y)) this.writer.moveTo(end.x, end.y);
  }

  lineTo(x: number, y: number): void {
    checkCount('lineTo', arguments.length, 2);
    const end = applyMatrix(this.matrix, x, y);
    if (!allFinite(end.x, end.y)) return;
    if (this.writer.verbCount === 0) this.writer.moveTo(end.x, end.y);
    else this.writer.lineTo(end.x, end.y);
  }

  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void {
    checkCount('quadraticCurveTo', arguments.length, 4);
    const control = applyMatrix(this.matrix, x1, y1);
    const end = applyMatrix(this.matrix, x, y);
    if (!allFinite(control.x, control.y, end.x, end.y)) return;
    if (this.writer.verbCount === 0) this.writer.moveTo(control.x, control.y);
    this.writer.quadTo(control.x, control.y, end.x, end.y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    checkCount('bezierCurveTo', arguments.length, 6);
    const first = applyMatrix(this.matrix, x1, y1);
    const second = applyMatrix(this.matrix, x2, y2);
    const end = applyMatrix(this.matrix, x, y);
    if (!allFinite(first.x, first.y, second.x, second.y, end.x, end.y)) return;
    if (this.writer.verbCount === 0) this.writer.moveTo(first.x, first.y);
    this.writer.cubicTo(first.x, first.y, second.x, second.y, end.x, end.y);
  }

  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number, counterclockwise?: boolean): void {
    checkCount('arc', arguments.length, 5);
    if (!allFinite(x, y, radius, startAngle, endAngle)) return;
    checkRadius('radius', radius);
    this.ellipse(x, y, radius, radius, 0, startAngle, endAngle, counterclockwise);
  }

  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    startAngle: number,
    endAngle: number,
    counterclockwise: boolean = false,
  ): void {
    checkCount('ellipse', arguments.length, 7);
    if (!allFinite(x, y, radiusX, radiusY, rotation, startAngle, endAngle)) return;
    checkRadius('radiusX', radiusX);
    checkRadius('radiusY', radiusY);
    this.addArc(x, y, radiusX, radiusY, rotation, +startAngle, arcSweep(startAngle, endAngle, counterclockwise));
  }

  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    checkCount('arcTo', arguments.length, 5);
    if (!allFinite(x1, y1, x2, y2, radius)) return;
    const isFirst = this.writer.verbCount === 0;
    if (isFirst) this.moveTo(x1, y1);
    checkRadius('radius', radius);
    if (isFirst) return;
    const inverse = inverseOf(this.matrix);
    const from = inverse ? applyMatrix(inverse, this.writer.x, this.writer.y) : { x: x1, y: y1 };
    const inLength = norm(x1 - from.x, y1 - from.y);
    const outLength = norm(x2 - x1, y2 - y1);
    const [inX, inY] = [(x1 - from.x) / inLength, (y1 - from.y) / inLength];
    const [outX, outY] = [(x2 - x1) / outLength, (y2 - y1) / outLength];
    const cross = inX * outY - inY * outX;
    // The current point has been through the transform and back, so it is a little off.
    const blur = NOISE * (1 + norm(x1, y1) / inLength);
    if (!(radius > 0 && Math.abs(cross) > blur)) {
      this.lineTo(x1, y1);
      return;
    }
    const turn = Math.atan2(cross, inX * outX + inY * outY);
    const side = Math.sign(turn);
    const setBack = radius * Math.tan(Math.abs(turn) / 2);
    const centerX = x1 - inX * setBack - side * inY * radius;
    const centerY = y1 - inY * setBack + side * inX * radius;
    this.addArc(centerX, centerY, radius, radius, 0, Math.atan2(-side * inX, side * inY), turn);
  }

  rect(x: number, y: number, width: number, height: number): void {
    checkCount('rect', arguments.length, 4);
    if (!allFinite(x, y, width, height)) return;
    this.moveTo(x, y);
    this.lineTo(+x + +width, y);
    this.lineTo(+x + +width, +y + +height);
    this.lineTo(x, +y + +height);
    this.closePath();
  }

  roundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radii: CornerRadius | Iterable<CornerRadius> = 0,
  ): void {
    checkCount('roundRect', arguments.length, 4);
    if (!allFinite(x, y, width, height)) return;
    const [w, h] = [Math.abs(width), Math.abs(height)];
    const corners = cornerRadii(radii, w, h);
    if (!corners) return;
    // A negative size mirrors the shape about its first corner.
    this.save();
    this.transform(width < 0 ? -1 : 1, 0, 0, height < 0 ? -1 : 1, x, y);
    this.moveTo(corners[0].x, 0);
    for (const corner of [1, 2, 3, 0]) {
      const { x: rx, y: ry } = corners[corner];
      const centerX = corner === 1 || corner === 2 ? w - rx : rx;
      this.addArc(centerX, corner >= 2 ? h - ry : ry, rx, ry, 0, ((corner - 2) * Math.PI) / 2, Math.PI / 2);
    }
    this.closePath();
    this.restore();
    // The next subpath starts at (x, y), not where this one did.
    this.moveTo(x, y);
  }

  addPath(path: PathLike, transform?: MatrixInit): void {
    const source = toPath(path);
    const matrix = product(this.matrix, readMatrix(transform));
    if (isFiniteMatrix(matrix)) this.writer.writeStream(source.transform(matrix).geometry.stream);
  }

  /** The path so far. The recorder stays usable. */
  toPath(options: FillOptions = {}): Path {
    return Path.fromStream(this.writer.finish(), checkFillRule(checkOptions(options).fillRule));
  }

  override toString(options?: FormatOptions): string {
    return this.toPath().toString(options);
  }

  [Symbol.iterator](): Iterator<Segment> {
    return segmentsOf(this.writer.finish());
  }

  private addArc(x: number, y: number, rx: number, ry: number, rotation: number, start: number, sweep: number): void {
    const { writer } = this;
    const [cos, sin] = [cosine(rotation), sine(rotation)];
    const ellipse = product(this.matrix, { a: cos * rx, b: sin * rx, c: -sin * ry, d: cos * ry, e: x, f: y });
    const angle = start % (2 * Math.PI);
    const from = applyMatrix(ellipse, cosine(angle), sine(angle));
    const isWhole = Math.abs(sweep) === 2 * Math.PI;
    const to = isWhole ? from : applyMatrix(ellipse, cosine(angle + sweep), sine(angle + sweep));
    // Control points lie within twice the radius, and none may overflow.
    if (!allFinite(norm(ellipse.e, ellipse.f) + 2 * largestScale(ellipse))) return;
    const isPoint = sweep === 0 || (+rx === 0 && +ry === 0);
    if (writer.verbCount === 0) writer.moveTo(from.x, from.y);
    else if (isPoint || norm(from.x - writer.x, from.y - writer.y) > NOISE * norm(from.x, from.y))
      writer.lineTo(from.x, from.y);
    if (!isPoint) writeArc(writer, ellipse, angle, sweep, to.x, to.y, this.tolerance);
  }
}
