// A mask of flat paints is a picture too. It falls into a few regions, each of which lets through one share.

import { quote } from '../report.js';
import { dependsOnPage } from '../style/values/color.js';
import type { Mask } from '../tree/node.js';
import { warn } from '../tree/tree.js';
import { composite } from './compositing.js';
import { type Coverage, fillsOf, type Painting, type Tint } from './picture.js';
import { regionsBy } from './visibility.js';

const LUMINANCE_WEIGHTS = [0.2125, 0.7154, 0.0721];
/** Renderers keep a mask in 8 bits, so a share within half a step of 0 or 1 is that. */
const HALF_STEP = 0.5 / 255;
/** Shares that differ by less than one part in this many are the same. */
const VALUE_STEPS = 1e4;

/** In the units of the node that it masks, as `tolerance` is. The strongest comes first, and its region is not yet applied. */
export function maskCoverage(
  painting: Painting,
  { content, contentTransform, channel }: Mask,
  tolerance: number,
): Coverage[] {
  if (!contentTransform.isInvertible) return [];
  const items = painting.contentOf(content, contentTransform, tolerance);
  const borrowing = channel !== 'alpha' && fillsOf(items).find(({ swatch }) => dependsOnPage(swatch.text));
  if (borrowing)
    warn(
      painting.tree,
      borrowing.node,
      `paints a mask in ${quote(borrowing.swatch.text)}, which is taken as it is outside a page`,
    );
  const valuesOf = (stack: readonly Tint[]): number[] => {
    const value = valueIn(stack, channel);
    return value < HALF_STEP ? [] : [value > 1 - HALF_STEP ? 1 : Math.round(value * VALUE_STEPS) / VALUE_STEPS];
  };
  return Array.from(regionsBy(items, valuesOf, tolerance), ([alpha, path]) => ({ alpha, path })).sort(
    (a, b) => b.alpha - a.alpha,
  );
}

function valueIn(stack: readonly Tint[], channel: Mask['channel']): number {
  const alpha = composite(stack, () => 1);
  if (channel === 'alpha') return alpha;
  return LUMINANCE_WEIGHTS.reduce((sum, weight, i) => {
    const share = composite(stack, ({ color }) => color.channels[i] / 255) / alpha;
    return sum + weight * alpha * (channel === 'luminance' ? share : toLinear(share));
  }, 0);
}

function toLinear(share: number): number {
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}
