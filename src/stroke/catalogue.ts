// The built-in strokes and their options, as data. The command, the playground, the gallery and the benchmark all read
// this, so a stroke that is listed here shows up in each.

import type { toPath } from '../parse/to-path.js';
import type { basicStroke } from './basic.js';
import type { Stroke, StrokeStyle } from './style.js';
import { fittedDashes } from './style.js';
import type { PathEffect } from './styles/chain.js';
import type * as styles from './styles/index.js';

export interface StrokeOption {
  readonly summary: string;
  /** What it holds, or its choices. A length is in the path's units. */
  readonly value: 'length' | 'lengths' | 'widths' | 'number' | 'degrees' | 'flag' | 'shape' | readonly string[];
}

export const STROKE_OPTIONS = {
  width: { value: 'widths', summary: "by default each shape's own; for tapered also 0,3,0 or 0:1,0.9:3,1:0" },
  cap: { value: ['butt', 'round', 'square'], summary: 'the ends of lines' },
  join: { value: ['miter', 'round', 'bevel'], summary: 'the corners' },
  miterLimit: { value: 'number', summary: 'a miter longer than this many widths becomes a bevel' },
  dash: { value: 'lengths', summary: 'lengths of dash and gap, such as 4,2' },
  dashOffset: { value: 'length', summary: 'how far into the dashes each line starts' },
  align: { value: ['center', 'inside', 'outside'], summary: 'the side of a closed line' },
  tolerance: { value: 'length', summary: 'how far the outline may stray from the true one' },
  amplitude: { value: 'length', summary: 'how far the line strays from the path' },
  wavelength: { value: 'length', summary: 'the length of one wave or wobble' },
  passes: { value: 'number', summary: 'how many times the line is drawn' },
  seed: { value: 'number', summary: 'another seed gives another drawing' },
  thickness: { value: 'length', summary: 'the thickness of the nib' },
  angle: { value: 'degrees', summary: 'the slant of the nib or the lines, anticlockwise' },
  spacing: { value: 'length', summary: 'the distance between lines or stamps' },
  outlineWidth: { value: 'length', summary: 'the width of the rim' },
  sloppiness: { value: 'length', summary: 'the most that a coordinate moves' },
  radius: { value: 'length', summary: "of a rounded corner, or half the side of a control point's square" },
  pencil: { value: 'flag', summary: 'draw each side by itself, twice, overshooting the corners' },
  pattern: { value: ['lines', 'cross', 'scribble', 'dots'], summary: 'what the inside is shaded with' },
  shape: { value: 'shape', summary: 'an SVG file, or one of the brushes' },
  repeat: { value: 'flag', summary: 'repeat the shape, in place of stretching it' },
  rotate: { value: 'flag', summary: 'turn each stamp with the line' },
} as const satisfies Record<string, StrokeOption>;

export type StrokeOptionName = keyof typeof STROKE_OPTIONS;

export type Library = typeof styles & { readonly basicStroke: typeof basicStroke; readonly toPath: typeof toPath };

export interface StrokeEntry {
  /** Its name in the library. With no options, that is the stroke itself and not its maker. */
  readonly maker: keyof Library;
  /** Makes its centre lines, if it has any. */
  readonly effect?: (library: Library, options: StrokeStyle & { radius?: number }) => PathEffect;
  readonly summary: string;
  /** The options of SVG's pen that it takes. */
  readonly pen: readonly StrokeOptionName[];
  /** Its other options. */
  readonly own: readonly StrokeOptionName[];
  /** The width at which it looks best in place of a plain line of width 1. */
  readonly weight: number;
  /** Whether it draws the inside of a path, and not its line. */
  readonly fills?: boolean;
  /** Whether its line strays from the path, and takes a shape's fill with it. */
  readonly strays?: boolean;
  /** Whether hatching looks well in it. */
  readonly shades?: boolean;
  /** Whether its effect also suits a shape that has no stroke. */
  readonly reshapes?: boolean;
}

const CENTRED: readonly StrokeOptionName[] = ['width', 'cap', 'join', 'miterLimit', 'dash', 'dashOffset', 'tolerance'];
const ALIGNED: readonly StrokeOptionName[] = [...CENTRED, 'align'];
const WAVE = { pen: ALIGNED, own: ['wavelength', 'amplitude'], weight: 1 / 2, strays: true } as const;

