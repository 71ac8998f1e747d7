// How piled some operands are, and how to part them into groups of neighbours.

import { sweptArea } from '../geom/curve/bezier.js';
import type { Path } from '../geom/path.js';
import { EdgeCursor } from '../geom/stream/edges.js';
import type { Extent } from '../geom/types.js';
import { controlExtent } from './records/grid.js';

export interface Item {
  readonly path: Path;
  readonly extent: Extent;
  area?: number;
}

/** Up to this many operands go in one pass, unless they turn out to be crowded. */
const FEW = 24;
/** Operands are piled if their boxes cover their common box more times than this, and they fill this much of it. */
const SHALLOW = 4;
const SPARSE = 1 / 4;
/** A pile is cut into this many groups; or twice as many if it fills its box less often than this, as thin lines do. */
export const GROUP = 4;
const THIN = 2;
/** A wide, shallow layer is cut straight into groups of up to this many, which fit the processor's caches. */
const TILE = 512;
/** How many times the boxes of further groups may cover that of the whole. */
const MOST_OVERLAP = 2;
/** The share of their common box that each of some near copies has, on average. */
const ALIKE = 0.97;

export function itemOf(path: Path): Item {
  return { path, extent: controlExtent([path.geometry.stream]) };
}

export function groupsOf(items: Item[]): Item[][] {
  let groups = [items];
  const isDeep = depthOf(items, boxAreaOf) > SHALLOW;
  const least = isDeep && items.length > 4 * GROUP && depthOf(items, areaOf) < THIN ? 2 * GROUP : GROUP;
  const most = isDeep ? Infinity : TILE;
  while (groups.length < least || groups[0].length > most) groups = groups.flatMap(halves);
  // Each level goes over the whole rim again, so groups that hardly overlap are all joined at once.
  const room = MOST_OVERLAP * boxAreaOf({ extent: extentOf(items) });
  while (isDeep && groups[0].length > 2 * FEW) {
    const smaller = groups.flatMap(halves);
    if (smaller.reduce((sum, group) => sum + boxAreaOf({ extent: extentOf(group) }), 0) > room) break;
    groups = smaller;
  }
  return groups;
}

/** Whether they all have nearly one box. Near copies run side by side all the way round, which makes each pair costly. */
export function areAlike(items: readonly Item[]): boolean {
  return depthOf(items, boxAreaOf) > ALIKE * items.length;
}

export function isPiled(items: readonly Item[]): boolean {
  return items.length > FEW && depthOf(items, boxAreaOf) > SHALLOW && depthOf(items, areaOf) > SPARSE;
}

/** How many times the items cover their common box. */
function depthOf(items: readonly Item[], sizeOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + sizeOf(item), 0) / boxAreaOf({ extent: extentOf(items) });
}

function extentOf(items: readonly Item[]): Extent {
  const all: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { extent } of items)
    for (let axis = 0; axis < 2; axis++) {
      all[axis] = Math.min(all[axis], extent[axis]);
      all[axis + 2] = Math.max(all[axis + 2], extent[axis + 2]);
    }
  return all;
}

function boxAreaOf({ extent: [minX, minY, maxX, maxY] }: Pick<Item, 'extent'>): number {
  return (maxX - minX) * (maxY - minY);
}

function areaOf(item: Item): number {
  return Math.abs(signedAreaOf(item));
}

export function signedAreaOf(item: Item): number {
  if (item.area !== undefined) return item.area;
  let area = 0;
  for (const edge = new EdgeCursor(item.path.geometry.stream, true); edge.next(); )
    area += sweptArea(edge.curve, item.extent[0], item.extent[1]);
  item.area = area;
  return area;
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
