// Length along one curve, and the parameter at a length.
import { accelerationAt, type Bezier, hullLength, norm, speedAt, speedExtrema, velocityAt } from './bezier.js';
import { extendIntegral, GAUSS_RULE, totalOf } from './quadrature.js';

/** Error allowed in a span, as a share of the curve's length. */
const RELATIVE_ERROR = 1e-12;
const MAX_STEPS = 60;
/** A step of the search below this leaves an error of about 1e-12 of the curve. */
const LAST_STRIDE = 1e-4;
/** Below this, two points measure a step as well. */
const SHORT_STRIDE = 2e-2;

/** Parameter and length so far, in pairs from (0, 0) to (1, total). One quadrature is accurate between neighbours. */
export type LengthTable = number[];

export function lengthTable(c: Bezier, relativeError: number = RELATIVE_ERROR): LengthTable {
  const table = [0, 0];
  const allowed = relativeError * hullLength(c);
  const rule = (from: number, to: number): number => spanLength(c, from, to);
  // The speed has a kink at a cusp, which quadrature can overlook unless a span ends there.
  for (const end of [...speedExtrema(c), 1]) extendIntegral(table, end, rule, allowed);
  return table;
}

export function lengthAtParameter(c: Bezier, table: LengthTable, t: number): number {
  if (t >= 1) return totalOf(table);
  let i = 0;
  while (table[i + 2] <= t) i += 2;
  return table[i + 1] + spanLength(c, table[i], t);
}

export function parameterAtLength(c: Bezier, table: LengthTable, length: number): number {
  if (length <= 0) return 0;
  if (length >= totalOf(table)) return 1;
  let i = 0;
  while (table[i + 3] <= length) i += 2;
  let low = table[i];
  let high = table[i + 2];
  const wanted = length - table[i + 1];
  let t = low + ((high - low) * wanted) / (table[i + 3] - table[i + 1]);
  let excess = spanLength(c, low, t) - wanted;
  for (let step = 0; step < MAX_STEPS && excess !== 0; step++) {
    if (excess < 0) low = t;
    else high = t;
    // Halley's method: Newton's step, corrected for how much the speed changes over it.
    const x = velocityAt(c, 0, t);
    const y = velocityAt(c, 1, t);
    const ax = accelerationAt(c, 0, t);
    const ay = accelerationAt(c, 1, t);
    const speed = norm(x, y);
    const newton = excess / speed;
    const change = (newton * ((x / speed) * ax + (y / speed) * ay)) / speed;
    const halley = t - newton / (1 - change / 2);
    const inBracket = halley >= low && halley <= high;
    // The step, against the range of t over which the velocity is steady. What is left after it is about its cube.
    const stride = Math.abs(newton) * (1 + (Math.abs(ax) + Math.abs(ay)) / speed);
    if (inBracket && stride < LAST_STRIDE) return halley;
    const next = inBracket ? halley : (low + high) / 2;
    excess += inBracket && stride < SHORT_STRIDE ? shortLength(c, t, next) : spanLength(c, t, next);
    t = next;
  }
  return t;
}

/** The two-point rule, whose error falls with the fifth power of the span. */
function shortLength(c: Bezier, t0: number, t1: number): number {
  const half = (t1 - t0) / 2;
  const node = half / Math.sqrt(3);
  return half * (speedAt(c, t0 + half - node) + speedAt(c, t0 + half + node));
}

export function spanLength(c: Bezier, t0: number, t1: number): number {
  const half = (t1 - t0) / 2;
  const middle = t0 + half;
  // The velocity about the middle is a quadratic, whose even part serves the nodes on both sides.
  const x = velocityAt(c, 0, middle);
  const y = velocityAt(c, 1, middle);
  const slopeX = half * accelerationAt(c, 0, middle);
  const slopeY = half * accelerationAt(c, 1, middle);
  const bendX = 3 * half * half * (c[6] - c[0] - 3 * (c[4] - c[2]));
  const bendY = 3 * half * half * (c[7] - c[1] - 3 * (c[5] - c[3]));
  let sum = 0;
  for (let i = 0; i < GAUSS_RULE.length; i += 2) {
    const u = GAUSS_RULE[i];
    const evenX = x + u * u * bendX;
    const evenY = y + u * u * bendY;
    sum +=
      GAUSS_RULE[i + 1] * (norm(evenX - u * slopeX, evenY - u * slopeY) + norm(evenX + u * slopeX, evenY + u * slopeY));
  }
  return sum * half;
}
