// The outline of all that is painted.

import { offsetPath, type Path } from 'pathwright';
import { NO_PATH } from '../geometry/paths.js';
import { CURRENT_COLOR, type Item, isFill } from '../picture/picture.js';
import { regionsBy } from '../picture/visibility.js';
import { absoluteLength } from '../style/values/length.js';
import { type Tree, warn } from '../tree/tree.js';
import { withBands } from './bands.js';
import type { Picture } from './picture-of.js';

/** A wide offset makes a larger picture, which may err by this share of it more. */
const OFFSET_SHARE = 2e-4;

export function silhouetteOf(tree: Tree, { items, tolerance }: Picture, offset: number | string): Path {
  const solid = (item: Item): Item[] => {
    if (isFill(item)) return [{ ...item, opacity: 1 }];
    const inner = item.items.flatMap(solid);
    return item.coverage
      ? [{ items: inner, opacity: 1, coverage: item.coverage.map(({ path }) => ({ alpha: 1, path })) }]
      : inner;
  };
  const path =
    regionsBy(
      withBands(tree, items, { opacities: [], channels: [], swatchOf: () => CURRENT_COLOR }).flatMap(solid),
      () => [CURRENT_COLOR],
      tolerance,
    ).get(CURRENT_COLOR) ?? NO_PATH;
  const distance = typeof offset === 'number' ? offset : inViewBoxUnits(tree, offset);
  return distance === 0
    ? path
    : offsetPath(path, distance, { join: 'round', tolerance: tolerance + Math.abs(distance) * OFFSET_SHARE });
}

function inViewBoxUnits(tree: Tree, length: string): number {
  const { size, toPixels } = tree.viewport;
  if (!size) warn(tree, tree.root, `states no width or height, so ${length} is measured at 96 units to the inch`);
  return (absoluteLength(length) as number) / Math.sqrt(Math.abs(toPixels.determinant));
}
