// Finds the subpaths that make one figure, as the sides of a box drawn one by one do, or an arrow's shaft and head.
import { DisjointSets } from '../../geom/spatial/disjoint-sets.js';
import { joinStreams, splitStream } from '../../geom/stream/operations.js';
import { CLOSE, coordCount, type Stream } from '../../geom/stream/stream.js';

/** The subpaths, with each open one joined to those that have an anchor at either of its ends, on a grid of `cell`. */
export function figuresOf(stream: Stream, cell: number): Stream[] {
  const parts = splitStream(stream);
  if (parts.length < 2) return parts;
  const snap = (value: number): number => Math.round(value / cell);

  // For each column and row of the grid, a subpath that ends there.
  const ends = new Map<number, Map<number, number>>();
  parts.forEach(({ verbs, coords }, part) => {
    if (verbs.length === 1 || verbs[verbs.length - 1] === CLOSE) return;
    for (const i of [0, coords.length - 2]) {
      const column = snap(coords[i]);
      ends.set(column, (ends.get(column) ?? new Map<number, number>()).set(snap(coords[i + 1]), part));
    }
  });

  const figures = new DisjointSets(parts.length);
  parts.forEach(({ verbs, coords }, part) => {
    for (let v = 0, i = 0; v < verbs.length && verbs.length > 1; v++) {
      i += coordCount(verbs[v]);
      const other = ends.get(snap(coords[i - 2]))?.get(snap(coords[i - 1]));
      if (other !== undefined) figures.join(part, other);
    }
  });
  return figures.group(parts).map(joinStreams);
}
