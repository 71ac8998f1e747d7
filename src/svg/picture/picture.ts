// A display list as filled regions in one set of units, with its strokes outlined and its patterns expanded.

import type { Matrix, Path, Rect, StrokeStyle } from 'pathwright';
import { boxesMeet, enclose, holds } from '../geometry/boxes.js';
import type { Color } from '../style/values/color.js';
import { BLACK } from '../style/values/color.js';
import type { Layout, PaintServer, Stop } from '../tree/features/paint-server.js';
import type { TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';

export interface Gradient {
  readonly server: PaintServer;
  /** Its transform leads to the picture's units. */
  readonly layout: Layout;
  readonly stops: readonly Stop[];
}

/** A color or a gradient. Within one picture, paints that look alike have the same object. */
export interface Swatch {
  /** A value for a fill attribute. A color's alpha is not in it, but in the opacity of the fill. */
  readonly text: string;
  /** For a gradient, the mean of its stops, whose alpha may be under 1. */
  readonly color: Color;
  readonly gradient?: Gradient;
  /** Rises in the order of first use. */
  readonly order: number;
}

/** Paint at one point. */
export interface Tint {
  readonly swatch: Swatch;
  /** It takes in the swatch's own alpha. */
  readonly opacity: number;
}

export interface Fill extends Tint {
  /** It covers their union. */
  readonly regions: readonly Path[];
  /** The shape that it comes from, or the first of several. */
  readonly node: TreeNode;
  /** A stroke that has been kept as its centre line. Its region is then only a box round that. */
  readonly line?: { readonly path: Path; readonly pen: LinePen };
}

export type LinePen = Required<Pick<StrokeStyle, 'width' | 'cap' | 'join'>>;

/** A region in which a clip or a mask lets through one share of what lies under it. */
export interface Coverage {
  readonly alpha: number;
  readonly path: Path;
}

export interface Group {
  /** Bottom first. */
  readonly items: readonly Item[];
  readonly opacity: number;
  /** That of a clip or a mask. Its regions do not overlap, and nothing shows outside them. */
  readonly coverage?: readonly Coverage[];
}

export type Item = Fill | Group;

/** What the code for patterns and masks may ask of the painter. */
export interface Painting {
  readonly tree: Tree;
  /** What a node's children paint. `matrix` leads from the node's units to the picture's. */
  contentOf(node: TreeNode, matrix: Matrix, tolerance: number): Item[];
}

export const CURRENT_COLOR: Swatch = { text: 'currentColor', color: BLACK, order: 0 };

export function isFill(item: Item): item is Fill {
  return 'swatch' in item;
}

export function fillsOf(items: readonly Item[]): Fill[] {
  return items.flatMap((item) => (isFill(item) ? [item] : fillsOf(item.items)));
}

/** The items with others in place of each fill. `isFaded` tells whether a group round it makes it see-through. */
export function mapFills(
  items: readonly Item[],
  change: (fill: Fill, isFaded: boolean) => Item | Item[],
  isFaded = false,
): Item[] {
  return items.flatMap((item) => {
    if (isFill(item)) return change(item, isFaded);
    const fades = isFaded || item.opacity < 1 || !!item.coverage?.some(({ alpha }) => alpha < 1);
    return { ...item, items: mapFills(item.items, change, fades) };
  });
}

/** A box that holds all that the items paint, if they paint anything. */
export function boxOfItems(items: readonly Item[]): Rect | undefined {
  return enclose(fillsOf(items).flatMap(({ regions }) => regions.map((region) => region.bounds())));
}

export function faded(items: Item[], opacity: number): Item[] {
  if (opacity === 1 || items.length === 0) return items;
  if (opacity === 0) return [];
  const [first] = items;
  return items.length === 1 ? [{ ...first, opacity: first.opacity * opacity }] : [{ items, opacity }];
}

/** The items as they show through a clip or a mask, which is left out if it hides nothing of them. */
export function masked(items: Item[], coverage: readonly Coverage[]): Item[] {
  const box = boxOfItems(items);
  const near = box ? coverage.filter(({ path }) => !path.isEmpty && boxesMeet(path.bounds(), box)) : [];
  if (!box || near.length === 0) return [];
  const [{ path, alpha }] = near;
  return near.length === 1 && holds(path.bounds(), box) && path.containsRect(box)
    ? faded(items, alpha)
    : [{ items, opacity: 1, coverage: near }];
}

export function clippedTo(items: Item[], path: Path): Item[] {
  return masked(items, [{ alpha: 1, path }]);
}

/** The opacity to paint a tint's swatch with. */
export function paintOpacity({ swatch, opacity }: Tint): number {
  return Math.min(1, opacity / swatch.color.alpha);
}
