import type { FillRule, LineCap, LineJoin, MatrixLike, PathContext } from 'pathwright';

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

/** The further methods that it takes to ask a context about a Path2D. */
export interface QueryContext extends CanvasContext {
  save(): void;
  restore(): void;
  setLineDash(lengths: readonly number[]): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  isPointInPath(path: object, x: number, y: number, fillRule: FillRule): boolean;
  isPointInStroke(path: object, x: number, y: number): boolean;
}
