// The one shape that stands for a picture in a font.

import type { Path } from 'pathwright';
import { NO_PATH } from '../geometry/paths.js';
import type { GlyphOutput } from '../options.js';
import { coatsOf, type Film, type Item, isCoat, type Pigment } from '../picture/picture.js';
import { regionsBy } from '../picture/visibility.js';
import { BLACK, type Color, WHITE } from '../style/values/color.js';
import { type Tree, warn } from '../tree/tree.js';
import { withBands } from './bands.js';
import type { Picture } from './picture-of.js';

type Verdict = 'ink' | 'faint';

/** A color is the background if no channel is further from it than this, of 255. */
const NEARLY = 24;
/** Opacities that add up to the threshold must not miss it by rounding. */
const ROUNDING = 1e-9;
const INK: Pigment = { text: 'currentColor', color: BLACK, order: 0 };
const BACKGROUND: Pigment = { text: 'none', color: WHITE, order: 1 };

export function glyphOf(tree: Tree, { items, tolerance }: Picture, { background, threshold }: GlyphOutput): Path {
  const isBackground = ({ text, color, gradient }: Pigment): boolean =>
    (gradient?.stops ?? [{ text, color }]).every(
      (stop) => !!background && !/currentcolor/i.test(stop.text) && isNear(stop.color, background),
    );
  const hasInk = coatsOf(items).some(({ pigment }) => !isBackground(pigment));
  const least = threshold - ROUNDING;

  // With two pigments, and solid paint wherever one coat settles the matter, most neighbours unite before they are laid.
  const repaint = (item: Item, isFaded: boolean): Item[] => {
    if (!isCoat(item)) {
      const fades = isFaded || item.opacity < 1 || !!item.veil?.some(({ value }) => value < 1);
      return [{ ...item, items: item.items.flatMap((inner) => repaint(inner, fades)) }];
    }
    const pigment = hasInk && isBackground(item.pigment) ? BACKGROUND : INK;
    return [{ ...item, pigment, opacity: !isFaded && item.opacity >= least ? 1 : item.opacity }];
  };
  const banded = withBands(tree, items, threshold);
  const regions = regionsBy(
    banded.flatMap((item) => repaint(item, false)),
    (stack) => verdictsOf(stack, least),
    tolerance,
  );
  if (regions.has('faint'))
    warn(tree, tree.root, `has paint fainter than the threshold of ${threshold}, which is left out of the glyph`);
  return regions.get('ink') ?? NO_PATH;
}

/** Going down from the top, the paint at which opacity adds up to the threshold decides. */
function verdictsOf(stack: readonly Film[], least: number): Verdict[] {
  let through = 1;
  for (let i = stack.length; i-- > 0; ) {
    through *= 1 - stack[i].opacity;
    if (1 - through < least) continue;
    if (stack[i].pigment === INK) return ['ink'];
    return stack.slice(i).some(({ pigment }) => pigment === INK) ? ['faint'] : [];
  }
  return stack.some(({ pigment }) => pigment === INK) ? ['faint'] : [];
}

function isNear(a: Color, b: Color): boolean {
  return a.channels.every((value, i) => Math.abs(value - b.channels[i]) <= NEARLY);
}
