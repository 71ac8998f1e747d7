import { basicStroke, type Path, type Rect } from 'pathwright';
import { grow, transformBox } from '../geometry/boxes.js';
import { moved, strokeRegion } from '../geometry/paths.js';
import { penPath } from '../geometry/pen.js';
import type { SvgShape } from './types.js';

/** A shape's stroke in the document's units, before clipping. */
export function strokeOfShape({ path: line, transform, strokeStyle, strokeTransform }: SvgShape): Path {
  const path = penPath(line, strokeStyle);
  const stroke = basicStroke(strokeStyle);
  if (strokeTransform === transform) return moved(stroke(path), transform);
  return strokeRegion(path, stroke, strokeTransform.inverse().multiply(transform), strokeTransform);
}

/** A box that is sure to hold a shape's fill and stroke, found without stroking. */
export function roughBox({ path, transform, strokeStyle, strokeTransform }: SvgShape, stroked: boolean): Rect {
  const box = transformBox(path.bounds(), transform);
  if (!stroked) return box;
  const { width = 1, join = 'miter', miterLimit = 4 } = strokeStyle;
  const reach = (width / 2) * Math.max(Math.SQRT2, join === 'miter' ? miterLimit : 0);
  const { a, b, c, d } = strokeTransform;
  return grow(box, reach * Math.hypot(a, c), reach * Math.hypot(b, d));
}
