import type { Path, PathLike, StrokeStyle } from 'pathwright';
import { checkFlag, checkOptions, nonNegative, oneOf, positive, wrongType } from '../geom/check.js';
import { scaleOf } from '../geom/stream/format.js';

export interface TransformOptions {
  /** Turns strokes into fills with no overlaps, and evenodd into nonzero. */
  outline?: boolean;
  /** Outlines, flattens and bakes clips in, then joins shapes of one paint wherever that keeps the picture. */
  merge?: boolean;
  /** Replaces the width of every stroke. Like `stroke-width`, it is in each shape's own units. */
  strokeWidth?: number;
  /** Outlines with this in place of SVG's stroke. Any `Stroke` fits. `style` is the shape's own pen. */
  stroke?: (path: Path, style: StrokeStyle) => PathLike;
  /** Turns shapes, `use` and markers into paths, and bakes transforms in. */
  flatten?: boolean;
  /** Fits the viewBox to what is painted, with `padding` on each side, in its units. */
  crop?: boolean | { padding?: number };
  /** Digits after the decimal point in path data. By default, enough for a 10,000th of the viewBox. */
  precision?: number;
}

/** Checked options, with what each implies. */
export interface Plan extends Readonly<Pick<TransformOptions, 'strokeWidth' | 'stroke' | 'precision'>> {
  readonly outline: boolean;
  readonly merge: boolean;
  readonly flatten: boolean;
  /** Undefined for no cropping. */
  readonly padding: number | undefined;
}

const NAMES = ['outline', 'merge', 'strokeWidth', 'stroke', 'flatten', 'crop', 'precision'];

export function planOf(options: TransformOptions): Plan {
  for (const name of Object.keys(checkOptions(options))) oneOf('An option’s name', name, NAMES);
  const { outline = false, merge = false, flatten = false, crop = false, strokeWidth, stroke, precision } = options;
  checkFlag('outline', outline);
  checkFlag('merge', merge);
  checkFlag('flatten', flatten);
  if (strokeWidth !== undefined) positive('strokeWidth', strokeWidth);
  if (stroke !== undefined && typeof stroke !== 'function')
    throw wrongType('stroke', 'a stroke, such as sketchStroke({ width: 2 })', stroke);
  scaleOf({ precision });
  return {
    outline: outline || merge || stroke !== undefined,
    merge,
    flatten: flatten || merge,
    padding: paddingOf(crop),
    strokeWidth,
    stroke,
    precision,
  };
}

function paddingOf(crop: boolean | { padding?: number }): number | undefined {
  if (typeof crop === 'boolean') return crop ? 0 : undefined;
  if (typeof crop !== 'object' || crop === null) throw wrongType('crop', 'true, false or { padding }', crop);
  for (const name of Object.keys(crop)) oneOf('A name in crop', name, ['padding']);
  return nonNegative('crop.padding', crop.padding === undefined ? 0 : crop.padding);
}
