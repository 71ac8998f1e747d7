// Path data out. Only M, L, Q, C and Z are written: never arcs, which rounding can wreck.
import { checkOptions, finite, outOfRange } from '../check.js';
import { coordCount, type Stream } from './stream.js';

export interface FormatOptions {
  /** Digits after the decimal point, from 0 to 20. By default, as many as it takes to read the same numbers back. */
  precision?: number;
  /**
   * For the result of a boolean: leaves out the contours that rounding leaves with no area.
   * @internal
   */
  isRegion?: boolean;
}

export const LETTERS = 'MLQCZ';
const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
/** Character codes become text this many at a time, well within the limit on arguments. */
export const BATCH = 4096;

/** Ten to the power of the precision. */
export function scaleOf(options: FormatOptions): number {
  const { precision } = checkOptions(options);
  if (precision === undefined) return Infinity;
  if (finite('precision', precision) % 1 || precision < 0 || precision > 20)
    throw outOfRange('precision', 'a whole number from 0 to 20', precision);
  return Number(`1e${precision}`);
}

/** Numbers that have no digits beyond the precision stay as they are. */
export function round(value: number, scale: number): number {
  const scaled = value * scale;
  return Math.abs(scaled) < 2 ** 52 ? Math.round(scaled) / scale : value;
}

/** Writing digits as character codes is several times faster than joining a string for each number. */
export function formatStream({ verbs, coords }: Stream, options: FormatOptions): string {
  const scale = scaleOf(options);
  const codes: number[] = [];
  let text = '';
  for (let v = 0, i = 0; v < verbs.length; v++) {
    codes.push(LETTERS.charCodeAt(verbs[v]));
    for (let left = coordCount(verbs[v]); left-- > 0; ) {
      addNumber(codes, coords[i++], scale);
      if (left > 0) codes.push(SPACE);
    }
    if (codes.length > BATCH || v === verbs.length - 1) text += String.fromCharCode(...codes.splice(0));
  }
  return text;
}

export function addNumber(codes: number[], value: number, scale: number): void {
  const scaled = Math.round(value * scale);
  if (!(Math.abs(scaled) < 2 ** 31 && scale <= 1e9)) {
    const digits = String(round(value, scale));
    for (let i = 0; i < digits.length; i++) codes.push(digits.charCodeAt(i));
    return;
  }
  if (scaled < 0) codes.push(MINUS);
  let unit = scale | 0;
  let rest = Math.abs(scaled) | 0;
  for (; unit > 1 && rest % 10 === 0; unit = (unit / 10) | 0) rest = (rest / 10) | 0;
  // Digits come last first, since dividing by ten is quick and by any other power slow.
  let first = codes.length;
  for (; unit > 0 || rest > 0; unit = (unit / 10) | 0) {
    codes.push(ZERO + (rest % 10));
    if (unit === 10) codes.push(DOT);
    rest = (rest / 10) | 0;
  }
  for (let last = codes.length - 1; first < last; first++, last--) {
    const code = codes[first];
    codes[first] = codes[last];
    codes[last] = code;
  }
}
