// The CSS properties that bear on what is painted: their initial values, inheritance and grammar.
import { isColor } from '../values/color.js';
import { withoutEms } from '../values/length.js';
import { parseNumber } from '../values/scalars.js';
import {
  either,
  isAmount,
  isClip,
  isDashList,
  isDisplay,
  isFilter,
  isLength,
  isLink,
  isMask,
  isPaint,
  isPathData,
  isShare,
  isSize,
  oneOf,
  someOf,
} from './grammars.js';
import { define, inLowerCase, type Property, type Table } from './property.js';
import { TEXT_PROPERTIES } from './text-properties.js';
import { isOrigin, isRotation, isScaling, isTransform, isTranslation } from './transform-grammars.js';

const isSizeOrAuto = either(isSize, oneOf('auto'));
const asLength = (value: string, fontSize: number): string => withoutEms(value.toLowerCase(), fontSize);

const INHERITED: Table = {
  fill: ['black', isPaint],
  'fill-opacity': ['1', isShare],
  'fill-rule': ['nonzero', 'nonzero evenodd'],
  stroke: ['none', isPaint],
  'stroke-opacity': ['1', isShare],
  'stroke-width': ['1', isSize, asLength],
  'stroke-linecap': ['butt', 'butt round square'],
  // Browsers have neither miter-clip nor arcs.
  'stroke-linejoin': ['miter', 'miter round bevel'],
  'stroke-miterlimit': ['4', isAmount, (value) => String(Math.max(0, parseNumber(value) ?? 0))],
  'stroke-dasharray': ['none', isDashList, asLength],
  'stroke-dashoffset': ['0', isLength, asLength],
  'paint-order': ['normal', either(oneOf('normal'), someOf('fill', 'stroke', 'markers')), inLowerCase],
  'marker-start': ['none', isLink],
  'marker-mid': ['none', isLink],
  'marker-end': ['none', isLink],
  'clip-rule': ['nonzero', 'nonzero evenodd'],
  color: [
    'black',
    isColor,
    (value, _, parent) => (value.toLowerCase() === 'currentcolor' ? (parent?.get('color') ?? value) : value),
  ],
  visibility: ['visible', 'visible hidden collapse'],
  'pointer-events': [
    'auto',
    'auto none all bounding-box painted fill stroke visible visiblepainted visiblefill visiblestroke',
  ],
  'shape-rendering': ['auto', oneOf('auto optimizespeed crispedges geometricprecision')],
  'color-interpolation': ['srgb', 'auto srgb linearrgb'],
};

const INHERITED_CSS_ONLY: Table = {
  'color-scheme': ['normal', (value) => /^[\w\s-]+$/.test(value), inLowerCase],
};

const OWN: Table = {
  display: ['inline', isDisplay, inLowerCase],
  opacity: ['1', isShare],
  overflow: ['visible', 'visible hidden scroll auto clip'],
  'clip-path': ['none', isClip],
  mask: ['none', isMask],
  'mask-type': ['luminance', 'luminance alpha'],
  filter: ['none', isFilter],
  'vector-effect': ['none', 'none non-scaling-stroke'],
  transform: ['none', isTransform],
  'transform-origin': ['0 0', isOrigin, asLength],
  'stop-color': ['black', isColor],
  'stop-opacity': ['1', isShare],
};

const CSS_ONLY: Table = {
  'transform-box': ['view-box', 'view-box fill-box stroke-box content-box border-box'],
  translate: ['none', isTranslation, asLength],
  rotate: ['none', isRotation, inLowerCase],
  scale: ['none', isScaling, inLowerCase],
  'mask-image': ['none', isMask],
  'mask-mode': ['match-source', 'match-source luminance alpha'],
  'mix-blend-mode': [
    'normal',
    `normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion
     hue saturation color luminosity plus-lighter`,
  ],
  isolation: ['auto', 'auto isolate'],
  d: ['none', isPathData],
  x: ['0', isLength, asLength],
  y: ['0', isLength, asLength],
  cx: ['0', isLength, asLength],
  cy: ['0', isLength, asLength],
  r: ['0', isSize, asLength],
  rx: ['auto', isSizeOrAuto, asLength],
  ry: ['auto', isSizeOrAuto, asLength],
  width: ['auto', isSizeOrAuto, asLength],
  height: ['auto', isSizeOrAuto, asLength],
};

export const PROPERTIES: ReadonlyMap<string, Property> = new Map([
  ...define(INHERITED, { inherited: true, isAttribute: true }),
  ...define(INHERITED_CSS_ONLY, { inherited: true, isAttribute: false }),
  ...define(OWN, { inherited: false, isAttribute: true }),
  ...define(CSS_ONLY, { inherited: false, isAttribute: false }),
  ...TEXT_PROPERTIES,
]);

/** The keywords that every property takes. */
export const CSS_WIDE = /^(?:inherit|initial|unset|revert|revert-layer)$/i;

export function isPresentationAttribute(name: string): boolean {
  return PROPERTIES.get(name)?.isAttribute ?? (name === 'font-variant' || name === 'text-decoration');
}
