// Turns the choice of a stroke and a fill into the `stroke` and `fill` of transformSvg. The command and the playground
// share it, and each brings the library that it has loaded.

import type { union } from '../boolean/operations.js';
import type { PathBuilder } from '../geom/builder.js';
import { clamp } from '../geom/curve/bezier.js';
import type { Path } from '../geom/path.js';
import type { pathLength } from '../measure/along.js';
import type { area } from '../measure/contours.js';
import type { StrokeEntry, Library as Styles } from './catalogue.js';
import { STROKE_OPTIONS } from './catalogue.js';
import type { Stroke, StrokeStyle } from './style.js';
import type { PathEffect } from './styles/chain.js';
import type { HatchPattern } from './styles/hatch.js';
import { surroundingsOf } from './toolkit/surroundings.js';

const PATTERNS: Readonly<Record<string, HatchPattern>> = {
  hatch: 'lines',
  'cross-hatch': 'cross',
  scribble: 'scribble',
  dots: 'dots',
};
export const HATCHINGS: readonly string[] = Object.keys(PATTERNS);
export const FILLS: readonly string[] = [...HATCHINGS, 'solid'];

export interface FillChoice {
  /** One of `FILLS`. */
  readonly name: string;
  readonly width?: number | string;
  readonly spacing?: number | string;
  readonly angle?: number;
  /** In place of the one that the name stands for. */
  readonly pattern?: HatchPattern;
}

/** The same in the units of one path. */
type Shading = FillChoice & { readonly width?: number; readonly spacing?: number };

export interface Choice {
  /** Makes the stroke from a pen and its options. */
  readonly make: (options: object) => Stroke;
  /** Undefined for a user's own stroke. */
  readonly entry?: StrokeEntry;
  readonly options: Readonly<Record<string, unknown>>;
  readonly fill?: FillChoice;
}

export interface Styling {
  readonly stroke?: (path: Path, pen: StrokeStyle) => Path;
  readonly fill?: (path: Path, pen: StrokeStyle, shape: { stroked: boolean }) => Path;
}

/** The same, for strokes that stay strokes. */
export interface LineStyling {
  readonly effect: NonNullable<Styling['fill']>;
  readonly fillEffect?: (
    path: Path,
    pen: StrokeStyle,
    shape: { stroked: boolean },
  ) => Path | { path: Path; width: number };
}

interface Library extends Styles {
  readonly union: typeof union;
  readonly area: typeof area;
  readonly pathLength: typeof pathLength;
  readonly PathBuilder: typeof PathBuilder;
}

/** Where a file says no more than this, a stroke's own defaults suit it better. */
const SVG_DEFAULTS: Readonly<Record<string, unknown>> = { cap: 'butt', join: 'miter', miterLimit: 4 };
/** Lines are spaced for this many to cross a shape, but within this range of pens. */
const HATCH_LINES = 14;
const SPACING = { least: 1.5, most: 4 };
/** They take up this share of the spacing, but stay lighter than the border. */
const COVER = 1 / 5;
const WEIGHT = { least: 0.4, most: 0.8 };
/** A sketched one is a single bow: a wobble this many times the shape's size, and this share of the spacing high. */
const BOW = { wavelength: 3.5, amplitude: 0.25 };
/** Crossed lines are this much further apart, or they would be nearly solid. */
const CROSSED = 1.3;
/** Dots are this much wider than lines, for the same tone. */
const DOT_WEIGHT = 2.2;
/** A shape with no room for this many lines stays solid. */
const LEAST_LINES = 3;
/** So does lettering, or any shape with no border that is thinner on average than this share of the spacing. */
const THINNEST = 0.75;
/** So does an arrowhead: it is under this many square pens, and fills no more than this share of its box. */
const ARROWHEAD = { area: 40, share: 0.6 };

