// One path for each paint.

import { mapFills } from '../picture/picture.js';
import { type Ink, visibleInks } from '../picture/visibility.js';
import { quote } from '../report.js';
import { type Tree, warn } from '../tree/tree.js';
import type { Picture } from './picture-of.js';

export function separationOf(tree: Tree, { items, tolerance }: Picture): Ink[] {
  const inks = visibleInks(items, tolerance);
  const tinting = new Set(inks.filter(({ opacity }) => opacity < 1).map(({ swatch }) => swatch));
  mapFills(items, ({ node, swatch, opacity }, isFaded) => {
    // One warning for each paint, since a plot may have thousands of such shapes.
    if ((isFaded || opacity < 1) && tinting.delete(swatch))
      warn(tree, node, `is see-through, so its ${quote(swatch.text)} cuts nothing and lies over what is under it`);
    return [];
  });
  return inks;
}
