// The CSS properties that bear on what is painted: their initial values, inheritance and grammar.
import { isColor } from './color.js';
import { isFontStyle, parseFontFamilies, parseFontSettings, parseFontStretch, parseFontWeight } from './fonts.js';
import { DEFAULT_FONT_SIZE, Lengths, NUMBER, splitList } from './length.js';
import { parseReference } from './values.js';

export interface Property {
  readonly initial: string;
  readonly inherited: boolean;
  /** Whether its values are keywords, whose case does not matter. */
  readonly isKeyword: boolean;
  accepts(value: string): boolean;
}

type Grammar = string | ((value: string) => boolean);

/** Multiples of the default size. */
export const FONT_SIZES: ReadonlyMap<string, number> = new Map(
  ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'].map((name, i) => [
    name,
    [9 / 16, 10 / 16, 13 / 16, 1, 18 / 16, 1.5, 2, 3][i],
  ]),
);

const ANY_LENGTHS = new Lengths({ width: 1, height: 1 }, DEFAULT_FONT_SIZE);
const PLAIN_NUMBER = new RegExp(`^${NUMBER}$`, 'i');
export const CSS_WIDE = /^(?:inherit|initial|unset|revert)$/i;

const anything = (value: string): boolean => value !== '';
const isLength = (value: string): boolean => ANY_LENGTHS.x(value) !== undefined;
const isSize = (value: string): boolean =>
  (ANY_LENGTHS.x(value) ?? -1) >= 0 || (/^calc/i.test(value) && isLength(value));
const isNone = (value: string): boolean => value.toLowerCase() === 'none';
const isOpacity = (value: string): boolean => PLAIN_NUMBER.test(value.replace(/%$/, ''));
const isLink = (value: string): boolean => isNone(value) || parseReference(value)?.fallback === '';
const isDashList = (value: string): boolean => isNone(value) || (value !== '' && splitList(value).every(isSize));
const isSizeOrAuto = (value: string): boolean => value === 'auto' || isSize(value);
const isSpacing = (value: string): boolean => value.toLowerCase() === 'normal' || isLength(value);
const isSettings = (value: string): boolean => parseFontSettings(value) !== undefined;
const listOf = (word: string): string => `(?:${word})(?:\\s+(?:${word}))*`;
const BASELINES = 'auto|alphabetic|ideographic|middle|central|mathematical|hanging|text-(?:before|after)-edge';

function isPaint(value: string): boolean {
  const color = parseReference(value)?.fallback ?? value;
  if (color === '') return value !== '';
  return /^(?:none|context-fill|context-stroke)$/i.test(color) || isColor(color);
}

function isPaintOrder(value: string): boolean {
  const parts = value.toLowerCase().split(/\s+/);
  const isList = parts.every((part, i) => /^(?:fill|stroke|markers)$/.test(part) && parts.indexOf(part) === i);
  return isList || value === 'normal';
}

const INHERITED: Record<string, [initial: string, grammar?: Grammar]> = {
  fill: ['black', isPaint],
  'fill-opacity': ['1', isOpacity],
  'fill-rule': ['nonzero', 'nonzero|evenodd'],
  stroke: ['none', isPaint],
  'stroke-opacity': ['1', isOpacity],
  'stroke-width': ['1', isSize],
  'stroke-linecap': ['butt', 'butt|round|square'],
  // Browsers have neither miter-clip nor arcs.
  'stroke-linejoin': ['miter', 'miter|round|bevel'],
  'stroke-miterlimit': ['4', (value) => PLAIN_NUMBER.test(value) && Number(value) >= 0 && Number(value) < Infinity],
  'stroke-dasharray': ['none', isDashList],
  'stroke-dashoffset': ['0', isLength],
  'paint-order': ['normal', isPaintOrder],
  'marker-start': ['none', isLink],
  'marker-mid': ['none', isLink],
  'marker-end': ['none', isLink],
  'clip-rule': ['nonzero', 'nonzero|evenodd'],
  color: ['black', isColor],
  visibility: ['visible', 'visible|hidden|collapse'],
  'pointer-events': ['auto', 'auto|none|all|bounding-box|visible|(?:visible)?(?:painted|fill|stroke)'],
  'font-size': ['16px', (value) => FONT_SIZES.has(value) || /^(?:larger|smaller)$/.test(value) || isSize(value)],
  'font-family': ['initial', (value) => parseFontFamilies(value).length > 0],
  'font-style': ['normal', isFontStyle],
  'font-weight': ['400', (value) => parseFontWeight(value) !== undefined],
  'font-stretch': ['100%', (value) => parseFontStretch(value) !== undefined],
  'letter-spacing': ['0px', isSpacing],
  'word-spacing': ['0px', isSpacing],
  'text-anchor': ['start', 'start|middle|end'],
  'dominant-baseline': ['auto', `${BASELINES}|use-script|no-change|reset-size`],
  direction: ['ltr', 'ltr|rtl'],
  'writing-mode': ['horizontal-tb', 'horizontal-tb|vertical-(?:rl|lr)|sideways-(?:rl|lr)|lr|lr-tb|rl|rl-tb|tb|tb-rl'],
  'shape-rendering': ['auto'],
  'color-interpolation': ['srgb', 'auto|srgb|linearrgb'],
};

