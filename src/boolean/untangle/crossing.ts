// Where two curves cross, by Newton's method from a guess. Failure is harmless: callers then look more closely.
import { type Bezier, valueAt } from '../../geom/curve/bezier.js';
import { LINE } from '../../geom/stream/stream.js';
import type { Piece } from '../records/piece.js';
import { Vertex } from '../records/vertex.js';

const MAX_STEPS = 8;
/** Newton doubles the correct digits, so after a step this short nothing is left to gain. */
const CONVERGED = 1e-8;

export interface Crossing {
  /** The parameters on the first curve and the second. */
  readonly s: number;
  readonly t: number;
  readonly vertex: Vertex;
}

/** A crossing of two pieces whose chords cross, if one is found. */
export function crossingOfPieces(p: Piece, q: Piece): Crossing | undefined {
  const pStart = q.across(p.curve[0], p.curve[1]);
  const pEnd = q.across(p.curve[6], p.curve[7]);
  const qStart = p.across(q.curve[0], q.curve[1]);
  const qEnd = p.across(q.curve[6], q.curve[7]);
  if (!(pStart * pEnd < 0 && qStart * qEnd < 0)) return undefined;
  const [s, t] = [pStart / (pStart - pEnd), qStart / (qStart - qEnd)];
  return crossingNear(p.curve, p.source.verb, s, q.curve, q.source.verb, t);
}

export function crossingNear(
  p: Bezier,
  pVerb: number,
  sGuess: number,
  q: Bezier,
  qVerb: number,
  tGuess: number,
): Crossing | undefined {
  if (pVerb === LINE && qVerb === LINE) return crossingOfLines(p, q);
  // Power-basis coefficients, taken relative to the curves' starts so that distance from the origin costs no digits.
  const px1 = 3 * (p[2] - p[0]);
  const px2 = 3 * (p[4] - p[2]) - px1;
  const px3 = p[6] - p[0] - px1 - px2;
  const py1 = 3 * (p[3] - p[1]);
  const py2 = 3 * (p[5] - p[3]) - py1;
  const py3 = p[7] - p[1] - py1 - py2;
  const qx1 = 3 * (q[2] - q[0]);
  const qx2 = 3 * (q[4] - q[2]) - qx1;
  const qx3 = q[6] - q[0] - qx1 - qx2;
  const qy1 = 3 * (q[3] - q[1]);
  const qy2 = 3 * (q[5] - q[3]) - qy1;
  const qy3 = q[7] - q[1] - qy1 - qy2;
  let s = sGuess;
  let t = tGuess;
  for (let step = 0; step < MAX_STEPS; step++) {
    const gapX = q[0] - p[0] + t * (qx1 + t * (qx2 + t * qx3)) - s * (px1 + s * (px2 + s * px3));
    const gapY = q[1] - p[1] + t * (qy1 + t * (qy2 + t * qy3)) - s * (py1 + s * (py2 + s * py3));
    const pdx = px1 + s * (2 * px2 + 3 * s * px3);
    const pdy = py1 + s * (2 * py2 + 3 * s * py3);
    const qdx = qx1 + t * (2 * qx2 + 3 * t * qx3);
    const qdy = qy1 + t * (2 * qy2 + 3 * t * qy3);
    const determinant = pdx * qdy - pdy * qdx;
    const ds = (gapX * qdy - gapY * qdx) / determinant;
    const dt = (gapX * pdy - gapY * pdx) / determinant;
    s += ds;
    t += dt;
    if (!(s > 0 && s < 1 && t > 0 && t < 1)) return undefined;
    if (Math.abs(ds) + Math.abs(dt) < CONVERGED) {
      // A point taken from a line keeps a horizontal or vertical one exactly so.
      const [c, u] = qVerb === LINE ? [q, t] : [p, s];
      return { s, t, vertex: new Vertex(valueAt(c, 0, u), valueAt(c, 1, u)) };
    }
  }
  return undefined;
}

function crossingOfLines(p: Bezier, q: Bezier): Crossing | undefined {
  const pdx = p[6] - p[0];
  const pdy = p[7] - p[1];
  const qdx = q[6] - q[0];
  const qdy = q[7] - q[1];
  const determinant = pdx * qdy - pdy * qdx;
  const numerator = (q[0] - p[0]) * qdy - (q[1] - p[1]) * qdx;
  const s = numerator / determinant;
  const t = ((q[0] - p[0]) * pdy - (q[1] - p[1]) * pdx) / determinant;
  if (!(s > 0 && s < 1 && t > 0 && t < 1)) return undefined;
  // Dividing last makes round numbers come out round.
  const x = qdx === 0 ? q[0] : p[0] + (pdx * numerator) / determinant;
  const y = qdy === 0 ? q[1] : p[1] + (pdy * numerator) / determinant;
  return { s, t, vertex: new Vertex(x, y) };
}
