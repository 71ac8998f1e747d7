import type { Path } from 'pathwright';
import { wrongType } from '../../geom/check.js';
import { type SvgDocument, treeOf } from '../document.js';
import { paintOpacity } from '../picture/picture.js';
import { visibleInks } from '../picture/visibility.js';
import { refusingOverflow } from '../report.js';
import { pictureOf } from './picture-of.js';

/** The part of a drawing that one paint shows in. */
export interface SvgInk {
  /** A color as it was first written, such as `currentColor`, or `url(#id)` for a gradient. A color's alpha is moved to `opacity`. */
  readonly paint: string;
  readonly opacity: number;
  /** In the units of the viewBox, with no overlaps. */
  readonly path: Path;
}

/**
 * What can be seen of a drawing, after clips, masks, the viewBox and whatever covers it. Painted in this order, the
 * entries give the picture: the opaque ones never overlap, and see-through ones lie over what they tint.
 */
export function visibleInk(drawing: SvgDocument): SvgInk[] {
  const tree = treeOf(drawing);
  if (!tree) throw wrongType('drawing', 'the result of readSvg', drawing);
  return refusingOverflow(tree.root.element, () => {
    const { items, tolerance } = pictureOf(tree, {});
    return visibleInks(items, tolerance).map((ink) => ({
      paint: ink.swatch.text,
      opacity: paintOpacity(ink),
      path: ink.path,
    }));
  });
}
