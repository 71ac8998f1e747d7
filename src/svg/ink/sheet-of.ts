// The outputs that make a new file of a picture's ink.

import { Rect } from 'pathwright';
import { enclose, grow, holds } from '../geometry/boxes.js';
import { roundedOut } from '../geometry/framing.js';
import { IDENTITY, stretchOf } from '../geometry/matrices.js';
import { sizeOf } from '../geometry/numbers.js';
import { NO_PATH } from '../geometry/paths.js';
import { placeOn } from '../lengths.js';
import type { Output, Plan } from '../options.js';
import { CURRENT_COLOR } from '../picture/picture.js';
import type { Ink } from '../picture/visibility.js';
import { BLACK, parseColor } from '../style/values/color.js';
import { fontAdvice } from '../tree/features/text/text.js';
import type { TreeNode } from '../tree/node.js';
import type { RootViewport, SvgSize } from '../tree/root.js';
import { type Tree, warn, warnOfBackground } from '../tree/tree.js';
import { despeckled } from './despeckle.js';
import type { Sheet } from './fresh-file.js';
import { glyphOf, isBackground } from './glyph.js';
import { linesOf } from './lines.js';
import { type Picture, pictureOf } from './picture-of.js';
import { separationOf } from './separate.js';
import { silhouetteOf } from './silhouette.js';

/** Cropping may show a small part of a picture large. It is worked out at most this much more finely for that. */
const MOST_ZOOM = 1000;

export function inkSheet(tree: Tree, output: Output, plan: Plan): Sheet {
  const onLoss = (node: TreeNode, text: string): void =>
    tree.file.warnings.restate(node.element, text + fontAdvice(tree.file, node.element));
  const picture = pictureOf(
    tree,
    { ...plan, onLoss, keepsLines: output.kind === 'lines' },
    plan.padding === undefined ? 1 : zoomOf(tree),
  );
  warnOfBackground(
    tree,
    (text) => 'background' in output && isBackground({ text, color: parseColor(text) ?? BLACK }, output.background),
  );
  const inks = inksOf(tree, picture, output, plan);
  const ink = enclose(
    inks.map(({ path, pen }) => (path.isEmpty ? undefined : grow(path.bounds(), (pen?.width ?? 0) / 2))),
  );
  if (!ink) warn(tree, tree.root, `shows no ink, so the result of ${output.kind} is empty`);

  const { viewBox } = tree.viewport;
  const { padding, resize, precision } = plan;
  const isCropped = ink && padding !== undefined;
  // Only a silhouette reaches past the page. A line on its edge has half its width off it, as in the source.
  const isOutgrown = output.kind !== 'lines' && ink && viewBox && !holds(grow(viewBox, picture.tolerance), ink);
  let view = isOutgrown ? roundedOut(enclose([viewBox, ink]) as Rect, precision) : viewBox;
  if (isCropped && !resize) view = roundedOut(grow(ink, padding), precision);
  const shown = isCropped || !view || view.isEmpty ? ink : view;
  const placed = resize && placeOn(resize, shown ?? Rect.square(0, 0, 1), padding ?? 0);
  const matrix = placed?.matrix ?? IDENTITY;
  const size = placed ? resizedSize(tree.viewport, placed.view, resize.unit) : reframedSize(tree.viewport, view);
  const hasLayers = output.kind === 'separate' || output.kind === 'lines';
  return {
    inks,
    hasLayers,
    matrix,
    viewBox: placed?.view ?? view,
    size,
    tolerance: picture.tolerance * stretchOf(matrix),
    precision,
  };
}

function inksOf(tree: Tree, picture: Picture, output: Output, plan: Plan): Ink[] {
  if (output.kind === 'lines') return linesOf(tree, picture, output, plan);
  const least = plan.scale.inUnits(plan.despeckle ?? 0);
  const cleaned = (inks: Ink[]): Ink[] => (least > 0 ? despeckled(inks, least, picture.tolerance) : inks);
  if (output.kind === 'separate') return cleaned(separationOf(tree, picture));
  const path =
    output.kind === 'glyph' ? glyphOf(tree, picture, output) : silhouetteOf(tree, picture, output, plan.scale);
  const ink = { swatch: CURRENT_COLOR, opacity: 1, path };
  return [cleaned([ink])[0] ?? { ...ink, path: NO_PATH }];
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

function resizedSize({ size }: RootViewport, { width, height }: Rect, unit?: string): SvgSize | undefined {
  return size || unit ? { width, height, unit: unit ?? 'px' } : undefined;
}
