// Many operands piled on each other cross a number of times that grows as the square of their count, though nearly
// all those crossings end up hidden. Combining neighbours in small groups first hides them before they are computed.
import type { Path } from '../geom/path.js';
import type { Extent } from '../geom/types.js';
import type { Operation } from './decide/coverage.js';
import { type BooleanOptions, overlay } from './overlay.js';
import { controlExtent, gridFor } from './records/grid.js';

/** Up to this many operands go in one pass, unless they turn out to be crowded. */
const FEW = 24;
/** Operands are piled if their boxes cover their common box more times than this. */
const SHALLOW = 4;
/** Each group is halved this many times, into four. */
const HALVINGS = 2;
const GROUP = 2 ** HALVINGS;
/** A wide, shallow layer is cut straight into groups of up to this many, which fit the processor's caches. */
const TILE = 512;

interface Item {
  readonly path: Path;
  readonly extent: Extent;
}

export function combine(operation: Operation, operands: readonly Path[], options: BooleanOptions): Path {
  // Under xor every crossing shows, so grouping would gain nothing.
  if (operands.length <= 2 * GROUP || operation === 'xor') return overlay(operation, operands, options);
  const kept = operation === 'subtract' ? operands.slice(0, 1) : [];
  const items = operands
    .slice(kept.length)
    .map((path): Item => ({ path, extent: controlExtent([path.geometry.stream]) }));
  const inGroups = (): Path => {
    const grid = gridFor(
      operands.map(({ geometry }) => geometry.stream),
      options.tolerance,
    );
    // Each level adds its error.
    const tolerance = grid.tolerance / grid.scale / Math.ceil(Math.log2(items.length) / HALVINGS);
    const groups = reduced(operation === 'intersect' ? operation : 'union', items, tolerance);
    return overlay(operation, [...kept, ...groups], { ...options, tolerance });
  };
  return isPiled(items) ? inGroups() : overlay(operation, operands, options, inGroups);
}

/** Fewer operands with the same union or intersection. */
function reduced(operation: Operation, items: Item[], tolerance: number): Path[] {
  let groups = [items];
  const most = depthOf(items) > SHALLOW ? Infinity : TILE;
  while (groups.length < GROUP || groups[0].length > most) groups = groups.flatMap(halves);
  return groups.map((group) => {
    const inGroups = (): Path => overlay(operation, reduced(operation, group, tolerance), { tolerance });
    return isPiled(group)
      ? inGroups()
      : overlay(operation, pathsOf(group), { tolerance }, group.length > 2 * GROUP ? inGroups : undefined);
  });
}

function pathsOf(items: readonly Item[]): Path[] {
  return items.map(({ path }) => path);
}

function isPiled(items: readonly Item[]): boolean {
  return items.length > FEW && depthOf(items) > SHALLOW;
}

/** How many times the boxes cover their common box. */
function depthOf(items: readonly Item[]): number {
  const areaOf = ([minX, minY, maxX, maxY]: Extent): number => (maxX - minX) * (maxY - minY);
  const total = items.reduce((sum, { extent }) => sum + areaOf(extent), 0);
  return total / areaOf(controlExtent(items.map(({ path }) => path.geometry.stream)));
}

/** Splits by whichever side of the boxes varies most, so that nested operands are grouped by size. */
function halves(items: Item[]): Item[][] {
  const spreads = [0, 1, 2, 3].map((side) => {
    let least = Infinity;
    let most = -Infinity;
    for (const { extent } of items) {
      least = Math.min(least, extent[side]);
      most = Math.max(most, extent[side]);
    }
    return most - least;
  });
  const side = spreads.indexOf(Math.max(...spreads));
  items.sort((a, b) => a.extent[side] - b.extent[side]);
  return [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
}
