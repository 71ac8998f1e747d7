import type { Bezier } from '../../geom/curve/bezier.js';
import { blankBezier, tangentAt } from '../../geom/curve/bezier.js';
import type { Path } from '../../geom/path.js';
import { Ruler } from '../../geom/query/ruler.js';
import { splitStream } from '../../geom/stream/operations.js';
import { CLOSE } from '../../geom/stream/stream.js';

export interface Corner {
  /** Along the subpath. */
  readonly distance: number;
  /** In radians, positive clockwise on screen. */
  readonly turn: number;
  /** The edges that come to it and leave it. */
  readonly before: number;
  readonly after: number;
}

/** One subpath. */
export interface Course {
  readonly ruler: Ruler;
  readonly closed: boolean;
}

/** A share of a subpath's length that is only rounding. */
const ROUNDING = 1e-12;

const scratch: Bezier = /* @__PURE__ */ blankBezier();

export function coursesOf(path: Path): Course[] {
  return splitStream(path.geometry.stream)
    .map((stream) => new Ruler(stream))
    .map((ruler) => ({ ruler, closed: ruler.verbs[ruler.size - 1] === CLOSE }));
}

/** Where a subpath turns by more than `leastTurn` between two edges, in order. Its open ends are none. */
export function cornersOf({ ruler, closed }: Course, leastTurn: number): Corner[] {
  const { marks, length } = ruler;
  // Rounding leaves closing lines of next to no length, whose direction means nothing.
  const edges = Array.from({ length: ruler.size }, (_, i) => i).filter(
    (i) => marks[i + 1] - marks[i] > ROUNDING * length,
  );
  return edges.flatMap((after, i) => {
    if (i === 0 && !closed) return [];
    const before = edges[(i || edges.length) - 1];
    const [inX, inY] = tangentAt(ruler.load(before, scratch), 1);
    const [outX, outY] = tangentAt(ruler.load(after, scratch), 0);
    const turn = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    return Math.abs(turn) > leastTurn ? { distance: i === 0 ? 0 : marks[after], turn, before, after } : [];
  });
}
