// Gives jsdom's canvases a context with no pixels.

import { vectorCanvas } from 'pathwright/canvas';
import type { Font } from '../../text/font.js';
import { listenTo } from '../canvas/stand-in.js';

type GetContext = (this: HTMLCanvasElement, kind: string) => unknown;

export function vectorGetContext(fonts: readonly Font[]): GetContext {
  const contexts = new WeakMap<HTMLCanvasElement, CanvasRenderingContext2D>();
  return function getContext(kind): unknown {
    if (kind !== '2d') return null;
    if (!contexts.has(this)) {
      const { context } = vectorCanvas(this.width, this.height, { fonts, element: this });
      contexts.set(this, context);
      resetOnResize(this, context);
    }
    return contexts.get(this);
  };
}

/** At once, since styles that are set next must last. A MutationObserver would tell too late. */
function resetOnResize(canvas: HTMLCanvasElement, context: CanvasRenderingContext2D): void {
  const prototype = Object.getPrototypeOf(canvas);
  for (const name of ['width', 'height']) {
    const set = (value: unknown): void => {
      Reflect.set(prototype, name, value, canvas);
      context.reset();
    };
    Object.defineProperty(canvas, name, {
      get: (): unknown => Reflect.get(prototype, name, canvas),
      set,
      configurable: true,
    });
  }
  for (const method of ['setAttribute', 'removeAttribute'])
    listenTo(canvas, method, ([name]): void => {
      if (/^(?:width|height)$/i.test(String(name))) context.reset();
    });
}
