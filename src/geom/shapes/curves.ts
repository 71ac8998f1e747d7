// Single segments as shapes. Like any open subpath, each is closed by its chord when filled.
// Every bundle with a Path holds these classes, so heavy work (length, exact predicates) is in functions instead.

import { finite, outOfRange } from '../check.js';
import { type Bezier, curvatureAt, tangentAt } from '../curve/bezier.js';
import { distanceAt, mix, nearestOnCurve, nearestOnLine } from '../curve/nearest.js';
import { EdgeCursor } from '../stream/edges.js';
import { MOVE } from '../stream/stream.js';
import type { PointLike } from '../types.js';
import { sameFields } from './same-fields.js';
import { Geometry, StreamShape } from './stream-shape.js';

/** Kept aside, so that a curve is a frozen value of plain numbers until it is asked a question. */
const geometries = new WeakMap<Curve, Geometry>();

/** What lines, quadratics and cubics have in common. Each runs from (x1, y1) at t = 0 to (x2, y2) at t = 1. */
export abstract class Curve extends StreamShape {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;

  protected constructor(x1: number, y1: number, x2: number, y2: number) {
    super();
    this.x1 = finite('x1', x1);
    this.y1 = finite('y1', y1);
    this.x2 = finite('x2', x2);
    this.y2 = finite('y2', y2);
  }

  /** @internal */
  get geometry(): Geometry {
    let geometry = geometries.get(this);
    if (!geometry) {
      const coords = Float64Array.from(this.coords());
      geometry = new Geometry({ verbs: Uint8Array.of(MOVE, coords.length / 2 - 1), coords }, false);
      geometries.set(this, geometry);
    }
    return geometry;
  }

  point(t: number): PointLike {
    const [, [x, y]] = splitCoords(this.coords(), t);
    return { x, y };
  }

  /** The direction of travel, as a unit vector. Where the curve stands still, the way it leaves or, at t = 1, arrives. */
  tangent(t: number): PointLike {
    const [x, y] = tangentAt(this.bezier(), checkParameter(t));
    return { x: x || y ? x : 1, y };
  }

  /** 1 / radius, positive where the curve turns clockwise on screen. NaN where a quadratic or cubic stands still. */
  curvature(t: number): number {
    checkParameter(t);
    return this instanceof Line ? 0 : curvatureAt(this.bezier(), t);
  }

  /** The parts before and after `t`. */
  split(t: number): [this, this] {
    const Kind = this.constructor as new (...coords: number[]) => this;
    return splitCoords(this.coords(), t).map((coords) => new Kind(...coords)) as [this, this];
  }

  /** The `t` of the point nearest to (x, y). */
  nearestParameter(x: number, y: number): number {
    return nearestOnCurve(this.bezier(), finite('x', x), finite('y', y));
  }

  /** From (x, y) to the nearest point between the two ends. */
  distance(x: number, y: number): number {
    return Math.sqrt(this.distanceSquared(x, y));
  }

  distanceSquared(x: number, y: number): number {
    return distanceAt(this.bezier(), this.nearestParameter(x, y), x, y) ** 2;
  }

  /** Whether both are the same kind of curve, with each coordinate within `tolerance`. */
  equals(other: unknown, tolerance: number = 0): boolean {
    return sameFields(this, other, tolerance);
  }

  private coords(): number[] {
    return [this.x1, this.y1, ...this.controls(), this.x2, this.y2];
  }

  private bezier(): Bezier {
    const cursor = new EdgeCursor(this.geometry.stream, false);
    cursor.next();
    return cursor.curve;
  }

  /** @internal */
  protected abstract controls(): number[];
}

export class Line extends Curve {
  constructor(x1: number, y1: number, x2: number, y2: number) {
    super(x1, y1, x2, y2);
    Object.freeze(this);
  }

  override distanceSquared(x: number, y: number): number {
    const { x1, y1, x2, y2 } = this;
    const t = nearestOnLine(x1, y1, x2, y2, finite('x', x), finite('y', y));
    return mix(x1 - x, x2 - x, t) ** 2 + mix(y1 - y, y2 - y, t) ** 2;
  }

  /** @internal */
  protected controls(): number[] {
    return [];
  }
}

export class Quad extends Curve {
  readonly cx: number;
  readonly cy: number;

  constructor(x1: number, y1: number, cx: number, cy: number, x2: number, y2: number) {
    super(x1, y1, x2, y2);
    this.cx = finite('cx', cx);
    this.cy = finite('cy', cy);
    Object.freeze(this);
  }

  /** @internal */
  protected controls(): number[] {
    return [this.cx, this.cy];
  }
}

export class Cubic extends Curve {
  readonly cx1: number;
  readonly cy1: number;
  readonly cx2: number;
  readonly cy2: number;

  constructor(x1: number, y1: number, cx1: number, cy1: number, cx2: number, cy2: number, x2: number, y2: number) {
    super(x1, y1, x2, y2);
    this.cx1 = finite('cx1', cx1);
    this.cy1 = finite('cy1', cy1);
    this.cx2 = finite('cx2', cx2);
    this.cy2 = finite('cy2', cy2);
    Object.freeze(this);
  }

  /** @internal */
  protected controls(): number[] {
    return [this.cx1, this.cy1, this.cx2, this.cy2];
  }
}

function checkParameter(t: number): number {
  if (finite('t', t) < 0 || t > 1) throw outOfRange('t', 'from 0 to 1', t);
  return t;
}

/** De Casteljau's construction, for any degree. */
function splitCoords(coords: number[], t: number): number[][] {
  checkParameter(t);
  const before: number[] = [];
  const after: number[] = [];
  for (let row = coords; row.length > 0; row = row.slice(2).map((to, i) => mix(row[i], to, t))) {
    before.push(row[0], row[1]);
    after.unshift(...row.slice(-2));
  }
  return [before, after];
}
