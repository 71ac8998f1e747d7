// The lesser and the greater of two finite numbers, but for rounding. Which of two coordinates is less cannot be
// predicted, and a wrong guess costs the processor more than this arithmetic. They are exact for grid cells, and other
// boxes in the engine have room to spare.
import type { Bezier } from '../../geom/curve/bezier.js';

export function lower(a: number, b: number): number {
  return 0.5 * (a + b - Math.abs(a - b));
}

export function upper(a: number, b: number): number {
  return 0.5 * (a + b + Math.abs(a - b));
}

export function hullLower(c: Bezier, axis: number): number {
  return lower(lower(c[axis], c[axis + 2]), lower(c[axis + 4], c[axis + 6]));
}

export function hullUpper(c: Bezier, axis: number): number {
  return upper(upper(c[axis], c[axis + 2]), upper(c[axis + 4], c[axis + 6]));
}
