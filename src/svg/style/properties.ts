// The CSS properties that bear on what is painted: their initial values, inheritance and grammar.
import { isColor } from './color.js';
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
const CSS_WIDE = /^(?:inherit|initial|unset|revert)$/i;

const anything = (value: string): boolean => value !== '';
const isLength = (value: string): boolean => ANY_LENGTHS.x(value) !== undefined;
const isSize = (value: string): boolean =>
  (ANY_LENGTHS.x(value) ?? -1) >= 0 || (/^calc/i.test(value) && isLength(value));
const isNone = (value: string): boolean => value.toLowerCase() === 'none';
const isOpacity = (value: string): boolean => PLAIN_NUMBER.test(value.replace(/%$/, ''));
const isLink = (value: string): boolean => isNone(value) || parseReference(value)?.fallback === '';
const isDashList = (value: string): boolean => isNone(value) || (value !== '' && splitList(value).every(isSize));
const isSizeOrAuto = (value: string): boolean => value === 'auto' || isSize(value);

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
  'font-family': ['initial'],
  'font-style': ['normal'],
  'font-weight': ['normal'],
  'letter-spacing': ['normal'],
  'text-anchor': ['start'],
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
  Object.entries({ ...INHERITED, ...OWN, ...CSS_ONLY }).map(([name, [initial, grammar = anything]]) => {
    const pattern = typeof grammar === 'string' ? new RegExp(`^(?:${grammar})$`, 'i') : undefined;
    const accepts = typeof grammar === 'string' ? (value: string): boolean => !!pattern?.test(value) : grammar;
    return [name, { initial, inherited: name in INHERITED, isKeyword: !!pattern, accepts }];
  }),
);

const ATTRIBUTES: ReadonlySet<string> = new Set(Object.keys({ ...INHERITED, ...OWN }));

export function isPresentationAttribute(name: string): boolean {
  return ATTRIBUTES.has(name);
}

/** An invalid declaration takes no part in the cascade. Properties that are not listed here accept anything. */
export function isValidValue(name: string, value: string): boolean {
  return (PROPERTIES.get(name)?.accepts(value) ?? true) || CSS_WIDE.test(value) || value.includes('var(');
}
