// A gradient as bands of even color and alpha.

import { Matrix, type Path, parsePath, Rect, subtract, toPath } from 'pathwright';
import { mix } from '../../geom/curve/nearest.js';
import { transformBox } from '../geometry/boxes.js';
import { moved, NO_PATH } from '../geometry/paths.js';
import type { Item, Swatch } from '../picture/picture.js';
import { boxOfItems, mapFills, masked, paintOpacity } from '../picture/picture.js';
import type { Layout, StatedColor, Stop } from '../tree/features/paint-server.js';
import { ellipseData } from '../tree/features/shape-path.js';
import type { Tree } from '../tree/tree.js';
import { warn } from '../tree/tree.js';

export interface Banding {
  /** Besides at the stops, bands end where the fill's opacity passes one of these. */
  readonly opacities: readonly number[];
  /** And where a channel passes one of these. */
  readonly channels: readonly (readonly number[])[];
  /** What a color counts as. */
  swatchOf(color: StatedColor): Swatch;
}

interface Band extends StatedColor {
  readonly end: number;
}

/** A gradient that repeats more often than this within its shape is not cut up. */
const MOST_REPEATS = 256;
/** A focus may lie this share of the radius outside its circle, as rounding leaves one that was on it. */
const CONE = 1e-3;

/** The items in the swatches of a banding, with each gradient cut where its swatch or its alpha changes. */
export function withBands(tree: Tree, items: readonly Item[], banding: Banding): Item[] {
  return mapFills(items, (fill) => {
    const { gradient } = fill.swatch;
    const whole = { ...fill, swatch: banding.swatchOf(fill.swatch) };
    if (!gradient) return whole;
    const period = bandsOf(gradient.stops, banding, paintOpacity(fill));
    const swatches = new Set(period.map(banding.swatchOf));
    if (swatches.size === 1 && period.every(({ color }) => color.alpha === period[0].color.alpha))
      return { ...fill, swatch: [...swatches][0] };
    const area = transformBox(boxOfItems([fill]) as Rect, gradient.layout.transform.inverse());
    const ramp = (gradient.server.element.tag === 'linearGradient' ? linearRamp : radialRamp)(gradient.layout, area);
    const bands = ramp && spread(period, gradient.server.get('spreadMethod'), ramp);
    if (!ramp || !bands) {
      warn(tree, fill.node, 'has a gradient that is too fine or too lopsided to follow, so it is taken at its mean');
      return whole;
    }
    const regions = bands.map(({ end }, i) => {
      const region = subtract(end < ramp.last ? ramp.upTo(end) : area, i > 0 ? ramp.upTo(bands[i - 1].end) : NO_PATH);
      return moved(region, gradient.layout.transform);
    });
    return [...swatches].flatMap((swatch) =>
      masked(
        [{ ...fill, swatch, opacity: paintOpacity(fill) }],
        bands.flatMap((band, i) =>
          band.color.alpha > 0 && banding.swatchOf(band) === swatch
            ? { alpha: band.color.alpha, path: regions[i] }
            : [],
        ),
      ),
    );
  });
}

/** From offset 0 to 1. The first and the last have the colors that pad the gradient. */
function bandsOf(stops: readonly Stop[], { opacities, channels }: Banding, opacity: number): Band[] {
  const bands: Band[] = [{ ...stops[0], end: stops[0].offset }];
  for (let i = 1; i < stops.length; i++) {
    const [from, to] = [stops[i - 1], stops[i]];
    const [a, b] = [from.color, to.color];
    const shares = [
      ...opacities.map((cut) => (cut / opacity - a.alpha) / (b.alpha - a.alpha)),
      ...channels.flatMap((cuts, k) => cuts.map((cut) => (cut - a.channels[k]) / (b.channels[k] - a.channels[k]))),
    ];
    const ends = [...new Set(shares.filter((share) => share > 0 && share < 1))].sort((p, q) => p - q).concat(1);
    for (const [k, end] of to.offset > from.offset ? ends.entries() : []) {
      const middle = ((ends[k - 1] ?? 0) + end) / 2;
      const color = {
        channels: a.channels.map((value, c) => mix(value, b.channels[c], middle)),
        alpha: mix(a.alpha, b.alpha, middle),
      };
      bands.push({ text: (middle < 0.5 ? from : to).text, color, end: mix(from.offset, to.offset, end) });
    }
  }
  return [...bands, { ...stops[stops.length - 1], end: 1 }];
}

/** The bands that cover a ramp. */
function spread(period: readonly Band[], method: string | undefined, { first, last }: Ramp): Band[] | undefined {
  if (method !== 'repeat' && method !== 'reflect')
    return [...period.slice(0, -1), { ...period[period.length - 1], end: Infinity }];
  if (!(last - first <= MOST_REPEATS)) return undefined;
  const mirrored = period.map((band, i) => ({ ...band, end: 1 - (period[i - 1]?.end ?? 0) })).reverse();
  const bands: Band[] = [];
  for (let lap = Math.floor(first); lap < last; lap++)
    for (const band of method === 'reflect' && lap % 2 ? mirrored : period)
      bands.push({ ...band, end: lap + band.end });
  return bands;
}

/** The offsets that a gradient runs through within an area, and the part that lies before any offset. */
interface Ramp {
  readonly first: number;
  readonly last: number;
  upTo(offset: number): Path;
}

function linearRamp({ values: { x1, y1, x2, y2 } }: Layout, area: Rect): Ramp {
  const along = new Matrix(x2 - x1, y2 - y1, y1 - y2, x2 - x1, x1, y1);
  if (!along.isInvertible) return { first: 1, last: Infinity, upTo: () => NO_PATH };
  const { x, y, maxX, height } = transformBox(area, along.inverse());
  const upTo = (offset: number): Path => toPath(new Rect(x, y, Math.min(offset, maxX) - x, height)).transform(along);
  return { first: x, last: maxX, upTo };
}

/** Undefined for a cone, whose circles do not hold each other. */
function radialRamp({ values }: Layout, area: Rect): Ramp | undefined {
  const { cx, cy, r, fx = cx, fy = cy, fr = 0 } = values;
  const growth = r - fr - Math.hypot(cx - fx, cy - fy);
  if (growth < -CONE * r) return undefined;
  const upTo = (offset: number): Path => {
    const radius = fr + offset * (r - fr);
    const data = ellipseData(fx + offset * (cx - fx), fy + offset * (cy - fy), [radius, radius]);
    return parsePath(data, { tolerance: 1e-3 * r || 1 });
  };
  const reach = Math.hypot(Math.max(fx - area.x, area.maxX - fx), Math.max(fy - area.y, area.maxY - fy));
  return { first: r > fr ? -fr / (r - fr) : 0, last: growth > 0 ? reach / growth : Infinity, upTo };
}
