// Lays a width profile along a subpath, as stretches over which the pen's disc changes smoothly.
import {
  accelerationAt,
  type Bezier,
  blankBezier,
  clamp,
  curvatureAt,
  speedExtrema,
  subCurve,
  tangentAt,
  valueAt,
  velocityAt,
  velocityPolynomial,
} from '../../geom/curve/bezier.js';
import { quadraticRoots } from '../../geom/curve/roots.js';
import type { Ruler } from '../../geom/query/ruler.js';
import type { Disc, Sweep } from './envelope.js';

/** Curvature is taken this far inside an end, in t, because it is undefined where a handle lies on its anchor. */
const INSET = 1e-6;
/** A profile that bends by less than this share of its radius is straight. */
const ROUNDING = 2 ** -42;

/** Cuts at the ends of both edges and profile pieces, and at the tips of bends, which is where folds are found. */
export function sweepsOf(ruler: Ruler, profile: Bezier[]): Sweep[] {
  const pieces = stretched(profile, ruler.length);
  const sweeps: Sweep[] = [];
  let piece = 0;
  for (let edge = 0; edge < ruler.size; edge++) {
    let from = 0;
    for (const tip of [...tipsOf(ruler, edge), 1]) {
      while (from < tip) {
        const pieceEnd = piece < pieces.length - 1 ? pieces[piece][6] : Infinity;
        const to = Math.min(tip, ruler.parameterAt(edge, pieceEnd));
        if (to > from) sweeps.push(sweepOf(ruler, edge, from, to, pieces[piece]));
        if (to < tip) piece++;
        from = Math.max(from, to);
      }
    }
  }
  return sweeps;
}

/** The profile over distance, cut where the radius starts or stops changing faster than the disc moves. */
function stretched(pieces: Bezier[], length: number): Bezier[] {
  const roots = new Float64Array(2);
  return pieces.flatMap((piece) => {
    const c = piece.map((value, i) => (i % 2 ? value : value * length));
    const [v0, v1, v2] = velocityPolynomial(c, 1).map((v) => (3 * v) / (c[6] - c[0]));
    const cuts = [0, 1];
    for (const limit of [-1, 1]) for (let i = quadraticRoots(v0 - limit, v1, v2, roots); i-- > 0; ) cuts.push(roots[i]);
    cuts.sort((a, b) => a - b);
    return cuts
      .slice(1)
      .map((to, i) => subCurve(c, cuts[i], to))
      .filter((part) => part[6] > part[0]);
  });
}

/** Where an edge bends more tightly than a half circle of its length. */
function tipsOf(ruler: Ruler, edge: number): number[] {
  if (!ruler.isCurved(edge)) return [];
  const c = ruler.load(edge, blankBezier());
  const length = ruler.marks[edge + 1] - ruler.marks[edge];
  return speedExtrema(c).filter((t) => Math.abs(curvatureAt(c, t)) * length > Math.PI);
}

function sweepOf(ruler: Ruler, edge: number, from: number, to: number, piece: Bezier): Sweep {
  const c = ruler.load(edge, blankBezier());
  const isLine = !ruler.isCurved(edge);
  const span = piece[6] - piece[0];
  const middleSlope = velocityAt(piece, 1, 0.5) / span;
  const isNested = Math.abs(middleSlope) >= 1;
  const discAt = (share: number): Disc => {
    const t = share === 1 ? to : from + share * (to - from);
    const u = clamp((ruler.lengthAt(edge, t) - piece[0]) / span, 0, 1);
    const [dx, dy] = tangentAt(c, isLine ? 0.5 : t);
    return {
      x: valueAt(c, 0, t),
      y: valueAt(c, 1, t),
      dx,
      dy,
      radius: Math.max(0, valueAt(piece, 1, u)),
      slope: clamp(isNested ? middleSlope : velocityAt(piece, 1, u) / span, -1, 1),
      bend: accelerationAt(piece, 1, u) / span / span,
      curvature: isLine ? 0 : curvatureAt(c, clamp(t, INSET, 1 - INSET)),
    };
  };
  const isEven = [0, 1].every((u) => Math.abs(accelerationAt(piece, 1, u)) <= ROUNDING * (piece[1] + piece[7]));
  return { discAt, isStraight: isNested || (isLine && isEven) };
}
