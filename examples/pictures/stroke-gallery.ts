// Each stroke style on handwriting, a glyph and a 24-unit icon.

import { readFileSync } from 'node:fs';
import * as library from 'pathwright';
import {
  chainStroke,
  hatchEffect,
  Matrix,
  type Path,
  PathBuilder,
  type PathLike,
  type Stroke,
  sketchStroke,
  taperedStroke,
} from 'pathwright';
import { loadFont, textToPath } from 'pathwright/text';
import { STROKES, strokeOf } from '../../src/stroke/catalogue.js';
import { handwriting } from './parts/handwriting.js';
import { drawPage } from './parts/page.js';

const WRITING: Path = library
  .freehandLine(handwriting({ count: 300, scale: 0.72 }), { width: 3 })
  .transform(new Matrix().translate(-6, 8));
const GLYPH: Path = textToPath('R', {
  font: loadFont(
    readFileSync(new URL(import.meta.resolve('@fontsource/noto-sans/files/noto-sans-latin-900-normal.woff2'))),
  ),
  size: 120,
  x: 200,
  y: 92,
});
/** Shown in place of the open line for the styles that fill. */
const CLOUD = 'M34 90A26 26 0 0 1 36 38A38 38 0 0 1 106 30A20 20 0 0 1 138 46A22 22 0 0 1 138 90Z';
const ALERT = 'M12 2L23 21H1ZM12 10V13M12 17v0';
const COLUMNS = 2;
const CELL = { width: 420, height: 140 };
const ICON_SCALE = 3.6;

const shaded = (width: number): Stroke => {
  const outline = sketchStroke({ width: width / 1.5 });
  const shading = chainStroke(hatchEffect({ spacing: 1.4 * width }), sketchStroke({ width: width / 4 }));
  return (path: PathLike): Path => new PathBuilder().add(shading(path)).add(outline(path)).toPath();
};

interface Cell {
  readonly name: string;
  readonly style: (width: number) => Stroke;
  readonly fills?: boolean;
}

const CELLS: Cell[] = [
  ...Array.from(
    STROKES.values(),
    (entry): Cell => ({
      name: entry.maker,
      style: (width) =>
        strokeOf(library, entry, {
          width: width * entry.weight,
          cap: entry.maker === 'dashedStroke' ? 'butt' : 'round',
          join: 'round',
        }),
      fills: entry.fills,
    }),
  ),
  { name: 'sketchStroke, pencil', style: (width) => sketchStroke({ width: width / 3, pencil: true }) },
  ...Object.entries(library.brushes)
    .slice(1)
    .map(
      ([name, brush]): Cell => ({
        name: `brushes.${name}`,
        style: (width) => library.brushStroke({ ...brush, width: (name === 'vine' ? 2.4 : 1.6) * width }),
      }),
    ),
  ...(['cross', 'scribble', 'dots'] as const).map(
    (pattern): Cell => ({
      name: `hatchFill, ${pattern}`,
      style: (width) =>
        library.hatchFill({ pattern, width: width / (pattern === 'dots' ? 1.5 : 4), spacing: 1.3 * width }),
      fills: true,
    }),
  ),
  { name: 'hatchEffect chained with sketchStroke', style: shaded, fills: true },
  {
    name: 'taperedStroke, width as a function',
    style: (width) =>
      taperedStroke({ width: (position, length) => width * (0.9 + 0.6 * Math.cos((1.5 * position * length) / width)) }),
  },
];

export default function strokeGallery(): string {
  const cells = CELLS.map(({ name, style, fills }, i) => {
    const icon = (d: string, x: number): Path => style(2)(d).transform(new Matrix().translate(x, 8).scale(ICON_SCALE));
    const paths = [style(4)(fills ? CLOUD : WRITING), style(4)(GLYPH), icon(ALERT, 300)];
    const corner = [16 + (i % COLUMNS) * CELL.width, 38 + Math.floor(i / COLUMNS) * CELL.height];
    const drawing = paths.map((path) => `<path d="${library.compactPathData(path, { precision: 1 })}"/>`).join('');
    return `<g transform="translate(${corner.join(' ')})"><text y="-18" fill="#5d6372">${name}</text>${drawing}</g>`;
  });
  return drawPage(cells, COLUMNS * CELL.width, Math.ceil(cells.length / COLUMNS) * CELL.height + 8);
}
