// Removes needless vertices: along straight runs, and where two operands hold the two parts of one curve.
import { type Bezier, blankBezier, norm, setLine, subCurve } from '../../geom/curve/bezier.js';
import { distanceToLine } from '../../geom/curve/nearest.js';
import { LINE } from '../../geom/stream/stream.js';
import { mergeNeighbours } from '../records/contour.js';
import type { Stretch } from '../records/stretch.js';

/** In cells. An operand's own vertex is needless only if it is this near the line through its neighbours. */
const COLLINEAR = 1 / 8;
/** In reaches: how far the control points of a curve's parts may be from those of the whole, cut again. */
const MISMATCH = 1 / 2;

export function joinStretches(contour: readonly Stretch[]): Stretch[] {
  return mergeNeighbours(contour, asOne);
}

function asOne(a: Stretch, b: Stretch): [Stretch] | undefined {
  const whole = a.verb === LINE || b.verb === LINE ? asOneLine(a, b) : asOneCurve(a, b);
  return whole && [whole];
}

/** A cut end of a curve counts too, if it is as good as straight. */
function asOneLine(a: Stretch, b: Stretch): Stretch | undefined {
  if ((a.verb !== LINE && a.untouched) || (b.verb !== LINE && b.untouched)) return undefined;
  const [x0, y0, x1, y1] = [a.curve[0], a.curve[1], b.curve[6], b.curve[7]];
  const isOwnVertex = a.untouched && b.untouched && a.source.operand === b.source.operand;
  const limit = isOwnVertex ? COLLINEAR : Math.max(a.source.reach, b.source.reach);
  let stray = distanceToLine(x0, y0, x1, y1, b.curve[0], b.curve[1]);
  const { verb, curve: c } = a.verb === LINE ? b : a;
  for (let i = 2; verb !== LINE && i < 6 && stray <= limit; i += 2)
    stray = Math.max(stray, distanceToLine(x0, y0, x1, y1, c[i], c[i + 1]));
  const error = Math.max(a.error, b.error) + stray;
  if (error > limit && stray > COLLINEAR / 1024) return undefined;
  const source = a.source.id < b.source.id ? a.source : b.source;
  const curve = setLine(blankBezier(), x0, y0, x1, y1);
  return { verb: LINE, curve, source, untouched: isOwnVertex, startsAtCut: a.startsAtCut, error };
}

function asOneCurve(a: Stretch, b: Stretch): Stretch | undefined {
  if (a.verb !== b.verb || a.source.operand === b.source.operand) return undefined;
  const [p, q] = [a.curve, b.curve];
  // Cutting at t leaves handles in the ratio t : 1 − t beside the cut, and scales the outer ones by t and 1 − t.
  const arriving = norm(p[6] - p[4], p[7] - p[5]);
  const t = arriving / (arriving + norm(q[2] - q[0], q[3] - q[1]));
  if (!(t > 0 && t < 1)) return undefined;
  const curve = p.slice();
  for (let axis = 0; axis < 2; axis++) {
    curve[2 + axis] = p[axis] + (p[2 + axis] - p[axis]) / t;
    curve[4 + axis] = q[6 + axis] + (q[4 + axis] - q[6 + axis]) / (1 - t);
    curve[6 + axis] = q[6 + axis];
  }
  const error = Math.max(a.error + gap(subCurve(curve, 0, t), p), b.error + gap(subCurve(curve, t, 1), q));
  if (!(error <= MISMATCH * Math.min(a.source.reach, b.source.reach))) return undefined;
  // The earlier source starts the contour, and the later one's operand decides what may be joined on next.
  const source = { ...b.source, id: Math.min(a.source.id, b.source.id) };
  return { verb: a.verb, curve, source, untouched: false, startsAtCut: a.startsAtCut, error };
}

function gap(p: Bezier, q: Bezier): number {
  let widest = 0;
  for (let i = 0; i < 8; i += 2) widest = Math.max(widest, norm(p[i] - q[i], p[i + 1] - q[i + 1]));
  return widest;
}
