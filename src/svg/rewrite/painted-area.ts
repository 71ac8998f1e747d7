import { type Rect, toPath } from 'pathwright';
import type { DisplayItem } from '../display-list.js';
import { displayList } from '../display-list.js';
import { enclose, holds, transformBox } from '../geometry/boxes.js';
import { clipped } from '../geometry/paths.js';
import { Painter } from '../picture/painter.js';
import type { Surroundings } from '../scene/list-shapes.js';
import { IN_THE_OPEN, inside, shapeOf } from '../scene/list-shapes.js';
import { boundsWith } from '../scene/target.js';
import { isUnmeasured } from '../tree/features/effects.js';
import type { TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';
import { warn } from '../tree/tree.js';

/** The box of all that a file paints. `onDoubt` hears of each node whose extent is not known. */
export function paintedBox(tree: Tree, onDoubt: (node: TreeNode) => void): Rect | undefined {
  const painter = new Painter(tree);
  const doubt = (node: TreeNode): undefined => void onDoubt(node);
  const boxOf = (items: readonly DisplayItem[], around: Surroundings): Rect | undefined =>
    around.opacity === 0
      ? undefined
      : items.reduce((box: Rect | undefined, item) => including(box, item, around), undefined);

  const including = (box: Rect | undefined, item: DisplayItem, around: Surroundings): Rect | undefined => {
    const { node, matrix } = item;
    const cut = (area: Rect | undefined): Rect | undefined => {
      const region = area && clipped(toPath(area), [...around.clips, ...around.masks]);
      return enclose([box, region?.isEmpty ? undefined : region?.bounds()]);
    };
    if (!('effect' in item)) {
      if (node.kind === 'shape') return boundsWith(box, shapeOf(tree, node, around));
      if (isUnmeasured(node)) return node.children.length > 0 ? box : cut(doubt(node));
      const grown = cut(transformBox(node.path.bounds(), matrix));
      if (node.tag === 'foreignObject' && node.children.length === 0 && !(box && grown && holds(box, grown)))
        warn(tree, node, 'has content that cannot be measured, so its whole box is not cropped away');
      return grown;
    }
    const { effect, items } = item;
    if (effect.kind === 'animation') return cut(doubt(node));
    if (effect.kind !== 'filter') return enclose([box, boxOf(items, inside(painter, item, around))]);
    const { extent } = effect.filter;
    return cut(extent ? extent(() => boxOf(items, IN_THE_OPEN), matrix) : doubt(node));
  };
  return boxOf(displayList([tree.root]), IN_THE_OPEN);
}

/** The box to crop to. Undefined, with a warning, if nothing is painted or its extent is not known. */
export function paintedArea(tree: Tree): Rect | undefined {
  let isKnown = true;
  const box = paintedBox(tree, (node) => {
    isKnown = false;
    warn(tree, node, 'paints an area that cannot be measured, so the file is not cropped');
  });
  if (isKnown && !box) warn(tree, tree.root, 'paints nothing, so it is not cropped');
  return isKnown ? box : undefined;
}
