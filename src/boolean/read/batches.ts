// Sorts contours into batches that cannot affect each other. The engine is quickest on what fits in the processor's
// caches, so a sheet of icons is done faster icon by icon; and what lies far apart gets a grid of its own.

import type { Path } from '../../geom/path.js';
import { splitStream } from '../../geom/stream/operations.js';
import type { Extent } from '../../geom/types.js';
import { controlExtent, type Grid, gridFor } from '../records/grid.js';
import type { Part } from '../records/work.js';

export interface Batch {
  readonly parts: readonly Part[];
  readonly grid: Grid;
}

interface Contour extends Part {
  readonly index: number;
  readonly extent: Extent;
}

/** A batch of up to this many segments is not divided, unless it needs a fine grid. */
const SMALL = 2000;
/** Gaps across and gaps down take turns at dividing. Past this depth, as in a spiral, they gain little. */
const MAX_DEPTH = 12;

export function batchesOf(operands: readonly Path[], tolerance: number | undefined): Batch[] {
  const parts = operands.map(({ geometry: { stream } }, operand): Part => ({ stream, operand }));
  const grid = gridOf(parts, tolerance);
  if (!grid.isFine && segmentsIn(parts) <= SMALL) return [{ parts, grid }];

  const gap = grid.tolerance / grid.scale;
  const contours: Contour[] = [];
  for (const { stream, operand } of parts)
    for (const each of splitStream(stream))
      if (each.verbs.length > 1)
        contours.push({ stream: each, operand, index: contours.length, extent: controlExtent([each]) });
  const clusters = clustersOf(contours, gap, grid.isFine ? 0 : SMALL, 0);
  if (clusters.length === 1) return [{ parts, grid }];
  for (const cluster of clusters) cluster.sort((a, b) => a.index - b.index);
  return clusters
    .sort((a, b) => a[0].index - b[0].index)
    .map((cluster) => ({ parts: cluster, grid: gridOf(cluster, tolerance ?? (grid.isFine ? undefined : gap)) }));
}

function gridOf(parts: readonly Part[], tolerance: number | undefined): Grid {
  return gridFor(
    parts.map(({ stream }) => stream),
    tolerance,
  );
}

function segmentsIn(parts: readonly Part[]): number {
  return parts.reduce((sum, { stream }) => sum + stream.verbs.length, 0);
}

/** Cuts along the straight gaps between contours. Neighbours stay together up to `most` segments. */
function clustersOf(contours: Contour[], gap: number, most: number, depth: number): Contour[][] {
  if (contours.length < 2 || depth > MAX_DEPTH || segmentsIn(contours) <= most) return [contours];
  const axis = depth % 2;
  contours.sort((a, b) => a.extent[axis] - b.extent[axis]);
  const strips: Contour[][] = [[]];
  let [reached, segments] = [contours[0].extent[axis + 2], 0];
  for (const contour of contours) {
    if (contour.extent[axis] - reached > gap && segments > most / 2) {
      strips.push([]);
      segments = 0;
    }
    strips[strips.length - 1].push(contour);
    segments += contour.stream.verbs.length;
    reached = Math.max(reached, contour.extent[axis + 2]);
  }
  return strips.length === 1 && depth > 0 ? strips : strips.flatMap((strip) => clustersOf(strip, gap, most, depth + 1));
}
