// Text that is mostly numbers. Writing digits as character codes is several times faster than joining a string for each.

const MINUS = 45;
const DOT = 46;
const ZERO = 48;
/** Codes become text this many at a time, well within the limit on arguments. */
const BATCH = 4096;
/** No number is written in more characters. */
const LONGEST_NUMBER = 32;

/** Each text is finished before the next is begun, so all share this. */
const codes: Uint8Array = new Uint8Array(BATCH + LONGEST_NUMBER);

/** Numbers that have no digits beyond the precision stay as they are. */
export function round(value: number, scale: number): number {
  const scaled = value * scale;
  return Math.abs(scaled) < 2 ** 52 ? Math.round(scaled) / scale : value;
}

export class DecimalText {
  private text = '';
  private count = 0;

  addCode(code: number): void {
    if (this.count >= BATCH) this.finish();
    codes[this.count++] = code;
  }

  /** `scale` is ten to the power of the precision. `isBare` leaves out the zero before the dot, which must be there. */
  addNumber(value: number, scale: number, isBare: boolean): void {
    if (this.count >= BATCH) this.finish();
    const scaled = Math.round(value * scale);
    if (!(Math.abs(scaled) < 2 ** 31 && scale <= 1e9)) {
      const digits = String(round(value, scale));
      const skipped = isBare ? digits.indexOf('0') : -1;
      for (let i = 0; i < digits.length; i++) if (i !== skipped) codes[this.count++] = digits.charCodeAt(i);
      return;
    }
    let end = this.count;
    if (scaled < 0) codes[end++] = MINUS;
    let unit = scale | 0;
    let rest = Math.abs(scaled) | 0;
    for (; unit > 1 && rest % 10 === 0; unit = (unit / 10) | 0) rest = (rest / 10) | 0;
    // Digits come last first, since dividing by ten is quick and by any other power slow.
    let first = end;
    for (; unit > 0 || rest > 0; unit = (unit / 10) | 0) {
      codes[end++] = ZERO + (rest % 10);
      if (unit === 10) codes[end++] = DOT;
      rest = (rest / 10) | 0;
    }
    this.count = isBare ? --end : end;
    for (let last = end - 1; first < last; first++, last--) {
      const code = codes[first];
      codes[first] = codes[last];
      codes[last] = code;
    }
  }

  finish(): string {
    this.text += Reflect.apply(String.fromCharCode, null, codes.subarray(0, this.count));
    this.count = 0;
    return this.text;
  }
}
