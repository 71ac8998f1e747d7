import { wrongType } from '../../geom/check.js';
import type { CanvasContext, LineStyle } from './types.js';

/** The rest of a context is used as the HTML standard has it. */
export type FullContext = CanvasRenderingContext2D;

export function checkContext(context: CanvasContext): FullContext {
  if (typeof context?.bezierCurveTo !== 'function' || typeof context.getLineDash !== 'function' || !context.canvas)
    throw wrongType('context', "a Canvas 2D context, from getContext('2d')", context);
  return context as FullContext;
}

export function lineStyleOf(context: Omit<CanvasContext, 'canvas'>): LineStyle {
  return Object.freeze({
    width: context.lineWidth,
    cap: context.lineCap,
    join: context.lineJoin,
    // Canvas allows a limit under 1, which bevels every join, as 1 does.
    miterLimit: Math.max(1, context.miterLimit),
    dash: Object.freeze(context.getLineDash()),
    dashOffset: context.lineDashOffset,
  });
}
