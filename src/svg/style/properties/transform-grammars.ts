// Which values CSS takes for a transform. It is stricter than the attribute about units and commas.

import { PathSyntaxError, parseTransform } from 'pathwright';
import { parseAngle } from '../values/length.js';
import { parseNumber } from '../values/scalars.js';
import { functionName, keywordOf, type Part, partsOf, splitAt } from '../values/tokens.js';
import { type Grammar, isBareNumber, isLength, isNone, isShare, oneOf } from './grammars.js';

type Test = (part: Part) => boolean;

const length: Test = (part) => isLength(String(part)) && !isBareNumber(part);
const angle: Test = (part) => parseAngle(String(part)) !== undefined && !isBareNumber(part);
const factor: Test = (part) => isShare(String(part));
const number: Test = (part) => parseNumber(String(part)) !== undefined;

/** The type of each argument, and how many of them must be given if not all. */
const FUNCTIONS = new Map<string, [tests: Test[], least?: number]>([
  ['matrix', [Array(6).fill(number)]],
  ['matrix3d', [Array(16).fill(number)]],
  ['translate', [[length, length], 1]],
  ['translate3d', [[length, length, length]]],
  ['scale', [[factor, factor], 1]],
  ['scale3d', [[factor, factor, factor]]],
  ['rotate', [[angle]]],
  ['rotate3d', [[number, number, number, angle]]],
  ['skew', [[angle, angle], 1]],
  ['skewx', [[angle]]],
  ['skewy', [[angle]]],
  ['perspective', [[(part) => length(part) || keywordOf(part) === 'none']]],
]);
for (const axis of 'xyz')
  FUNCTIONS.set(`translate${axis}`, [[length]])
    .set(`scale${axis}`, [[factor]])
    .set(`rotate${axis}`, [[angle]]);

const isAcross = oneOf('left center right');
const isDown = oneOf('top center bottom');

function isTransformFunction(part: Part): boolean {
  const [tests = [], least = tests.length] = FUNCTIONS.get(functionName(part)) ?? [];
  const values = splitAt(',', part.parts);
  return values.length >= least && values.every(([value, extra], i) => value && !extra && tests[i]?.(value));
}

function listOf(test: Test, most: number): Grammar {
  return (value) => {
    const parts = partsOf(value);
    return isNone(value) || (parts.length > 0 && parts.length <= most && parts.every(test));
  };
}

export const isTransform: Grammar = listOf(isTransformFunction, Infinity);
export const isTranslation: Grammar = listOf(length, 3);
export const isScaling: Grammar = listOf(factor, 3);

/** An angle, and before or after it perhaps an axis. */
export function isRotation(value: string): boolean {
  const parts = partsOf(value);
  const axis = parts.filter((part) => number(part) || !angle(part));
  if (parts.length - axis.length !== 1) return isNone(value);
  return axis.length === 1 ? /^[xyz]$/.test(keywordOf(axis[0])) : [0, 3].includes(axis.length) && axis.every(number);
}

export function isOrigin(value: string): boolean {
  const [first = '', second, depth = '0', extra] = partsOf(value).map(String);
  if (second === undefined) return isAcross(first) || isDown(first) || isLength(first);
  const isInOrder = (isAcross(first) || isLength(first)) && (isDown(second) || isLength(second));
  return (isInOrder || (isDown(first) && isAcross(second))) && isLength(depth) && !extra;
}

/** As the attribute takes it. */
export function isTransformList(text: string): boolean {
  try {
    parseTransform(text);
    return true;
  } catch (error) {
    if (error instanceof PathSyntaxError) return false;
    throw error;
  }
}
