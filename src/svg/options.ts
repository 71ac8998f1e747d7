import type { Path, PathLike, StrokeStyle } from 'pathwright';
import { Rect } from 'pathwright';
import {
  checkFlag,
  checkNames,
  checkObject,
  checkOptions,
  finite,
  nonNegative,
  outOfRange,
  positive,
  wrongType,
} from '../geom/check.js';
import { scaleOf } from '../geom/stream/format.js';
import type { Font } from '../text/font.js';
import { type Color, parseColor } from './style/values/color.js';
import { absoluteLength } from './style/values/length.js';
import { parseDimension } from './style/values/math.js';

export interface TransformOptions {
  /** Turns strokes into fills with no overlaps, and evenodd into nonzero. */
  outline?: boolean;
  /** Outlines, flattens and bakes clips in, then joins shapes of one paint wherever that keeps the picture. */
  merge?: boolean;
  /** Replaces the width of every stroke. Like `stroke-width`, it is in each shape's own units. */
  strokeWidth?: number;
  /** Outlines with this in place of SVG's stroke. Any `Stroke` fits. `style` is the shape's own pen. */
  stroke?: (path: Path, style: StrokeStyle) => PathLike;
  /**
   * Draws fills with this, in their own paint, and implies `outline`. Any `Stroke` fits, such as `hatchFill()`. `style`
   * is the shape's own pen or, if it is not `stroked`, one that suits the drawing. Return `path` to keep a fill solid.
   */
  fill?: (path: Path, style: StrokeStyle, shape: { stroked: boolean }) => PathLike;
  /** First redraws paths, polylines and polygons in fewer segments, within this distance in the units of the viewBox. */
  simplify?: number;
  /** Turns shapes, `use` and markers into paths, and bakes transforms in. */
  flatten?: boolean;
  /** Fits the viewBox to what is painted, with `padding` on each side, in its units. */
  crop?: boolean | { padding?: number };
  /** Scales the picture into a viewBox of this size, centred, and implies `flatten`. A number gives a square. */
  resize?: number | { width: number; height: number };
  /**
   * Writes a new file with one path, for a font. A point is ink where opacity adds up to `threshold` (default 0.5) and
   * the paint on top is not `background` (default white; `none` for no such color).
   */
  glyph?: boolean | { background?: string; threshold?: number };
  /** Writes a new file with one path round all that is painted. `offset` grows it, by units of the viewBox or a length such as `2mm`. */
  silhouette?: boolean | { offset?: number | string };
  /** Writes a new file with one path for each paint, where only see-through paint overlaps any other. */
  separate?: boolean;
  /** Turns text into paths, with these fonts from `loadFont` and those that the file holds. */
  fonts?: readonly Font[];
  /** Digits after the decimal point in path data. By default, enough for a 10,000th of the viewBox. */
  precision?: number;
}

export interface GlyphOutput {
  readonly kind: 'glyph';
  readonly background: Color | undefined;
  readonly threshold: number;
}

/** A new file to write, in place of rewriting the old one. */
export type Output =
  GlyphOutput | { readonly kind: 'silhouette'; readonly offset: number | string } | { readonly kind: 'separate' };

/** Checked options, with what each implies. */
export interface Plan
  extends Readonly<Pick<TransformOptions, 'strokeWidth' | 'stroke' | 'fill' | 'simplify' | 'precision'>> {
  readonly outline: boolean;
  readonly merge: boolean;
  readonly flatten: boolean;
  /** Undefined for no cropping. */
  readonly padding: number | undefined;
  /** The new viewBox. */
  readonly resize: Rect | undefined;
  readonly output: Output | undefined;
}

const OUTPUTS = ['glyph', 'silhouette', 'separate'] as const;
const NAMES = [
  'outline',
  'merge',
  'strokeWidth',
  'stroke',
  'fill',
  'simplify',
  'flatten',
  'crop',
  'precision',
  'resize',
  'fonts',
  ...OUTPUTS,
];

