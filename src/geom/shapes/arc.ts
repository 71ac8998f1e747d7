import { checkOptions, finite, hasArea, numeric, oneOf } from '../check.js';
import { clamp } from '../curve/bezier.js';
import type { RectLike } from '../types.js';
import { normalizeDegrees, toDegrees, toRadians } from './angles.js';
import { type EllipticalArc, endsOf, pointAtAngle, spansAngle, unitPoint } from './elliptical-arc.js';
import { Point } from './point.js';
import { Rect } from './rect.js';
import { frameAround, inEllipse, RoundShape } from './round-shape.js';

/** How an arc is closed: not at all, by a line between its ends, or by lines to the center. */
export type ArcType = 'open' | 'chord' | 'pie';

/** Angles are in degrees, anticlockwise on screen, and relative to the frame: 45 points at its top right corner. */
export interface ArcOptions {
  /** Defaults to 0, the middle of the right side. */
  start?: number;
  /** Negative runs clockwise. More than a full turn is drawn as one. */
  extent: number;
  /** Defaults to open, which fills like a chord. */
  type?: ArcType;
}

/** Part of the ellipse that fills a frame. */
export class Arc extends RoundShape {
  readonly start: number;
  readonly extent: number;
  readonly type: ArcType;

  constructor(frame: RectLike, options: ArcOptions) {
    super(frame);
    const { start = 0, extent, type = 'open' } = checkOptions(options);
    this.start = finite('start', start);
    this.extent = finite('extent', extent);
    this.type = oneOf('type', type, ['open', 'chord', 'pie']);
    Object.freeze(this);
  }

  static fromRadii(centerX: number, centerY: number, rx: number, ry: number, options: ArcOptions): Arc {
    return new Arc(frameAround(centerX, centerY, rx, ry), options);
  }

  get startPoint(): Point {
    return new Point(...endsOf(this.curve())[0]);
  }

  get endPoint(): Point {
    return new Point(...endsOf(this.curve())[1]);
  }

  /** @internal */
  override get isClosed(): boolean {
    return this.type !== 'open';
  }

  /** @internal */
  get area(): number {
    const { rx, ry, extent } = this.curve();
    const angle = toRadians(Math.abs(extent));
    return (rx * ry * (this.type === 'pie' ? angle : angleLessSine(angle))) / 2;
  }

  withFrame(frame: RectLike): Arc {
    return new Arc(frame, this);
  }

  /** Whether the angle, in degrees, lies on the arc. Its ends count. */
  containsAngle(degrees: number): boolean {
    return spansAngle(this.curve(), numeric('degrees', degrees));
  }

  override bounds(): Rect {
    if (this.isEmpty) return this.frame;
    const curve = this.curve();
    const extremes = [0, 90, 180, 270].filter((angle) => spansAngle(curve, angle));
    const points = [...this.arcs().flatMap(endsOf), ...extremes.map((angle) => pointAtAngle(curve, angle))];
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    return Rect.fromDiagonal(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  }

  override containsRect(rect: RectLike): boolean {
    if (!super.containsRect(rect)) return false;
    const turn = Math.abs(this.extent);
    if (this.type !== 'pie' || turn <= 180 || turn >= 360) return true;
    // Such a pie is not convex: its missing slice may reach in between the corners.
    const inside = grown(rect, -this.epsilon);
    return !this.joins().some((join) => inside.intersectsLine(...join));
  }

  /** A rectangle that meets no straight side has all that it covers of the ellipse in the arc, or none of it. */
  override intersectsRect(rect: RectLike): boolean {
    if (super.intersectsRect(rect)) return true;
    if (this.isEmpty || !hasArea(rect)) return false;
    // Cutting it down to the frame's surroundings makes an endless rectangle finite.
    const { x, y, maxX, maxY } = grown(this, this.width + this.height);
    const [left, right] = [rect.x, rect.x + rect.width].map((side) => clamp(side, x, maxX));
    const [top, bottom] = [rect.y, rect.y + rect.height].map((side) => clamp(side, y, maxY));
    const around = grown(Rect.fromDiagonal(left, top, right, bottom), this.epsilon);
    return this.joins().some((join) => around.intersectsLine(...join));
  }

  /** @internal */
  arcs(): EllipticalArc[] {
    const curve = this.curve();
    return this.type === 'pie' ? [curve, { ...curve, rx: 0, ry: 0 }] : [curve];
  }

  /** @internal */
  protected covers(x: number, y: number, margin: number): boolean {
    const dx = x - this.centerX;
    const dy = y - this.centerY;
    if (!inEllipse(dx, dy, this.width / 2, this.height / 2, margin)) return false;
    if (margin > 0 || Math.abs(this.extent) >= 360) return true;
    const curve = this.curve();
    const u = dx / curve.rx;
    const v = dy / curve.ry;
    if (this.type === 'pie') return spansAngle(curve, toDegrees(Math.atan2(-v, u)));
    const [middleU, middleV] = unitPoint(curve.start + curve.extent / 2);
    return u * middleU + v * middleV > unitPoint(curve.extent / 2)[0];
  }

  private curve(): EllipticalArc {
    const { centerX, centerY } = this;
    const start = normalizeDegrees(this.start);
    return { centerX, centerY, rx: this.width / 2, ry: this.height / 2, start, extent: clamp(this.extent, -360, 360) };
  }
}

/** For a small angle the subtraction would cancel most digits, so the sine's series is used. */
function angleLessSine(angle: number): number {
  const square = angle * angle;
  return angle < 0.03 ? ((angle * square) / 6) * (1 - (square / 20) * (1 - square / 42)) : angle - Math.sin(angle);
}

function grown({ x, y, width, height }: RectLike, margin: number): Rect {
  return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
}
