// What the File tab offers. Each conversion gives the options of transformSvg beside the words of the command that does
// the same, so that they stay alike.
import * as library from 'pathwright';
import type { TransformOptions } from 'pathwright/svg';
import { STROKES, type StrokeEntry, strokeOf } from '../../src/stroke/catalogue.js';
import { FILLS, stylingOf } from '../../src/stroke/styling.js';

/** The text in each field. */
export type Values = Record<string, string>;

export interface Conversion {
  /** Each is a list of choices, or gives the first number to offer for a picture of a size. */
  readonly fields?: Record<string, readonly string[] | ((size: number) => number)>;
  readonly plan: (values: Values) => [words: string, options: TransformOptions];
}

const UNCHANGED = 'unchanged';

export const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  outline: { plan: () => ['outline', { outline: true }] },
  merge: { plan: () => ['outline --merge', { merge: true }] },
  flatten: { plan: () => ['flatten', { flatten: true }] },
  crop: {
    fields: { padding: () => 0 },
    plan: ({ padding }) => [`crop --padding ${+padding}`, { crop: { padding: +padding } }],
  },
  resize: { fields: { size: () => 48 }, plan: ({ size }) => [`flatten --resize ${+size}`, { resize: +size }] },
  glyph: { plan: () => ['glyph', { glyph: true }] },
  silhouette: {
    fields: { offset: (size) => size / 50 },
    plan: ({ offset }) => [`silhouette --offset ${+offset}`, { silhouette: { offset: +offset } }],
  },
  separate: { plan: () => ['separate', { separate: true }] },
  lines: { plan: () => ['lines', { lines: true }] },
  stylize: {
    fields: { stroke: [...new Set(['sketch', ...STROKES.keys()])], fill: [...FILLS, UNCHANGED] },
    plan({ stroke, fill: name }) {
      const entry = STROKES.get(stroke) as StrokeEntry;
      const fill = name === UNCHANGED ? undefined : { name };
      const make = (options: object): library.Stroke => strokeOf(library, entry, options);
      return [
        `stylize ${stroke}${fill ? ` --fill ${name}` : ''}`,
        stylingOf(library, { make, entry, options: {}, fill }),
      ];
    },
  },
  simplify: {
    fields: { tolerance: (size) => size / 500 },
    plan: ({ tolerance }) => [`simplify --tolerance ${+tolerance}`, { simplify: +tolerance }],
  },
};

export function commandOf(words: string, input: string, output: string): string {
  return `npx pathwright ${words} ${shellWord(input)} --out ${shellWord(output)}`;
}

/** A file's name stays a name, whatever it holds. */
function shellWord(name: string): string {
  const path = name.startsWith('-') ? `./${name}` : name;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
