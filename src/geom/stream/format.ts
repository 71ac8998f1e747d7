// Path data out. Only M, L, Q, C and Z are written: never arcs, which rounding can wreck.
import { checkOptions, finite, outOfRange } from '../check.js';
import { DecimalText } from './decimal-text.js';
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

/** Ten to the power of the precision. */
export function scaleOf(options: FormatOptions): number {
  const { precision } = checkOptions(options);
  if (precision === undefined) return Infinity;
  if (finite('precision', precision) % 1 || precision < 0 || precision > 20)
    throw outOfRange('precision', 'a whole number from 0 to 20', precision);
  return Number(`1e${precision}`);
}

export function formatStream({ verbs, coords }: Stream, options: FormatOptions): string {
  const scale = scaleOf(options);
  const text = new DecimalText();
  for (let v = 0, i = 0; v < verbs.length; v++) {
    text.addCode(LETTERS.charCodeAt(verbs[v]));
    for (let left = coordCount(verbs[v]); left-- > 0; ) {
      text.addNumber(coords[i++], scale, false);
      if (left > 0) text.addCode(SPACE);
    }
  }
  return text.finish();
}