const REAL_LENGTH = /^[\d.e+-]+(?:mm|cm|in|pt|pc|px|q)$/;
/** The lines of a plot are this far apart, unless told otherwise. */
const PLOT_SPACING = '1%';

/** The options, with each real length such as `2mm` as a number. A user's own options may mean something else by those. */
export function withLengths<T extends object>(options: T, measure: ((length: string) => number) | undefined): T {
  const convert = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(convert)
      : typeof value === 'string' && measure && REAL_LENGTH.test(value)
        ? measure(value)
        : value;
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [name, name in STROKE_OPTIONS ? convert(value) : value]),
  ) as T;
}

/** For the `fill` of `lines`. */
export function hatchingEffect(library: Library, fill: FillChoice): (path: Path) => Path {
  return (path) => {
    const { name, spacing = PLOT_SPACING, angle } = fill;
    const distance = typeof spacing === 'number' ? spacing : surroundingsOf(path)?.measure(spacing);
    return library.hatchEffect({ spacing: distance, angle, pattern: PATTERNS[name] })(path);
  };
}

export function stylingOf(library: Library, choice: Choice): Styling {
  const { make, entry, options, fill } = choice;
  if (entry?.maker === 'hatchFill') {
    // It has no line of its own, so borders stay plain and its options are those of the fill.
    const shade = fillOf(library, { ...choice, options: {} }, { name: 'hatch', ...options, ...fill });
    return { fill: (path, pen, shape) => (fill || shape.stroked ? shade(path, pen, shape) : path) };
  }
  const stroke: Styling['stroke'] = (path, pen) => {
    // Round caps would close the gaps between dashes.
    const isKept = (key: string): boolean => key === 'cap' && !!pen.dash?.length;
    const own = Object.entries(pen).filter(([key, value]) => value !== SVG_DEFAULTS[key] || isKept(key));
    return make({ ...Object.fromEntries(own), ...withLengths(options, surroundingsOf(path)?.measure) })(path);
  };
  if (!entry?.reshapes) return { stroke, fill: fill && fillOf(library, choice, fill) };
  const { effect } = lineStylingOf(library, choice);
  const shade = fillOf(library, choice, fill ?? { name: 'solid' });
  return { stroke, fill: (path, pen, shape) => shade(shape.stroked ? path : effect(path, pen, shape), pen, shape) };
}

/** The entry must have an `effect`. */
export function lineStylingOf(library: Library, choice: Choice): LineStyling {
  const { entry, fill } = choice;
  const effectOf = (options: object): PathEffect => (entry as Required<StrokeEntry>).effect(library, options);
  const optionsFor = (path: Path): Choice['options'] => withLengths(choice.options, surroundingsOf(path)?.measure);
  const effect: LineStyling['effect'] = (path, pen, { stroked }) =>
    stroked || entry?.reshapes ? library.toPath(effectOf({ ...pen, ...optionsFor(path) })(path)) : path;
  if (!fill) return { effect };
  return {
    effect,
    fillEffect(path, pen, { stroked }) {
      const options = optionsFor(path);
      const { width, lines, bow } = shadingOf(library, path, { ...pen, ...options }, stroked, fill);
      if (!lines) return path;
      const { passes, pencil } = options;
      const drawn = bow && entry?.shades ? effectOf({ width, passes, pencil, ...bow })(lines) : lines;
      const ink = new library.PathBuilder().add(library.toPath(drawn));
      return { path: (stroked ? ink : ink.add(closed(library, path))).toPath(), width };
    },
  };
}

