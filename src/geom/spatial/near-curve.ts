import { type Bezier, hullMax, hullMin, norm } from '../curve/bezier.js';

/** Tests whether a box may be in reach of a curve: of its box, and of the band along its chord, for one that slants. */
export function nearnessTo(c: Bezier, boxes: Float64Array, reach: number): (box: number) => boolean {
  const left = hullMin(c, 0) - reach;
  const top = hullMin(c, 1) - reach;
  const right = hullMax(c, 0) + reach;
  const bottom = hullMax(c, 1) + reach;
  const chord = norm(c[6] - c[0], c[7] - c[1]) || 1;
  const dx = (c[6] - c[0]) / chord;
  const dy = (c[7] - c[1]) / chord;
  const across = (x: number, y: number): number => Math.abs((y - c[1]) * dx - (x - c[0]) * dy);
  const band = reach + Math.max(across(c[2], c[3]), across(c[4], c[5]));
  return (i: number): boolean => {
    if (boxes[i] > right || boxes[i + 1] > bottom || boxes[i + 2] < left || boxes[i + 3] < top) return false;
    const spread = (boxes[i + 2] - boxes[i]) * Math.abs(dy) + (boxes[i + 3] - boxes[i + 1]) * Math.abs(dx);
    return across((boxes[i] + boxes[i + 2]) / 2, (boxes[i + 1] + boxes[i + 3]) / 2) <= band + spread / 2;
  };
}
