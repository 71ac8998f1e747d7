// Which values the attributes that place and size things take. Path data and point lists are judged as they are read.

import { parseAngle, splitList } from '../values/length.js';
import { either, type Grammar, isAmount, isLength, isShare, isSize } from './grammars.js';
import { isTransformList } from './transform-grammars.js';

type Grammars = Readonly<Record<string, Grammar>>;

export const ASPECT_RATIO = /^\s*(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(?:meet|(slice)))?\s*$/;

/** Unlike CSS keywords, those of attributes have one case. */
const exactly =
  (...words: string[]): Grammar =>
  (value) =>
    words.includes(value);
const all = (names: string, grammar: Grammar): Grammars =>
  Object.fromEntries(names.split(' ').map((name) => [name, grammar]));
const units = (names: string): Grammars => all(names, exactly('userSpaceOnUse', 'objectBoundingBox'));
const isSizeOrAuto = either(isSize, exactly('auto'));
const isLengthList: Grammar = (value) => splitList(value).every(isLength);

const BOX: Grammars = { ...all('x y', isLength), ...all('width height', isSizeOrAuto) };
const VIEW: Grammars = {
  viewBox: (value) => viewBoxValues(value) !== undefined,
  preserveAspectRatio: (value) => ASPECT_RATIO.test(value),
};
const SHAPE: Grammars = { pathLength: isAmount };
const GRADIENT: Grammars = {
  ...units('gradientUnits'),
  gradientTransform: isTransformList,
  spreadMethod: exactly('pad', 'reflect', 'repeat'),
};
const TEXT: Grammars = {
  ...all('x y dx dy rotate', isLengthList),
  textLength: isSize,
  lengthAdjust: exactly('spacing', 'spacingAndGlyphs'),
};

/** By element. */
export const ATTRIBUTE_GRAMMARS: ReadonlyMap<string, ReadonlyMap<string, Grammar>> = new Map(
  Object.entries<Grammars>({
    svg: { ...BOX, ...VIEW },
    symbol: { ...BOX, ...VIEW },
    use: BOX,
    image: { ...BOX, preserveAspectRatio: VIEW.preserveAspectRatio },
    foreignObject: BOX,
    path: SHAPE,
    polyline: SHAPE,
    polygon: SHAPE,
    rect: { ...SHAPE, ...BOX, ...all('rx ry', isSizeOrAuto) },
    circle: { ...SHAPE, ...all('cx cy', isLength), r: isSize },
    ellipse: { ...SHAPE, ...all('cx cy', isLength), ...all('rx ry', isSizeOrAuto) },
    line: { ...SHAPE, ...all('x1 y1 x2 y2', isLength) },
    text: TEXT,
    tspan: TEXT,
    textPath: { startOffset: isLength },
    marker: {
      ...VIEW,
      ...all('refX refY', isLength),
      ...all('markerWidth markerHeight', isSize),
      markerUnits: exactly('strokeWidth', 'userSpaceOnUse'),
      orient: either(exactly('auto', 'auto-start-reverse'), (value) => parseAngle(value) !== undefined),
    },
    clipPath: units('clipPathUnits'),
    mask: { ...BOX, ...units('maskUnits maskContentUnits') },
    filter: { ...BOX, ...units('filterUnits primitiveUnits') },
    pattern: { ...BOX, ...VIEW, ...units('patternUnits patternContentUnits'), patternTransform: isTransformList },
    linearGradient: { ...GRADIENT, ...all('x1 y1 x2 y2', isLength) },
    radialGradient: { ...GRADIENT, ...all('cx cy fx fy', isLength), ...all('r fr', isSize) },
    stop: { offset: isShare },
  }).map(([tag, grammars]) => [tag, new Map(Object.entries(grammars))]),
);

/** Undefined unless they are four numbers, of which the sizes are not negative. */
export function viewBoxValues(text: string): number[] | undefined {
  const values = splitList(text).map(Number);
  return values.length === 4 && values.every(Number.isFinite) && values[2] >= 0 && values[3] >= 0 ? values : undefined;
}