function fillOf(library: Library, choice: Choice, fill: FillChoice): NonNullable<Styling['fill']> {
  const { make, entry } = choice;
  // A stroke that strays has already moved the path that the fill is given.
  const hasOwnRim = !entry?.strays && !entry?.fills && entry?.maker !== 'basicStroke';
  return (path, pen, { stroked }) => {
    const measure = surroundingsOf(path)?.measure;
    const options = withLengths(choice.options, measure);
    const {
      name,
      width: _width,
      spacing: _spacing,
      angle: _angle,
      pattern: _pattern,
      ...lineStyle
    } = withLengths(fill, measure);
    const { width, lines, bow } = shadingOf(library, path, { ...pen, ...options }, stroked, fill, pen.width);
    const rim = (): Path =>
      (hasOwnRim ? make({ ...options, width }) : library.basicStroke({ width, join: 'round' }))(closed(library, path));
    if (name === 'solid' && width > 0 && !stroked && hasOwnRim) return library.union(path, rim());
    if (!lines) return path;
    const makeLine: Choice['make'] = bow && entry?.shades ? make : library.basicStroke;
    // Under a border the ends do not show, and square ones take fewer bytes.
    const ink = new library.PathBuilder().add(
      makeLine({ width, cap: bow ? 'butt' : 'round', ...bow, ...lineStyle })(lines),
    );
    // Hatching alone would lose a shape's edge, and all its thin parts.
    return (stroked ? ink : ink.add(rim())).toPath();
  };
}

interface Shade {
  readonly width: number;
  /** Undefined if the shape stays solid. */
  readonly lines?: Path;
  /** The options that sketch those. Dots have none. */
  readonly bow?: object;
}

/** `style` is the shape's pen with the stroke's options. */
function shadingOf(
  library: Library,
  path: Path,
  style: Choice['options'],
  stroked: boolean,
  choice: FillChoice,
  ownWidth: number = 1,
): Shade {
  const fill = withLengths(choice, surroundingsOf(path)?.measure) as Shading;
  const { name, angle, pattern = PATTERNS[name] } = fill;
  const penWidth = typeof style.width === 'number' && style.width > 0 ? style.width : ownWidth;
  const { size, spacing, width } = hatchingOf(path, penWidth, { ...fill, pattern });
  if (width === 0 || name === 'solid') return { width };
  const isThin = (): boolean => 2 * library.area(path) < THINNEST * spacing * library.pathLength(path);
  const isSmall = fill.spacing === undefined && (size < LEAST_LINES * spacing || (!stroked && isThin()));
  if (isSmall || (stroked && isArrowhead(library, path, penWidth))) return { width };
  const lines = library.hatchEffect({ spacing, angle, pattern })(path);
  const bow = { wavelength: BOW.wavelength * size, amplitude: BOW.amplitude * spacing, seed: style.seed };
  return { width, lines: lines.isEmpty ? undefined : lines, bow: pattern === 'dots' ? undefined : bow };
}

/** The shape's longer side, and the spacing and width of lines that suit it and its pen. */
function hatchingOf(path: Path, penWidth: number, fill: Shading): { size: number; spacing: number; width: number } {
  const size = Math.max(path.bounds().width, path.bounds().height);
  const pen = fill.width === undefined ? penWidth : 2 * fill.width;
  const suited = clamp(size / HATCH_LINES, SPACING.least * pen, SPACING.most * pen);
  return {
    size,
    spacing: fill.spacing ?? suited * (fill.pattern === 'cross' ? CROSSED : 1),
    width:
      fill.width ??
      clamp(COVER * (fill.spacing ?? suited), WEIGHT.least * pen, WEIGHT.most * pen) *
        (fill.pattern === 'dots' ? DOT_WEIGHT : 1),
  };
}

function isArrowhead(library: Library, path: Path, penWidth: number): boolean {
  const { width, height } = path.bounds();
  const limit = Math.min(ARROWHEAD.area * penWidth ** 2, ARROWHEAD.share * width * height);
  return Math.max(width, height) < HATCH_LINES * penWidth && library.area(path) < limit;
}

/** As filling closes it. */
function closed(library: Library, path: Path): Path {
  const builder = new library.PathBuilder();
  for (const subpath of path.subpaths()) if (!subpath.bounds().isEmpty) builder.add(subpath).close();
  return builder.toPath();
}
