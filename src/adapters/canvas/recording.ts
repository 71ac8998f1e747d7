import { checkOptions, nonNegative, wrongType } from '../../geom/check.js';
import type { CanvasContext } from './context.js';
import type { CanvasShape, Painting } from './painting.js';
import { watchResizes } from './resizes.js';
import { Tracker } from './tracker.js';

/** A context to draw on, and what has been drawn on it. Queries are in the canvas's pixels. */
export interface CanvasRecording<Context> {
  /** Draws as the real context does, and records. */
  readonly context: Context;
  /** The id given to the shapes drawn from now on. */
  id: CanvasShape['id'];
  /** What was filled or stroked since the canvas was last wiped, from the bottom up. */
  readonly shapes: readonly CanvasShape[];
  /** The topmost shape that paints the point, or comes within `tolerance` of it. */
  hitTest(x: number, y: number, options?: { tolerance?: number }): CanvasShape | undefined;
  /** All such shapes, from the top down. */
  hitTestAll(x: number, y: number, options?: { tolerance?: number }): CanvasShape[];
  /** Forgets the shapes, and leaves the pixels alone. */
  clear(): void;
}

/** Wraps a real 2D context, so that what is drawn through it can be hit-tested without reading pixels. */
export function recordCanvas<Context extends CanvasContext>(context: Context): CanvasRecording<Context> {
  if (typeof context?.bezierCurveTo !== 'function' || typeof context.getLineDash !== 'function' || !context.canvas)
    throw wrongType('context', "a Canvas 2D context, from getContext('2d')", context);
  const tracker = new Tracker(context);
  const wasResized = watchResizes(context.canvas);
  const currentPainting = (): Painting => {
    if (wasResized()) tracker.reset();
    return tracker.painting;
  };
  const shapesAt = (x: number, y: number, options: { tolerance?: number } = {}): Generator<CanvasShape, undefined> =>
    currentPainting().shapesAt(x, y, nonNegative('tolerance', checkOptions(options).tolerance ?? 0));

  return {
    context: observeCalls(context, (name, values) => {
      const listener = tracker.listeners.get(name);
      if (!listener) return;
      currentPainting();
      listener(...(values as never[]));
    }),
    get id(): CanvasShape['id'] {
      return tracker.id;
    },
    set id(id: CanvasShape['id']) {
      tracker.id = id;
    },
    get shapes(): CanvasShape[] {
      return currentPainting().shapes;
    },
    hitTest: (...query): CanvasShape | undefined => shapesAt(...query).next().value,
    hitTestAll: (...query): CanvasShape[] => [...shapesAt(...query)],
    clear: (): void => currentPainting().clear(),
  };
}

/** A stand-in for the object that reports each method call after it has returned. */
function observeCalls<T extends object>(object: T, onCall: (name: PropertyKey, values: unknown[]) => void): T {
  const wrappers = new Map<PropertyKey, unknown>();
  // Native accessors and methods refuse any receiver but the object itself.
  return new Proxy(object, {
    set: (_, name, value): boolean => Reflect.set(object, name, value),
    get(_, name): unknown {
      const member: unknown = Reflect.get(object, name);
      if (typeof member !== 'function' || name === 'constructor') return member;
      if (!wrappers.has(name))
        wrappers.set(name, (...values: unknown[]): unknown => {
          const result = member.apply(object, values);
          onCall(name, values);
          return result;
        });
      return wrappers.get(name);
    },
  });
}
