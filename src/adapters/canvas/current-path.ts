import type { FillRule } from 'pathwright';
import { Matrix } from 'pathwright';
import type { FullContext } from './context.js';
import type { PathCall } from './figure.js';
import { Figure, PATH_METHODS, pathCall } from './figure.js';
import { callsOf } from './path-2d.js';
import { watchResizes } from './resizes.js';
import type { Listener } from './stand-in.js';

const TRANSFORM_METHODS = ['translate', 'scale', 'rotate', 'transform', 'setTransform', 'resetTransform', 'restore'];

/** Mirrors a context's current path, which it will not tell. */
export class CurrentPath {
  /** What to do after the context has run the method of each name. */
  readonly listeners = new Map<PropertyKey, Listener>();
  calls: PathCall[] = [];
  /** As it was last read. It stays the same object for as long as it has the same entries. */
  transform = new Matrix();
  private isInvertible = true;
  private readonly context: FullContext;
  private readonly wasResized: () => boolean;
  private readonly onWipe: (() => void) | undefined;

  /** `onWipe` hears that the canvas has been reset or resized. */
  constructor(context: FullContext, onWipe?: () => void) {
    this.context = context;
    this.wasResized = watchResizes(context.canvas);
    this.onWipe = onWipe;
    const { listeners } = this;
    for (const name of PATH_METHODS)
      listeners.set(name, (values): void => {
        this.catchUp();
        this.calls.push(pathCall(name, values, this.transform));
      });
    for (const name of TRANSFORM_METHODS) listeners.set(name, (): void => this.readTransform());
    listeners.set('beginPath', (): void => this.begin());
    listeners.set('reset', (): void => this.wipe());
    this.readTransform();
  }

  /** Setting the canvas's size calls no method, so this comes before whatever is noted or answered. */
  catchUp(): void {
    if (this.wasResized()) this.wipe();
  }

  /** From the context itself, which has checked it, and may have been transformed by someone who holds the original. */
  readTransform(): void {
    const { a, b, c, d, e, f } = this.context.getTransform();
    const last = this.transform;
    if (a === last.a && b === last.b && c === last.c && d === last.d && e === last.e && f === last.f) return;
    // A transform that has overflowed paints nothing, like one with no inverse.
    this.transform = Number.isFinite(a + b + c + d + e + f) ? new Matrix(a, b, c, d, e, f) : new Matrix(0, 0, 0, 0);
    this.isInvertible = this.transform.isInvertible;
  }

  /** False if nothing can be painted under the transform. */
  get hasArea(): boolean {
    return this.isInvertible;
  }

  /** What the arguments of fill, stroke or clip stand for. Undefined for a Path2D that cannot be read. */
  figureOf(values: readonly unknown[]): Figure | undefined {
    const calls = isPath2D(values[0]) ? callsOf(values[0]) : this.calls;
    return calls && new Figure(calls, this.transform, fillRuleIn(values));
  }

  /** The same for those of fillRect, strokeRect or clearRect. */
  rectOf(values: unknown[]): Figure {
    return new Figure([pathCall('rect', values)], this.transform);
  }

  private begin(): void {
    this.calls = [];
    this.readTransform();
  }

  private wipe(): void {
    this.begin();
    this.onWipe?.();
  }
}

export function isPath2D(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function fillRuleIn(values: readonly unknown[]): FillRule {
  return values.includes('evenodd') ? 'evenodd' : 'nonzero';
}
