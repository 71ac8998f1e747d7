// The winding number from one pass over a path, with no index. An edge whose control points keep clear of the point
// crosses a ray as its chord does, and the others are halved until they do.

import { type Bezier, hullMax, hullMin, subCurve } from '../../curve/bezier.js';
import { EdgeCursor } from '../../stream/edges.js';
import type { Stream } from '../../stream/stream.js';

/** This leaves undecided only the points within about a thousandth of an edge's length from it. */
const MOST_HALVINGS = 10;

/** NaN for a point within `margin` of an edge, and for some a little farther off. */
export function scanWinding(stream: Stream, x: number, y: number, margin: number): number {
  let winding = 0;
  for (const cursor = new EdgeCursor(stream, true); cursor.next() && !Number.isNaN(winding); )
    winding += crossings(cursor.curve, x, y, margin, MOST_HALVINGS);
  return winding;
}

function crossings(c: Bezier, x: number, y: number, margin: number, halvings: number): number {
  if (y < hullMin(c, 1) - margin || y > hullMax(c, 1) + margin || x > hullMax(c, 0) + margin) return 0;
  if (x < hullMin(c, 0) - margin) return +(y < c[7]) - +(y < c[1]);
  const first = halvings > 0 ? crossings(subCurve(c, 0, 0.5), x, y, margin, halvings - 1) : Number.NaN;
  return Number.isNaN(first) ? first : first + crossings(subCurve(c, 0.5, 1), x, y, margin, halvings - 1);
}
