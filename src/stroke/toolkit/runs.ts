// Where evenly spaced level lines lie inside a path.
import { type Bezier, extrema, parameterAtValue, subCurve, valueAt } from '../../geom/curve/bezier.js';
import type { Path } from '../../geom/path.js';
import { EdgeCursor } from '../../geom/stream/edges.js';
import { LINE } from '../../geom/stream/stream.js';
import { checkPieceCount } from './limit.js';

export interface Run {
  readonly row: number;
  readonly y: number;
  readonly from: number;
  readonly to: number;
}

/** A stretch of the boundary that meets each line from `firstRow` up to `endRow` once. Its curve runs downwards. */
interface Slope {
  readonly curve: Bezier;
  readonly direction: number;
  readonly firstRow: number;
  readonly endRow: number;
}

interface Crossing {
  readonly row: number;
  readonly x: number;
  readonly direction: number;
}

/** Lines and gaps shorter than this share of the coordinates are rounding error, as along a shared edge. */
const ROUNDING = 2 ** -40;

/** From top to bottom, and from left to right. */
export function runsInside(path: Path, spacing: number): Run[] {
  const slopes = slopesOf(path, spacing);
  const count = slopes.reduce((sum, { firstRow, endRow }) => sum + endRow - firstRow, 0);
  checkPieceCount(count / 2, 'hatch lines', 'spacing', spacing);
  return runsBetween(crossingsOf(slopes, spacing), path.fillRule === 'evenodd', spacing);
}

/** Rows count from the origin, so neighbours line up, and lie at half steps, where they seldom run along an edge. */
function heightOf(row: number, spacing: number): number {
  return (row + 0.5) * spacing;
}

function slopesOf(path: Path, spacing: number): Slope[] {
  const slopes: Slope[] = [];
  const turns = new Float64Array(2);
  // Neighbours round their shared end alike, so every row is crossed as often up as down.
  const rowBelow = (y: number): number => Math.ceil(y / spacing - 0.5);
  for (const cursor = new EdgeCursor(path.geometry.stream, true); cursor.next(); ) {
    const { curve: c } = cursor;
    const count = cursor.verb === LINE ? 0 : extrema(c, 1, turns);
    for (let i = 0; i <= count; i++) {
      const [from, to] = [i ? turns[i - 1] : 0, i < count ? turns[i] : 1];
      const direction = valueAt(c, 1, from) < valueAt(c, 1, to) ? 1 : -1;
      const curve = direction > 0 ? subCurve(c, from, to) : subCurve(c, to, from);
      slopes.push({ curve, direction, firstRow: rowBelow(curve[1]), endRow: rowBelow(curve[7]) });
    }
  }
  return slopes;
}

function crossingsOf(slopes: Slope[], spacing: number): Crossing[] {
  const crossings: Crossing[] = [];
  for (const { curve, direction, firstRow, endRow } of slopes)
    for (let i = 0; i < endRow - firstRow; i++) {
      const row = firstRow + i;
      crossings.push({ row, x: valueAt(curve, 0, parameterAtValue(curve, 1, heightOf(row, spacing))), direction });
    }
  return crossings.sort((a, b) => a.row - b.row || a.x - b.x);
}

function runsBetween(crossings: Crossing[], evenOdd: boolean, spacing: number): Run[] {
  const runs: Run[] = [];
  let winding = 0;
  let start: number | undefined;
  crossings.forEach(({ row, x, direction }, i) => {
    const y = heightOf(row, spacing);
    const noise = ROUNDING * (Math.abs(x) + Math.abs(y));
    const next = crossings[i + 1];
    start ??= x;
    winding += direction;
    if ((evenOdd ? winding % 2 : winding) || (next?.row === row && next.x - x <= noise)) return;
    if (x - start > noise) runs.push({ row, y, from: start, to: x });
    start = undefined;
  });
  return runs;
}
