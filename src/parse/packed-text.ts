// Commands and numbers with nothing in them that a parser can do without. Lengths are worked out by arithmetic, so
// that the shorter of two spellings can be chosen without writing both.
import { DecimalText } from '../geom/stream/decimal-text.js';

const SPACE = 32;
/** JavaScript writes smaller numbers with an exponent. */
const LEAST_DECIMAL = 1e-6;

const startsWithDot = (size: number): boolean => size >= LEAST_DECIMAL && size < 1;
const endsInDecimals = (value: number): boolean => Math.abs(value) >= LEAST_DECIMAL && !Number.isInteger(value);
const needsSpace = (previous: number, value: number): boolean =>
  value >= 0 && !(startsWithDot(value) && endsInDecimals(previous));

export class PackedText {
  private readonly text = new DecimalText();
  /** The command that further numbers would repeat. */
  private impliedLetter = '';
  private lastValue = 0;
  private readonly scale: number;

  /** Every value must already be rounded to `scale`. */
  constructor(scale: number) {
    this.scale = scale <= 1 / LEAST_DECIMAL ? scale : Infinity;
  }

  /** How many characters `add` would write. */
  lengthOf(letter: string, values: Float64Array, count: number): number {
    let length = letter !== this.impliedLetter || needsSpace(this.lastValue, values[0]) ? 1 : 0;
    for (let k = 0; k < count; k++) {
      if (k > 0 && needsSpace(values[k - 1], values[k])) length++;
      length += this.digitCount(Math.abs(values[k])) + (values[k] < 0 ? 1 : 0);
    }
    return length;
  }

  add(letter: string, values: Float64Array, count: number): void {
    const { text } = this;
    const isImplied = letter === this.impliedLetter;
    if (!isImplied) text.addCode(letter.charCodeAt(0));
    for (let k = 0; k < count; k++) {
      const value = values[k];
      if ((k > 0 || isImplied) && needsSpace(this.lastValue, value)) text.addCode(SPACE);
      text.addNumber(value, this.scale, startsWithDot(Math.abs(value)));
      this.lastValue = value;
    }
    this.impliedLetter = letter === 'M' ? 'L' : letter === 'm' ? 'l' : letter;
  }

  finish(): string {
    return this.text.finish();
  }

  /** The characters of a number that is not negative, its dot included. */
  private digitCount(size: number): number {
    const scaled = Math.round(size * this.scale);
    if (!(scaled < 2 ** 31)) return String(size).length - (startsWithDot(size) ? 1 : 0);
    const unit = this.scale | 0;
    const fraction = (scaled | 0) % unit;
    let count = scaled === 0 || fraction > 0 ? 1 : 0;
    for (let place = unit; place <= scaled; place *= 10) count++;
    for (let rest = fraction; rest > 0; rest = (rest * 10) % unit) count++;
    return count;
  }
}
