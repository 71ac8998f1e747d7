import { type LengthTable, lengthAtParameter, lengthTable, parameterAtLength } from './arc-length.js';
import type { Bezier } from './bezier.js';
import { totalOf } from './quadrature.js';
import { NO_FIT, type SpanFits } from './span-fits.js';

/** One curve's length table, and a polynomial for each span of it that was asked about. */
export class CurveRuler {
  readonly curve: Bezier;
  private readonly table: LengthTable;
  private readonly fits: SpanFits;
  private readonly spans: (number | undefined)[];

  constructor(curve: Bezier, fits: SpanFits) {
    this.curve = curve.slice();
    this.table = lengthTable(curve);
    this.fits = fits;
    this.spans = new Array((this.table.length >> 1) - 1);
  }

  get length(): number {
    return totalOf(this.table);
  }

  lengthAt(t: number): number {
    return lengthAtParameter(this.curve, this.table, t);
  }

  /** Takes a length above 0. */
  parameterAt(length: number): number {
    const { curve, table, fits, spans } = this;
    let i = 0;
    while (i + 4 < table.length && table[i + 3] <= length) i += 2;
    spans[i >> 1] ??= fits.add(curve, table[i], table[i + 2]);
    const fit = spans[i >> 1] as number;
    if (fit === NO_FIT) return parameterAtLength(curve, table, length);
    const share = (length - table[i + 1]) / (table[i + 3] - table[i + 1]);
    return share < 1 ? fits.parameterAt(fit, share) : table[i + 2];
  }
}
