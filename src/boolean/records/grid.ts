// The engine's working units. Multiplying by a power of two loses nothing, and makes one unit one grid cell.
import { CLOSE, coordCount, MOVE, type Stream } from '../../geom/stream/stream.js';
import type { Extent } from '../../geom/types.js';

/** Cross products of differences up to 2²⁵ are exact in doubles. The rest is room for points moved by snapping. */
const USUAL_CELLS = 0.9 * 2 ** 25;
/** Fine detail in a far-flung drawing gets up to this many, at the price of longer arithmetic. */
const MOST_CELLS = 2 ** 46;
/** Far from the origin a cell must still be several rounding steps wide. */
const LARGEST_COORDINATE = 2 ** 48;
const LARGEST_SCALE = 2 ** 1000;
/** As a share of the operands' extent: a tenth of a pixel when the whole is drawn 1,000 pixels wide. */
export const DEFAULT_TOLERANCE = 1e-4;
/** One far point makes the extent say nothing of the detail, so the default is at most this share of the small segments. */
const DETAIL_SHARE = 1 / 64;
/** The small segments are this share of all. */
const SMALL = 1 / 4;
/** In cells. Rounding to the grid should be a small part of the error allowed, and must be. */
const WANTED_TOLERANCE = 256;
const LEAST_TOLERANCE = 16;

export interface Grid {
  /** Working units for each path unit. */
  readonly scale: number;
  /** The working coordinates of cell (0, 0). */
  readonly left: number;
  readonly top: number;
  /** In working units. */
  readonly tolerance: number;
  /** Whether it has more cells than usual. */
  readonly isFine: boolean;
}

export function gridFor(streams: readonly Stream[], given: number | undefined): Grid {
  const [minX, minY, maxX, maxY] = controlExtent(streams);
  // Halving first keeps the widest finite extents finite.
  const halfExtent = Math.max(maxX / 2 - minX / 2, maxY / 2 - minY / 2);
  const magnitude = Math.max(-minX, -minY, maxX, maxY, 0);
  const tolerance = Math.min(given ?? defaultTolerance(streams, halfExtent), halfExtent);
  const usual = USUAL_CELLS / 2 / halfExtent;
  const wanted = Math.max(usual, (2 * WANTED_TOLERANCE) / tolerance);
  const largest = Math.min(wanted, MOST_CELLS / 2 / halfExtent, LARGEST_COORDINATE / magnitude, LARGEST_SCALE);
  const scale = 2 ** Math.floor(Math.log2(largest));
  return {
    scale,
    left: Math.floor(minX * scale),
    top: Math.floor(minY * scale),
    tolerance: Math.max(tolerance * scale, LEAST_TOLERANCE),
    isFine: scale > usual,
  };
}

function defaultTolerance(streams: readonly Stream[], halfExtent: number): number {
  const usual = halfExtent * (2 * DEFAULT_TOLERANCE);
  // What no grid could hold is rounding error, and no detail.
  const least = (halfExtent / MOST_CELLS) * LEAST_TOLERANCE;
  // How many segments ask for half the usual tolerance, a quarter, and so on.
  const halvings: number[] = [];
  let count = 0;
  for (const { verbs, coords: c } of streams)
    for (let v = 0, i = 0; v < verbs.length; i += coordCount(verbs[v++])) {
      if (verbs[v] === MOVE || verbs[v] === CLOSE) continue;
      const end = i + 2 * verbs[v] - 2;
      const size =
        Math.abs(c[i] - c[i - 2]) +
        Math.abs(c[i + 1] - c[i - 1]) +
        Math.abs(c[end] - c[i]) +
        Math.abs(c[end + 1] - c[i + 1]);
      if (size <= least) continue;
      count++;
      for (let k = 0, asked = size * DETAIL_SHARE; asked < usual; asked *= 2, k++) halvings[k] = (halvings[k] ?? 0) + 1;
    }
  return usual / 2 ** halvings.filter((asking) => asking > count * SMALL).length;
}

/** The extent of the anchors and control points, leaving out moves that draw nothing. */
export function controlExtent(streams: readonly Stream[]): Extent {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (const { verbs, coords } of streams) {
    for (let v = 0, i = 0; v < verbs.length; v++) {
      const end = i + coordCount(verbs[v]);
      if (verbs[v] === MOVE && (v + 1 === verbs.length || verbs[v + 1] === MOVE)) i = end;
      for (; i < end; i += 2) {
        if (coords[i] < minX) minX = coords[i];
        if (coords[i] > maxX) maxX = coords[i];
        if (coords[i + 1] < minY) minY = coords[i + 1];
        if (coords[i + 1] > maxY) maxY = coords[i + 1];
      }
    }
  }
  return minX <= maxX ? [minX, minY, maxX, maxY] : [0, 0, 0, 0];
}
