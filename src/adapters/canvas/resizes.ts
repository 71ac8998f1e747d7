import type { CanvasContext } from './context.js';

/**
 * Setting a canvas's width or height wipes it, and no method of the context is called. This gives a function that
 * tells whether that has happened since it was last asked.
 */
export function watchResizes(canvas: CanvasContext['canvas']): () => boolean {
  let { width, height } = canvas;
  let wasSet = false;
  // Only an element shows a size being set to the value that it already had.
  const Observer = (canvas as HTMLCanvasElement).ownerDocument?.defaultView?.MutationObserver;
  const observer =
    Observer &&
    new Observer(() => {
      wasSet = true;
    });
  observer?.observe(canvas as HTMLCanvasElement, { attributeFilter: ['width', 'height'] });
  return () => {
    const wasWiped = observer
      ? observer.takeRecords().length > 0 || wasSet
      : canvas.width !== width || canvas.height !== height;
    if (wasWiped) ({ width, height } = canvas);
    wasSet = false;
    return wasWiped;
  };
}
