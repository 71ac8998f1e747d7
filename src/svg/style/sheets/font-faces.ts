// A style sheet's @font-face rules.

import { parseFontFamilies, parseFontStretch, parseFontWeight, parseSlant } from '../values/fonts.js';
import { parseAngle } from '../values/length.js';
import { functionName, keywordOf, partsOf, splitAt, stringOf, textOf, urlOf } from '../values/tokens.js';
import type { Declaration } from './declarations.js';

/** Both ends count. */
type Range = readonly [least: number, most: number];

export interface FontFaceRule {
  readonly family: string;
  /** Each of these three is undefined where the rule leaves it to the font. */
  readonly weight: Range | undefined;
  /** In percent. */
  readonly stretch: Range | undefined;
  /** In degrees. */
  readonly slant: Range | undefined;
  /** The code points that it is used for. */
  readonly unicodeRange: readonly Range[];
  /** In order of preference: URLs, and the names of installed faces. */
  readonly sources: readonly ({ readonly url: string } | { readonly local: string })[];
  /** The descriptors that are not read. */
  readonly unapplied: readonly string[];
}

const ALL_CODE_POINTS: Range = [0, 0x10ffff];
const KNOWN = /^(?:font-(?:family|weight|stretch|style|display)|src|unicode-range|-.*)$/;
const CODE_POINTS = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i;

/** Undefined for a rule with no family or no source, which browsers drop. */
export function fontFaceOf(declarations: readonly Declaration[]): FontFaceRule | undefined {
  const values = new Map(declarations.map(({ name, value }) => [name, value]));
  const read = (name: string): string => values.get(name) ?? '';
  const families = parseFontFamilies(read('font-family'));
  if (families.length !== 1 || !values.has('src')) return undefined;
  const [style, ...angles] = partsOf(read('font-style'));
  return {
    family: families[0].name,
    weight: rangeOf(read('font-weight'), parseFontWeight),
    stretch: rangeOf(read('font-stretch'), parseFontStretch),
    slant: angles.length > 0 ? rangeOf(textOf(angles), parseAngle) : rangeOf(keywordOf(style), parseSlant),
    unicodeRange: codePointsOf(read('unicode-range')),
    sources: splitAt(',', partsOf(read('src'))).flatMap(([source]): FontFaceRule['sources'] => {
      if (functionName(source) === 'local') return [{ local: stringOf(source.parts[0]) ?? textOf(source.parts) }];
      const url = urlOf(source);
      return url === undefined ? [] : [{ url }];
    }),
    unapplied: [...values]
      .filter(([name, value]) => !KNOWN.test(name) && !/^(?:normal|100%)$/.test(value))
      .map(([name]) => name),
  };
}

function rangeOf(text: string, parse: (text: string) => number | undefined): Range | undefined {
  const ends = partsOf(text).map((part) => parse(String(part)));
  if (ends.length < 1 || ends.length > 2 || !ends.every((end) => end !== undefined)) return undefined;
  return [Math.min(...ends), Math.max(...ends)];
}

function codePointsOf(text: string): Range[] {
  const ranges: Range[] = [];
  for (const item of splitAt(',', partsOf(text))) {
    const [, first, last = first] = CODE_POINTS.exec(item.join('')) ?? [];
    if (!first) return [ALL_CODE_POINTS];
    ranges.push([Number.parseInt(first.replaceAll('?', '0'), 16), Number.parseInt(last.replaceAll('?', 'f'), 16)]);
  }
  return ranges;
}
