// Orders faces by how well they fit a style, as CSS Fonts 4 does in "Matching font styles": width, slant, then weight.
import type { Face } from './face.js';
import type { Range } from './traits.js';

export interface FaceStyle {
  /** From 1 to 1000. */
  readonly weight: number;
  /** In percent of the normal width. */
  readonly stretch: number;
  /** In degrees clockwise. */
  readonly slant: number;
}

/** More than any distance between two weights or widths. It puts one side of the wanted value after the other. */
const WRONG_SIDE = 10_000;

/**
 * Best first. Of the subsets of one font, the Latin one leads: others often hold a stray "A", which could not be kerned
 * with its neighbours from there.
 */
export function byFit(faces: readonly Face[], { weight, stretch, slant }: FaceStyle): Face[] {
  const slantMisfit = ({ traits }: Face): number => misfit(traits.slant, slant, slant > 0);
  return [...faces].sort(
    (a, b) =>
      misfit(a.traits.stretch, stretch, stretch > 100) - misfit(b.traits.stretch, stretch, stretch > 100) ||
      slantMisfit(a) - slantMisfit(b) ||
      weightMisfit(a.traits.weight, weight) - weightMisfit(b.traits.weight, weight) ||
      Number(b.traits.hasLatin) - Number(a.traits.hasLatin),
  );
}

export function nearestIn([least, most]: Range, wanted: number): number {
  return Math.min(most, Math.max(least, wanted));
}

function misfit(range: Range, wanted: number, prefersMore: boolean): number {
  const gap = nearestIn(range, wanted) - wanted;
  return gap === 0 ? 0 : Math.abs(gap) + (gap > 0 === prefersMore ? 0 : WRONG_SIDE);
}

function weightMisfit(range: Range, wanted: number): number {
  if (wanted < 400 || wanted > 500) return misfit(range, wanted, wanted > 500);
  // A regular weight looks up as far as medium, then down, and only then further up.
  return misfit(range, wanted, true) + (range[0] > 500 ? 2 * WRONG_SIDE : 0);
}
