// Gives the file a new viewBox, and puts its content in a group that scales it to fit. Flattening then bakes that in.

import { type Rect, toPath } from 'pathwright';
import { grow, holds, transformBox } from '../../geometry/boxes.js';
import { fitting, viewBoxText } from '../../geometry/framing.js';
import { numberText, sizeOf, toleranceFor } from '../../geometry/numbers.js';
import { buildTree } from '../../tree/build.js';
import { type Tree, warn } from '../../tree/tree.js';
import { Definitions } from '../markup/definitions.js';
import type { Editor } from '../markup/editor.js';
import { setTransform } from '../markup/properties.js';
import { changeSize, keepRootClip, keepViewport, wrapContent } from '../markup/viewport.js';
import { paintedArea, paintedBox } from '../painted-area.js';

/** With `padding`, it is what is painted that is fitted, and not the old viewBox. */
export function scaleInto(editor: Editor, view: Rect, padding: number | undefined): void {
  const { root } = editor.file;
  const tree = buildTree(editor.file);
  const { viewBox } = tree.viewport;
  const painted = padding !== undefined || !viewBox ? paintedArea(tree) : undefined;
  const box = painted ?? viewBox;
  if (!box || sizeOf(box) === 0) {
    warn(tree, tree.root, 'has no viewBox and no area that can be measured, so it is not resized');
    return;
  }
  const matrix = fitting(box, grow(view, -(padding ?? 0)));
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
  for (const name of ['width', 'height'] as const) changeSize(editor, name, () => numberText(view[name]));
  root.setAttribute('viewBox', viewBoxText(view));
  editor.commit();
}

function paintsOutside(tree: Tree, box: Rect): boolean {
  let isKnown = true;
  const painted = paintedBox(tree, () => {
    isKnown = false;
  });
  return !isKnown || !holds(grow(box, toleranceFor(sizeOf(box))), painted ?? box);
}
