// Which of a shape's stroke and fill count, and what they cover before clipping: for a browser's pointer, and as ink.
import { type Path, toPath } from 'pathwright';
import { moved } from '../geometry/paths.js';
import { strokeOfShape } from './shape-regions.js';
import type { SvgHit, SvgPaint, SvgShape } from './types.js';

export type Part = SvgHit['part'];

export function hittableParts({ pointerEvents, visible, fill, stroke, strokeStyle }: SvgShape): Part[] {
  const value = pointerEvents === 'auto' ? 'visiblepainted' : pointerEvents;
  if (value === 'none' || (value.startsWith('visible') && !visible)) return [];
  if (value === 'bounding-box') return ['fill'];
  const needsPaint = value.endsWith('painted');
  const parts: Part[] = [];
  if (!value.endsWith('fill') && (stroke || !needsPaint) && strokeStyle.width !== 0) parts.push('stroke');
  if (!value.endsWith('stroke') && (fill || !needsPaint)) parts.push('fill');
  return parts;
}

export function hittableRegion(shape: SvgShape, part: Part): Path {
  if (part === 'stroke') return strokeOfShape(shape);
  return moved(shape.pointerEvents === 'bounding-box' ? toPath(shape.path.bounds()) : shape.path, shape.transform);
}

export function paintedParts(shape: SvgShape): Part[] {
  if (!shape.visible || shape.opacity === 0) return [];
  return (['stroke', 'fill'] as const).filter((part) => shape[part] && !isClear(shape[part]));
}

export function paintedRegion(shape: SvgShape, part: Part): Path {
  return part === 'stroke' ? strokeOfShape(shape) : moved(shape.path, shape.transform);
}

/** Whether a color's text shows that it has no alpha. A scene has no CSS parser, so it is told of other cases by an opacity of 0. */
export function isClear({ paint, opacity }: SvgPaint): boolean {
  return (
    opacity === 0 ||
    /^(?:transparent|#\w{3}0|#\w{6}00|[a-z]+\((?:[^(),]*\/|(?:[^(),]*,){3})\s*[0.]+%?\s*\))$/i.test(paint)
  );
}
