// A gradient that fades, as bands of even alpha.

import { Matrix, type Path, parsePath, Rect, subtract, toPath } from 'pathwright';
import { transformBox } from '../geometry/boxes.js';
import { moved, NO_PATH } from '../geometry/paths.js';
import {
  boxOfItems,
  type Coverage,
  type Fill,
  type Gradient,
  type Item,
  mapFills,
  masked,
  paintOpacity,
} from '../picture/picture.js';
import type { Stop } from '../tree/features/paint-server.js';
import { ellipseData } from '../tree/features/shape-path.js';
import { type Tree, warn } from '../tree/tree.js';

/** The items with each gradient that fades cut into bands. Bands end at the stops, and where a fill's opacity is `cut`. */
export function withBands(tree: Tree, items: readonly Item[], cut: number): Item[] {
  return mapFills(items, (item) => {
    const banded = inBands(item, cut);
    if (!banded) warn(tree, item.node, 'has a gradient that fades and repeats, which is taken at its mean opacity');
    return banded ?? [item];
  });
}

/** The fill under a coverage that stands for its gradient's alpha. */
function inBands(fill: Fill, cut: number): Item[] | undefined {
  const { gradient } = fill.swatch;
  if (!gradient || gradient.stops.every(({ color }) => color.alpha === gradient.stops[0].color.alpha)) return [fill];
  if (/^(?:reflect|repeat)$/.test(gradient.server.get('spreadMethod') ?? '')) return undefined;
  const opacity = paintOpacity(fill);
  const area = transformBox(boxOfItems([fill]) as Rect, gradient.layout.transform.inverse());
  const upTo = gradient.server.element.tag === 'linearGradient' ? halfPlanes(gradient, area) : discs(gradient);
  const coverage: Coverage[] = [];
  let before = NO_PATH;
  for (const { end, alpha } of bandsOf(gradient.stops, cut / opacity)) {
    const within = end === Infinity ? toPath(area) : upTo(end);
    if (alpha > 0) coverage.push({ alpha: alpha, path: moved(subtract(within, before), gradient.layout.transform) });
    before = within;
  }
  return masked([{ ...fill, opacity }], coverage);
}

function bandsOf(stops: readonly Stop[], cut: number): { end: number; alpha: number }[] {
  const bands = [{ end: stops[0].offset, alpha: stops[0].color.alpha }];
  for (let i = 1; i < stops.length; i++) {
    const [from, to] = [stops[i - 1], stops[i]];
    const share = (cut - from.color.alpha) / (to.color.alpha - from.color.alpha);
    const isCut = share > 0 && share < 1;
    if (isCut)
      bands.push({ end: from.offset + share * (to.offset - from.offset), alpha: (from.color.alpha + cut) / 2 });
    bands.push({ end: to.offset, alpha: ((isCut ? cut : from.color.alpha) + to.color.alpha) / 2 });
  }
  return [...bands, { end: Infinity, alpha: stops[stops.length - 1].color.alpha }];
}

/** Gives the part of the area where a linear gradient has not passed an offset. */
function halfPlanes({ layout }: Gradient, area: Rect): (offset: number) => Path {
  const { x1, y1, x2, y2 } = layout.values;
  const along = new Matrix(x2 - x1, y2 - y1, y1 - y2, x2 - x1, x1, y1);
  if (!along.isInvertible) return () => NO_PATH;
  const { x, y, maxX, height } = transformBox(area, along.inverse());
  return (offset) =>
    offset > x ? toPath(new Rect(x, y, Math.min(offset, maxX) - x, height)).transform(along) : NO_PATH;
}

function discs({ layout }: Gradient): (offset: number) => Path {
  const { cx, cy, r, fx = cx, fy = cy, fr = 0 } = layout.values;
  return (offset) => {
    const radius = fr + offset * (r - fr);
    return parsePath(ellipseData(fx + offset * (cx - fx), fy + offset * (cy - fy), [radius, radius]), {
      tolerance: 1e-3 * r || 1,
    });
  };
}