export const STROKES: ReadonlyMap<string, StrokeEntry> = new Map(
  Object.entries<StrokeEntry>({
    basic: {
      maker: 'basicStroke',
      summary: 'the stroke that SVG draws',
      pen: ALIGNED,
      own: [],
      weight: 1,
      effect: () => (path) => path,
    },
    sketch: {
      maker: 'sketchStroke',
      summary: 'a hand-drawn line',
      pen: CENTRED,
      own: ['amplitude', 'wavelength', 'passes', 'seed', 'pencil'],
      effect: ({ sketchEffect }, options) => sketchEffect(options),
      weight: 1,
      strays: true,
      shades: true,
    },
    tapered: {
      maker: 'taperedStroke',
      summary: 'a line of varying width',
      pen: ['width', 'tolerance'],
      own: [],
      weight: 1.5,
      shades: true,
    },
    calligraphy: {
      maker: 'calligraphyStroke',
      summary: 'a broad nib',
      pen: ['width'],
      own: ['thickness', 'angle'],
      weight: 1.5,
    },
    wave: {
      maker: 'waveStroke',
      summary: 'a wave along the path',
      effect: ({ waveEffect }, options) => waveEffect(options),
      ...WAVE,
    },
    zigzag: {
      maker: 'zigzagStroke',
      summary: 'a zigzag along the path',
      effect: ({ zigzagEffect }, options) => zigzagEffect(options),
      ...WAVE,
    },
    brush: {
      maker: 'brushStroke',
      summary: 'a shape bent along the path',
      pen: ['width', 'tolerance'],
      own: ['shape', 'repeat'],
      weight: 1.5,
    },
    stamp: {
      maker: 'stampStroke',
      summary: 'a shape repeated along the path',
      pen: ['width'],
      own: ['shape', 'spacing', 'rotate'],
      weight: 1,
    },
    rounded: {
      maker: 'roundedStroke',
      summary: 'rounded corners',
      pen: ALIGNED,
      own: ['radius'],
      effect:
        ({ roundCorners }, { width = 1, radius = 2 * width }) =>
        (path) =>
          roundCorners(path, radius, { tolerance: width / 2000 }),
      weight: 1,
      strays: true,
      reshapes: true,
    },
    dashed: {
      maker: 'dashedStroke',
      summary: 'dashes that lie on each corner and end',
      pen: CENTRED,
      own: [],
      effect: ({ dashEffect }, options) => dashEffect(fittedDashes(options)),
      weight: 1 / 2,
    },
    hatch: {
      maker: 'hatchFill',
      summary: 'lines across the inside',
      pen: CENTRED,
      own: ['spacing', 'angle', 'pattern'],
      weight: 1 / 3,
      fills: true,
    },
    double: { maker: 'doubleStroke', summary: 'the rim of a stroke', pen: ALIGNED, own: ['outlineWidth'], weight: 1 },
    sloppy: {
      maker: 'sloppyStroke',
      summary: 'points moved at random',
      pen: ALIGNED,
      own: ['sloppiness', 'seed'],
      weight: 1,
    },
    'control-points': {
      maker: 'controlPointsStroke',
      summary: 'a square on each control point',
      pen: ALIGNED,
      own: ['radius'],
      weight: 1 / 5,
    },
    null: { maker: 'nullStroke', summary: 'the path itself, filled', pen: [], own: [], weight: 1, fills: true },
  }),
);

export function optionsOf({ pen, own }: StrokeEntry): StrokeOptionName[] {
  return [...pen, ...own];
}

/** Makes an entry's stroke with the library given, which the caller may have loaded late or from a build. */
export function strokeOf(library: Library, entry: StrokeEntry, options: object): Stroke {
  const exported: unknown = library[entry.maker];
  if (optionsOf(entry).length === 0) return exported as Stroke;
  return (exported as (options: object) => Stroke)(withShape(library, entry, options));
}

/** A brush may be given by name. The middle of a stamp goes on the line. */
export function withShape(library: Library, { maker }: StrokeEntry, options: { shape?: string }): object {
  const { shape } = options;
  if (shape === undefined) return options;
  const brush = Object.entries(library.brushes).find(([name]) => name === shape)?.[1] ?? { shape };
  if (maker !== 'stampStroke') return { ...brush, ...options, shape: brush.shape };
  const path = library.toPath(brush.shape);
  const { centerX, centerY } = path.bounds();
  return { ...options, shape: String(path.transform({ a: 1, b: 0, c: 0, d: 1, e: -centerX, f: -centerY })) };
}
