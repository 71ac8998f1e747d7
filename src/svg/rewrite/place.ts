import type { Matrix, Path } from 'pathwright';
import { stretchOf } from '../geometry/matrices.js';
import { sizeOf, toleranceFor } from '../geometry/numbers.js';
import type { TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';

/** What is still to be baked into the shapes at a place in the tree. */
export interface Place {
  /** From the units that were there to those that are written. */
  readonly matrix: Matrix;
  /** In the units that are written. */
  readonly clips: readonly Path[];
  /** How many units of the viewBox one written unit is drawn as. */
  readonly scale: number;
  /** Whether a viewport has gone, so that percentages no longer mean what they did. */
  readonly isResized: boolean;
}

/** The place inside each node that is converted. */
export type Places = ReadonlyMap<TreeNode, Place>;

/** The error that does not show at a place, in the units that are written. `detail` is the smallest size there. */
export function toleranceAt(tree: Tree, node: TreeNode, { scale }: Place, detail: number): number {
  const picture = sizeOf(tree.root.lengths.viewport) / scale;
  // A definition may be shown at any size, and so may a picture that has none.
  const isSized = tree.viewport.viewBox && node.closest((outer) => outer === tree.root);
  const own = isSized || !node.box ? 0 : sizeOf(node.box) * (stretchOf(node.matrix) / scale);
  return toleranceFor(Math.min(picture, Math.max(own, own && detail) || picture), detail);
}
