// Gives the file a new viewBox, and puts its content in a group that scales it to fit. Flattening then bakes that in.

import { type Rect, toPath } from 'pathwright';
import { grow, holds, transformBox } from '../../geometry/boxes.js';
import { viewBoxText } from '../../geometry/framing.js';
import { stretchOf } from '../../geometry/matrices.js';
import { numberText, sizeOf, toleranceFor } from '../../geometry/numbers.js';
import type { Resize } from '../../lengths.js';
import { placeOn } from '../../lengths.js';
import { buildTree } from '../../tree/build.js';
import { type Tree, warn } from '../../tree/tree.js';
import { Definitions } from '../markup/definitions.js';
import type { Editor } from '../markup/editor.js';
import { setTransform } from '../markup/properties.js';
import { changeSize, keepRootClip, keepViewport, wrapContent } from '../markup/viewport.js';
import { paintedArea, paintedBox } from '../painted-area.js';

/** With `padding`, it is what is painted that is fitted, and not the old viewBox. Gives the scale. */
export function scaleInto(editor: Editor, resize: Resize, padding: number | undefined): number | undefined {
  const { root } = editor.file;
  const tree = buildTree(editor.file);
  const { viewBox } = tree.viewport;
  const painted = padding !== undefined || !viewBox ? paintedArea(tree) : undefined;
  const box = painted ?? viewBox;
  if (!box || sizeOf(box) === 0) {
    warn(tree, tree.root, 'has no viewBox and no area that can be measured, so it is not resized');
    return undefined;
  }
  const { view, matrix } = placeOn(resize, box, padding ?? 0);
  const spills =
    !painted && !holds(grow(transformBox(box, matrix), toleranceFor(sizeOf(view))), view) && paintsOutside(tree, box);

  keepViewport(editor, tree);
  keepRootClip(editor, tree);
  const group = root.create('g');
  wrapContent(root, group);
  setTransform(editor, group, matrix);
  const definitions = new Definitions(editor);
  // The new viewBox has room to the sides, where what the old one cut off must not come into view.
  if (spills) editor.set(group, 'clip-path', definitions.addClip(String(toPath(box)), 'nonzero'));
  for (const name of ['width', 'height'] as const) {
    const size = numberText(view[name]) + (resize.unit ?? '');
    // A real size is stated even where the file had none, or a percentage.
    if (resize.unit && root.declared.has(name)) editor.set(root, name, size);
    else if (resize.unit) root.setAttribute(name, size);
    else changeSize(editor, name, () => size);
  }
  root.setAttribute('viewBox', viewBoxText(view));
  editor.commit();
  return stretchOf(matrix);
}

function paintsOutside(tree: Tree, box: Rect): boolean {
  let isKnown = true;
  const painted = paintedBox(tree, () => {
    isKnown = false;
  });
  return !isKnown || !holds(grow(box, toleranceFor(sizeOf(box))), painted ?? box);
}
