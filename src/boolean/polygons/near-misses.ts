// Edges that run side by side without touching leave slivers unless they are snapped together, which takes the long way.

import { greater, lesser } from '../../geom/curve/bezier.js';
import { LEAST_REACH, REACH_PER_SIZE, REACH_PER_TOLERANCE } from '../read/read-sources.js';
import type { Grid } from '../records/grid.js';
import type { Work } from '../records/work.js';

/** In reaches. The widest sliver or hair that tidying would remove. */
export const MISS = 4;
/** The sine of the widest angle at which two edges count as side by side. */
const PARALLEL = 0.15;

/** At least the reach that the long way would give an edge of this size. */
export function reachFor(size: number, { tolerance }: Grid): number {
  return greater(LEAST_REACH, lesser(size * REACH_PER_SIZE, tolerance * REACH_PER_TOLERANCE));
}

/** Among the pairs that the finder has listed. */
export function hasNearMiss({ finder, pieces: { to }, vertices: { cells }, grid }: Work): boolean {
  const { items: pairs, count } = finder.pairs;
  for (let i = 0; i < count; i += 2) {
    const p = pairs[i];
    const q = pairs[i + 1];
    const pX = cells[2 * to[p]] - cells[2 * p];
    const pY = cells[2 * to[p] + 1] - cells[2 * p + 1];
    const qX = cells[2 * to[q]] - cells[2 * q];
    const qY = cells[2 * to[q] + 1] - cells[2 * q + 1];
    const pSize = Math.abs(pX) + Math.abs(pY);
    const qSize = Math.abs(qX) + Math.abs(qY);
    if (Math.abs(pX * qY - pY * qX) > PARALLEL * pSize * qSize) continue;
    const gap = MISS * reachFor(lesser(pSize, qSize), grid);
    for (let k = 0; k < 4; k++) {
      const edge = k & 2 ? p : q;
      const other = p + q - edge;
      if (misses(cells, edge, to[edge], k & 1 ? to[other] : other, gap)) return true;
    }
  }
  return false;
}

/** Whether a chord passes within a gap of a vertex, but not through its cell. */
function misses(cells: Float64Array, from: number, to: number, vertex: number, gap: number): boolean {
  const dx = cells[2 * to] - cells[2 * from];
  const dy = cells[2 * to + 1] - cells[2 * from + 1];
  const x = cells[2 * vertex] - cells[2 * from];
  const y = cells[2 * vertex + 1] - cells[2 * from + 1];
  const size = Math.abs(dx) + Math.abs(dy);
  const across = Math.abs(x * dy - y * dx) / size;
  return (
    across >= 1 / 2 && across <= gap && x * dx + y * dy >= -gap * size && (x - dx) * dx + (y - dy) * dy <= gap * size
  );
}
