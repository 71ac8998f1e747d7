import type { Rect } from 'pathwright';
import { enclose, transformBox } from '../geometry/regions.js';
import { listShapes } from '../scene/list-shapes.js';
import { paintedBox } from '../scene/target.js';
import { parseReference } from '../style/values.js';
import { effectRegion, isUnmeasured } from '../tree/features/effects.js';
import type { TreeNode } from '../tree/node.js';
import { type Tree, warn } from '../tree/tree.js';
import { findById } from '../xml/file.js';

/** Undefined, with a warning, if nothing is painted or its extent is not known. */
export function paintedArea(tree: Tree): Rect | undefined {
  const boxes = listShapes(tree).map(paintedBox);
  let isKnown = true;
  const visit = (node: TreeNode): void => {
    if (node.isOff) return;
    const isFiltered = node.style.get('filter') !== 'none';
    if (node.kind !== 'foreign' && !isFiltered && !node.element.dynamic?.includes('animated')) {
      for (const child of node.children) visit(child);
      return;
    }
    const box = isFiltered ? filterRegion(tree, node) : node.box;
    if (box && !box.isEmpty && !node.element.dynamic) boxes.push(transformBox(box, node.matrix));
    else {
      isKnown = false;
      warn(tree, node, 'paints an area that cannot be measured, so the file is not cropped');
    }
  };
  visit(tree.root);
  const box = enclose(boxes);
  if (isKnown && !box) warn(tree, tree.root, 'paints nothing, so it is not cropped');
  return isKnown ? box : undefined;
}

/** A filter paints nothing outside its region. */
function filterRegion(tree: Tree, node: TreeNode): Rect | undefined {
  const reference = parseReference(node.style.get('filter'));
  const filter = reference && !reference.fallback ? findById(tree.file, reference.url) : undefined;
  if (filter?.tag !== 'filter' || filter.href) return undefined;
  const isInBox = filter.getAttribute('filterUnits') !== 'userSpaceOnUse';
  return isInBox && node.some(isUnmeasured)
    ? undefined
    : effectRegion({ element: filter, lengths: tree.settingOf(filter).lengths }, node, isInBox);
}
