// The one shape that stands for a picture in a font.

import type { Path } from 'pathwright';
import { NO_PATH } from '../geometry/paths.js';
import type { GlyphOutput } from '../options.js';
import type { Item } from '../picture/picture.js';
import { CURRENT_COLOR, fillsOf, mapFills, type Swatch, type Tint } from '../picture/picture.js';
import { regionsBy } from '../picture/visibility.js';
import { type Color, WHITE } from '../style/values/color.js';
import type { StatedColor } from '../tree/features/paint-server.js';
import { type Tree, warn } from '../tree/tree.js';
import type { Banding } from './bands.js';
import { withBands } from './bands.js';
import type { Picture } from './picture-of.js';

type Verdict = 'ink' | 'faint';

/** A color is the background if no channel is further from it than this, of 255. */
const NEARLY = 24;
/** Under the background at this opacity, any color comes that near to it. A fainter one is a highlight, not a hole. */
const HIDING = 1 - NEARLY / 255;
/** Opacities that add up to the threshold must not miss it by rounding. */
const ROUNDING = 1e-9;
const BACKGROUND: Swatch = { text: 'none', color: WHITE, order: 1 };

export function glyphOf(tree: Tree, { items, tolerance }: Picture, { background, threshold }: GlyphOutput): Path {
  const least = threshold - ROUNDING;
  const paintedIn = (swatchOf: Banding['swatchOf']): Item[] => {
    const channels = background?.channels.map((value) => [value - NEARLY, value + NEARLY]) ?? [];
    return withBands(tree, items, { opacities: [threshold, HIDING], channels, swatchOf });
  };
  const twoTone = paintedIn((color) => (isBackground(color, background) ? BACKGROUND : CURRENT_COLOR));
  const hasInk = fillsOf(twoTone).some(({ swatch }) => swatch === CURRENT_COLOR);

  // With solid paint wherever one fill settles the matter, most neighbours unite before they are laid.
  const repainted = mapFills(hasInk ? twoTone : paintedIn(() => CURRENT_COLOR), (fill, isFaded) =>
    !isFaded && fill.opacity >= (fill.swatch === BACKGROUND ? HIDING : least) ? { ...fill, opacity: 1 } : fill,
  );
  const regions = regionsBy(repainted, (stack) => verdictsOf(stack, least), tolerance);
  if (regions.has('faint'))
    warn(tree, tree.root, `has paint fainter than the threshold of ${threshold}, which is left out of the glyph`);
  return regions.get('ink') ?? NO_PATH;
}

/** Going down from the top, ink must add up to the threshold before the background hides the rest. */
function verdictsOf(stack: readonly Tint[], least: number): Verdict[] {
  let [throughInk, throughBackground] = [1, 1];
  for (let i = stack.length; i-- > 0 && 1 - throughBackground < HIDING; ) {
    if (stack[i].swatch === BACKGROUND) throughBackground *= 1 - stack[i].opacity;
    else throughInk *= 1 - stack[i].opacity;
    if (throughInk < 1 && 1 - throughInk >= least) return ['ink'];
  }
  return throughInk < 1 ? ['faint'] : [];
}

export function isBackground({ text, color }: StatedColor, background: Color | undefined): boolean {
  const isNear = (value: number, i: number): boolean => Math.abs(value - color.channels[i]) <= NEARLY;
  return !!background?.channels.every(isNear) && !/currentcolor/i.test(text);
}