const OWN: Record<string, [initial: string, grammar?: Grammar]> = {
  display: ['inline', '[a-z -]+'],
  opacity: ['1', isOpacity],
  overflow: ['visible', 'visible|hidden|scroll|auto|clip'],
  'clip-path': ['none'],
  mask: ['none'],
  'mask-type': ['luminance', 'luminance|alpha'],
  filter: ['none'],
  'vector-effect': ['none', 'none|non-scaling-stroke'],
  transform: ['none'],
  'transform-origin': ['0 0'],
  'stop-color': ['black', isColor],
  'stop-opacity': ['1', isOpacity],
  'alignment-baseline': ['auto', `${BASELINES}|baseline|(?:before|after)-edge`],
  'baseline-shift': ['baseline', (value) => /^(?:baseline|sub|super)$/i.test(value) || isLength(value)],
  'unicode-bidi': ['normal', 'normal|embed|isolate|bidi-override|isolate-override|plaintext'],
};

const INHERITED_CSS_ONLY: Record<string, [initial: string, grammar?: Grammar]> = {
  'font-kerning': ['auto', 'auto|normal|none'],
  'font-feature-settings': ['normal', isSettings],
  'font-variation-settings': ['normal', isSettings],
  'font-variant-ligatures': [
    'normal',
    `normal|none|${listOf('(?:no-)?(?:(?:common|discretionary|historical)-ligatures|contextual)')}`,
  ],
  'font-variant-caps': ['normal', 'normal|(?:all-)?(?:small|petite)-caps|unicase|titling-caps'],
  'font-variant-numeric': [
    'normal',
    `normal|${listOf('(?:lining|oldstyle|proportional|tabular)-nums|(?:diagonal|stacked)-fractions|ordinal|slashed-zero')}`,
  ],
  'font-variant-position': ['normal', 'normal|sub|super'],
  'font-variant-east-asian': [
    'normal',
    `normal|${listOf('jis(?:78|83|90|04)|simplified|traditional|(?:full|proportional)-width|ruby')}`,
  ],
  'text-transform': ['none', 'none|capitalize|uppercase|lowercase'],
  'white-space': ['normal', 'normal|nowrap|pre|pre-wrap|pre-line|break-spaces'],
};

/** Attributes of these names are no properties: they are read from the element, or mean nothing. */
const CSS_ONLY: Record<string, [initial: string, grammar?: Grammar]> = {
  'transform-box': ['view-box', '(?:view|fill|stroke|content|border)-box'],
  translate: ['none'],
  rotate: ['none'],
  scale: ['none'],
  'mask-image': ['none'],
  'mask-mode': ['match-source', 'match-source|luminance|alpha'],
  'mix-blend-mode': ['normal'],
  isolation: ['auto'],
  'text-decoration-line': ['none', `none|${listOf('underline|overline|line-through|blink')}`],
  'text-decoration-style': ['solid', 'solid|double|dotted|dashed|wavy'],
  'text-decoration-color': ['currentcolor', isColor],
  'text-decoration-thickness': ['auto', (value) => /^(?:auto|from-font)$/i.test(value) || isLength(value)],
  d: ['none'],
  x: ['0', isLength],
  y: ['0', isLength],
  cx: ['0', isLength],
  cy: ['0', isLength],
  r: ['0', isSize],
  rx: ['auto', isSizeOrAuto],
  ry: ['auto', isSizeOrAuto],
  width: ['auto', isSizeOrAuto],
  height: ['auto', isSizeOrAuto],
};

export const PROPERTIES: ReadonlyMap<string, Property> = new Map(
  Object.entries({ ...INHERITED, ...INHERITED_CSS_ONLY, ...OWN, ...CSS_ONLY }).map(
    ([name, [initial, grammar = anything]]) => {
      const pattern = typeof grammar === 'string' ? new RegExp(`^(?:${grammar})$`, 'i') : undefined;
      const accepts = typeof grammar === 'string' ? (value: string): boolean => !!pattern?.test(value) : grammar;
      return [
        name,
        { initial, inherited: name in INHERITED || name in INHERITED_CSS_ONLY, isKeyword: !!pattern, accepts },
      ];
    },
  ),
);

const ATTRIBUTES: ReadonlySet<string> = new Set([
  ...Object.keys({ ...INHERITED, ...OWN }),
  'font-variant',
  'text-decoration',
]);

export function isPresentationAttribute(name: string): boolean {
  return ATTRIBUTES.has(name);
}

/** An invalid declaration takes no part in the cascade. Properties that are not listed here accept anything. */
export function isValidValue(name: string, value: string): boolean {
  return (PROPERTIES.get(name)?.accepts(value) ?? true) || CSS_WIDE.test(value) || value.includes('var(');
}
