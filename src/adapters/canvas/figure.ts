// Paths as the calls that made them. Drawing only notes each call, and the geometry waits until someone asks for it.

import type { FillRule, PointLike } from 'pathwright';
import { type Matrix, type Path, PathRecorder } from 'pathwright';
import { ARC_TOLERANCE, largestScale } from '../../geom/curve/arcs.js';
import { product } from '../../geom/matrix.js';
import { isIterable } from '../../geom/stream/write-segments.js';

/** The methods that a Path2D shares with a context. */
export const PATH_METHODS = [
  'moveTo',
  'lineTo',
  'quadraticCurveTo',
  'bezierCurveTo',
  'arc',
  'arcTo',
  'ellipse',
  'rect',
  'roundRect',
  'closePath',
] as const;

export interface PathCall {
  readonly name: (typeof PATH_METHODS)[number] | 'addPath';
  readonly values: readonly unknown[];
  /** The context's transform at the time. A Path2D has none: it takes the one that it is painted under. */
  readonly matrix: Matrix | undefined;
}

/** How many numbers each method takes, of those whose last two are the point that they end at. */
const ENDS_AT: Readonly<Record<string, number>> = { lineTo: 2, quadraticCurveTo: 4, bezierCurveTo: 6 };
/** A path that is painted again and again as it grows keeps its geometry only up to this many calls. */
const MOST_KEPT_CALLS = 256;

export function pathCall(name: PathCall['name'], values: unknown[], matrix?: Matrix): PathCall {
  // The caller may reuse its radii.
  if (name === 'roundRect' && typeof values[4] === 'object') values[4] = copyOfRadii(values[4]);
  return { name, values, matrix };
}

function copyOfRadii(radii: unknown): unknown {
  if (isIterable(radii)) return Array.from(radii as Iterable<unknown>, copyOfRadii);
  return typeof radii === 'object' && radii ? { x: (radii as PointLike).x, y: (radii as PointLike).y } : radii;
}

/** A path at the moment when it is filled, stroked or clipped to. */
export class Figure {
  /** From the path's units to the canvas's pixels. It has an inverse. */
  readonly transform: Matrix;
  readonly fillRule: FillRule;
  /** Shared with the path, which may grow. Only the first `count` are this figure's. */
  private readonly calls: readonly PathCall[];
  private readonly count: number;
  private known: Path | undefined = undefined;

  constructor(calls: readonly PathCall[], transform: Matrix, fillRule: FillRule = 'nonzero') {
    this.calls = calls;
    this.count = calls.length;
    this.transform = transform;
    this.fillRule = fillRule;
  }

  static of(path: Path, transform: Matrix): Figure {
    return new Figure([pathCall('addPath', [path])], transform, path.fillRule);
  }

  /** Points are fixed on the canvas as they are added, but the pen is shaped by the transform at the end. */
  get path(): Path {
    if (this.known) return this.known;
    const { transform } = this;
    const recorder = new PathRecorder(undefined, { tolerance: ARC_TOLERANCE / largestScale(transform) });
    let last = transform;
    for (let i = 0; i < this.count; i++) {
      const { name, values, matrix = transform } = this.calls[i];
      if (matrix !== last) recorder.setTransform(matrix === transform ? {} : product(transform.inverse(), matrix));
      last = matrix;
      Reflect.apply(recorder[name], recorder, values);
    }
    const path = recorder.toPath({ fillRule: this.fillRule });
    if (this.isWorthKeeping) this.known = path;
    return path;
  }

  /** Keeping every stage of a growing path would take memory with the square of its length. */
  get isWorthKeeping(): boolean {
    return this.count === this.calls.length || this.count <= MOST_KEPT_CALLS;
  }

  /** Unlike SVG, Canvas gives no caps to a path that never leaves one point. */
  get isPoint(): boolean {
    if (this.circle || this.startsWithLine) return false;
    const { width, height } = this.path.bounds();
    return width === 0 && height === 0;
  }

  /** If it is one whole circle, drawn clockwise from its right. */
  get circle(): { x: number; y: number; radius: number } | undefined {
    const { name, values, matrix = this.transform } = this.calls[0] ?? {};
    const isAlone = this.count === 1 || (this.count === 2 && this.calls[1].name === 'closePath');
    if (name !== 'arc' || !isAlone || matrix !== this.transform) return undefined;
    const [x, y, radius, start, end] = values.map(Number);
    const isWhole = start === 0 && end >= 2 * Math.PI && !values[5];
    return isWhole && radius > 0 && Number.isFinite(x + y + radius + end) ? { x, y, radius } : undefined;
  }

  isSameAs(other: Figure): boolean {
    return this.calls === other.calls && this.count === other.count && this.transform === other.transform;
  }

  /** If `later` only goes on from this figure, as when `stroke` is called with no `beginPath`: where this one ends. */
  endWithin(later: Figure): PointLike | undefined {
    if (this.calls !== later.calls || this.transform !== later.transform) return undefined;
    for (let i = this.count; i < later.count; i++) if (this.calls[i].name === 'closePath') return undefined;
    return this.endOf(this.count - 1);
  }

  private get startsWithLine(): boolean {
    const [from, to] = [this.endOf(1), this.endOf(2)];
    return !!from && !!to && (from.x !== to.x || from.y !== to.y);
  }

  private endOf(index: number): PointLike | undefined {
    if (index < 0 || index >= this.count) return undefined;
    const { name, values, matrix = this.transform } = this.calls[index];
    const numbers = values.slice(0, ENDS_AT[name] ?? 0).map(Number);
    const [x, y] = numbers.slice(-2);
    return y !== undefined && matrix === this.transform && numbers.every(Number.isFinite) ? { x, y } : undefined;
  }
}
