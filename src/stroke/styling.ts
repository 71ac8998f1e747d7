// Turns the choice of a stroke and a fill into the `stroke` and `fill` of transformSvg. The command and the playground
// share it, and each brings the library that it has loaded.

import type { PathBuilder } from '../geom/builder.js';
import { clamp } from '../geom/curve/bezier.js';
import type { Path } from '../geom/path.js';
import type { area } from '../measure/contours.js';
import type { basicStroke } from './basic.js';
import type { StrokeEntry } from './catalogue.js';
import type { Stroke, StrokeStyle } from './style.js';
import type { hatchEffect } from './styles/hatch.js';

export const FILLS = ['hatch', 'cross-hatch', 'solid'] as const;

export interface FillChoice {
  /** One of `FILLS`. */
  readonly name: string;
  readonly width?: number;
  readonly spacing?: number;
  readonly angle?: number;
}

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
  readonly area: typeof area;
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
/** So does an arrowhead: it is under this many square pens, and fills no more than this share of its box. */
const ARROWHEAD = { area: 40, share: 0.6 };

export function stylingOf(library: Library, choice: Choice): Styling {
  const { make, entry, options, fill } = choice;
  if (entry?.maker === 'hatchFill') {
    // It has no line of its own, so borders stay plain and its options are those of the fill.
    const shade = fillOf(library, { make: library.basicStroke, options: {} }, { name: 'hatch', ...options, ...fill });
    return { fill: (path, pen, shape) => (fill || shape.stroked ? shade(path, pen, shape) : path) };
  }
  const stroke: Styling['stroke'] = (path, pen) => {
    // Round caps would close the gaps between dashes.
    const isKept = (key: string): boolean => key === 'cap' && !!pen.dash?.length;
    const own = Object.entries(pen).filter(([key, value]) => value !== SVG_DEFAULTS[key] || isKept(key));
    return make({ ...Object.fromEntries(own), ...options })(path);
  };
  return { stroke, fill: fill && fillOf(library, choice, fill) };
}

function fillOf(library: Library, choice: Choice, fill: FillChoice): NonNullable<Styling['fill']> {
  const { make, entry, options } = choice;
  const { name, width: wantedWidth, spacing: wantedSpacing, angle = 45, ...lineStyle } = fill;
  const angles = name === 'solid' ? [] : name === 'hatch' ? [angle] : [angle, angle + 90];
  return (path, pen, { stroked }) => {
    const penWidth = typeof options.width === 'number' && options.width > 0 ? options.width : (pen.width ?? 1);
    const box = path.bounds();
    const size = Math.max(box.width, box.height);
    const unit = wantedWidth === undefined ? penWidth : 2 * wantedWidth;
    const suited = clamp(size / HATCH_LINES, SPACING.least * unit, SPACING.most * unit);
    const spacing = wantedSpacing ?? suited * (angles.length > 1 ? CROSSED : 1);
    const width = wantedWidth ?? clamp(COVER * (wantedSpacing ?? suited), WEIGHT.least * unit, WEIGHT.most * unit);
    if (angles.length === 0 || width === 0) return path;
    const limit = Math.min(ARROWHEAD.area * penWidth ** 2, ARROWHEAD.share * box.width * box.height);
    const isArrowhead = stroked && size < HATCH_LINES * penWidth && library.area(path) < limit;
    if (isArrowhead || (wantedSpacing === undefined && size < LEAST_LINES * spacing)) return path;

    const ink = new library.PathBuilder();
    const bow = { wavelength: BOW.wavelength * size, amplitude: BOW.amplitude * spacing, seed: options.seed };
    const makeLine: Choice['make'] = entry?.shades ? make : library.basicStroke;
    // Under a border the ends do not show, and square ones take fewer bytes.
    const line = makeLine({ width, cap: 'butt', ...bow, ...lineStyle });
    for (const slant of angles) ink.add(line(library.hatchEffect({ spacing, angle: slant })(path)));
    if (!stroked) {
      // Hatching alone would lose a shape's edge, and all its thin parts. The path has strayed already, if it is to.
      const rim = entry && !entry.strays && !entry.fills ? make : library.basicStroke;
      ink.add(rim({ width, cap: 'round', join: 'round' })(closed(library, path)));
    }
    const hatched = ink.toPath();
    return hatched.isEmpty ? path : hatched;
  };
}

/** As filling closes it. */
function closed(library: Library, path: Path): Path {
  const builder = new library.PathBuilder();
  for (const subpath of path.subpaths()) if (!subpath.bounds().isEmpty) builder.add(subpath).close();
  return builder.toPath();
}
