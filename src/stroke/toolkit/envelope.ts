// The outline of a moving disc that changes size. The envelope, taken along one side and back along the other with
// its folds left in, winds round a point once for each separate time the disc covers it: so it has no holes. Where it
// runs backwards it is concave and lies within the discs, so chords can stand in for it, and only add coverage.
import { writeArc } from '../../geom/curve/arcs.js';
import { type Bezier, norm } from '../../geom/curve/bezier.js';
import type { Pose } from '../../geom/curve/cubic-fitter.js';
import { traceCurve } from '../../geom/curve/fit.js';
import type { StreamWriter } from '../../geom/stream/stream.js';

/** The pen at one place on the centre line. */
export interface Disc extends Pose {
  readonly radius: number;
  /** The growth of the radius with distance, from -1 to 1. At either limit each disc holds its neighbour. */
  readonly slope: number;
  /** The growth of the slope with distance. */
  readonly bend: number;
  /** Of the centre line, positive clockwise. */
  readonly curvature: number;
}

/** A stretch along which the disc changes smoothly, as t goes from 0 to 1. */
export interface Sweep {
  readonly discAt: (t: number) => Disc;
  /** Both edges are straight, or lie on each other and cancel. */
  readonly isStraight: boolean;
  /** Each edge as cubics, where it is known already. The right one runs backwards. */
  readonly left?: readonly Bezier[];
  readonly right?: readonly Bezier[];
}

/** Places at which each sweep is tested for folds. A fold that is missed is traced like the rest, in more curves. */
const FOLD_SAMPLES = 6;
const BISECTIONS = 14;
/** The cosine of the turn that half a chord may cut off: 45°. */
const CHORD_TURN = 0.7;
const MAX_CHORD_DEPTH = 24;

/** Writes one contour. Its caps are the joints between the sweeps and their reverse. */
export function writeEnvelope(writer: StreamWriter, sweeps: Sweep[], tolerance: number): void {
  const round = sweeps.concat(sweeps.map(reversedSweep).reverse());
  const start = edgeOf(round[0].discAt(0));
  writer.moveTo(start.x, start.y);
  round.forEach((sweep, i) => {
    const next = round[(i + 1) % round.length];
    if (sweep.isStraight) {
      const { x, y } = edgeOf(sweep.discAt(1));
      writer.lineToUnlessThere(x, y);
    } else if (sweep.left) for (const c of sweep.left) writer.cubicTo(c[2], c[3], c[4], c[5], c[6], c[7]);
    else writeEdge(writer, sweep, tolerance);
    const isJoined = next.left && norm(next.left[0][0] - writer.x, next.left[0][1] - writer.y) <= tolerance;
    if (!isJoined) writeJoint(writer, sweep.discAt(1), next.discAt(0), tolerance);
  });
  writer.closeContour();
}

/** A pen that stands still. */
export function dotSweep(x: number, y: number, radius: number): Sweep {
  const disc: Disc = { x, y, dx: 1, dy: 0, radius, slope: 0, bend: 0, curvature: 0 };
  return { discAt: () => disc, isStraight: true };
}

function reversedSweep({ discAt, isStraight, right }: Sweep): Sweep {
  const backAt = (t: number): Disc => {
    const { x, y, dx, dy, radius, slope, bend, curvature } = discAt(1 - t);
    return { x, y, dx: -dx, dy: -dy, radius, slope: -slope, bend, curvature: -curvature };
  };
  return { discAt: backAt, isStraight, left: right };
}

/** Where the disc touches its left edge, and the way clockwise round the disc there. */
function edgeOf({ x, y, dx, dy, radius, slope }: Disc): Pose {
  const across = Math.sqrt(1 - slope * slope);
  const spokeX = across * dy - slope * dx;
  const spokeY = -across * dx - slope * dy;
  return { x: x + radius * spokeX, y: y + radius * spokeY, dx: -spokeY, dy: spokeX };
}

/** Whether the left edge runs backwards. */
function isFolded({ radius, slope, bend, curvature }: Disc): boolean {
  const across = Math.sqrt(1 - slope * slope);
  return across * across + radius * (curvature * across - bend) < 0;
}

function writeEdge(writer: StreamWriter, { discAt }: Sweep, tolerance: number): void {
  const edgeAt = (t: number): Pose => edgeOf(discAt(t));
  const writeRun = (from: number, to: number, folded: boolean): void => {
    const curves: Bezier[] = [];
    if (folded) writeChords(writer, edgeAt, from, to, 0);
    else traceCurve(edgeAt, from, to, tolerance, curves);
    for (const c of curves) writer.cubicTo(c[2], c[3], c[4], c[5], c[6], c[7]);
  };
  let from = 0;
  let folded = isFolded(discAt(0));
  for (let i = 1; i <= FOLD_SAMPLES; i++) {
    if (isFolded(discAt(i / FOLD_SAMPLES)) === folded) continue;
    let [low, high] = [(i - 1) / FOLD_SAMPLES, i / FOLD_SAMPLES];
    for (let k = 0; k < BISECTIONS; k++) {
      const middle = (low + high) / 2;
      if (isFolded(discAt(middle)) === folded) low = middle;
      else high = middle;
    }
    // The doubtful sliver goes to the traced side, since a chord must never cut off real edge.
    const change = folded ? low : high;
    if (change > from) writeRun(from, change, folded);
    [from, folded] = [change, !folded];
  }
  if (from < 1) writeRun(from, 1, folded);
}

function writeChords(writer: StreamWriter, edgeAt: (t: number) => Pose, from: number, to: number, depth: number): void {
  const half = (from + to) / 2;
  const [start, middle, end] = [edgeAt(from), edgeAt(half), edgeAt(to)];
  const isGentle = [start, end].every(({ dx, dy }) => dx * middle.dx + dy * middle.dy > CHORD_TURN);
  if (isGentle || depth === MAX_CHORD_DEPTH) writer.lineToUnlessThere(end.x, end.y);
  else {
    writeChords(writer, edgeAt, from, half, depth + 1);
    writeChords(writer, edgeAt, half, to, depth + 1);
  }
}

/** Goes round one disc, from where it touches the edge of one sweep to where it touches that of the next. */
function writeJoint(writer: StreamWriter, before: Disc, after: Disc, tolerance: number): void {
  const [from, to] = [edgeOf(before), edgeOf(after)];
  // Adding 0 turns -0 into 0, so that a full reversal goes clockwise on both sides.
  const sine = before.dx * after.dy - before.dy * after.dx + 0;
  const turn = Math.atan2(sine, before.dx * after.dx + before.dy * after.dy);
  const angle = turn + Math.asin(before.slope) - Math.asin(after.slope);
  const { x, y, radius } = after;
  if (radius * Math.abs(angle) <= tolerance && norm(to.x - writer.x, to.y - writer.y) <= tolerance) return;
  if (angle > 0) {
    const [a, b] = [radius * from.dy, -radius * from.dx];
    writeArc(writer, { a, b, c: -b, d: a, e: x, f: y }, 0, angle, to.x, to.y, tolerance);
    return;
  }
  if (angle < -Math.PI / 2) writer.lineToUnlessThere(after.x, after.y);
  writer.lineToUnlessThere(to.x, to.y);
}
