// A Graphviz diagram, as `pathwright stylize sketch --fill hatch` draws it.
import { readFileSync } from 'node:fs';
import * as library from 'pathwright';
import { transformSvg } from 'pathwright/svg';
import { STROKES } from '../../src/stroke/catalogue.js';
import { stylingOf } from '../../src/stroke/styling.js';

export default function sketchedDiagram(): string {
  const choice = { make: library.sketchStroke, entry: STROKES.get('sketch'), options: {}, fill: { name: 'hatch' } };
  return transformSvg(readFileSync(new URL('parts/diagram.svg', import.meta.url)), stylingOf(library, choice)).svg;
}
