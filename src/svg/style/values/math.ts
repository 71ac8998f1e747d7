// Numbers with units, and the math functions of CSS, such as calc() and clamp().
import { calc, mathFunctionNames } from '@csstools/css-calc';
import { MAX_FUNCTION_LENGTH } from '../../limits.js';
import { Memo } from '../../memo.js';
import { functionName, type Part, partsOf, textOf } from './tokens.js';

export interface Dimension {
  readonly value: number;
  /** In lower case. Empty for a bare number. */
  readonly unit: string;
}

/** The size of a unit in pixels. Undefined for one that is to stay as it is. */
type Pixels = (unit: string) => number | undefined;

const PLAIN_NUMBER = /^-?(?:\d{1,20}(?:\.\d+)?|\.\d+)$/;
const DIMENSION = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i;

/** The library is slow, and the shapes of a file ask the same few questions. */
const results = new Memo<string>();

/** As most numbers are written: with no unit or exponent, and sure to be finite. */
export function isPlainNumber(text: string): boolean {
  return PLAIN_NUMBER.test(text);
}

/** A plain number with its unit. */
export function parseDimension(text: string): Dimension | undefined {
  if (isPlainNumber(text)) return { value: Number(text), unit: '' };
  const match = DIMENSION.exec(text.trim());
  return match ? { value: Number(match[1]), unit: match[2].toLowerCase() } : undefined;
}

/** What a number or a math function comes to. The unit is `px` wherever `pixels` knows it. Undefined if invalid. */
export function evaluate(text: string, pixels?: Pixels): Dimension | undefined {
  const plain = parseDimension(text);
  if (plain) return inPixels(plain, pixels);
  if (text.length > MAX_FUNCTION_LENGTH || !/[(/\\]/.test(text)) return undefined;
  const [part, extra] = partsOf(text);
  if (!part || extra) return undefined;
  if (part.kind === 'numeric') return inPixels(parseDimension(part.token), pixels);
  if (!mathFunctionNames.has(functionName(part)) || !hasSpacedSums(part)) return undefined;
  return solve(replaceDimensions([part], (each) => inPixels(each, pixels)));
}

/** The text of the parts, with each number that has a unit changed. */
export function replaceDimensions(parts: readonly Part[], change: (old: Dimension) => Dimension | undefined): string {
  return textOf(parts, (part) => {
    if (part.closer) return part.token + replaceDimensions(part.parts, change) + part.closer;
    const old = part.kind === 'numeric' ? parseDimension(part.token) : undefined;
    const changed = old?.unit ? change(old) : undefined;
    // A sign may be all that parts a number from the token before it.
    return changed && changed !== old
      ? `${part.token[0] === '+' ? '+' : ''}${changed.value}${changed.unit}`
      : part.token;
  });
}

function inPixels(dimension: Dimension | undefined, pixels: Pixels | undefined): Dimension | undefined {
  const size = dimension?.unit ? pixels?.(dimension.unit) : undefined;
  return dimension && size !== undefined ? { value: dimension.value * size, unit: 'px' } : dimension;
}

/** CSS wants white space on both sides of a plus or a minus, which the library does not check. */
function hasSpacedSums({ parts }: Part): boolean {
  return parts.every((part, i) =>
    part.token === '+' || part.token === '-' ? part.isSpaced && parts[i + 1]?.isSpaced : hasSpacedSums(part),
  );
}

function solve(expression: string): Dimension | undefined {
  const options = { precision: -1, toCanonicalUnits: true, censorIntoStandardRepresentableValues: true };
  const result = results.get(expression) ?? results.set(expression, calc(expression, options));
  return parseDimension(result.replace(/^NaN/, '0'));
}
