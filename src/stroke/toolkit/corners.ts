import type { Bezier } from '../../geom/curve/bezier.js';
import { blankBezier, clamp, curvatureAt, tangentAt, valueAt } from '../../geom/curve/bezier.js';
import type { Pose } from '../../geom/curve/cubic-fitter.js';
import { mix } from '../../geom/curve/nearest.js';
import type { Path } from '../../geom/path.js';
import { Ruler } from '../../geom/query/ruler.js';
import { writeEdge } from '../../geom/stream/edges.js';
import { splitStream } from '../../geom/stream/operations.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import type { Stream } from '../../geom/stream/stream.js';
import { CLOSE, coordCount, LINE, type StreamWriter } from '../../geom/stream/stream.js';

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

/** Rounding leaves closing lines of next to no length, whose direction means nothing. */
export function drawnEdges({ size, marks, length }: Ruler): number[] {
  return Array.from({ length: size }, (_, i) => i).filter((i) => marks[i + 1] - marks[i] > ROUNDING * length);
}

/** Where a subpath turns by more than `leastTurn` between two edges, in order. Its open ends are none. */
export function cornersOf({ ruler, closed }: Course, leastTurn: number): Corner[] {
  const { marks } = ruler;
  const edges = drawnEdges(ruler);
  return edges.flatMap((after, i) => {
    if (i === 0 && !closed) return [];
    const before = edges[(i || edges.length) - 1];
    const [inX, inY] = tangentAt(ruler.load(before, scratch), 1);
    const [outX, outY] = tangentAt(ruler.load(after, scratch), 0);
    const turn = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    return Math.abs(turn) > leastTurn ? { distance: i === 0 ? 0 : marks[after], turn, before, after } : [];
  });
}

/** The stretches between a subpath's corners, in order. Those of a closed one start at its first corner. */
export function sidesOf({ ruler, closed }: Course, corners: readonly Corner[]): Ruler[] {
  const starts = corners.map(({ after }) => after);
  if (!closed || starts.length === 0) starts.unshift(0);
  const { marks, size, length } = ruler;
  return starts.map((first, i) => {
    const end = starts[i + 1] ?? size + (closed ? starts[0] : 0);
    const stream = streamFrom((writer) => {
      for (let edge = first; edge < end; edge++) {
        const at = edge % size;
        const curve = ruler.load(at, scratch);
        if (edge === first) writer.moveTo(curve[0], curve[1]);
        if (marks[at + 1] - marks[at] > ROUNDING * length)
          writeEdge(writer, ruler.isCurved(at) ? ruler.verbs[at] : LINE, curve);
      }
    });
    return new Ruler(stream);
  });
}

/** Past its ends, the line is taken to run straight on. The curvature is positive clockwise. */
export function poseAt(ruler: Ruler, distance: number): Pose & { readonly curvature: number } {
  const along = clamp(distance, 0, ruler.length);
  const edge = ruler.edgeAt(along);
  const t = ruler.parameterAt(edge, along);
  const curve = ruler.load(edge, scratch);
  const [dx, dy] = tangentAt(curve, t);
  const isCurved = ruler.isCurved(edge);
  const [x, y] = [0, 1].map((axis) => (isCurved ? valueAt(curve, axis, t) : mix(curve[axis], curve[axis + 6], t)));
  const beyond = distance - along;
  const curvature = isCurved && beyond === 0 ? curvatureAt(curve, t) : 0;
  return { x: x + beyond * dx, y: y + beyond * dy, dx, dy, curvature: Number.isFinite(curvature) ? curvature : 0 };
}

/** Goes on from the writer's point with the segments of one open subpath. */
export function continueWith(writer: StreamWriter, { verbs, coords }: Stream): void {
  for (let v = 1, i = 2; v < verbs.length; i += coordCount(verbs[v++])) writer.write(verbs[v], coords, i);
}
