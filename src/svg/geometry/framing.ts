// The viewBox round a picture, and the way into another.
import { Matrix, Rect } from 'pathwright';
import { digitsFor, sizeOf, toleranceFor } from './numbers.js';

/** A side that is this share of the last digit past a round number is on it, but for rounding. */
const SLACK = 1e-6;

/** The box with its sides moved outward to round numbers. */
export function roundedOut(box: Rect, precision: number | undefined): Rect {
  const unit = 10 ** (precision ?? digitsFor(toleranceFor(sizeOf(box))));
  const [left, top] = [box.x, box.y].map((side) => Math.floor(side * unit + SLACK));
  const [right, bottom] = [box.maxX, box.maxY].map((side) => Math.ceil(side * unit - SLACK));
  return new Rect(left / unit, top / unit, (right - left) / unit, (bottom - top) / unit);
}

/** Scales a box evenly to fit in the middle of a frame. */
export function fitting(box: Rect, frame: Rect): Matrix {
  const scale = Math.min(frame.width / box.width, frame.height / box.height);
  const x = frame.x + frame.width / 2 - scale * (box.x + box.width / 2);
  const y = frame.y + frame.height / 2 - scale * (box.y + box.height / 2);
  return new Matrix(scale, 0, 0, scale, x, y);
}

export function viewBoxText({ x, y, width, height }: Rect): string {
  return [x, y, width, height].join(' ');
}
