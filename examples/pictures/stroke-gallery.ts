// Each stroke style on a drawing and on two 24-unit icons.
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
import { STROKES, strokeOf } from '../../src/stroke/catalogue.js';
import { drawPage } from './parts/page.js';

const FLOURISH = 'M0 84C36 80 84 32 68 12S28 52 52 88S112 84 124 60S96 36 100 68S150 92 170 48';
/** Shown in place of the open line for the styles that fill. */
const CLOUD = 'M34 90A26 26 0 0 1 36 38A38 38 0 0 1 106 30A20 20 0 0 1 138 46A22 22 0 0 1 138 90Z';
const HEART = 'M12 21C5 16 2 12 2 8.5A5 5 0 0 1 12 7.5A5 5 0 0 1 22 8.5C22 12 19 16 12 21Z';
const ALERT = 'M12 2L23 21H1ZM12 10V13M12 17v0';
const COLUMNS = 2;
const CELL = { width: 420, height: 160 };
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
      style: (width) => strokeOf(library, entry, { width: width * entry.weight, cap: 'round', join: 'round' }),
      fills: entry.fills,
    }),
  ),
  { name: 'sketchStroke, passes: 3', style: (width) => sketchStroke({ width: width / 3, passes: 3 }) },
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
    const paths = [style(5)(fills ? CLOUD : FLOURISH), icon(HEART, 190), icon(ALERT, 294)];
    const corner = [16 + (i % COLUMNS) * CELL.width, 38 + Math.floor(i / COLUMNS) * CELL.height];
    const drawing = paths.map((path) => `<path d="${path.toString({ precision: 1 })}"/>`).join('');
    return `<g transform="translate(${corner.join(' ')})"><text y="-18" fill="#5d6372">${name}</text>${drawing}</g>`;
  });
  return drawPage(cells, COLUMNS * CELL.width, Math.ceil(cells.length / COLUMNS) * CELL.height + 8);
}
