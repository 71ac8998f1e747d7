// The engine's working units. Multiplying by a power of two loses nothing, and makes one unit one grid cell.
import type { Path } from '../../geom/path.js';
import { coordCount, MOVE } from '../../geom/stream/stream.js';
import type { Extent } from '../../geom/types.js';

/** Cross products of differences up to 2²⁵ are exact in doubles. The rest is room for points moved by snapping. */
const MOST_CELLS = 0.9 * 2 ** 25;
/** Far from the origin a cell must still be several rounding steps wide. */
const LARGEST_COORDINATE = 2 ** 48;
const LARGEST_SCALE = 2 ** 1000;
/** As a share of the operands' extent: a tenth of a pixel when the whole is drawn 1,000 pixels wide. */
const DEFAULT_TOLERANCE = 1e-4;
/** In cells. Rounding to the grid must be a small part of the error allowed. */
const LEAST_TOLERANCE = 16;

export interface Grid {
  /** Working units for each path unit. */
  readonly scale: number;
  /** The working coordinates of cell (0, 0). */
  readonly left: number;
  readonly top: number;
  /** In working units. */
  readonly tolerance: number;
}

export function gridFor(operands: readonly Path[], tolerance: number | undefined): Grid {
  const [minX, minY, maxX, maxY] = controlExtent(operands);
  // Halving first keeps the widest finite extents finite.
  const halfExtent = Math.max(maxX / 2 - minX / 2, maxY / 2 - minY / 2);
  const magnitude = Math.max(-minX, -minY, maxX, maxY, 0);
  const largest = Math.min(MOST_CELLS / 2 / halfExtent, LARGEST_COORDINATE / magnitude, LARGEST_SCALE);
  const scale = 2 ** Math.floor(Math.log2(largest));
  const wanted = Math.min(tolerance ?? halfExtent * (2 * DEFAULT_TOLERANCE), halfExtent) * scale;
  return {
    scale,
    left: Math.floor(minX * scale),
    top: Math.floor(minY * scale),
    tolerance: Math.max(wanted, LEAST_TOLERANCE),
  };
}

/** The extent of the anchors and control points, leaving out moves that draw nothing. */
export function controlExtent(paths: readonly Path[]): Extent {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (const path of paths) {
    const { verbs, coords } = path.geometry.stream;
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
