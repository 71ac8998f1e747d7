// Turns the choice of a stroke and a fill into the `stroke` and `fill` of transformSvg. The command and the playground
// share it, and each brings the library that it has loaded.

import type { union } from '../boolean/operations.js';
import type { PathBuilder } from '../geom/builder.js';
import { clamp } from '../geom/curve/bezier.js';
import type { Path } from '../geom/path.js';
import type { pathLength } from '../measure/along.js';
import type { area } from '../measure/contours.js';
import type { basicStroke } from './basic.js';
import type { StrokeEntry } from './catalogue.js';
import { STROKE_OPTIONS } from './catalogue.js';
import type { Stroke, StrokeStyle } from './style.js';
import type { hatchEffect } from './styles/hatch.js';
import { surroundingsOf } from './toolkit/surroundings.js';

export const HATCHINGS = ['hatch', 'cross-hatch'] as const;
export const FILLS = [...HATCHINGS, 'solid'] as const;

export interface FillChoice {
  /** One of `FILLS`. */
  readonly name: string;
  readonly width?: number | string;
  readonly spacing?: number | string;
  readonly angle?: number;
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

interface Library {
  readonly union: typeof union;
  readonly area: typeof area;
  readonly pathLength: typeof pathLength;
  readonly basicStroke: typeof basicStroke;
  readonly hatchEffect: typeof hatchEffect;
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
    const { spacing = PLOT_SPACING, angle = 45 } = fill;
    const distance = typeof spacing === 'number' ? spacing : surroundingsOf(path)?.measure(spacing);
    const lines = new library.PathBuilder();
    for (const slant of fill.name === 'hatch' ? [angle] : [angle, angle + 90])
      lines.add(library.hatchEffect({ spacing: distance, angle: slant })(path));
    return lines.toPath();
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
  return { stroke, fill: fill && fillOf(library, choice, fill) };
}

function fillOf(library: Library, choice: Choice, fill: FillChoice): NonNullable<Styling['fill']> {
  return (path, ...rest) => {
    const measure = surroundingsOf(path)?.measure;
    return shaderOf(
      library,
      { ...choice, options: withLengths(choice.options, measure) },
      withLengths(fill, measure) as Shading,
    )(path, ...rest);
  };
}

function shaderOf(library: Library, choice: Choice, fill: Shading): NonNullable<Styling['fill']> {
  const { make, entry, options } = choice;
  const { name, width: _width, spacing: _spacing, angle = 45, ...lineStyle } = fill;
  const angles = name === 'hatch' ? [angle] : [angle, angle + 90];
  const makeLine: Choice['make'] = entry?.shades ? make : library.basicStroke;
  // A stroke that strays has already moved the path that the fill is given.
  const hasOwnRim = !entry?.strays && !entry?.fills && entry?.maker !== 'basicStroke';
  const rimOf = (path: Path, width: number): Path =>
    (hasOwnRim ? make({ ...options, width }) : library.basicStroke({ width, join: 'round' }))(closed(library, path));

  return (path, pen, { stroked }) => {
    const penWidth = typeof options.width === 'number' && options.width > 0 ? options.width : (pen.width ?? 1);
    const { size, spacing, width } = hatchingOf(path, penWidth, fill);
    if (width === 0) return path;
    if (name === 'solid') return stroked || !hasOwnRim ? path : library.union(path, rimOf(path, width));
    const isThin = (): boolean => 2 * library.area(path) < THINNEST * spacing * library.pathLength(path);
    const isSmall = fill.spacing === undefined && (size < LEAST_LINES * spacing || (!stroked && isThin()));
    if (isSmall || (stroked && isArrowhead(library, path, penWidth))) return path;

    const bow = { wavelength: BOW.wavelength * size, amplitude: BOW.amplitude * spacing, seed: options.seed };
    // Under a border the ends do not show, and square ones take fewer bytes.
    const line = makeLine({ width, cap: 'butt', ...bow, ...lineStyle });
    const ink = new library.PathBuilder();
    for (const slant of angles) ink.add(line(library.hatchEffect({ spacing, angle: slant })(path)));
    // Hatching alone would lose a shape's edge, and all its thin parts.
    const hatched = (stroked ? ink : ink.add(rimOf(path, width))).toPath();
    return hatched.isEmpty ? path : hatched;
  };
}

/** The shape's longer side, and the spacing and width of lines that suit it and its pen. */
function hatchingOf(path: Path, penWidth: number, fill: Shading): { size: number; spacing: number; width: number } {
  const size = Math.max(path.bounds().width, path.bounds().height);
  const pen = fill.width === undefined ? penWidth : 2 * fill.width;
  const suited = clamp(size / HATCH_LINES, SPACING.least * pen, SPACING.most * pen);
  return {
    size,
    spacing: fill.spacing ?? suited * (fill.name === 'cross-hatch' ? CROSSED : 1),
    width: fill.width ?? clamp(COVER * (fill.spacing ?? suited), WEIGHT.least * pen, WEIGHT.most * pen),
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
