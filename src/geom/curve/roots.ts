// Real roots of low-degree polynomials on [0, 1]. The roots of the derivative bracket those of the polynomial,
// and Newton's method is kept inside each bracket. Unlike closed forms, this keeps its precision when the
// leading coefficient nearly vanishes. Roots at which the sign does not change may be missed.

const MAX_DEGREE = 5;
const STRIDE = MAX_DEGREE + 1;
/** Bisection alone reaches the last bit of a parameter in 53 steps. */
const MAX_STEPS = 64;
/** The row of each degree holds that derivative's coefficients. No callback runs while it is in use. */
const derivatives: Float64Array = new Float64Array(STRIDE * STRIDE);

/** Writes the roots, ascending, to `roots` and returns their count. Coefficients start with the constant term. */
export function polynomialRoots(coefficients: ArrayLike<number>, degree: number, roots: Float64Array): number {
  for (let i = 0; i <= degree; i++) derivatives[degree * STRIDE + i] = coefficients[i];
  for (let n = degree; n > 2; n--)
    for (let i = 0; i < n; i++) derivatives[(n - 1) * STRIDE + i] = (i + 1) * derivatives[n * STRIDE + i + 1];
  let count = quadraticRoots(derivatives[2 * STRIDE], derivatives[2 * STRIDE + 1], derivatives[2 * STRIDE + 2], roots);
  for (let n = 3; n <= degree; n++) {
    let found = 0;
    let low = 0;
    let lowValue = derivatives[n * STRIDE];
    for (let k = 0; k <= count; k++) {
      const high = k < count ? roots[k] : 1;
      let highValue = 0;
      for (let i = n; i >= 0; i--) highValue = highValue * high + derivatives[n * STRIDE + i];
      if (lowValue < 0 !== highValue < 0) roots[found++] = bracketedRoot(n, low, high, lowValue, highValue);
      low = high;
      lowValue = highValue;
    }
    count = found;
  }
  return count;
}

/** The roots of c0 + c1·t + c2·t² strictly between 0 and 1, in the form that avoids cancellation. */
export function quadraticRoots(c0: number, c1: number, c2: number, roots: Float64Array): number {
  const discriminant = c1 * c1 - 4 * c2 * c0;
  if (discriminant < 0) return 0;
  const q = -0.5 * (c1 + (c1 < 0 ? -1 : 1) * Math.sqrt(discriminant));
  const first = c0 / q;
  const second = q / c2;
  let count = 0;
  if (first > 0 && first < 1) roots[count++] = first;
  if (second > 0 && second < 1 && second !== first) roots[count++] = second;
  if (count === 2 && first > second) {
    roots[0] = second;
    roots[1] = first;
  }
  return count;
}

/** The root of a cubic that is negative at t = 0 and positive at t = 1. */
export function risingCubicRoot(c0: number, c1: number, c2: number, c3: number): number {
  const row = 3 * STRIDE;
  const atOne = c0 + c1 + c2 + c3;
  if (c0 >= 0) return 0;
  if (atOne <= 0) return 1;
  derivatives[row] = c0;
  derivatives[row + 1] = c1;
  derivatives[row + 2] = c2;
  derivatives[row + 3] = c3;
  return bracketedRoot(3, 0, 1, c0, atOne);
}

function bracketedRoot(degree: number, from: number, to: number, fromValue: number, toValue: number): number {
  let low = from;
  let high = to;
  let t = low + ((high - low) * fromValue) / (fromValue - toValue);
  for (let step = 0; step < MAX_STEPS; step++) {
    let value = 0;
    let slope = 0;
    for (let i = degree; i >= 0; i--) {
      slope = slope * t + value;
      value = value * t + derivatives[degree * STRIDE + i];
    }
    if (value === 0) break;
    if (value < 0 === fromValue < 0) low = t;
    else high = t;
    const next = t - value / slope;
    const inBracket = next >= low && next <= high;
    // Newton doubles the correct digits, so after a step this short nothing is left to gain.
    if (inBracket && Math.abs(next - t) < 1e-11) return next;
    t = inBracket ? next : (low + high) / 2;
  }
  return t;
}
