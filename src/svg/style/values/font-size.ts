// The font size in force, which ems are measured by.
import { DEFAULT_FONT_SIZE, Lengths } from './length.js';

export interface FontSize {
  readonly pixels: number;
  /** The keyword that it is, or `multiple` for a multiple of a keyword's size. Undefined if it goes back to a length. */
  readonly origin: string | undefined;
  /** Browsers have smaller default sizes for the family `monospace`. */
  readonly isMonospace: boolean;
}

export const INITIAL_FONT_SIZE: FontSize = { pixels: DEFAULT_FONT_SIZE, origin: 'medium', isMonospace: false };
export const FONT_SIZES: ReadonlyMap<string, readonly [usual: number, monospace: number]> = new Map([
  ['xx-small', [9, 9]],
  ['x-small', [10, 10]],
  ['small', [13, 12]],
  ['medium', [16, 13]],
  ['large', [18, 16]],
  ['x-large', [24, 20]],
  ['xx-large', [32, 26]],
  ['xxx-large', [48, 39]],
]);

const STEP = 1.2;
const MONOSPACE_SCALE = 13 / 16;
const RELATIVE = /(?:\dem|%|larger|smaller)$/;
/** The size of a picture that states none, since the real one may be measured by the font in turn. */
const WINDOW = { width: 300, height: 150 };

/** `value` is a valid font-size, if the element has one. `rem` is the root's size. */
export function fontSizeOf(value: string | undefined, family: string, outer: FontSize, rem: number): FontSize {
  const isMonospace = family.toLowerCase() === 'monospace';
  const text = value?.toLowerCase();
  const keyword = text ?? outer.origin ?? '';
  const named = FONT_SIZES.get(keyword);
  if (named) return { pixels: named[Number(isMonospace)], origin: keyword, isMonospace };
  const lengths = new Lengths({ width: outer.pixels, height: outer.pixels }, outer.pixels, {
    ...WINDOW,
    fontSize: rem,
  });
  const steps = text === 'larger' ? 1 : text === 'smaller' ? -1 : 0;
  const pixels = Math.max(0, lengths.x(text) ?? outer.pixels * STEP ** steps);
  if (!outer.origin || (text && !RELATIVE.test(text))) return { pixels, origin: undefined, isMonospace };
  const scale = MONOSPACE_SCALE ** (Number(isMonospace) - Number(outer.isMonospace));
  return { pixels: pixels * scale, origin: 'multiple', isMonospace };
}
