import { sweptArea } from '../curve/bezier.js';
import { round } from './decimal-text.js';
import { EdgeCursor } from './edges.js';
import { joinStreams, splitStream } from './operations.js';
import { shortLived } from './slab.js';
import type { Stream } from './stream.js';

/** Less than this share of a square of the last digit is no area, but for the rounding of its sum. */
const NO_AREA = 1e-3;

export function roundedStream({ verbs, coords }: Stream, scale: number): Stream {
  const rounded = shortLived(Float64Array, coords.length);
  for (let i = 0; i < coords.length; i++) rounded[i] = round(coords[i], scale);
  return { verbs, coords: rounded };
}

/** Without the contours that rounding has flattened, or turned inside out. A cutter would still cut them. */
export function withoutCollapsed(rounded: Stream, exact: Stream, scale: number): Stream {
  const [after, before] = [areasOf(rounded), areasOf(exact)];
  const isWhole = (_: unknown, i: number): boolean => after[i] * Math.sign(before[i]) > NO_AREA / scale / scale;
  return after.every(isWhole) ? rounded : joinStreams(splitStream(rounded).filter(isWhole));
}

/** Of each contour. */
function areasOf(stream: Stream): number[] {
  const areas: number[] = [];
  let [x, y] = [0, 0];
  for (const edge = new EdgeCursor(stream, true); edge.next(); ) {
    if (edge.startsSubpath) {
      areas.push(0);
      x = edge.curve[0];
      y = edge.curve[1];
    }
    areas[areas.length - 1] += sweptArea(edge.curve, x, y);
  }
  return areas;
}
