// The one shape that stands for a picture in a font.

import type { Path } from 'pathwright';
import { NO_PATH } from '../geometry/paths.js';
import type { GlyphOutput } from '../options.js';
import { CURRENT_COLOR, fillsOf, mapFills, type Swatch, type Tint } from '../picture/picture.js';
import { regionsBy } from '../picture/visibility.js';
import { type Color, WHITE } from '../style/values/color.js';
import { type Tree, warn } from '../tree/tree.js';
import { withBands } from './bands.js';
import type { Picture } from './picture-of.js';

type Verdict = 'ink' | 'faint';

/** A color is the background if no channel is further from it than this, of 255. */
const NEARLY = 24;
/** Opacities that add up to the threshold must not miss it by rounding. */
const ROUNDING = 1e-9;
const BACKGROUND: Swatch = { text: 'none', color: WHITE, order: 1 };

export function glyphOf(tree: Tree, { items, tolerance }: Picture, { background, threshold }: GlyphOutput): Path {
  const isBackground = ({ text, color, gradient }: Swatch): boolean =>
    (gradient?.stops ?? [{ text, color }]).every(
      (stop) => !!background && !/currentcolor/i.test(stop.text) && isNear(stop.color, background),
    );
  const hasInk = fillsOf(items).some(({ swatch }) => !isBackground(swatch));
  const least = threshold - ROUNDING;

  // With two swatches, and solid paint wherever one fill settles the matter, most neighbours unite before they are laid.
  const repainted = mapFills(withBands(tree, items, threshold), (fill, isFaded) => ({
    ...fill,
    swatch: hasInk && isBackground(fill.swatch) ? BACKGROUND : CURRENT_COLOR,
    opacity: !isFaded && fill.opacity >= least ? 1 : fill.opacity,
  }));
  const regions = regionsBy(repainted, (stack) => verdictsOf(stack, least), tolerance);
  if (regions.has('faint'))
    warn(tree, tree.root, `has paint fainter than the threshold of ${threshold}, which is left out of the glyph`);
  return regions.get('ink') ?? NO_PATH;
}

/** Going down from the top, the paint at which opacity adds up to the threshold decides. */
function verdictsOf(stack: readonly Tint[], least: number): Verdict[] {
  let through = 1;
  for (let i = stack.length; i-- > 0; ) {
    through *= 1 - stack[i].opacity;
    if (1 - through < least) continue;
    if (stack[i].swatch === CURRENT_COLOR) return ['ink'];
    return stack.slice(i).some(({ swatch }) => swatch === CURRENT_COLOR) ? ['faint'] : [];
  }
  return stack.some(({ swatch }) => swatch === CURRENT_COLOR) ? ['faint'] : [];
}

function isNear(a: Color, b: Color): boolean {
  return a.channels.every((value, i) => Math.abs(value - b.channels[i]) <= NEARLY);
}
