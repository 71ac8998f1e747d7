// Regions of a canvas, in its pixels. Each does its geometry when first asked, so that drawing stays cheap.
import { basicStroke, type FillRule, type Matrix, type Path } from 'pathwright';
import type { FullContext } from '../context.js';
import type { Figure } from '../figure.js';
import type { LineStyle } from '../types.js';

export type Region = (x: number, y: number, tolerance: number) => boolean;

export function figureRegion(figure: Figure, line?: LineStyle): Region {
  let known: Path | undefined;
  return (x, y, tolerance) => {
    if (!known && figure.isPoint) return false;
    const area = known ?? (line ? basicStroke(line)(figure.path) : figure.path).transform(figure.transform);
    if (figure.isWorthKeeping) known = area;
    return area.contains(x, y, tolerance);
  };
}

const ROUND_PEN: LineStyle = { width: 0, cap: 'round', join: 'round', miterLimit: 1, dash: [], dashOffset: 0 };

/** The region of a Path2D that cannot be read back. The context answers, and a tolerance widens its pen. */
export function nativeRegion(
  context: FullContext,
  native: object,
  transform: Matrix,
  fillRule: FillRule,
  line?: LineStyle,
): Region {
  // The caller may go on drawing on the original.
  const copy = new (native.constructor as new (path: object) => Path2D)(native);
  const { a, b, c, d, e, f, determinant } = transform;
  return (x, y, tolerance) => {
    const pen = line ?? ROUND_PEN;
    const width = pen.width + (2 * tolerance) / Math.sqrt(Math.abs(determinant));
    context.save();
    try {
      context.setTransform(a, b, c, d, e, f);
      if (!line && context.isPointInPath(copy, x, y, fillRule)) return true;
      if (width === 0) return false;
      context.lineWidth = width;
      context.lineCap = pen.cap;
      context.lineJoin = pen.join;
      context.miterLimit = pen.miterLimit;
      context.lineDashOffset = pen.dashOffset;
      context.setLineDash([...pen.dash]);
      return context.isPointInStroke(copy, x, y);
    } finally {
      context.restore();
    }
  };
}
