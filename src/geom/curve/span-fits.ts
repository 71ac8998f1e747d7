// The parameter of a curve as a polynomial in its length, for one span of its length table. Fitting one costs a few
// searches, and evaluating it a small part of one, which pays on a path that is asked for many points.
import { type Bezier, norm, velocityPolynomial } from './bezier.js';

/** Odd, so that the terms fall into two equal halves. */
const DEGREE = 13;
/** The numbers in one polynomial. */
const SIZE = 2 * (DEGREE + 1);
/** The most that a polynomial's last term may change the parameter by. Its error is of that order. */
const MOST_ERROR = 2e-11;
/** Chebyshev's nodes, from 0 to 1. */
const NODES: number[] = /* @__PURE__ */ Array.from(
  { length: DEGREE + 1 },
  (_, k) => (1 - Math.cos((k * Math.PI) / DEGREE)) / 2,
);
/** Gauss's three-point rule on 0 to 1, as node, weight… A step between nodes is at most an eighth of a smooth span. */
const STEP_RULE: readonly number[] = [0.1127016653792583, 5 / 18, 0.5, 8 / 18, 0.8872983346207417, 5 / 18];
const NO_TERMS: Float64Array = /* @__PURE__ */ new Float64Array(0);

/** Where a curve almost stands still, no polynomial fits. */
export const NO_FIT = -1;

/** The polynomials of one path. They share a typed array, which the garbage collector need not copy. */
export class SpanFits {
  /** Newton's form: a node, as a share of the span's length, then its coefficient, and so on. */
  private terms: Float64Array = NO_TERMS;
  private used = 0;

  /** Fits the span between two parameters, and returns a handle for `parameterAt`, or NO_FIT. */
  add(c: Bezier, from: number, to: number): number {
    if (this.used === this.terms.length) this.grow();
    const { terms, used: first } = this;
    const last = first + SIZE - 2;
    const [x0, x1, x2] = velocityPolynomial(c, 0);
    const [y0, y1, y2] = velocityPolynomial(c, 1);
    let length = 0;
    terms[first + 1] = from;
    for (let k = 1; k <= DEGREE; k++) {
      const start = from + (to - from) * NODES[k - 1];
      const step = (to - from) * (NODES[k] - NODES[k - 1]);
      for (let i = 0; i < STEP_RULE.length; i += 2) {
        const t = start + step * STEP_RULE[i];
        length += step * STEP_RULE[i + 1] * norm(x0 + t * (x1 + t * x2), y0 + t * (y1 + t * y2));
      }
      terms[first + 2 * k] = length;
      terms[first + 2 * k + 1] = start + step;
    }
    for (let k = first + 2; k <= last; k += 2) terms[k] /= length;
    for (let order = 2; order < SIZE; order += 2)
      for (let k = last; k >= first + order; k -= 2)
        terms[k + 1] = (terms[k + 1] - terms[k - 1]) / (terms[k] - terms[k - order]);
    // In Chebyshev's basis on a range of 1, the term of degree n is 2 / 4ⁿ of its leading coefficient.
    if (!((Math.abs(terms[last + 1]) * 2) / 4 ** DEGREE <= MOST_ERROR)) return NO_FIT;
    this.used += SIZE;
    return first;
  }

  /** The parameter at a share of the span's length. */
  parameterAt(fit: number, share: number): number {
    const { terms } = this;
    // Horner's rule on each half of the terms, which the processor can run side by side.
    let low = 0;
    let high = 0;
    let factor = 1;
    for (let k = fit + DEGREE - 1; k >= fit; k -= 2) {
      low = low * (share - terms[k]) + terms[k + 1];
      high = high * (share - terms[k + DEGREE + 1]) + terms[k + DEGREE + 2];
      factor *= share - terms[k];
    }
    return low + factor * high;
  }

  private grow(): void {
    const terms = new Float64Array(2 * this.used + 8 * SIZE);
    terms.set(this.terms);
    this.terms = terms;
  }
}
