// What a tree paints, as filled regions in one set of units: coats of paint, and the groups that veil them.

import type { Matrix, Path, Rect } from 'pathwright';
import { boxesMeet, enclose, holds } from '../geometry/boxes.js';
import type { Color } from '../style/values/color.js';
import type { PaintServer } from '../tree/features/paint.js';
import type { Layout, Stop } from '../tree/features/server-layout.js';
import type { TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';

export interface Gradient {
  readonly server: PaintServer;
  /** Its transform leads to the picture's units. */
  readonly layout: Layout;
  readonly stops: readonly Stop[];
}

/** A color or a gradient. Within one picture, paints that look alike have the same object. */
export interface Pigment {
  /** A value for a fill attribute. A color's alpha is not in it, but in the opacity of the coat. */
  readonly text: string;
  /** For a gradient, the mean of its stops, whose alpha may be under 1. */
  readonly color: Color;
  readonly gradient?: Gradient;
  /** Rises in the order of first use. */
  readonly order: number;
}

/** Paint at one point. */
export interface Film {
  readonly pigment: Pigment;
  /** It takes in the pigment's own alpha. */
  readonly opacity: number;
}

export interface Coat extends Film {
  /** It covers their union. */
  readonly regions: readonly Path[];
  /** The shape that it comes from, or the first of several. */
  readonly node: TreeNode;
}

/** A region in which a clip or a mask lets through this share of what it covers. */
export interface Level {
  readonly value: number;
  readonly path: Path;
}

export interface Group {
  /** Bottom first. */
  readonly items: readonly Item[];
  readonly opacity: number;
  /** The levels of a clip or a mask. They do not overlap, and nothing shows outside them. */
  readonly veil?: readonly Level[];
}

export type Item = Coat | Group;

/** What the code for patterns and masks may ask of the painter. */
export interface Painting {
  readonly tree: Tree;
  /** What a node's children paint. `matrix` leads from the node's units to the picture's. */
  contentOf(node: TreeNode, matrix: Matrix, tolerance: number): Item[];
}

export function isCoat(item: Item): item is Coat {
  return 'pigment' in item;
}

export function coatsOf(items: readonly Item[]): Coat[] {
  return items.flatMap((item) => (isCoat(item) ? [item] : coatsOf(item.items)));
}

/** A box that holds all that the items paint, if they paint anything. */
export function boxOfItems(items: readonly Item[]): Rect | undefined {
  return enclose(coatsOf(items).flatMap(({ regions }) => regions.map((region) => region.bounds())));
}

export function faded(items: Item[], opacity: number): Item[] {
  if (opacity === 1 || items.length === 0) return items;
  if (opacity === 0) return [];
  const [first] = items;
  return items.length === 1 ? [{ ...first, opacity: first.opacity * opacity }] : [{ items, opacity }];
}

/** The items as they show through a veil. It is left out if it hides nothing of them. */
export function veiled(items: Item[], veil: readonly Level[]): Item[] {
  const box = boxOfItems(items);
  const near = box ? veil.filter(({ path }) => !path.isEmpty && boxesMeet(path.bounds(), box)) : [];
  if (!box || near.length === 0) return [];
  const [{ path, value }] = near;
  return near.length === 1 && holds(path.bounds(), box) && path.containsRect(box)
    ? faded(items, value)
    : [{ items, opacity: 1, veil: near }];
}

export function clippedTo(items: Item[], path: Path): Item[] {
  return veiled(items, [{ value: 1, path }]);
}

/** The opacity to paint a film's pigment with. */
export function paintOpacity({ pigment, opacity }: Film): number {
  return Math.min(1, opacity / pigment.color.alpha);
}
