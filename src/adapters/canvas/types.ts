// The public types of pathwright/canvas.

import type { LineCap, LineJoin, Matrix, MatrixLike, Path, PathContext, StrokeStyle } from 'pathwright';

/** What the recording needs of a 2D context. Those of browsers, OffscreenCanvas and Node's canvas packages fit. */
export interface CanvasContext extends PathContext {
  readonly canvas: { readonly width: number; readonly height: number };
  fillStyle: unknown;
  strokeStyle: unknown;
  globalAlpha: number;
  lineWidth: number;
  lineCap: LineCap;
  lineJoin: LineJoin;
  miterLimit: number;
  lineDashOffset: number;
  getLineDash(): number[];
  getTransform(): MatrixLike;
}

/** A stroke's style as a context holds it. */
export type LineStyle = Readonly<Required<Omit<StrokeStyle, 'align' | 'tolerance'>>>;

/** One call of fill, stroke, fillRect or strokeRect. */
export interface CanvasShape {
  /** The recording's `id` at the time. */
  readonly id: string | number | undefined;
  readonly part: 'fill' | 'stroke';
  /** The path before `transform`, with its fill rule. Undefined for a native Path2D, unless `recordPath2D` saw it made. */
  readonly path: Path | undefined;
  /** From the path's coordinates to the canvas's pixels. */
  readonly transform: Matrix;
  /** The fillStyle or strokeStyle: a color, gradient or pattern. */
  readonly paint: unknown;
  /** The globalAlpha. */
  readonly opacity: number;
  /** The pen of a stroke, ready for `basicStroke` or `strokeBounds`. */
  readonly strokeStyle: LineStyle | undefined;
}

export interface CanvasWarning {
  readonly message: string;
  /** The recording's `id` at the first call that it is about. */
  readonly id: string | number | undefined;
}

export interface CanvasSvg {
  readonly svg: string;
  /** What SVG cannot say, or the recording could not read. Each is given once. */
  readonly warnings: readonly CanvasWarning[];
}

/** A context to draw on, and what has been drawn on it. Queries are in the canvas's pixels. */
export interface CanvasRecording<Context> {
  /** Draws as the real context does, and records. */
  readonly context: Context;
  /** The id given to the shapes drawn from now on. */
  id: CanvasShape['id'];
  /** What was filled or stroked since the canvas was last wiped, from the bottom up. */
  readonly shapes: readonly CanvasShape[];
  /**
   * The topmost shape that paints the point, or comes within `tolerance` of it. With `visible`, only what shows is hit:
   * not clear paint, what an eraser has removed, or what lies off the canvas.
   */
  hitTest(x: number, y: number, options?: { tolerance?: number; visible?: boolean }): CanvasShape | undefined;
  /** All such shapes, from the top down. */
  hitTestAll(x: number, y: number, options?: { tolerance?: number; visible?: boolean }): CanvasShape[];
  /** The drawing as an SVG file of the canvas's size, and what that could not say. */
  toSvg(): CanvasSvg;
  /** Forgets the shapes, and leaves the pixels alone. */
  clear(): void;
}
