import { checkRect, finite, hasArea, nonNegative } from '../check.js';
import { ARC_TOLERANCE, writeArc } from '../curve/arcs.js';
import { clamp } from '../curve/bezier.js';
import { distanceToLine } from '../curve/nearest.js';
import { type Stream, StreamWriter, segmentsOf } from '../stream/stream.js';
import type { RectLike, Segment } from '../types.js';
import { toRadians } from './angles.js';
import { distanceToArc, type EllipticalArc, endsOf } from './elliptical-arc.js';
import { Framed } from './framed.js';
import { Rect, type Shape } from './rect.js';

/** A point this close to the outline, as a share of the largest coordinate, is on it: 16 times the rounding error. */
export const ROUNDING = 2 ** -48;

/** @internal */
export type Join = [x1: number, y1: number, x2: number, y2: number];

/** A framed shape whose outline is arcs of ellipses, joined by straight lines. Queries are solved on the true arcs. */
export abstract class RoundShape extends Framed implements Shape {
  protected constructor(frame: RectLike) {
    super(checkRect('frame', frame).x, frame.y, frame.width, frame.height);
  }

  get frame(): Rect {
    return Rect.from(this);
  }

  /** @internal The distance within which a point counts as on the outline. */
  get epsilon(): number {
    return Math.max(-this.x, -this.y, this.maxX, this.maxY) * ROUNDING;
  }

  /** @internal */
  get isClosed(): boolean {
    return true;
  }

  /** @internal The area of the fill, if the frame is not empty. */
  abstract get area(): number;

  abstract override withFrame(frame: RectLike): RoundShape;

  bounds(): Rect {
    return this.frame;
  }

  contains(x: number, y: number, tolerance: number = 0): boolean {
    const reach = nonNegative('tolerance', tolerance) + this.epsilon;
    if (!this.isNearFrame(x, y, reach)) return false;
    return this.covers(x, y, 0) || (this.covers(x, y, reach) && this.isNearOutline(x, y, reach, true));
  }

  outlineContains(x: number, y: number, tolerance: number): boolean {
    const reach = nonNegative('tolerance', tolerance) + this.epsilon;
    return this.isNearFrame(x, y, reach) && this.isNearOutline(x, y, reach, this.isClosed);
  }

  /** A convex shape holds whatever it holds the corners of. */
  containsRect(rect: RectLike): boolean {
    if (!hasArea(rect)) return false;
    const { x, y, width, height } = rect;
    return [x, x + width].every((side) => this.contains(side, y) && this.contains(side, y + height));
  }

  /** In a shape that is symmetric about both axes, the rectangle's point nearest the center decides. */
  intersectsRect(rect: RectLike): boolean {
    if (!hasArea(rect)) return false;
    const { x, y, width, height } = rect;
    return this.contains(clamp(this.centerX, x, x + width), clamp(this.centerY, y, y + height));
  }

  [Symbol.iterator](): Iterator<Segment> {
    return segmentsOf(this.trace(ARC_TOLERANCE));
  }

  /** @internal The outline as lines and cubics that stay within `tolerance` of it. */
  trace(tolerance: number): Stream {
    const writer = new StreamWriter();
    for (const arc of this.isEmpty ? [] : this.arcs()) {
      const [[x, y], end] = endsOf(arc);
      if (writer.verbCount === 0) writer.moveTo(x, y);
      else if (x !== writer.x || y !== writer.y) writer.lineTo(x, y);
      const ellipse = { a: arc.rx, b: 0, c: 0, d: arc.ry, e: arc.centerX, f: arc.centerY };
      if (arc.rx > 0) writeArc(writer, ellipse, toRadians(-arc.start), toRadians(-arc.extent), ...end, tolerance);
    }
    if (this.isClosed) writer.close();
    return writer.finish();
  }

  /** @internal The arcs of the outline, in order. A corner is an arc with no radii. */
  abstract arcs(): EllipticalArc[];

  /**
   * @internal Whether a point is in the fill, up to rounding. With a margin, it is only a quick filter: true for at
   * least the points that near to the fill.
   */
  protected abstract covers(x: number, y: number, margin: number): boolean;

  /** @internal The line from each arc to the next, which may have no length. The last leads back to the start. */
  joins(): Join[] {
    const ends = this.arcs().map(endsOf);
    return ends.map(([, end], i) => [...end, ...ends[(i + 1) % ends.length][0]]);
  }

  private isNearFrame(x: number, y: number, reach: number): boolean {
    return (
      !this.isEmpty && x >= this.x - reach && x <= this.maxX + reach && y >= this.y - reach && y <= this.maxY + reach
    );
  }

  private isNearOutline(x: number, y: number, reach: number, closed: boolean): boolean {
    const isNear = ([x1, y1, x2, y2]: Join): boolean =>
      closed
        ? distanceToLine(x1, y1, x2, y2, x, y) <= reach
        : Math.min(Math.hypot(x - x1, y - y1), Math.hypot(x - x2, y - y2)) <= reach;
    return this.joins().some(isNear) || this.arcs().some((arc) => distanceToArc(arc, x, y) <= reach);
  }
}

/** @internal Whether an offset from an ellipse's center lies in it, once it is scaled up to reach `margin` further. */
export function inEllipse(dx: number, dy: number, rx: number, ry: number, margin: number): boolean {
  return (dx / rx) ** 2 + (dy / ry) ** 2 <= (1 + margin / Math.min(rx, ry)) ** 2;
}

/** @internal */
export function frameAround(centerX: number, centerY: number, rx: number, ry: number): Rect {
  const x = finite('centerX', centerX) - nonNegative('rx', rx);
  return new Rect(x, finite('centerY', centerY) - nonNegative('ry', ry), 2 * rx, 2 * ry);
}
