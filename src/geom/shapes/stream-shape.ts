import { hasArea, nonNegative } from '../check.js';
import { extentOf } from '../query/extent.js';
import { FillIndex } from '../query/fill-index.js';
import { fillContainsRect, fillIntersectsRect } from '../query/rect-queries.js';
import type { Ruler } from '../query/ruler.js';
import { type Stream, segmentsOf } from '../stream/stream.js';
import type { RectLike, Segment } from '../types.js';
import { Rect, type Shape } from './rect.js';

/** @internal A stream, and what has been worked out about it so far. */
export class Geometry {
  readonly stream: Stream;
  readonly evenOdd: boolean;
  /** Set by the measuring functions. Only declared, so that it adds nothing to a bundle without them. */
  declare ruler?: Ruler;
  private cachedBounds: Rect | undefined = undefined;
  private cachedIndex: FillIndex | undefined = undefined;

  constructor(stream: Stream, evenOdd: boolean) {
    this.stream = stream;
    this.evenOdd = evenOdd;
  }

  get bounds(): Rect {
    this.cachedBounds ??= Rect.fromDiagonal(...extentOf(this.stream));
    return this.cachedBounds;
  }

  get index(): FillIndex {
    this.cachedIndex ??= new FillIndex(this.stream);
    return this.cachedIndex;
  }
}

/** A shape made of lines and Bézier curves, which its segments therefore describe exactly. */
export abstract class StreamShape implements Shape {
  /** @internal */
  abstract readonly geometry: Geometry;

  bounds(): Rect {
    return this.geometry.bounds;
  }

  contains(x: number, y: number, tolerance: number = 0): boolean {
    if (tolerance !== 0) nonNegative('tolerance', tolerance);
    const { geometry } = this;
    return geometry.index.contains(x, y, geometry.evenOdd, tolerance);
  }

  outlineContains(x: number, y: number, tolerance: number): boolean {
    return this.geometry.index.isNearEdge(x, y, nonNegative('tolerance', tolerance), false);
  }

  containsRect(rect: RectLike): boolean {
    return hasArea(rect) && fillContainsRect(this.geometry.index, this.geometry.evenOdd, rect);
  }

  intersectsRect(rect: RectLike): boolean {
    return hasArea(rect) && fillIntersectsRect(this.geometry.index, this.geometry.evenOdd, rect);
  }

  [Symbol.iterator](): Iterator<Segment> {
    return segmentsOf(this.geometry.stream);
  }
}
