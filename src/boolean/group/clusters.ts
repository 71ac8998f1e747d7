// Sorts operands into clusters that cannot affect each other. The engine is quickest on what fits in the processor's
// caches, so a sheet of icons is done faster icon by icon.
import { BoxPairs } from '../../geom/spatial/box-pairs.js';
import { DisjointSets } from '../../geom/spatial/disjoint-sets.js';
import type { Extent } from '../../geom/types.js';
import type { Grid } from '../records/grid.js';

/** The items, grouped so that no two groups come within the tolerance. Order is kept within each. */
export function clustersOf<T extends { extent: Extent }>(items: readonly T[], { scale, tolerance }: Grid): T[][] {
  const boxes = new Float64Array(4 * items.length);
  for (let i = 0; i < boxes.length; i++)
    boxes[i] = items[i >> 2].extent[i & 3] * scale + (i & 2 ? tolerance : -tolerance);
  const clusters = new DisjointSets(items.length);
  new BoxPairs(boxes).forEach((a, b) => {
    clusters.join(a, b);
  });
  return clusters.group(items);
}
