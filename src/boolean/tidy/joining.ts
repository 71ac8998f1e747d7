// Removes needless vertices: along straight runs, and where two operands hold the two parts of one curve.
import { type Bezier, blankBezier, greater, lesser, norm, setLine, subCurve } from '../../geom/curve/bezier.js';
import { distanceToLine } from '../../geom/curve/nearest.js';
import { LINE } from '../../geom/stream/stream.js';
import { mergeNeighbours } from '../records/contour.js';
import type { Run } from '../records/run.js';
import { COLLINEAR, STRETCH } from '../records/run.js';

/** In reaches: how far the control points of a curve's parts may be from those of the whole, cut again. */
const MISMATCH = 1 / 2;

const whole: Bezier = blankBezier();
const part: Bezier = blankBezier();

export function joinRuns(contour: Run[]): void {
  mergeNeighbours(contour, asOne);
}

/** The first run, made to stand for both. */
function asOne(a: Run, b: Run): Run | undefined {
  if (a.verb === STRETCH || b.verb === STRETCH) return undefined;
  return a.verb === LINE || b.verb === LINE ? asOneLine(a, b) : asOneCurve(a, b);
}

/** A cut end of a curve counts too, if it is as good as straight. */
function asOneLine(a: Run, b: Run): Run | undefined {
  if ((a.verb !== LINE && a.untouched) || (b.verb !== LINE && b.untouched)) return undefined;
  const x0 = a.curve[0];
  const y0 = a.curve[1];
  const x1 = b.curve[6];
  const y1 = b.curve[7];
  const isOwnVertex = a.untouched && b.untouched && a.operand === b.operand;
  const limit = isOwnVertex ? COLLINEAR : greater(a.reach, b.reach);
  // Most joints are plain corners.
  const area = (b.curve[0] - x0) * (y1 - y0) - (b.curve[1] - y0) * (x1 - x0);
  if (Math.abs(area) > limit * (Math.abs(x1 - x0) + Math.abs(y1 - y0))) return undefined;
  let stray = distanceToLine(x0, y0, x1, y1, b.curve[0], b.curve[1]);
  const { verb, curve: c } = a.verb === LINE ? b : a;
  for (let i = 2; verb !== LINE && i < 6 && stray <= limit; i += 2)
    stray = greater(stray, distanceToLine(x0, y0, x1, y1, c[i], c[i + 1]));
  const error = greater(a.error, b.error) + stray;
  if (error > limit && stray > COLLINEAR / 1024) return undefined;
  if (b.source < a.source) takeSource(a, b);
  setLine(a.curve, x0, y0, x1, y1);
  a.verb = LINE;
  a.untouched = isOwnVertex;
  a.error = error;
  return a;
}

function asOneCurve(a: Run, b: Run): Run | undefined {
  if (a.verb !== b.verb || a.operand === b.operand) return undefined;
  const p = a.curve;
  const q = b.curve;
  // Cutting at t leaves handles in the ratio t : 1 − t beside the cut, and scales the outer ones by t and 1 − t.
  const arriving = norm(p[6] - p[4], p[7] - p[5]);
  const t = arriving / (arriving + norm(q[2] - q[0], q[3] - q[1]));
  if (!(t > 0 && t < 1)) return undefined;
  const limit = MISMATCH * lesser(a.reach, b.reach);
  if (Math.abs(p[4] + t * (q[2] - p[4]) - p[6]) + Math.abs(p[5] + t * (q[3] - p[5]) - p[7]) > 4 * limit)
    return undefined;
  for (let axis = 0; axis < 2; axis++) {
    whole[axis] = p[axis];
    whole[2 + axis] = p[axis] + (p[2 + axis] - p[axis]) / t;
    whole[4 + axis] = q[6 + axis] + (q[4 + axis] - q[6 + axis]) / (1 - t);
    whole[6 + axis] = q[6 + axis];
  }
  const error = greater(a.error + gap(subCurve(whole, 0, t, part), p), b.error + gap(subCurve(whole, t, 1, part), q));
  if (!(error <= limit)) return undefined;
  // The earlier source starts the contour, and the later one's operand decides what may be joined on next.
  const earlier = Math.min(a.source, b.source);
  takeSource(a, b);
  a.source = earlier;
  for (let i = 0; i < 8; i++) p[i] = whole[i];
  a.untouched = false;
  a.error = error;
  return a;
}

function takeSource(run: Run, { source, operand, reach, operandReach }: Run): void {
  run.source = source;
  run.operand = operand;
  run.reach = reach;
  run.operandReach = operandReach;
}

function gap(p: Bezier, q: Bezier): number {
  let widest = 0;
  for (let i = 0; i < 8; i += 2) widest = Math.max(widest, norm(p[i] - q[i], p[i + 1] - q[i + 1]));
  return widest;
}
