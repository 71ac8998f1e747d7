// The font size in force, which ems are measured by.
import { DEFAULT_FONT_SIZE, Lengths } from './length.js';

export interface FontSize {
  /** Before any shrinking for `monospace`. */
  readonly pixels: number;
  /** Whether it is a keyword's size, a multiple of one, or goes back to a length. */
  readonly origin: 'keyword' | 'multiple' | 'length';
}

export const INITIAL_FONT_SIZE: FontSize = { pixels: DEFAULT_FONT_SIZE, origin: 'keyword' };
export const FONT_SIZES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: 16,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
  }),
);

const STEP = 1.2;
/** Browsers have a smaller default size for this family. */
const MONOSPACE = /^monospace$/i;
/** Its size for each keyword's. */
const MONOSPACE_SIZES = new Map([...FONT_SIZES.values()].map((size, i) => [size, [9, 10, 12, 13, 16, 20, 26, 39][i]]));
const MONOSPACE_SCALE = 13 / 16;
/** The size of a picture that states none, since the real one is measured by the font in turn. */
const WINDOW = { width: 300, height: 150 };

/** `value` is a valid font-size, and `em` and `rem` are the sizes of the parent and the root in pixels. */
export function fontSizeOf(value: string | undefined, outer: FontSize, em: number, rem: number): FontSize {
  if (value === undefined) return outer;
  const keyword = value.toLowerCase();
  const named = FONT_SIZES.get(keyword);
  const isRelative = keyword === 'larger' || keyword === 'smaller' || /(?:\dem|%)$/.test(keyword);
  const base = isRelative ? outer.pixels : em;
  const lengths = new Lengths({ width: base, height: base }, base, { ...WINDOW, fontSize: rem });
  const pixels = named ?? Math.max(0, lengths.x(keyword) ?? base * (keyword === 'larger' ? STEP : 1 / STEP));
  const origin = named ? 'keyword' : isRelative && outer.origin !== 'length' ? 'multiple' : 'length';
  return { pixels, origin };
}

export function pixelsOf({ pixels, origin }: FontSize, family: string): number {
  if (origin === 'length' || !MONOSPACE.test(family)) return pixels;
  return (origin === 'keyword' && MONOSPACE_SIZES.get(pixels)) || pixels * MONOSPACE_SCALE;
}
