import { type Bezier, blankBezier, extrema, setCubic, setQuad, valueAt } from '../curve/bezier.js';
import { CLOSE, CUBIC, coordCount, MOVE, QUAD, type Stream } from '../stream/stream.js';
import type { Extent } from '../types.js';

const curve: Bezier = blankBezier();
const turns: Float64Array = new Float64Array(2);

/** The tight extent of what a stream draws. If it draws nothing, that of its last move, or of the origin. */
export function extentOf(stream: Stream): Extent {
  const extent: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  growAlong(0, stream, extent);
  growAlong(1, stream, extent);
  if (extent[0] <= extent[2]) return extent;
  const [x = 0, y = 0] = stream.coords.slice(-2);
  return [x, y, x, y];
}

/** Anchors come first, so that only the few curves with a handle beyond them all need solving. */
function growAlong(axis: number, { verbs, coords: c }: Stream, extent: Extent): void {
  let low = Infinity;
  let high = -Infinity;
  // i is the index of the current point.
  for (let v = 0, i = axis - 2; v < verbs.length; v++) {
    i += coordCount(verbs[v]);
    if (verbs[v] === MOVE && (v + 1 === verbs.length || verbs[v + 1] === MOVE)) continue;
    if (c[i] < low) low = c[i];
    if (c[i] > high) high = c[i];
  }
  for (let v = 0, i = axis - 2; v < verbs.length; i += coordCount(verbs[v++])) {
    if (verbs[v] < QUAD || verbs[v] === CLOSE) continue;
    if (c[i + 2] >= low && c[i + 2] <= high && c[i + 4] >= low && c[i + 4] <= high) continue;
    if (verbs[v] === CUBIC) setCubic(curve, c[i], 0, c[i + 2], 0, c[i + 4], 0, c[i + 6], 0);
    else setQuad(curve, c[i], 0, c[i + 2], 0, c[i + 4], 0);
    for (let k = extrema(curve, 0, turns); k-- > 0; ) {
      const value = valueAt(curve, 0, turns[k]);
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  extent[axis] = low;
  extent[axis + 2] = high;
}
