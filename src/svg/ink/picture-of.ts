import { toPath } from 'pathwright';
import { displayList } from '../display-list.js';
import { NO_BOX } from '../geometry/boxes.js';
import { sizeOf, toleranceFor } from '../geometry/numbers.js';
import { Painter, type PainterOptions } from '../picture/painter.js';
import { clippedTo, type Item } from '../picture/picture.js';
import type { Tree } from '../tree/tree.js';

/** What a file shows within its viewBox. */
export interface Picture {
  readonly items: readonly Item[];
  /** The error that does not show. */
  readonly tolerance: number;
}

/** Small details make the tolerance finer, but by no more than this factor. */
const MOST_REFINING = 100;

/** `zoom` is how much larger than the viewBox the picture may be shown. */
export function pictureOf(tree: Tree, options: PainterOptions, zoom: number = 1): Picture {
  const { viewBox } = tree.viewport;
  const box = viewBox ?? tree.root.strokeBox;
  const coarse = toleranceFor(sizeOf(box ?? NO_BOX) / zoom || 1);
  const painter = new Painter(tree, { ...options, window: viewBox });
  const items = painter.paint(displayList([tree.root]), coarse);
  const tolerance = Math.max(coarse / MOST_REFINING, Math.min(coarse, toleranceFor(0, painter.finestDetail)));
  return { items: viewBox ? clippedTo(items, toPath(viewBox)) : items, tolerance };
}
