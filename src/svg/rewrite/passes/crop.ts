// Fits the viewBox to what is painted, at the same scale.

import { grow } from '../../geometry/boxes.js';
import { roundedOut, viewBoxText } from '../../geometry/framing.js';
import { numberText, sizeOf } from '../../geometry/numbers.js';
import { buildTree } from '../../tree/build.js';
import { warn } from '../../tree/tree.js';
import type { Editor } from '../markup/editor.js';
import { changeSize, keepRootClip, keepViewport } from '../markup/viewport.js';
import { paintedArea } from '../painted-area.js';

/** A stray mark this many viewBoxes away shrinks the picture to a speck. */
const FAR = 10;

export function crop(editor: Editor, padding: number, precision: number | undefined): void {
  const tree = buildTree(editor.file);
  const painted = paintedArea(tree);
  if (!painted) return;
  const { viewBox } = tree.viewport;
  if (viewBox && sizeOf(painted) > FAR * sizeOf(viewBox))
    warn(tree, tree.root, 'paints far outside its viewBox, and cropping brings that into view');
  const view = roundedOut(grow(painted, padding), precision);
  const { lengths, toPixels } = tree.viewport;
  keepViewport(editor, tree);
  keepRootClip(editor, tree);
  const factors = {
    width: (view.width * toPixels.a) / lengths.root.width,
    height: (view.height * toPixels.d) / lengths.root.height,
  };
  for (const name of ['width', 'height'] as const)
    if (Number.isFinite(factors[name]))
      changeSize(editor, name, (value, unit) => numberText(value * factors[name]) + unit);
  editor.file.root.setAttribute('viewBox', viewBoxText(view));
  editor.commit();
}
