import { type Path, type Rect, toPath, union } from 'pathwright';
import { enclose, holds, NO_BOX } from '../geometry/boxes.js';
import { clipped, moved } from '../geometry/paths.js';
import { Painter } from '../picture/painter.js';
import { listShapes } from '../scene/list-shapes.js';
import { paintedBox } from '../scene/target.js';
import { parseOpacity, parseReference } from '../style/values/scalars.js';
import { effectRegion, isUnmeasured } from '../tree/features/effects.js';
import { shownChildren, type TreeNode } from '../tree/node.js';
import { type Tree, warn } from '../tree/tree.js';
import { findById } from '../xml/file.js';

/** Undefined, with a warning, if nothing is painted or its extent is not known. */
export function paintedArea(tree: Tree): Rect | undefined {
  const shapes = enclose(listShapes(tree, isMeasuredWhole).map(paintedBox));
  const painter = new Painter(tree);
  const boxes = [shapes];
  let isKnown = true;
  const visit = (node: TreeNode): void => {
    if (node.isOff || parseOpacity(node.style.get('opacity')) === 0) return;
    if (!isMeasuredWhole(node)) {
      for (const child of shownChildren(node)) visit(child);
      return;
    }
    const box = wholeBox(tree, node);
    const region = box && clipped(moved(toPath(box), node.matrix), clipsAround(painter, node));
    if (!region) {
      isKnown = false;
      warn(tree, node, 'paints an area that cannot be measured, so the file is not cropped');
    } else if (!region.isEmpty && !box.isEmpty) {
      boxes.push(region.bounds());
      if (node.tag === 'foreignObject' && !(shapes && holds(shapes, region.bounds())))
        warn(tree, node, 'has content that cannot be measured, so its whole box is not cropped away');
    }
  };
  visit(tree.root);
  const box = enclose(boxes);
  if (isKnown && !box) warn(tree, tree.root, 'paints nothing, so it is not cropped');
  return isKnown ? box : undefined;
}

/** Whether it is not its shapes that say where a node paints. */
function isMeasuredWhole({ kind, style, element }: TreeNode): boolean {
  return kind === 'foreign' || style.get('filter') !== 'none' || !!element.dynamic?.includes('animated');
}

/** In the node's units. Undefined if it is not known. */
function wholeBox(tree: Tree, node: TreeNode): Rect | undefined {
  const { tag, style, element } = node;
  if (element.dynamic) return undefined;
  if (style.get('filter') !== 'none') return filterRegion(tree, node);
  if (tag === 'image' && style.get('visibility') !== 'visible') return NO_BOX;
  const overflows = tag === 'foreignObject' && style.has('overflow') && style.get('overflow') === 'visible';
  return overflows || node.box?.isEmpty ? undefined : node.box;
}

/** All that cuts what a node paints, in the root's units. */
function clipsAround(painter: Painter, node: TreeNode): Path[] {
  const clips: Path[] = [];
  for (let at: TreeNode | undefined = node; at; at = at.parent) {
    const { clip, mask, frame } = at;
    // The root is a CSS box, whose clip is measured in pixels.
    const matrix = at.parent ? at.matrix : painter.tree.viewport.toPixels.inverse();
    if (clip?.isKnown) clips.push(moved(clip.region(), matrix));
    if (frame && at !== node) clips.push(moved(toPath(frame), matrix));
    if (mask?.isFlat) clips.push(moved(union(painter.maskLevels(at, mask).map(({ path }) => path)), matrix));
  }
  return clips;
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
