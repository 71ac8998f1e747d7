// The outputs that make a new file of a picture's ink.

import type { Rect } from 'pathwright';
import { enclose, grow, holds } from '../geometry/boxes.js';
import { fitting, roundedOut } from '../geometry/framing.js';
import { IDENTITY, stretchOf } from '../geometry/matrices.js';
import { sizeOf } from '../geometry/numbers.js';
import type { Output, Plan } from '../options.js';
import { CURRENT_COLOR } from '../picture/picture.js';
import type { Ink } from '../picture/visibility.js';
import { BLACK, parseColor } from '../style/values/color.js';
import { fontAdvice } from '../tree/features/text/text.js';
import type { TreeNode } from '../tree/node.js';
import type { RootViewport, SvgSize } from '../tree/root.js';
import { type Tree, warn, warnOfBackground } from '../tree/tree.js';
import { freshFile } from './fresh-file.js';
import { glyphOf, isBackground } from './glyph.js';
import { type Picture, pictureOf } from './picture-of.js';
import { separationOf } from './separate.js';
import { silhouetteOf } from './silhouette.js';

/** Cropping may show a small part of a picture large. It is worked out at most this much more finely for that. */
const MOST_ZOOM = 1000;

export function writeInk(tree: Tree, output: Output, plan: Plan): string {
  const onLoss = (node: TreeNode, text: string): void =>
    tree.file.warnings.restate(node.element, text + fontAdvice(tree.file, node.element));
  const picture = pictureOf(
    tree,
    { stroke: plan.stroke, fill: plan.fill, onLoss },
    plan.padding === undefined ? 1 : zoomOf(tree),
  );
  warnOfBackground(
    tree,
    (text) => output.kind === 'glyph' && isBackground({ text, color: parseColor(text) ?? BLACK }, output.background),
  );
  const inks = inksOf(tree, picture, output);
  const ink = enclose(inks.map(({ path }) => (path.isEmpty ? undefined : path.bounds())));
  if (!ink) warn(tree, tree.root, `shows no ink, so the result of ${output.kind} is empty`);

  const { viewBox } = tree.viewport;
  const { padding, resize, precision } = plan;
  const isCropped = ink && padding !== undefined;
  const isOutgrown = ink && viewBox && !holds(grow(viewBox, picture.tolerance), ink);
  let view = isOutgrown ? roundedOut(enclose([viewBox, ink]) as Rect, precision) : viewBox;
  if (isCropped && !resize) view = roundedOut(grow(ink, padding), precision);
  const shown = isCropped || !view || view.isEmpty ? ink : view;
  const matrix = resize && shown ? fitting(shown, grow(resize, -(padding ?? 0))) : IDENTITY;
  const size = resize ? resizedSize(tree.viewport, resize) : reframedSize(tree.viewport, view);
  return freshFile(tree.file, {
    inks,
    matrix,
    viewBox: resize ?? view,
    size,
    tolerance: picture.tolerance * stretchOf(matrix),
    precision,
  });
}

function inksOf(tree: Tree, picture: Picture, output: Output): Ink[] {
  if (output.kind === 'separate') return separationOf(tree, picture);
  const path = output.kind === 'glyph' ? glyphOf(tree, picture, output) : silhouetteOf(tree, picture, output.offset);
  return [{ swatch: CURRENT_COLOR, opacity: 1, path }];
}

function zoomOf({ root, viewport: { viewBox } }: Tree): number {
  const box = root.strokeBox;
  return viewBox && box ? Math.min(MOST_ZOOM, Math.max(1, sizeOf(viewBox) / sizeOf(box) || 1)) : 1;
}

/** The size that shows another viewBox at the same scale. */
function reframedSize({ size, viewBox, lengths, toPixels }: RootViewport, view: Rect | undefined): SvgSize | undefined {
  if (!size || !view || view === viewBox) return size;
  const width = (size.width * view.width * toPixels.a) / lengths.root.width;
  return { width, height: (size.height * view.height * toPixels.d) / lengths.root.height, unit: size.unit };
}

function resizedSize({ size }: RootViewport, { width, height }: Rect): SvgSize | undefined {
  return size && { width, height, unit: 'px' };
}