export function planOf(options: TransformOptions): Plan {
  checkNames('An option’s name', checkOptions(options), NAMES);
  const { outline = false, merge = false, flatten = false, strokeWidth, stroke, fill, simplify, precision } = options;
  checkFlag('outline', outline);
  checkFlag('merge', merge);
  checkFlag('flatten', flatten);
  if (strokeWidth !== undefined) positive('strokeWidth', strokeWidth);
  if (stroke !== undefined && typeof stroke !== 'function')
    throw wrongType('stroke', 'a stroke, such as sketchStroke({ width: 2 })', stroke);
  if (fill !== undefined && typeof fill !== 'function') throw wrongType('fill', 'a stroke, such as hatchFill()', fill);
  if (simplify !== undefined) positive('simplify', simplify);
  scaleOf({ precision });
  const crop = settingsOf('crop', options.crop, ['padding']);
  const padding = crop && nonNegative('crop.padding', crop.padding === undefined ? 0 : crop.padding);
  const resize = options.resize === undefined ? undefined : viewBoxOf(options.resize);
  if (resize && padding && 2 * padding >= Math.min(resize.width, resize.height))
    throw new RangeError(`crop.padding ${padding} leaves no room within resize ${resize.width} by ${resize.height}`);
  return {
    outline: outline || merge || stroke !== undefined || fill !== undefined,
    merge,
    flatten: flatten || merge || resize !== undefined,
    padding,
    resize,
    output: outputOf(options),
    strokeWidth,
    stroke,
    fill,
    simplify,
    precision,
  };
}

/** An option that is true, false or an object of settings. Undefined if it is off. */
function settingsOf<T extends object>(
  name: string,
  value: boolean | T | undefined,
  keys: string[],
): Partial<T> | undefined {
  if (value === undefined || typeof value === 'boolean') return value ? {} : undefined;
  if (typeof value !== 'object' || value === null)
    throw wrongType(name, `true, false or { ${keys.join(', ')} }`, value);
  checkNames(`A name in ${name}`, value, keys);
  return value;
}

function viewBoxOf(resize: NonNullable<TransformOptions['resize']>): Rect {
  if (typeof resize === 'number') return Rect.square(0, 0, positive('resize', resize));
  checkNames('A name in resize', checkObject('resize', resize, 'a number or { width, height }'), ['width', 'height']);
  return new Rect(0, 0, positive('resize.width', resize.width), positive('resize.height', resize.height));
}

function outputOf(options: TransformOptions): Output | undefined {
  const glyph = settingsOf('glyph', options.glyph, ['background', 'threshold']);
  const silhouette = settingsOf('silhouette', options.silhouette, ['offset']);
  const separate = options.separate !== undefined && checkFlag('separate', options.separate);
  const asked = OUTPUTS.filter((name) => options[name]);
  if (asked.length > 1)
    throw new RangeError(`${asked.join(' and ')} contradict each other: each writes a file of its own`);
  if (glyph) return glyphOutput(glyph);
  if (silhouette) return { kind: 'silhouette', offset: offsetOf(silhouette.offset) };
  return separate ? { kind: 'separate' } : undefined;
}

function glyphOutput({
  background = 'white',
  threshold = 0.5,
}: {
  background?: string;
  threshold?: number;
}): GlyphOutput {
  if (nonNegative('glyph.threshold', threshold) > 1) throw outOfRange('glyph.threshold', 'from 0 to 1', threshold);
  if (typeof background !== 'string') throw wrongType('glyph.background', 'a color or none', background);
  const color = parseColor(background === 'none' ? 'transparent' : background.trim());
  if (!color) throw outOfRange('glyph.background', 'a color or none', background);
  return { kind: 'glyph', background: color.alpha > 0 ? color : undefined, threshold };
}

function offsetOf(offset: number | string = 0): number | string {
  if (typeof offset !== 'string') return finite('silhouette.offset', offset);
  if (!Number.isFinite(absoluteLength(offset)))
    throw outOfRange('silhouette.offset', 'a number or a length such as 2mm', offset);
  return parseDimension(offset)?.unit ? offset : Number(offset);
}
