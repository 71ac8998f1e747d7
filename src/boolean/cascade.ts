// Many operands piled on each other cross a number of times that grows as the square of their count, though nearly
// all those crossings end up hidden. Combining neighbours in small groups first hides them before they are computed.
import { sweptArea } from '../geom/curve/bezier.js';
import type { Path } from '../geom/path.js';
import { EdgeCursor } from '../geom/stream/edges.js';
import type { Extent } from '../geom/types.js';
import type { Operation } from './decide/coverage.js';
import { type BooleanOptions, overlay } from './overlay.js';
import { controlExtent, gridFor } from './records/grid.js';

/** Up to this many operands go in one pass, unless they turn out to be crowded. */
const FEW = 24;
/** Operands are piled if their boxes cover their common box more times than this, and they fill this much of it. */
const SHALLOW = 4;
const SPARSE = 1 / 4;
/** A pile is cut into this many groups; or twice as many if it fills its box less often than this, as thin lines do. */
const GROUP = 4;
const THIN = 2;
/** A wide, shallow layer is cut straight into groups of up to this many, which fit the processor's caches. */
const TILE = 512;

interface Item {
  readonly path: Path;
  readonly extent: Extent;
  area?: number;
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
    const tolerance = grid.tolerance / grid.scale / Math.ceil(Math.log2(items.length) / Math.log2(GROUP));
    const groups = reduced(operation === 'intersect' ? operation : 'union', items, tolerance);
    return overlay(operation, [...kept, ...groups], { ...options, tolerance });
  };
  return isPiled(items) ? inGroups() : overlay(operation, operands, options, inGroups);
}

/** Fewer operands with the same union or intersection. */
function reduced(operation: Operation, items: Item[], tolerance: number): Path[] {
  let groups = [items];
  const isDeep = depthOf(items, boxAreaOf) > SHALLOW;
  const least = isDeep && depthOf(items, areaOf) < THIN ? 2 * GROUP : GROUP;
  const most = isDeep ? Infinity : TILE;
  while (groups.length < least || groups[0].length > most) groups = groups.flatMap(halves);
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
  return items.length > FEW && depthOf(items, boxAreaOf) > SHALLOW && depthOf(items, areaOf) > SPARSE;
}

/** How many times the items cover their common box. */
function depthOf(items: readonly Item[], sizeOf: (item: Item) => number): number {
  const side = (i: number, pick: (a: number, b: number) => number): number =>
    items.reduce((most, { extent }) => pick(most, extent[i]), items[0].extent[i]);
  const box = (side(2, Math.max) - side(0, Math.min)) * (side(3, Math.max) - side(1, Math.min));
  return items.reduce((sum, item) => sum + sizeOf(item), 0) / box;
}

function boxAreaOf({ extent: [minX, minY, maxX, maxY] }: Item): number {
  return (maxX - minX) * (maxY - minY);
}

function areaOf(item: Item): number {
  if (item.area !== undefined) return item.area;
  let area = 0;
  for (const edge = new EdgeCursor(item.path.geometry.stream, true); edge.next(); )
    area += sweptArea(edge.curve, item.extent[0], item.extent[1]);
  item.area = Math.abs(area);
  return item.area;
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
