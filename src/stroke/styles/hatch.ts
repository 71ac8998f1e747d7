import { checkOptions, finite, positive } from '../../geom/check.js';
import { type Bezier, clamp, extrema, parameterAtValue, subCurve, valueAt } from '../../geom/curve/bezier.js';
import { Matrix } from '../../geom/matrix.js';
import { Path } from '../../geom/path.js';
import { EdgeCursor } from '../../geom/stream/edges.js';
import { LINE, StreamWriter } from '../../geom/stream/stream.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import { basicStroke } from '../basic.js';
import type { Stroke, StrokeStyle } from '../style.js';
import { checkPieceCount } from '../toolkit/limit.js';
import { chainStroke } from './chain.js';

export interface HatchEffectOptions {
  /** The distance between the middles of neighbouring lines. Default: 4 widths, and down to 2 on a small path. */
  spacing?: number;
  /** The slant of the lines, in degrees anticlockwise on screen. Default 45. */
  angle?: number;
}

/** Caps are round by default. */
export interface HatchFillOptions extends HatchEffectOptions, Omit<StrokeStyle, 'align'> {}

/** The range of the default spacing, in widths. */
const LEAST_SPACING = 2;
const MOST_SPACING = 4;
/** It takes about this many lines to show a shape. */
const LEGIBLE_LINES = 8;
/** Lines and gaps shorter than this share of the coordinates are rounding error, as along a shared edge. */
const ROUNDING = 2 ** -40;

/** A stretch of the boundary that meets each line from `firstRow` up to `endRow` once. Its curve runs downwards. */
interface Slope {
  readonly curve: Bezier;
  readonly direction: number;
  readonly firstRow: number;
  readonly endRow: number;
}

interface Crossing {
  readonly row: number;
  readonly x: number;
  readonly direction: number;
}

/** Shades the inside of a path with parallel lines. */
export function hatchFill(options: HatchFillOptions = {}): Stroke {
  const { width = 1, cap = 'round' } = checkOptions(options);
  const line = basicStroke({ ...options, cap });
  const hatch = effectOf(options, width);
  return width > 0 ? chainStroke(hatch, line) : line;
}

/** The centre lines of `hatchFill`, for `chainStroke`. Its defaults are those for a width of 1. */
export function hatchEffect(options: HatchEffectOptions = {}): (path: PathLike) => Path {
  return effectOf(options, 1);
}

function effectOf(options: HatchEffectOptions, width: number): (path: PathLike) => Path {
  const { spacing: wantedSpacing, angle = 45 } = checkOptions(options);
  if (wantedSpacing !== undefined) positive('spacing', wantedSpacing);
  const level = new Matrix().rotate(finite('angle', angle));
  const slant = new Matrix().rotate(-angle);
  return (source: PathLike): Path => {
    const path = toPath(source);
    const spacing = wantedSpacing ?? suitedSpacing(path, width);
    const slopes = slopesOf(path.transform(level), spacing);
    const count = slopes.reduce((sum, { firstRow, endRow }) => sum + endRow - firstRow, 0);
    checkPieceCount(count / 2, 'hatch lines', 'spacing', spacing);
    const crossings = crossingsOf(slopes, spacing);
    return linesInside(crossings, path.fillRule === 'evenodd', spacing).transform(slant);
  };
}

/** Open enough to read as lines rather than grey, unless too few would then cross the shape. */
function suitedSpacing(path: Path, width: number): number {
  const box = path.bounds();
  return clamp(Math.max(box.width, box.height) / LEGIBLE_LINES, LEAST_SPACING * width, MOST_SPACING * width);
}

/** Rows count from the origin, so neighbours line up, and lie at half steps, where they seldom run along an edge. */
function heightOf(row: number, spacing: number): number {
  return (row + 0.5) * spacing;
}

function slopesOf(path: Path, spacing: number): Slope[] {
  const slopes: Slope[] = [];
  const turns = new Float64Array(2);
  // Neighbours round their shared end alike, so every row is crossed as often up as down.
  const rowBelow = (y: number): number => Math.ceil(y / spacing - 0.5);
  for (const cursor = new EdgeCursor(path.geometry.stream, true); cursor.next(); ) {
    const { curve: c } = cursor;
    const count = cursor.verb === LINE ? 0 : extrema(c, 1, turns);
    for (let i = 0; i <= count; i++) {
      const [from, to] = [i ? turns[i - 1] : 0, i < count ? turns[i] : 1];
      const direction = valueAt(c, 1, from) < valueAt(c, 1, to) ? 1 : -1;
      const curve = direction > 0 ? subCurve(c, from, to) : subCurve(c, to, from);
      slopes.push({ curve, direction, firstRow: rowBelow(curve[1]), endRow: rowBelow(curve[7]) });
    }
  }
  return slopes;
}

function crossingsOf(slopes: Slope[], spacing: number): Crossing[] {
  const crossings: Crossing[] = [];
  for (const { curve, direction, firstRow, endRow } of slopes)
    for (let i = 0; i < endRow - firstRow; i++) {
      const row = firstRow + i;
      crossings.push({ row, x: valueAt(curve, 0, parameterAtValue(curve, 1, heightOf(row, spacing))), direction });
    }
  return crossings.sort((a, b) => a.row - b.row || a.x - b.x);
}

function linesInside(crossings: Crossing[], evenOdd: boolean, spacing: number): Path {
  const writer = new StreamWriter();
  let winding = 0;
  let start: number | undefined;
  crossings.forEach(({ row, x, direction }, i) => {
    const y = heightOf(row, spacing);
    const noise = ROUNDING * (Math.abs(x) + Math.abs(y));
    const next = crossings[i + 1];
    start ??= x;
    winding += direction;
    if ((evenOdd ? winding % 2 : winding) || (next?.row === row && next.x - x <= noise)) return;
    if (x - start > noise) {
      writer.moveTo(start, y);
      writer.lineTo(x, y);
    }
    start = undefined;
  });
  return Path.fromStream(writer.finish());
}
