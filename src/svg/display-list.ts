// The one account of what a tree paints: its marks from the bottom up, in the layers that clip, mask and fade them.
// Hit tests, bounds, cropping and ink all read this.

import { type Matrix, type Path, toPath } from 'pathwright';
import { compose, IDENTITY } from './geometry/matrices.js';
import { moved, movedClip } from './geometry/paths.js';
import { refusingOverflow } from './report.js';
import type { Filter, Mask, PaintPart, TreeNode } from './tree/node.js';
import { isAnimated, paintOrderOf, shownChildren } from './tree/node.js';

/** A shape, or something foreign such as an image. */
export interface Mark {
  readonly node: TreeNode;
  /** From the node's units to the list's. */
  readonly matrix: Matrix;
  /** Those that leave ink, bottom first. A shape with markers between its fill and its stroke has a mark for each. */
  readonly parts: readonly PaintPart[];
}

export type Effect =
  | { readonly kind: 'clip'; readonly region: Path }
  | { readonly kind: 'mask'; readonly mask: Mask }
  | { readonly kind: 'opacity'; readonly opacity: number }
  | { readonly kind: 'filter'; readonly filter: Filter }
  /** What geometry cannot stand for. The items are as they would be without it. */
  | { readonly kind: 'blend' | 'unread mask' | 'animation' };

/** Items that are composited, and then get one effect. */
export interface Layer {
  readonly node: TreeNode;
  readonly matrix: Matrix;
  readonly effect: Effect;
  readonly items: readonly DisplayItem[];
}

export type DisplayItem = Mark | Layer;

/** `base` leads from the units of the nodes' root to those that are wanted. */
export function displayList(nodes: readonly TreeNode[], base: Matrix = IDENTITY): DisplayItem[] {
  const items: DisplayItem[] = [];
  for (const node of nodes) add(items, node, base);
  return items;
}

export function marksOf(items: readonly DisplayItem[]): Mark[] {
  return items.flatMap((item) => ('effect' in item ? marksOf(item.items) : item));
}

function add(list: DisplayItem[], node: TreeNode, base: Matrix): void {
  if (node.isOff && !isAnimated(node)) return;
  refusingOverflow(node.element, () => {
    const matrix = compose(base, node.matrix);
    let items = list;
    for (const effect of effectsOf(node, matrix)) {
      const inner: DisplayItem[] = [];
      items.push({ node, matrix, effect, items: inner });
      items = inner;
    }
    if (node.isOff) return;
    if (node.kind === 'foreign' && node.isVisible) items.push({ node, matrix, parts: [] });
    if (node.kind !== 'shape') for (const child of node.children) add(items, child, base);
    else if (!node.path.isEmpty) addShape(items, node, matrix, base);
  });
}

function addShape(items: DisplayItem[], node: TreeNode, matrix: Matrix, base: Matrix): void {
  const { paintedParts: parts } = node;
  const markers = shownChildren(node);
  if (markers.length === 0) {
    items.push({ node, matrix, parts });
    return;
  }
  const order = paintOrderOf(node);
  const isBelow = (part: PaintPart): boolean => order.indexOf(part) < order.indexOf('markers');
  const [below, above] = [parts.filter(isBelow), parts.filter((part) => !isBelow(part))];
  const isFirst = order[0] !== 'markers';
  if (isFirst) items.push({ node, matrix, parts: below });
  for (const marker of markers) add(items, marker, base);
  if (!isFirst || above.length > 0) items.push({ node, matrix, parts: above });
}

/** Outermost first. */
function effectsOf(node: TreeNode, matrix: Matrix): Effect[] {
  const { opacity, mask, clip, frame, filter } = node;
  const effects: Effect[] = isAnimated(node) ? [{ kind: 'animation' }] : [];
  if (node.isOff) return effects;
  if (node.blends) effects.push({ kind: 'blend' });
  if (opacity < 1) effects.push({ kind: 'opacity', opacity });
  if (mask) effects.push(mask.isFlat ? { kind: 'mask', mask } : { kind: 'unread mask' });
  if (frame) effects.push({ kind: 'clip', region: moved(toPath(frame), matrix) });
  if (clip?.isKnown) effects.push({ kind: 'clip', region: movedClip(clip.region(), matrix) });
  if (filter) effects.push({ kind: 'filter', filter });
  return effects;
}
