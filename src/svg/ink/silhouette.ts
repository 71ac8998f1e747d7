// The outline of all that is painted.

import { contourGroups, offsetPath, type Path, subtract, union } from 'pathwright';
import { NO_PATH } from '../geometry/paths.js';
import type { Scale } from '../lengths.js';
import type { SilhouetteOutput } from '../options.js';
import { CURRENT_COLOR, type Item, isFill } from '../picture/picture.js';
import { regionsBy } from '../picture/visibility.js';
import type { Tree } from '../tree/tree.js';
import { withBands } from './bands.js';
import { isWide, piecePath } from './despeckle.js';
import { glyphOf } from './glyph.js';
import type { Picture } from './picture-of.js';

/** A wide offset makes a larger picture, which may err by this share of it more. */
const OFFSET_SHARE = 2e-4;

export function silhouetteOf(tree: Tree, picture: Picture, output: SilhouetteOutput, scale: Scale): Path {
  const { background, holes } = output;
  const [offset, smooth] = [scale.inUnits(output.offset), scale.inUnits(output.smooth)];
  const filled = (region: Path): Path => (holes ? region : withoutHoles(region));
  const grown = (region: Path, distance: number): Path => {
    const tolerance = picture.tolerance + Math.abs(distance) * OFFSET_SHARE;
    return distance === 0 ? region : filled(offsetPath(region, distance, { join: 'round', tolerance }));
  };
  const ink = filled(
    background ? glyphOf(tree, picture, { kind: 'glyph', background, threshold: 0 }) : allPaint(tree, picture),
  );
  const plain = grown(ink, offset);
  if (smooth === 0) return plain;
  // Growing and shrinking again fills what a disc of that radius cannot reach. Its errors would wear away fine tips.
  const closed = grown(grown(plain, smooth), -smooth);
  const margin = 2 * (picture.tolerance + smooth * OFFSET_SHARE);
  const fillets = contourGroups(subtract(closed, plain))
    .map(piecePath)
    .filter((piece) => isWide(piece, 2 * margin));
  return fillets.length === 0 ? plain : filled(union([plain, ...fillets], { tolerance: margin }));
}

/** Islands in the holes go with them. */
function withoutHoles(region: Path): Path {
  const groups = contourGroups(region);
  return groups.some(({ holes }) => holes.length > 0) ? union(groups.map(({ outer }) => outer)) : region;
}

function allPaint(tree: Tree, { items, tolerance }: Picture): Path {
  const solid = (item: Item): Item[] => {
    if (isFill(item)) return [{ ...item, opacity: 1 }];
    const inner = item.items.flatMap(solid);
    return item.coverage
      ? [{ items: inner, opacity: 1, coverage: item.coverage.map(({ path }) => ({ alpha: 1, path })) }]
      : inner;
  };
  return (
    regionsBy(
      withBands(tree, items, { opacities: [], channels: [], swatchOf: () => CURRENT_COLOR }).flatMap(solid),
      () => [CURRENT_COLOR],
      tolerance,
    ).get(CURRENT_COLOR) ?? NO_PATH
  );
}
