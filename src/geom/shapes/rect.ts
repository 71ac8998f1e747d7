import { checkRect, finite, hasArea, nonNegative } from '../check.js';
import { norm } from '../curve/bezier.js';
import type { RectLike, Segment } from '../types.js';
import { Framed } from './framed.js';

/** A region of the plane with an outline. A point on the boundary is inside. */
export interface Shape extends Iterable<Segment> {
  /** The tight box, not that of the control points. */
  bounds(): Rect;
  /** Whether the point is in the fill, or within `tolerance` of it. Filling closes open subpaths. */
  contains(x: number, y: number, tolerance?: number): boolean;
  /** Whether the point is within `tolerance` of a drawn segment. */
  outlineContains(x: number, y: number, tolerance: number): boolean;
  /** Whether the fill covers the whole rectangle. False for an empty one. */
  containsRect(rect: RectLike): boolean;
  /** Whether the fill shares a point with the rectangle. False for an empty one. */
  intersectsRect(rect: RectLike): boolean;
}

/** An upright rectangle. Its path runs clockwise on screen from the top left corner. */
export class Rect extends Framed implements Shape {
  constructor(x: number, y: number, width: number, height: number) {
    super(x, y, width, height);
    Object.freeze(this);
  }

  static from(rect: RectLike): Rect {
    return new Rect(checkRect('rect', rect).x, rect.y, rect.width, rect.height);
  }

  /** The rectangle with these opposite corners, given in any order. */
  static fromDiagonal(x1: number, y1: number, x2: number, y2: number): Rect {
    const x = Math.min(finite('x1', x1), finite('x2', x2));
    const y = Math.min(finite('y1', y1), finite('y2', y2));
    return new Rect(x, y, span(x, Math.max(x1, x2)), span(y, Math.max(y1, y2)));
  }

  /** The rectangle around a center that has (x, y) as one of its corners. */
  static fromCenter(centerX: number, centerY: number, x: number, y: number): Rect {
    const oppositeX = 2 * finite('centerX', centerX) - finite('x', x);
    return Rect.fromDiagonal(x, finite('y', y), oppositeX, 2 * finite('centerY', centerY) - y);
  }

  /** The square whose top left corner is (x, y). */
  static square(x: number, y: number, size: number): Rect {
    return new Rect(x, y, finite('size', size), size);
  }

  get frame(): Rect {
    return this;
  }

  withFrame(frame: RectLike): Rect {
    return Rect.from(frame);
  }

  bounds(): Rect {
    return this;
  }

  /** The smallest rectangle around both. A size of 0 counts, as the bounds of a line must; a negative one does not. */
  union(rect: RectLike): Rect {
    const other = Rect.from(rect);
    if (isInverted(other)) return this;
    if (isInverted(this)) return other;
    return Rect.fromDiagonal(
      Math.min(other.x, this.x),
      Math.min(other.y, this.y),
      Math.max(other.maxX, this.maxX),
      Math.max(other.maxY, this.maxY),
    );
  }

  /** What both cover, which is empty if they do not overlap. */
  intersection(rect: RectLike): Rect {
    const other = Rect.from(rect);
    const left = Math.max(other.x, this.x);
    const top = Math.max(other.y, this.y);
    return Rect.fromDiagonal(
      left,
      top,
      Math.max(left, Math.min(other.maxX, this.maxX)),
      Math.max(top, Math.min(other.maxY, this.maxY)),
    );
  }

  /** This rectangle, grown to take in the point. */
  including(x: number, y: number): Rect {
    return this.union(new Rect(x, y, 0, 0));
  }

  /** The smallest rectangle with whole coordinates around this one. */
  roundOut(): Rect {
    const x = Math.floor(this.x);
    const y = Math.floor(this.y);
    return isInverted(this) ? new Rect(x, y, 0, 0) : new Rect(x, y, Math.ceil(this.maxX) - x, Math.ceil(this.maxY) - y);
  }

  /** Whether the line segment shares a point with the rectangle. */
  intersectsLine(x1: number, y1: number, x2: number, y2: number): boolean {
    if (this.isEmpty || this.outcode(x1, y1) & this.outcode(x2, y2)) return false;
    // The boxes overlap, so the line misses only if all four corners lie on one side of it.
    const across = [this.x, this.maxX].map((x) => (x - x1) * (y2 - y1));
    const down = [this.y, this.maxY].map((y) => (y - y1) * (x2 - x1));
    return Math.min(...across) <= Math.max(...down) && Math.min(...down) <= Math.max(...across);
  }

  contains(x: number, y: number, tolerance: number = 0): boolean {
    return Math.max(0, this.signedDistance(x, y)) <= nonNegative('tolerance', tolerance);
  }

  outlineContains(x: number, y: number, tolerance: number): boolean {
    return Math.abs(this.signedDistance(x, y)) <= nonNegative('tolerance', tolerance);
  }

  containsRect(rect: RectLike): boolean {
    return hasArea(rect) && this.contains(rect.x, rect.y) && this.contains(rect.x + rect.width, rect.y + rect.height);
  }

  intersectsRect(rect: RectLike): boolean {
    if (!hasArea(rect) || this.isEmpty) return false;
    const { x, y, width, height } = rect;
    return x <= this.maxX && x + width >= this.x && y <= this.maxY && y + height >= this.y;
  }

  *[Symbol.iterator](): Iterator<Segment> {
    if (this.isEmpty) return;
    const { x, y, maxX, maxY } = this;
    yield { type: 'moveTo', x, y };
    yield { type: 'lineTo', x: maxX, y };
    yield { type: 'lineTo', x: maxX, y: maxY };
    yield { type: 'lineTo', x, y: maxY };
    yield { type: 'close' };
  }

  /** Negative inside. */
  private signedDistance(x: number, y: number): number {
    if (this.isEmpty) return Infinity;
    const dx = Math.max(this.x - x, x - this.maxX);
    const dy = Math.max(this.y - y, y - this.maxY);
    return dx > 0 && dy > 0 ? norm(dx, dy) : Math.max(dx, dy);
  }
}

/** `to − from`, rounded up if need be so that adding it to `from` reaches `to`. */
function span(from: number, to: number): number {
  const size = to - from;
  return from + size < to ? size * (1 + Number.EPSILON) : size;
}

function isInverted({ width, height }: RectLike): boolean {
  return width < 0 || height < 0;
}
