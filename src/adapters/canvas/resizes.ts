import type { CanvasContext } from './types.js';

type Canvas = CanvasContext['canvas'];

/** One for each canvas, so that wrapping its context anew for each frame piles up no observers. */
const counters = new WeakMap<Canvas, () => number>();

/**
 * Setting a canvas's width or height wipes it, and no method of the context is called. This gives a function that
 * tells whether that has happened since it was last asked.
 */
export function watchResizes(canvas: Canvas): () => boolean {
  const count = counters.get(canvas) ?? resizeCounter(canvas);
  counters.set(canvas, count);
  let seen = count();
  return (): boolean => {
    const before = seen;
    seen = count();
    return seen !== before;
  };
}

function resizeCounter(canvas: Canvas): () => number {
  let count = 0;
  // Only an element shows a size being set to the value that it already had.
  const Observer = (canvas as HTMLCanvasElement).ownerDocument?.defaultView?.MutationObserver;
  if (Observer) {
    const observer = new Observer((): number => count++);
    observer.observe(canvas as HTMLCanvasElement, { attributeFilter: ['width', 'height'] });
    return (): number => (count += observer.takeRecords().length);
  }
  let { width, height } = canvas;
  return (): number => {
    if (canvas.width === width && canvas.height === height) return count;
    ({ width, height } = canvas);
    return ++count;
  };
}
