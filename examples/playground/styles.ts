// The controls for the options of the strokes in the catalogue.
import * as library from 'pathwright';
import {
  STROKE_OPTIONS,
  STROKES,
  type StrokeEntry,
  type StrokeOptionName,
  strokeOf,
  withShape,
} from '../../src/stroke/catalogue.js';

export interface Slider {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Where the slider rests until it is moved. Till then the option is left to the library. */
  readonly rest: number;
  /** The slider counts thousandths of the path's size, so it suits a path of any size. */
  readonly isLength?: boolean;
}

/** A slider, or a list of choices. */
export type Control = Slider | readonly string[];
export type Options = Record<string, string | number | boolean | number[]>;

export interface Style {
  /** The name that the library exports. */
  readonly name: string;
  /** A stroke with no controls is not made by a call. */
  readonly controls?: Record<string, Control>;
  readonly make: (options: Options) => library.Stroke;
  /** The options as its maker takes them, with a shape in place of a brush's name. */
  readonly spell: (options: Options) => object;
}

const length = (min: number, max: number, rest: number): Slider => ({ min, max, step: 1, rest, isLength: true });
const count = (min: number, max: number, rest: number): Slider => ({ min, max, step: 1, rest });

/** A plain line's width, in thousandths of the path's size. */
const PLAIN_WIDTH = 40;
const SLIDERS: Partial<Record<StrokeOptionName, Slider>> = {
  dash: length(0, 300, 0),
  miterLimit: count(1, 12, 4),
  amplitude: length(0, 100, 15),
  wavelength: length(10, 1000, 100),
  passes: count(1, 5, 1),
  seed: count(1, 50, 1),
  thickness: length(0, 100, 14),
  angle: count(0, 180, 40),
  spacing: length(5, 200, 48),
  outlineWidth: length(1, 50, 8),
  sloppiness: length(0, 100, 20),
  radius: length(0, 200, 12),
};
const MENUS: Record<string, readonly string[] | undefined> = {
  flag: ['true', 'false'],
  shape: Object.keys(library.brushes),
};
/** The library takes a list of widths along a taper. */
const TAPER = { start: length(0, 200, 12), end: length(0, 200, 7) };

/** A style shows its width and its own options. The rest of the pen is shown once, with the plain stroke. */
function controlsOf({ maker, pen, own, weight }: StrokeEntry): Style['controls'] {
  if (pen.length === 0) return undefined;
  const rest = Math.round(PLAIN_WIDTH * weight);
  const controls: Record<string, Control> = { width: length(1, 5 * Math.min(rest, PLAIN_WIDTH), rest) };
  for (const name of maker === 'basicStroke' ? pen : own) {
    const { value } = STROKE_OPTIONS[name];
    const control = typeof value === 'string' ? (SLIDERS[name] ?? MENUS[value]) : value;
    if (control) controls[name] = control;
  }
  return maker === 'taperedStroke' ? { ...controls, ...TAPER } : controls;
}

export const STYLES: Readonly<Record<string, Style>> = Object.fromEntries(
  Array.from(STROKES, ([name, entry]): [string, Style] => [
    name.replace('-', ' '),
    {
      name: entry.maker,
      controls: controlsOf(entry),
      make: (options) => strokeOf(library, entry, options),
      spell: (options) => withShape(library, entry, options),
    },
  ]),
);

export const SHADINGS = ['none', 'lines', 'cross', 'scribble', 'dots'] as const;

/** The options of `hatchFill` that suit a path of a size. */
export function shadingOptions(pattern: string, size: number): library.HatchFillOptions {
  const [width, spacing] = [pattern === 'dots' ? 0.014 : 0.006, 0.035].map((share) =>
    Number((share * size).toPrecision(2)),
  );
  return { pattern: pattern as library.HatchPattern, width, spacing };
}

/** The positions of the controls that have been touched. */
export type Settings = Record<string, string | number>;

export function optionsOf({ controls = {} }: Style, settings: Settings, size: number): Options {
  const options: Options = {};
  for (const [name, control] of Object.entries(controls)) {
    const isSlider = 'rest' in control;
    // The library's default width of 1 suits few paths, so that one is always given.
    const setting = settings[name] ?? (isSlider && name === 'width' ? control.rest : undefined);
    if (setting === undefined) continue;
    const value = isSlider && control.isLength ? Number(((Number(setting) * size) / 1000).toPrecision(3)) : setting;
    options[name] = control === MENUS.flag ? value === 'true' : value;
  }
  return options;
}

/** The library takes a list where the page has sliders: for a dash, and for the widths along a taper. */
export function withLists({ dash, start, end, ...options }: Options): Options {
  if (dash !== undefined) options.dash = [Number(dash)];
  if ((start ?? end) !== undefined) options.width = [start ?? 0, options.width, end ?? 0].map(Number);
  return options;
}
