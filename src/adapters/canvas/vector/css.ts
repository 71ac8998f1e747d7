// The CSS values that a context takes. The build keeps this in a file of its own, so that a bundle without
// `vectorCanvas` has no CSS parser. Each function gives undefined for a value that a context ignores.

import { round } from '../../../geom/stream/decimal-text.js';
import { numberText } from '../../../svg/geometry/numbers.js';
import { expandShorthand } from '../../../svg/style/properties/shorthands.js';
import { hexOf, parseColor } from '../../../svg/style/values/color.js';
import { fontSizeOf } from '../../../svg/style/values/font-size.js';
import { parseFontFamilies, parseFontStretch, parseFontWeight } from '../../../svg/style/values/fonts.js';
import { DEFAULT_FONT_SIZE, Lengths } from '../../../svg/style/values/length.js';
import { parseDimension } from '../../../svg/style/values/math.js';
import { functionName, partsOf, urlOf } from '../../../svg/style/values/tokens.js';
import type { FontRequest } from '../../../text/typesetter.js';
import type { CanvasFont } from '../font.js';

/** A canvas that is in no page measures relative sizes by this font. */
const BASE_FONT = { pixels: 10, origin: undefined, isMonospace: false };
const KEYWORD_LONGHANDS = ['font-style', 'font-weight', 'font-variant-caps', 'font-stretch'];
const FILTER_FUNCTION =
  /^(?:blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|url)$/;

/** As a context gives it back. */
export function contextColor(text: string): string | undefined {
  const color = parseColor(text.trim());
  if (!color) return undefined;
  return color.alpha === 1
    ? hexOf(color)
    : `rgba(${color.channels.map(Math.round).join(', ')}, ${round(color.alpha, 1000)})`;
}

/** As a context gives it back: in pixels, and with no line height. */
export function contextFont(text: string): string | undefined {
  const longhands = expandShorthand('font', text.trim());
  const families = parseFontFamilies(longhands?.get('font-family') ?? '');
  if (!longhands || families.length === 0) return undefined;
  const [style, weight, ...others] = KEYWORD_LONGHANDS.map((name) => longhands.get(name)?.toLowerCase() ?? '');
  const size = longhands.get('font-size')?.replace('initial', '100%');
  const keywords = [
    style.replace(/^oblique.*/, 'italic'),
    WEIGHT_NAMES[parseFontWeight(weight) ?? 400] ?? parseFontWeight(weight),
    ...others,
  ];
  const names = families.map(({ name }) => (/^-?[a-z_][\w-]*$/i.test(name) ? name : JSON.stringify(name)));
  const pixels = numberText(fontSizeOf(size, '', BASE_FONT, DEFAULT_FONT_SIZE).pixels);
  return [...keywords.filter((each) => each !== 'initial'), `${pixels}px`, names.join(', ')].join(' ');
}

const WEIGHT_NAMES: Readonly<Record<number, string>> = { 400: 'initial', 700: 'bold' };

/** In pixels. */
export function contextLength(text: string, fontSize: number): number | undefined {
  const { unit } = parseDimension(text) ?? {};
  return unit && unit !== '%' ? new Lengths({ width: 0, height: 0 }, fontSize).x(text) : undefined;
}

export function contextFilter(text: string): string | undefined {
  const parts = partsOf(text);
  const isList =
    parts.length > 0 && parts.every((part) => urlOf(part) !== undefined || FILTER_FUNCTION.test(functionName(part)));
  return isList || text === 'none' ? text : undefined;
}

/** What a `font` and `fontStretch` ask of a typesetter. */
export function fontRequestOf({ family, weight = '', style, size }: CanvasFont, stretch: string): FontRequest {
  return {
    families: parseFontFamilies(family).map(({ name }) => name),
    weight: parseFontWeight(weight) ?? 400,
    stretch: parseFontStretch(stretch) ?? 100,
    slant: style === undefined ? 0 : 14,
    opticalSize: Number.parseFloat(size),
    variation: {},
  };
}
