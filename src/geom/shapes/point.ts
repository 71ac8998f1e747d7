import { checkRect, finite, hasArea, nonNegative } from '../check.js';
import { norm } from '../curve/bezier.js';
import type { PointLike, RectLike, Segment } from '../types.js';
import { Rect, type Shape } from './rect.js';
import { sameFields } from './same-fields.js';

/** One point as a shape. Its path is a line of no length, which round or square caps draw as a dot. */
export class Point implements Shape, PointLike {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = finite('x', x);
    this.y = finite('y', y);
    Object.freeze(this);
  }

  distance(x: number, y: number): number {
    return norm(finite('x', x) - this.x, finite('y', y) - this.y);
  }

  distanceSquared(x: number, y: number): number {
    return (finite('x', x) - this.x) ** 2 + (finite('y', y) - this.y) ** 2;
  }

  /** Whether the other is a Point, with each coordinate within `tolerance`. */
  equals(other: unknown, tolerance: number = 0): boolean {
    return sameFields(this, other, tolerance);
  }

  bounds(): Rect {
    return new Rect(this.x, this.y, 0, 0);
  }

  contains(x: number, y: number, tolerance: number = 0): boolean {
    return norm(x - this.x, y - this.y) <= nonNegative('tolerance', tolerance);
  }

  outlineContains(x: number, y: number, tolerance: number): boolean {
    return norm(x - this.x, y - this.y) <= nonNegative('tolerance', tolerance);
  }

  containsRect(rect: RectLike): boolean {
    checkRect('rect', rect);
    return false;
  }

  intersectsRect(rect: RectLike): boolean {
    const { x, y } = this;
    return hasArea(rect) && x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
  }

  *[Symbol.iterator](): Iterator<Segment> {
    const { x, y } = this;
    yield { type: 'moveTo', x, y };
    yield { type: 'lineTo', x, y };
  }
}
