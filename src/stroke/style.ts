import { checkOptions, finite, nonNegative, oneOf, outOfRange, positive, wrongType } from '../geom/check.js';
import type { Path } from '../geom/path.js';
import { isIterable } from '../geom/stream/write-segments.js';
import type { PathLike } from '../parse/to-path.js';

/** Turns a path into the region to fill. Any function of this type is a stroke. */
export type Stroke = (path: PathLike) => Path;

export type LineCap = 'butt' | 'round' | 'square';
export type LineJoin = 'miter' | 'round' | 'bevel';
export type StrokeAlign = 'center' | 'inside' | 'outside';

/** The defaults are SVG's. */
export interface StrokeStyle {
  /** Default 1. */
  width?: number;
  /** Default butt. */
  cap?: LineCap;
  /** Default miter. */
  join?: LineJoin;
  /** A miter longer than this many widths becomes a bevel. Default 4. */
  miterLimit?: number;
  /** Lengths of dash, gap, dash… An odd list is repeated. */
  dash?: readonly number[];
  /** How far into the dash pattern each subpath starts. */
  dashOffset?: number;
  /** Which side of a closed subpath the stroke lies on. Open subpaths are always centred. Default center. */
  align?: StrokeAlign;
  /** How far the outline may stray from the true one, in path units. Default: a 2,000th of the width. */
  tolerance?: number;
}

/** A checked style, with its defaults filled in. */
export interface Pen extends Readonly<Required<StrokeStyle>> {
  /** Half the width. */
  readonly radius: number;
}

/** The default tolerance as a share of the width: loose enough for one cubic to draw a quarter of a round cap. */
const DEFAULT_TOLERANCE = 1 / 2000;
/** The least tolerance as a share of the width, which bounds the number of curves. */
const LEAST_TOLERANCE = 1e-10;

export function penOf(style: StrokeStyle): Pen {
  const { width = 1, cap = 'butt', join = 'miter', miterLimit = 4, dash = [], dashOffset = 0 } = checkOptions(style);
  const { align = 'center', tolerance } = style;
  nonNegative('width', width);
  if (finite('miterLimit', miterLimit) < 1) throw outOfRange('miterLimit', '1 or more', miterLimit);
  if (tolerance !== undefined && positive('tolerance', tolerance) < width * LEAST_TOLERANCE)
    throw outOfRange('tolerance', `at least ${LEAST_TOLERANCE} of the width`, tolerance);
  if (!isIterable(dash)) throw wrongType('dash', 'a list of lengths', dash);
  const lengths = Array.from(dash, (length, i) => nonNegative(`dash[${i}]`, length));
  return {
    width,
    radius: width / 2,
    cap: oneOf('cap', cap, ['butt', 'round', 'square']),
    join: oneOf('join', join, ['miter', 'round', 'bevel']),
    miterLimit,
    dash: !lengths.some(Boolean) ? [] : lengths.length % 2 ? [...lengths, ...lengths] : lengths,
    dashOffset: finite('dashOffset', dashOffset),
    align: oneOf('align', align, ['center', 'inside', 'outside']),
    tolerance: tolerance ?? width * DEFAULT_TOLERANCE,
  };
}

/** The options of `dashEffect` for a pen, which may have no dashes of its own. */
export function fittedDashes({ width = 1, dash, dashOffset }: StrokeStyle): StrokeStyle & { fit: boolean } {
  return { dash: dash?.length ? dash : [3 * width, 2 * width], dashOffset, fit: true };
}
