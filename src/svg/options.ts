import type { Path, PathEffect, PathLike, StrokeStyle } from 'pathwright';
import {
  checkFlag,
  checkNames,
  checkOptions,
  finite,
  nonNegative,
  outOfRange,
  positive,
  wrongType,
} from '../geom/check.js';
import { scaleOf } from '../geom/stream/format.js';
import type { Font } from '../text/font.js';
import type { Length, Resize } from './lengths.js';
import { checkLength, resizeOf, type Scale } from './lengths.js';
import { type Color, parseColor } from './style/values/color.js';
import { absoluteLength } from './style/values/length.js';

/** A length is a number in the units of the viewBox, or text such as `2mm`, which is that long in the file that comes out. */
export interface TransformOptions {
  /** Turns strokes into fills with no overlaps, and evenodd into nonzero. */
  outline?: boolean;
  /** Outlines, flattens and bakes clips in, then joins shapes of one paint wherever that keeps the picture. */
  merge?: boolean;
  /** Replaces the width of every stroke. Like `stroke-width`, a number is in each shape's own units. */
  strokeWidth?: number | string;
  /** Outlines with this in place of SVG's stroke. Any `Stroke` fits. `style` is the shape's own pen. */
  stroke?: (path: Path, style: StrokeStyle) => PathLike;
  /**
   * Draws fills with this, in their own paint, and implies `outline`. Any `Stroke` fits, such as `hatchFill()`. `style`
   * is the shape's own pen or, if it is not `stroked`, one that suits the drawing. Return `path` to keep a fill solid.
   */
  fill?: (path: Path, style: StrokeStyle, shape: { stroked: boolean }) => PathLike;
  /** Redraws shapes with this, such as `sketchEffect()`, and strokes stay strokes. It is called as `fill` is, and implies `flatten`. */
  effect?: (path: Path, style: StrokeStyle, shape: { stroked: boolean }) => PathLike;
  /**
   * Replaces fills by these lines, such as those of `hatchEffect()`, as strokes in the fill's paint. Unless it gives a
   * `width`, they have half the pen's. Return `path` to keep a fill solid. It implies `flatten`.
   */
  fillEffect?: (
    path: Path,
    style: StrokeStyle,
    shape: { stroked: boolean },
  ) => PathLike | { path: PathLike; width: number };
  /** First redraws paths, polylines and polygons in fewer segments, within this length. */
  simplify?: number | string;
  /** Turns shapes, `use` and markers into paths, and bakes transforms in. */
  flatten?: boolean;
  /** Fits the viewBox to what is painted, with `padding` on each side, in the units of the new one. */
  crop?: boolean | { padding?: number | string };
  /** Scales the picture into a viewBox of this size, centred, and implies `flatten`. A number gives a square, and a length such as `50mm` the real size of the longer side. */
  resize?: number | string | { width: number | string; height: number | string };
  /**
   * Writes a new file with one path, for a font. A point is ink where opacity adds up to `threshold` (default 0.5) and
   * the paint on top is not `background` (default white; `none` for no such color).
   */
  glyph?: boolean | { background?: string; threshold?: number };
  /** Writes a new file with one path round all that is painted. */
  silhouette?:
    | boolean
    | {
        /** Grows it by this length, or shrinks it. */
        offset?: number | string;
        /** False fills them. */
        holes?: boolean;
        /** A color to leave out, as of the page behind a logo. */
        background?: string;
        /** A radius that closes gaps and rounds inner corners. */
        smooth?: number | string;
        /** Keeps the picture, with the silhouette as a cut line round it. */
        print?: boolean;
      };
  /** Writes a new file with one path for each paint, where only see-through paint overlaps any other. */
  separate?: boolean;
  /** Writes a new file of lines for a plotter. Strokes stay centre lines, and `fill` is what fills give: by default, their `outline`. */
  lines?: boolean | { fill?: 'outline' | 'none' | PathEffect };
  /** Removes the pieces and holes that are nowhere as wide as this length from the new file. */
  despeckle?: number | string;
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

export interface SilhouetteOutput {
  readonly kind: 'silhouette';
  readonly offset: Length;
  readonly smooth: Length;
  readonly holes: boolean;
  readonly background: Color | undefined;
  readonly print: boolean;
}

export interface LinesOutput {
  readonly kind: 'lines';
  readonly fill: 'outline' | 'none' | PathEffect;
}

/** A new file to write, in place of rewriting the old one. */
export type Output = GlyphOutput | SilhouetteOutput | LinesOutput | { readonly kind: 'separate' };

/** Checked options, with what each implies. */
export interface Request
  extends Readonly<
    Pick<
      TransformOptions,
      'strokeWidth' | 'stroke' | 'fill' | 'effect' | 'fillEffect' | 'simplify' | 'despeckle' | 'precision'
    >
  > {
  readonly outline: boolean;
  readonly merge: boolean;
  readonly flatten: boolean;
  /** Undefined for no cropping. */
  readonly padding: Length | undefined;
  readonly resize: Resize | undefined;
  readonly output: Output | undefined;
}

/** The same, for one file. */
export interface Plan extends Request {
  /** In the units of the new viewBox. */
  readonly padding: number | undefined;
  readonly scale: Scale;
}

const OUTPUTS = ['glyph', 'silhouette', 'separate', 'lines'] as const;
const PLUGINS = {
  stroke: 'a stroke, such as sketchStroke({ width: 2 })',
  fill: 'a stroke, such as hatchFill()',
  effect: 'an effect, such as sketchEffect()',
  fillEffect: 'an effect, such as hatchEffect()',
};
const NAMES = [
  'outline',
  'merge',
  'strokeWidth',
  ...Object.keys(PLUGINS),
  'simplify',
  'flatten',
  'crop',
  'precision',
  'resize',
  'fonts',
  'despeckle',
  ...OUTPUTS,
];

export function requestOf(options: TransformOptions): Request {
  checkNames('An option’s name', checkOptions(options), NAMES);
  const { outline = false, merge = false, flatten = false, stroke, fill, effect, fillEffect, precision } = options;
  const [strokeWidth, simplify, despeckle] = (['strokeWidth', 'simplify', 'despeckle'] as const).map((name) =>
    options[name] === undefined
      ? undefined
      : checkLength(name, options[name], name === 'despeckle' ? nonNegative : positive),
  );
  checkFlag('outline', outline);
  checkFlag('merge', merge);
  checkFlag('flatten', flatten);
  for (const [name, example] of Object.entries(PLUGINS)) {
    const plugin = options[name as keyof typeof PLUGINS];
    if (plugin !== undefined && typeof plugin !== 'function') throw wrongType(name, example, plugin);
  }
  scaleOf({ precision });
  const crop = settingsOf('crop', options.crop, ['padding']);
  const padding = crop && checkLength('crop.padding', crop.padding === undefined ? 0 : crop.padding, nonNegative);
  const resize = options.resize === undefined ? undefined : resizeOf(options.resize);
  const output = outputOf(options);
  if (resize) checkRoom(resize, padding ?? 0, output?.kind === 'silhouette' ? output.offset : 0);
  if (despeckle && !output) throw new RangeError(`despeckle needs one of ${OUTPUTS.join(', ')}`);
  return {
    outline: outline || merge || stroke !== undefined || fill !== undefined,
    merge,
    flatten: flatten || merge || resize !== undefined,
    padding,
    resize,
    output,
    despeckle,
    strokeWidth,
    stroke,
    fill,
    effect,
    fillEffect,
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

/** An offset in bare numbers shrinks with the picture, and so always fits. */
function checkRoom({ side, frame, unit = '', pixels }: Resize, padding: Length, offset: Length): void {
  const real = (length: Length): number =>
    typeof length === 'string' ? (absoluteLength(length) as number) / pixels : 0;
  const margin = (typeof padding === 'number' ? padding : real(padding)) + Math.max(0, real(offset));
  if (2 * margin < (frame ? Math.min(frame.width, frame.height) : side)) return;
  const causes = [padding && `crop.padding ${padding}`, real(offset) > 0 && `silhouette.offset ${offset}`].filter(
    Boolean,
  );
  const size = frame ? `${frame.width}${unit} by ${frame.height}${unit}` : side + unit;
  throw new RangeError(`${causes.join(' with ')} leaves no room within resize ${size}`);
}

function outputOf(options: TransformOptions): Output | undefined {
  const glyph = settingsOf('glyph', options.glyph, ['background', 'threshold']);
  const silhouette = settingsOf('silhouette', options.silhouette, ['offset', 'holes', 'background', 'smooth', 'print']);
  const lines = settingsOf('lines', options.lines, ['fill']);
  const separate = options.separate !== undefined && checkFlag('separate', options.separate);
  const asked = OUTPUTS.filter((name) => options[name]);
  if (asked.length > 1)
    throw new RangeError(`${asked.join(' and ')} contradict each other: each writes a file of its own`);
  if (glyph) return glyphOutput(glyph);
  if (silhouette) return silhouetteOutput(silhouette);
  if (lines) return linesOutput(lines);
  return separate ? { kind: 'separate' } : undefined;
}

type Settings<Name extends keyof TransformOptions> = Extract<TransformOptions[Name], object>;

function glyphOutput({ background = 'white', threshold = 0.5 }: Settings<'glyph'>): GlyphOutput {
  if (nonNegative('glyph.threshold', threshold) > 1) throw outOfRange('glyph.threshold', 'from 0 to 1', threshold);
  return { kind: 'glyph', background: colorOrNone('glyph.background', background), threshold };
}

function silhouetteOutput(settings: Settings<'silhouette'>): SilhouetteOutput {
  const { offset = 0, smooth = 0, holes = true, background = 'none', print = false } = settings;
  return {
    kind: 'silhouette',
    offset: checkLength('silhouette.offset', offset, finite),
    smooth: checkLength('silhouette.smooth', smooth, nonNegative),
    holes: checkFlag('silhouette.holes', holes),
    background: colorOrNone('silhouette.background', background),
    print: checkFlag('silhouette.print', print),
  };
}

function linesOutput({ fill = 'outline' }: Settings<'lines'>): LinesOutput {
  if (typeof fill !== 'function' && fill !== 'outline' && fill !== 'none')
    throw outOfRange('lines.fill', 'outline, none or an effect such as hatchEffect()', fill);
  return { kind: 'lines', fill };
}

function colorOrNone(name: string, text: string): Color | undefined {
  if (typeof text !== 'string') throw wrongType(name, 'a color or none', text);
  const color = parseColor(text === 'none' ? 'transparent' : text.trim());
  if (!color) throw outOfRange(name, 'a color or none', text);
  return color.alpha > 0 ? color : undefined;
}
