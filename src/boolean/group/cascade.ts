// Many operands piled on each other cross a number of times that grows as the square of their count, though nearly
// all those crossings end up hidden. Combining neighbours in small groups first hides them before they are computed.
import { Path } from '../../geom/path.js';
import { joinStreams } from '../../geom/stream/operations.js';
import type { Extent } from '../../geom/types.js';
import type { Operation } from '../decide/winding.js';
import { type BooleanOptions, overlay } from '../overlay.js';
import { controlExtent, type Grid, gridFor } from '../records/grid.js';
import { clustersOf } from './clusters.js';

/** Up to this many operands always go in one pass. */
const FEW = 24;
/** Operands are piled if their boxes cover their common box more times than this. */
const SHALLOW = 4;
/** Each group is halved this many times, into eight. */
const HALVINGS = 3;
/** A shallower union that still overlaps much is grouped once, into tiles small enough to stay in the caches. */
const TILE = 64;

interface Item {
  readonly path: Path;
  readonly extent: Extent;
}

export function combine(operation: Operation, operands: readonly Path[], options: BooleanOptions): Path {
  // Under xor every crossing shows, so grouping would gain nothing.
  if (operands.length <= FEW || operation === 'xor') return overlay(operation, operands, options);
  const kept = operation === 'subtract' ? operands.slice(0, 1) : [];
  const items = operands.slice(kept.length).map((path): Item => ({ path, extent: controlExtent([path]) }));
  const grid = gridFor(operands, options.tolerance);
  if (!isPiled(items))
    return operation === 'union' ? uniteClusters(items, grid, options) : overlay(operation, operands, options);

  const levels = Math.ceil(Math.log2(items.length) / HALVINGS);
  const tolerance = grid.tolerance / grid.scale / levels;
  const groups = reduced(operation === 'intersect' ? operation : 'union', items, tolerance);
  return overlay(operation, [...kept, ...groups], { ...options, tolerance });
}

function uniteClusters(items: Item[], grid: Grid, options: BooleanOptions): Path {
  const clusters = clustersOf(items, grid);
  if (clusters.length === 1) return uniteTiles(items, grid, options);
  const shared = { tolerance: options.tolerance ?? grid.tolerance / grid.scale, refit: options.refit };
  const united = clusters.map((cluster) => combine('union', pathsOf(cluster), shared).geometry.stream);
  return Path.fromStream(joinStreams(united));
}

function uniteTiles(items: Item[], grid: Grid, options: BooleanOptions): Path {
  if (items.length <= TILE || depthOf(items) < 1) return overlay('union', pathsOf(items), options);
  const tolerance = grid.tolerance / grid.scale / 2;
  let tiles = [items];
  while (tiles[0].length > TILE) tiles = tiles.flatMap(halves);
  const united = tiles.map((tile) => overlay('union', pathsOf(tile), { tolerance }));
  return overlay('union', united, { ...options, tolerance });
}

/** Fewer operands with the same union or intersection. */
function reduced(operation: Operation, items: Item[], tolerance: number): Path[] {
  if (items.length <= 2 ** HALVINGS || !isPiled(items)) return pathsOf(items);
  let groups = [items];
  for (let i = 0; i < HALVINGS && groups[0].length > 2 ** HALVINGS; i++) groups = groups.flatMap(halves);
  return groups.map((group) => overlay(operation, reduced(operation, group, tolerance), { tolerance }));
}

function pathsOf(items: readonly Item[]): Path[] {
  return items.map(({ path }) => path);
}

function isPiled(items: readonly Item[]): boolean {
  return depthOf(items) > SHALLOW;
}

/** How many times the boxes cover their common box. */
function depthOf(items: readonly Item[]): number {
  const areaOf = ([minX, minY, maxX, maxY]: Extent): number => (maxX - minX) * (maxY - minY);
  const total = items.reduce((sum, { extent }) => sum + areaOf(extent), 0);
  return total / areaOf(controlExtent(pathsOf(items)));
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
