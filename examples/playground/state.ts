import {
  type FillRule,
  Matrix,
  type Path,
  type PathSyntaxError,
  type PointLike,
  parsePath,
  Rect,
  type Segment,
} from 'pathwright';
import type { Operation, SecondShape } from './operands.js';
import type { Settings } from './styles.js';

export type Mode = 'gallery' | 'inspect' | 'stroke' | 'boolean' | 'draw' | 'canvas' | 'file';
export type Operand = 'a' | 'b';
/** How far each shape's centre lies from the middle of the stage, as a share of the size. */
export type Shifts = Readonly<Record<Operand, PointLike>>;

/** The user's path, and the measures that fit the page to it. */
export interface Source {
  readonly text: string;
  /** All of the text, or the part before the error. */
  readonly path: Path;
  readonly error: PathSyntaxError | undefined;
  readonly box: Rect;
  /** The box of the control points too. */
  readonly hull: Rect;
  /** The longer side of the box, or 1 if it has none. */
  readonly size: number;
  /** The decimals that keep five digits of the size. */
  readonly precision: number;
  /** From the path's units to those of the stage. */
  readonly toStage: Matrix;
}

export interface State {
  source: Source;
  mode: Mode;
  style: string;
  settings: Settings;
  /** One of `SHADINGS`. */
  shading: string;
  operation: Operation;
  second: SecondShape;
  /** The point being hit-tested. */
  probe?: PointLike;
  shifts: Shifts;
}

export const FIRST_SHIFTS: Shifts = { a: { x: 0, y: 0 }, b: { x: 0.22, y: 0.22 } };

/** As shares of the size. */
const MARGINS: Partial<Record<Mode, number>> = { gallery: 0.08, inspect: 0.07, stroke: 0.15, boolean: 0.18 };

export function sourceOf(text: string, fillRule: FillRule): Source {
  let error: PathSyntaxError | undefined;
  const onError = (found: PathSyntaxError): void => {
    error = found;
  };
  const path = parsePath(text, { fillRule, onError });
  const box = path.bounds();
  const hull = [...path].flatMap(pointsOf).reduce<Rect>((sofar, { x, y }) => sofar.including(x, y), box);
  const size = Math.max(box.width, box.height) || 1;
  const precision = Math.min(20, Math.max(0, 4 - Math.floor(Math.log10(size))));
  return { text, path, error, box, hull, size, precision, toStage: stageMatrixOf(box, size) };
}

/** Browsers draw in single precision, so a tiny, huge or distant path is brought to where they draw it well. */
function stageMatrixOf({ x, y }: Rect, size: number): Matrix {
  const isDrawable = size > 1 && size < 1e4 && Math.max(Math.abs(x), Math.abs(y)) < 100 * size;
  return isDrawable ? new Matrix() : new Matrix().scale(100 / size).translate(-x, -y);
}

export function rounded(value: number, { precision }: Source): number {
  return Number(value.toFixed(precision));
}

/** What the stage shows: the path with its control points, or with room for strokes, or for dragging. */
export function viewOf({ source: { box, hull, size }, mode }: Pick<State, 'source' | 'mode'>): Rect {
  const { centerX, centerY, width, height } = mode === 'inspect' ? hull : box;
  const margin = size * (MARGINS[mode] ?? 0);
  const [across, down] = (mode === 'boolean' ? [size, size] : [width, height]).map((side) => side + 2 * margin);
  return new Rect(centerX - across / 2, centerY - down / 2, across, down);
}

/** A segment's control points, then its end. */
export function pointsOf(segment: Segment): PointLike[] {
  const points: PointLike[] = [];
  if ('x1' in segment) points.push({ x: segment.x1, y: segment.y1 });
  if ('x2' in segment) points.push({ x: segment.x2, y: segment.y2 });
  if ('x' in segment) points.push(segment);
  return points;
}
