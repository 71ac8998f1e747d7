// Finds where a curve bends towards the left more tightly than the pen's radius, so that its offset runs backwards.
import { type Bezier, curvatureAt, speedExtrema, velocityPolynomial } from '../../geom/curve/bezier.js';
import { polynomialRoots } from '../../geom/curve/roots.js';

/** Enough halvings to place a fold's end far more finely than any tolerance needs. */
const BISECTIONS = 40;
/** Curvature is taken this far inside an end, in t, because it is undefined where a handle lies on its anchor. */
const INSET = 1e-9;

export interface Span {
  readonly from: number;
  to: number;
  folded: boolean;
  /** The parameters inside at which the curvature turns, where the evolute has its cusps. */
  readonly turns: number[];
}

/** Covers the curve with spans that are folded and not folded by turns. */
export function spansOf(c: Bezier, radius: number): Span[] {
  const isFolded = (t: number): boolean => curvatureAt(c, Math.min(1 - INSET, Math.max(INSET, t))) * radius < -1;
  let span: Span = { from: 0, to: 1, folded: isFolded(0), turns: [] };
  const spans = [span];
  let previous = 0;
  // Curvature is monotone between these, so each stretch holds one change at most.
  for (const next of [...curvatureExtrema(c), 1]) {
    if (isFolded(next) !== span.folded) {
      let [low, high] = [previous, next];
      for (let i = 0; i < BISECTIONS; i++) {
        const middle = (low + high) / 2;
        if (isFolded(middle) === span.folded) low = middle;
        else high = middle;
      }
      span.to = high;
      span = { from: high, to: 1, folded: !span.folded, turns: [] };
      spans.push(span);
    }
    if (next < 1) span.turns.push(next);
    previous = next;
  }
  return spans;
}

/**
 * With cross = P′ × P″, these are the roots of the quintic cross′·|P′|² − 3·cross·(P′·P″). Near a cusp they crowd
 * together and lose precision, so the extrema of the speed, which are well conditioned there, are added.
 */
function curvatureExtrema(c: Bezier): number[] {
  const vx = velocityPolynomial(c, 0);
  const vy = velocityPolynomial(c, 1);
  const cross = combine(times(vx, derivative(vy)), times(vy, derivative(vx)), -1).slice(0, 3);
  const speedSquared = combine(times(vx, vx), times(vy, vy), 1);
  const quintic = combine(times(derivative(cross), speedSquared), times(cross, derivative(speedSquared)), -1.5);
  const roots = new Float64Array(5);
  const count = polynomialRoots(quintic, 5, roots);
  return [...roots.subarray(0, count), ...speedExtrema(c)].sort((a, b) => a - b);
}

function derivative(p: number[]): number[] {
  return p.slice(1).map((coefficient, i) => coefficient * (i + 1));
}

function combine(p: number[], q: number[], weight: number): number[] {
  return p.map((coefficient, i) => coefficient + weight * q[i]);
}

function times(p: number[], q: number[]): number[] {
  const product: number[] = new Array(p.length + q.length - 1).fill(0);
  for (let i = 0; i < p.length; i++) for (let k = 0; k < q.length; k++) product[i + k] += p[i] * q[k];
  return product;
}
