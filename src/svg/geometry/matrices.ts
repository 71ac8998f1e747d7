import { Matrix } from 'pathwright';

export const IDENTITY: Matrix = new Matrix();
/** Axes that differ by less than this share are alike. */
const EVENNESS = 1e-6;

/** `inner`, then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  if (inner.isIdentity) return outer;
  return outer.isIdentity ? inner : outer.multiply(inner);
}

/** The most that a transform stretches any length. */
export function stretchOf({ a, b, c, d }: Matrix): number {
  if (b === 0 && c === 0) return Math.max(Math.abs(a), Math.abs(d));
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
}

/** Whether a transform keeps a round pen round. */
export function isEven({ a, b, c, d }: Matrix): boolean {
  if (a === d && b === -c) return true;
  const [turning, mirroring] = [Math.hypot(a + d, b - c), Math.hypot(a - d, b + c)];
  return Math.min(turning, mirroring) <= EVENNESS * Math.max(turning, mirroring);
}

/** The least that a transform stretches any length. */
export function thinningOf(matrix: Matrix): number {
  return Math.abs(matrix.determinant) / stretchOf(matrix) || 0;
}
