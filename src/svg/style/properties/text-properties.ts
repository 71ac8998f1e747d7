// The CSS properties that lay out text.
import { isColor } from '../values/color.js';
import { FONT_SIZES } from '../values/font-size.js';
import {
  isFontStyle,
  parseFontFamilies,
  parseFontSettings,
  parseFontStretch,
  parseFontWeight,
} from '../values/fonts.js';
import { Lengths, withoutEms } from '../values/length.js';
import { parseShadows } from '../values/shadows.js';
import { either, type Grammar, isLength, isNone, isSize, oneOf, someOf } from './grammars.js';
import { define, inLowerCase, type Property, type Table } from './property.js';

const BASELINES = 'auto alphabetic ideographic middle central mathematical hanging text-before-edge text-after-edge';

const isNormal = oneOf('normal');
const isSettings: Grammar = (value) => parseFontSettings(value) !== undefined;
const inPixels = (value: string, fontSize: number): string =>
  `${new Lengths({ width: fontSize, height: fontSize }, fontSize).x(value) ?? 0}px`;
const variant = (...lists: string[]): Table[string] => ['normal', either(isNormal, someOf(...lists)), inLowerCase];

const INHERITED: Table = {
  'font-size': [
    '16px',
    either(isSize, oneOf(`${[...FONT_SIZES.keys()].join(' ')} larger smaller`)),
    (_, fontSize) => `${fontSize}px`,
  ],
  'font-family': ['initial', (value) => parseFontFamilies(value).length > 0],
  'font-style': ['normal', isFontStyle, inLowerCase],
  'font-weight': [
    '400',
    (value) => parseFontWeight(value) !== undefined,
    (value, _, parent) => String(parseFontWeight(value, Number(parent?.get('font-weight')))),
  ],
  'font-stretch': ['100%', (value) => parseFontStretch(value) !== undefined, (value) => `${parseFontStretch(value)}%`],
  'letter-spacing': ['0px', either(isNormal, isLength), inPixels],
  'word-spacing': ['0px', either(isNormal, isLength), inPixels],
  'text-anchor': ['start', 'start middle end'],
  'dominant-baseline': ['auto', `${BASELINES} use-script no-change reset-size`],
  direction: ['ltr', 'ltr rtl'],
  'writing-mode': [
    'horizontal-tb',
    'horizontal-tb vertical-rl vertical-lr sideways-rl sideways-lr lr lr-tb rl rl-tb tb tb-rl',
  ],
};

const OWN: Table = {
  'alignment-baseline': ['auto', `${BASELINES} baseline before-edge after-edge`],
  'baseline-shift': ['baseline', either(oneOf('baseline sub super'), isLength), inLowerCase],
  'unicode-bidi': ['normal', 'normal embed isolate bidi-override isolate-override plaintext'],
};

const LIGATURES = ['common-ligatures', 'discretionary-ligatures', 'historical-ligatures', 'contextual'];

const INHERITED_CSS_ONLY: Table = {
  'font-kerning': ['auto', 'auto normal none'],
  'font-feature-settings': ['normal', isSettings],
  'font-variation-settings': ['normal', isSettings],
  'font-variant-ligatures': [
    'normal',
    either(isNormal, isNone, someOf(...LIGATURES.map((name) => `${name} no-${name}`))),
    inLowerCase,
  ],
  'font-variant-caps': variant('small-caps all-small-caps petite-caps all-petite-caps unicase titling-caps'),
  'font-variant-numeric': variant(
    'lining-nums oldstyle-nums',
    'proportional-nums tabular-nums',
    'diagonal-fractions stacked-fractions',
    'ordinal',
    'slashed-zero',
  ),
  'font-variant-position': variant('sub super'),
  'font-variant-east-asian': variant(
    'jis78 jis83 jis90 jis04 simplified traditional',
    'full-width proportional-width',
    'ruby',
  ),
  'text-shadow': ['none', (value) => parseShadows(value) !== undefined, withoutEms],
  'text-transform': ['none', 'none capitalize uppercase lowercase'],
  'white-space': ['normal', 'normal nowrap pre pre-wrap pre-line break-spaces'],
};

const OWN_CSS_ONLY: Table = {
  'text-decoration-line': [
    'none',
    either(isNone, someOf('underline', 'overline', 'line-through', 'blink')),
    inLowerCase,
  ],
  'text-decoration-style': ['solid', 'solid double dotted dashed wavy'],
  'text-decoration-color': ['currentcolor', isColor],
  'text-decoration-thickness': ['auto', either(oneOf('auto from-font'), isLength), inLowerCase],
};

export const TEXT_PROPERTIES: ReadonlyMap<string, Property> = new Map([
  ...define(INHERITED, { inherited: true, isAttribute: true }),
  ...define(OWN, { inherited: false, isAttribute: true }),
  ...define(INHERITED_CSS_ONLY, { inherited: true, isAttribute: false }),
  ...define(OWN_CSS_ONLY, { inherited: false, isAttribute: false }),
]);
