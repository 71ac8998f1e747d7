// An element's own transform: the attribute or the CSS properties, about their origin.
import { Matrix, PathSyntaxError, type PointLike, parseTransform, type RectLike } from 'pathwright';
import { compose, IDENTITY } from '../../geometry/matrices.js';
import { type Lengths, parseAngle, splitList } from '../values/length.js';
import { parseNumber } from '../values/scalars.js';
import { functionName, partsOf } from '../values/tokens.js';
import type { Style } from './computed.js';
import { perStyle } from './computed.js';

/** The properties that make up a transform, in the order in which they multiply. */
export const TRANSFORM_PROPERTIES: readonly string[] = ['translate', 'rotate', 'scale', 'transform'];

const POSITIONS = new Map(Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }));

export const hasTransform: (style: Style) => boolean = perStyle((style) =>
  TRANSFORM_PROPERTIES.some((name) => style.get(name) !== 'none'),
);

/**
 * `box` gives the element's own box, and is asked only under `transform-box`. A transform that cannot be read counts
 * as none, and is passed to `onError`.
 */
export function elementTransform(
  style: Style,
  lengths: Lengths,
  box: (kind: 'fill' | 'stroke') => RectLike,
  onError?: (text: string) => void,
): Matrix {
  if (!hasTransform(style)) return IDENTITY;
  const kind = style.get('transform-box');
  const { width, height } = lengths.viewport;
  const reference =
    kind === 'view-box' ? { x: 0, y: 0, width, height } : box(/^(?:fill|content)/.test(kind) ? 'fill' : 'stroke');
  const inBox = lengths.within(reference);
  let matrix = IDENTITY;
  for (const name of TRANSFORM_PROPERTIES) {
    if (style.get(name) === 'none') continue;
    const text = name === 'transform' ? style.get(name) : `${name}(${style.get(name)})`;
    const next = readTransform(text, inBox);
    if (next) matrix = compose(matrix, next);
    else onError?.(text);
  }
  if (kind === 'view-box' && !style.has('transform-origin')) return matrix;
  const origin = parsePosition(style.get('transform-origin'), inBox) ?? { x: 0, y: 0 };
  const [x, y] = [reference.x + origin.x, reference.y + origin.y];
  return IDENTITY.translate(x, y).multiply(matrix).translate(-x, -y);
}

/** Reads the syntax of the attribute or of CSS. Undefined for bad text, and for what leaves the plane. */
export function readTransform(text: string, lengths: Lengths): Matrix | undefined {
  try {
    return parseTransform(text);
  } catch (error) {
    if (!(error instanceof PathSyntaxError)) throw error;
  }
  let matrix = IDENTITY;
  for (const part of partsOf(text)) {
    const list = part.parts.filter(({ token }) => token !== ',').map(String);
    const values = cssMatrix(functionName(part), list, lengths);
    if (values?.length !== 6 || !values.every(Number.isFinite)) return undefined;
    matrix = matrix.multiply(new Matrix(...values));
  }
  return matrix;
}

/** One or two keywords or lengths, as in transform-origin. */
export function parsePosition(text: string, lengths: Lengths): PointLike | undefined {
  let [first, second = 'center'] = splitList(text.toLowerCase());
  if (/^(?:top|bottom)$/.test(first) || /^(?:left|right)$/.test(second)) [first, second] = [second, first];
  const x = lengths.x(POSITIONS.get(first) ?? first);
  const y = lengths.y(POSITIONS.get(second) ?? second);
  return x === undefined || y === undefined ? undefined : { x, y };
}

function cssMatrix(name: string, values: string[], lengths: Lengths): number[] | undefined {
  const [first = '', second] = values;
  const x = (text: string): number => lengths.x(text) ?? Number.NaN;
  const y = (text: string = '0'): number => lengths.y(text) ?? Number.NaN;
  const factor = (text: string): number => lengths.resolve(text, 1) ?? Number.NaN;
  const radians = (text: string = '0'): number => ((parseAngle(text) ?? Number.NaN) * Math.PI) / 180;
  switch (name) {
    case 'matrix':
      return values.map((value) => parseNumber(value) ?? Number.NaN);
    case 'translate':
    case 'translate3d':
    case 'translatex':
      return [1, 0, 0, 1, x(first), y(second)];
    case 'translatey':
      return [1, 0, 0, 1, 0, y(first)];
    case 'translatez':
    case 'scalez':
      return [1, 0, 0, 1, 0, 0];
    case 'scale':
    case 'scale3d':
      return [factor(first), 0, 0, factor(second ?? first), 0, 0];
    case 'scalex':
      return [factor(first), 0, 0, 1, 0, 0];
    case 'scaley':
      return [1, 0, 0, factor(first), 0, 0];
    case 'rotate':
    case 'rotatez': {
      // The property `rotate` may name its axis.
      const [turn, axis] = values.filter((value) => value !== 'z');
      const angle = axis === undefined ? radians(turn) : Number.NaN;
      return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
    }
    case 'skew':
    case 'skewx':
      return [1, Math.tan(radians(second)), Math.tan(radians(first)), 1, 0, 0];
    case 'skewy':
      return [1, Math.tan(radians(first)), 0, 1, 0, 0];
    default:
      return undefined;
  }
}
