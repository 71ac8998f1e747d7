// One call that painted or erased, with all of the context's state that bears on it.

import type { Path, PointLike, RectLike } from 'pathwright';
import type { FullContext } from '../context.js';
import { Figure } from '../figure.js';
import type { CanvasStyle } from '../style.js';
import { inkOf } from '../style.js';
import type { CanvasShape, LineStyle } from '../types.js';
import type { Operator } from './operators.js';
import type { PaintServer } from './paints.js';
import { splitAlpha } from './paints.js';
import type { Picture } from './pictures.js';
import type { Region } from './regions.js';

/** Where a path lies. A Path2D that cannot be read has a region alone; others get theirs when first asked. */
export interface Outline {
  readonly figure: Figure | undefined;
  region: Region | undefined;
}

export interface Clip extends Outline {
  readonly outer: Clip | undefined;
}

/** In the canvas's pixels, whatever the transform. */
export interface Shadow {
  readonly color: string;
  readonly blur: number;
  readonly x: number;
  readonly y: number;
}

/** The properties of a context that set text. */
export const TEXT_PROPERTIES = [
  'font',
  'fontStretch',
  'fontVariantCaps',
  'fontKerning',
  'letterSpacing',
  'wordSpacing',
  'direction',
  'textAlign',
  'textBaseline',
] as const;

export type TextStyle = Pick<FullContext, (typeof TEXT_PROPERTIES)[number]>;

export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly maxWidth: number | undefined;
  readonly style: TextStyle;
}

/** A part of a picture, and the rectangle that it is drawn in. */
export interface Placement {
  readonly picture: Picture;
  readonly from: RectLike;
  readonly to: RectLike;
  readonly isSmooth: boolean;
}

export interface Mark extends Outline, Omit<CanvasShape, 'path' | 'strokeStyle'> {
  /** `cleared` is what clearRect erased, and `replaced` what putImageData drew over. */
  readonly kind: 'shape' | 'text' | 'image' | 'cleared' | 'replaced';
  readonly server: PaintServer | undefined;
  /** Of a stroke, or of a fill that a plugin draws. */
  readonly pen: LineStyle | undefined;
  readonly clip: Clip | undefined;
  readonly operator: Operator;
  readonly shadow: Shadow | undefined;
  readonly filter: string | undefined;
  label?: Label;
  image?: Placement;
}

const shapes = new WeakMap<Mark, CanvasShape>();
const inks = new WeakMap<Mark, Mark>();

/** The same object each time. */
export function shapeOf(mark: Mark): CanvasShape {
  const { id, part, figure, transform, paint, opacity } = mark;
  const shape =
    shapes.get(mark) ??
    Object.freeze({
      id,
      part,
      get path(): Path | undefined {
        return figure?.path;
      },
      transform,
      paint,
      opacity,
      strokeStyle: strokePenOf(mark),
    });
  shapes.set(mark, shape);
  return shape;
}

export function isOpaque({ paint, opacity, image }: Mark): boolean {
  return !image && typeof paint === 'string' && splitAlpha(paint).alpha * opacity === 1;
}

export function strokePenOf({ part, pen }: Mark): LineStyle | undefined {
  return part === 'stroke' ? pen : undefined;
}

/** What the mark came to on a context with this style. */
export function asDrawn(mark: Mark, style: CanvasStyle | undefined): Mark {
  const { kind, part, figure, pen, transform } = mark;
  if (!style || kind !== 'shape' || !figure || !pen) return mark;
  if (!inks.has(mark)) {
    const ink = inkOf(style, part, figure, pen);
    inks.set(mark, ink ? { ...mark, part: 'fill', figure: Figure.of(ink, transform), region: undefined } : mark);
  }
  return inks.get(mark) as Mark;
}

/**
 * If the later mark strokes the same path with the same pen, and more of it: where this one ends, in its own
 * units. Only its cap there can lie outside the later stroke.
 */
export function endWithin(mark: Mark, later: Mark): PointLike | undefined {
  const [pen, laterPen] = [strokePenOf(mark), strokePenOf(later)];
  const end = pen && laterPen && later.figure && mark.figure?.endWithin(later.figure);
  return end && JSON.stringify(pen) === JSON.stringify(laterPen) ? end : undefined;
}
