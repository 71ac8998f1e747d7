// The OpenType features that a style asks for.
import type { Features } from '../../../../text/fonts/instance.js';
import type { Style } from '../../../style/computed/computed.js';
import { parseFontSettings } from '../../../style/values/fonts.js';

const VARIANTS = ['ligatures', 'caps', 'numeric', 'position', 'east-asian'].map((kind) => `font-variant-${kind}`);

/** All the properties that `featuresOf` reads. */
export const FEATURE_PROPERTIES: readonly string[] = ['font-kerning', ...VARIANTS, 'font-feature-settings'];

/** The tags that each keyword turns on, or off after `no-`. */
const TAGS: Readonly<Record<string, string>> = {
  ligatures: 'liga clig dlig hlig calt',
  'common-ligatures': 'liga clig',
  'discretionary-ligatures': 'dlig',
  'historical-ligatures': 'hlig',
  contextual: 'calt',
  'small-caps': 'smcp',
  'all-small-caps': 'smcp c2sc',
  'petite-caps': 'smcp',
  'all-petite-caps': 'smcp c2sc',
  unicase: 'unic',
  'titling-caps': 'titl',
  'lining-nums': 'lnum',
  'oldstyle-nums': 'onum',
  'proportional-nums': 'pnum',
  'tabular-nums': 'tnum',
  'diagonal-fractions': 'frac',
  'stacked-fractions': 'afrc',
  ordinal: 'ordn',
  'slashed-zero': 'zero',
  sub: 'subs',
  super: 'sups',
  jis78: 'jp78',
  jis83: 'jp83',
  jis90: 'jp90',
  jis04: 'jp04',
  simplified: 'smpl',
  traditional: 'trad',
  'full-width': 'fwid',
  'proportional-width': 'pwid',
  ruby: 'ruby',
};

export function featuresOf(style: Style): Features {
  const features: Record<string, boolean | number> = style.get('font-kerning') === 'none' ? { kern: false } : {};
  for (const keyword of VARIANTS.flatMap((name) => style.get(name).split(/\s+/))) {
    const name = keyword === 'none' ? 'ligatures' : keyword.replace(/^no-/, '');
    for (const tag of TAGS[name]?.split(' ') ?? []) features[tag] = name === keyword;
  }
  for (const [tag, value] of parseFontSettings(style.get('font-feature-settings')) ?? [])
    features[tag] = value > 1 ? value : value === 1;
  return features;
}
