// One path for each paint.

import { type Item, isCoat } from '../picture/picture.js';
import { type Layer, visibleLayers } from '../picture/visibility.js';
import { quote } from '../report.js';
import { type Tree, warn } from '../tree/tree.js';
import type { Picture } from './picture-of.js';

export function separationOf(tree: Tree, { items, tolerance }: Picture): Layer[] {
  const layers = visibleLayers(items, tolerance);
  const tinting = new Set(layers.filter(({ opacity }) => opacity < 1).map(({ pigment }) => pigment));
  const visit = (item: Item, isFaded: boolean): void => {
    const fades = isFaded || item.opacity < 1;
    if (!isCoat(item))
      for (const inner of item.items) visit(inner, fades || !!item.veil?.some(({ value }) => value < 1));
    // One warning for each paint, since a plot may have thousands of such shapes.
    else if (fades && tinting.delete(item.pigment))
      warn(
        tree,
        item.node,
        `is see-through, so its ${quote(item.pigment.text)} cuts nothing and lies over what is under it`,
      );
  };
  for (const item of items) visit(item, false);
  return layers;
}
