import { checkFillRule, checkOptions, nonNegative } from '../check.js';
import { streamsEqual } from '../stream/operations.js';
import { LINE } from '../stream/stream.js';
import type { FillOptions, FillRule } from '../types.js';
import { Point } from './point.js';
import { chainStream, type PointList } from './point-list.js';
import { ROUNDING } from './round-shape.js';
import { Geometry, StreamShape } from './stream-shape.js';

/** What polygons and polylines have in common. */
export abstract class PointChain extends StreamShape {
  readonly fillRule: FillRule;
  /** @internal */
  readonly geometry: Geometry;

  protected constructor(points: PointList, closed: boolean, fillRule: FillRule) {
    super();
    this.fillRule = checkFillRule(fillRule);
    this.geometry = new Geometry(chainStream(points, LINE, closed), fillRule === 'evenodd');
    Object.freeze(this);
  }

  /** The corners, as a new list each time. */
  get points(): Point[] {
    const { coords } = this.geometry.stream;
    return Array.from({ length: coords.length / 2 }, (_, i) => new Point(coords[2 * i], coords[2 * i + 1]));
  }

  /** A point outside the bounds is turned away before any index is built. */
  override contains(x: number, y: number, tolerance: number = 0): boolean {
    const { minX, minY, maxX, maxY } = this.bounds();
    const reach = nonNegative('tolerance', tolerance) + Math.max(-minX, -minY, maxX, maxY) * ROUNDING;
    const isNear = x >= minX - reach && x <= maxX + reach && y >= minY - reach && y <= maxY + reach;
    return isNear && super.contains(x, y, tolerance);
  }

  /** Whether both are the same kind of shape, with the same fill rule and each coordinate within `tolerance`. */
  equals(other: unknown, tolerance: number = 0): boolean {
    nonNegative('tolerance', tolerance);
    if (!(other instanceof PointChain) || other.constructor !== this.constructor) return false;
    return other.fillRule === this.fillRule && streamsEqual(this.geometry.stream, other.geometry.stream, tolerance);
  }

  /** The corners and the fill rule, ready for the constructor. */
  toJSON(): { points: Point[]; fillRule: FillRule } {
    return { points: this.points, fillRule: this.fillRule };
  }
}

/** Straight lines through some points and back to the first. The fill rule defaults to evenodd. */
export class Polygon extends PointChain {
  constructor(points: PointList, options: FillOptions = {}) {
    super(points, true, checkOptions(options).fillRule ?? 'evenodd');
  }
}

/** Straight lines through some points, left open. It fills as the Polygon of the same points and options does. */
export class Polyline extends PointChain {
  constructor(points: PointList, options: FillOptions = {}) {
    super(points, false, checkOptions(options).fillRule ?? 'evenodd');
  }
}
