import { Matrix, Rect, type RectLike } from 'pathwright';
import { ASPECT_RATIO, viewBoxValues } from '../../style/properties/attribute-grammars.js';
import type { Lengths, Viewport } from '../../style/values/length.js';
import type { ElementLike } from '../../xml/element.js';

export interface NestedViewport {
  /** Where it lies in its parent, and what it clips to. */
  readonly frame: Rect;
  /** From its content's units to its parent's. */
  readonly transform: Matrix;
  readonly viewport: Viewport;
  /** Whether a size of zero turns rendering off. */
  readonly isEmpty: boolean;
}

const ALIGNMENTS: Readonly<Record<string, number>> = { Min: 0, Mid: 0.5, Max: 1 };

/** Undefined when missing or invalid. */
export function parseViewBox(text: string | null): Rect | undefined {
  const values = text ? viewBoxValues(text) : undefined;
  return values && new Rect(values[0], values[1], values[2], values[3]);
}

/** Fits a viewBox into a frame. */
export function viewBoxTransform(
  viewBox: RectLike | undefined,
  preserveAspectRatio: string | null,
  frame: RectLike,
): Matrix {
  if (!viewBox || !(viewBox.width > 0 && viewBox.height > 0)) return new Matrix(1, 0, 0, 1, frame.x, frame.y);
  const [, alignX, alignY, slice] = ASPECT_RATIO.exec(preserveAspectRatio ?? '') ?? ['', 'Mid', 'Mid'];
  let scaleX = frame.width / viewBox.width;
  let scaleY = frame.height / viewBox.height;
  if (alignX) scaleX = scaleY = slice ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
  const x = frame.x - viewBox.x * scaleX + (frame.width - viewBox.width * scaleX) * (ALIGNMENTS[alignX] ?? 0);
  const y = frame.y - viewBox.y * scaleY + (frame.height - viewBox.height * scaleY) * (ALIGNMENTS[alignY] ?? 0);
  return new Matrix(scaleX, 0, 0, scaleY, x, y);
}

/** The viewport of an inner svg or a symbol. A `use` that shows it may override its size. */
export function nestedViewport(element: ElementLike, lengths: Lengths, use?: ElementLike): NestedViewport {
  const { viewport } = lengths;
  const width = lengths.x(use?.getAttribute('width')) ?? lengths.x(element.getAttribute('width')) ?? viewport.width;
  const height = lengths.y(use?.getAttribute('height')) ?? lengths.y(element.getAttribute('height')) ?? viewport.height;
  const [x = 0, y = 0] = [lengths.x(element.getAttribute('x')), lengths.y(element.getAttribute('y'))];
  return viewportIn(new Rect(x, y, Math.max(0, width), Math.max(0, height)), element);
}

/** What an element's viewBox and preserveAspectRatio make of a frame. */
export function viewportIn(frame: Rect, element: ElementLike): NestedViewport {
  const viewBox = parseViewBox(element.getAttribute('viewBox'));
  const transform = viewBoxTransform(viewBox, element.getAttribute('preserveAspectRatio'), frame);
  return { frame, transform, viewport: viewBox ?? frame, isEmpty: frame.isEmpty || !!viewBox?.isEmpty };
}

/** Maps the unit square onto a box, as objectBoundingBox units do. */
export function boxTransform({ x, y, width, height }: RectLike): Matrix {
  return new Matrix(width, 0, 0, height, x, y);
}
