// The pen's disc along one cubic, and a quick way to its edges. An edge is close to a cubic in the same parameter, so
// its distance across that cubic is linear in the two handles, and one least-squares step finds them. That is why
// it does without CubicFitter's search for nearest points. An edge that folds is left to the envelope.
import { type Bezier, blankBezier, clamp, norm, setCubic } from '../../geom/curve/bezier.js';
import type { Disc, Sweep } from '../toolkit/envelope.js';

/** At a slope of 1 the edge would have no direction. */
const MOST_SLOPE = 0.9;
/** An edge is sampled in this many steps. */
const STEPS = 6;
const MOST_HALVINGS = 2;
/** Draws the handles towards Hermite's, where the samples say little about them. */
const DAMPING = 1e-3;

/** The disc that `place` found, with its speed in t. */
const disc = { x: NaN, y: NaN, dx: NaN, dy: NaN, radius: NaN, slope: NaN, bend: NaN, curvature: NaN, speed: NaN };
/** x, y, dx, dy and speed at each sample of an edge. */
const edge: Float64Array = /* @__PURE__ */ new Float64Array(5 * (STEPS + 1));

/** `radius` holds the coefficients of 1, t, t² and t³. */
export function sweepOf(centre: Bezier, radius: readonly number[], tolerance: number): Sweep {
  const terms = radius.slice();
  for (let axis = 0; axis < 2; axis++) {
    const first = 3 * (centre[axis + 2] - centre[axis]);
    const second = 3 * (centre[axis + 4] - centre[axis + 2]) - first;
    terms.push(centre[axis], first, second, centre[axis + 6] - centre[axis] - first - second);
  }
  const discAt = (t: number): Disc => {
    place(terms, t);
    const { x, y, dx, dy, radius, slope, bend, curvature } = disc;
    return { x, y, dx, dy, radius, slope, bend, curvature };
  };
  return {
    discAt,
    isStraight: false,
    left: edgeOf(terms, 0, 1, tolerance, 0),
    right: edgeOf(terms, 1, 0, tolerance, 0),
  };
}

/** `p` holds four coefficients each of the radius, x and y. */
function place(p: readonly number[], t: number): void {
  const vx = p[5] + t * (2 * p[6] + 3 * t * p[7]);
  const vy = p[9] + t * (2 * p[10] + 3 * t * p[11]);
  const ax = 2 * p[6] + 6 * t * p[7];
  const ay = 2 * p[10] + 6 * t * p[11];
  disc.speed = norm(vx, vy);
  const pace = 1 / (disc.speed || 1);
  const slope = (p[1] + t * (2 * p[2] + 3 * t * p[3])) * pace;
  disc.x = p[4] + t * (p[5] + t * (p[6] + t * p[7]));
  disc.y = p[8] + t * (p[9] + t * (p[10] + t * p[11]));
  disc.dx = vx * pace;
  disc.dy = vy * pace;
  disc.radius = Math.max(0, p[0] + t * (p[1] + t * (p[2] + t * p[3])));
  disc.slope = clamp(slope, -MOST_SLOPE, MOST_SLOPE);
  disc.bend = (2 * p[2] + 6 * t * p[3] - slope * (disc.dx * ax + disc.dy * ay)) * pace * pace;
  disc.curvature = (disc.dx * ay - disc.dy * ax) * pace * pace;
}

/** The edge on the left of the way from one parameter to the other. */
function edgeOf(terms: number[], from: number, to: number, tolerance: number, depth: number): Bezier[] | undefined {
  if (!sampleEdge(terms, from, to)) return undefined;
  const curve = fitEdge(tolerance);
  if (curve || depth === MOST_HALVINGS) return curve && [curve];
  const first = edgeOf(terms, from, (from + to) / 2, tolerance, depth + 1);
  const second = first && edgeOf(terms, (from + to) / 2, to, tolerance, depth + 1);
  return second && first.concat(second);
}

/** Returns false if it folds. */
function sampleEdge(terms: number[], from: number, to: number): boolean {
  const way = to > from ? 1 : -1;
  for (let k = 0; k <= STEPS; k++) {
    place(terms, from + ((to - from) * k) / STEPS);
    const across = Math.sqrt(1 - disc.slope * disc.slope);
    const stretch = across + disc.radius * (way * disc.curvature - disc.bend / across);
    if (!(stretch > 0)) return false;
    const dx = way * across * disc.dx + disc.slope * disc.dy;
    const dy = way * across * disc.dy - disc.slope * disc.dx;
    edge[5 * k] = disc.x + disc.radius * dy;
    edge[5 * k + 1] = disc.y - disc.radius * dx;
    edge[5 * k + 2] = dx;
    edge[5 * k + 3] = dy;
    edge[5 * k + 4] = stretch * disc.speed * way * (to - from);
  }
  return true;
}

function fitEdge(tolerance: number): Bezier | undefined {
  const end = 5 * STEPS;
  let first = edge[4] / 3;
  let second = edge[end + 4] / 3;
  for (let round = 0; round < 2 && first > 0 && second > 0; round++) {
    // The normal equations, [aa ab; ab bb] · change = [ar; br].
    let aa = 0;
    let ab = 0;
    let bb = 0;
    let ar = 0;
    let br = 0;
    let worst = 0;
    for (let k = 1, i = 5; k < STEPS; k++, i += 5) {
      const t = k / STEPS;
      const near = 3 * t * (1 - t) * (1 - t);
      const far = 3 * t * t * (1 - t);
      const share = far + t * t * t;
      const offX =
        edge[i] - edge[0] - share * (edge[end] - edge[0]) - near * first * edge[2] + far * second * edge[end + 2];
      const offY =
        edge[i + 1] -
        edge[1] -
        share * (edge[end + 1] - edge[1]) -
        near * first * edge[3] +
        far * second * edge[end + 3];
      const across = offY * edge[i + 2] - offX * edge[i + 3];
      const along = offX * edge[i + 2] + offY * edge[i + 3];
      // Slipping along a bend also leads off it.
      const bending = (Math.abs(edge[i - 3] * edge[i + 8] - edge[i - 2] * edge[i + 7]) * STEPS) / (2 * edge[i + 4]);
      worst = Math.max(worst, Math.abs(across) + (bending * along * along) / 2);
      const a = near * (edge[3] * edge[i + 2] - edge[2] * edge[i + 3]);
      const b = far * (edge[end + 2] * edge[i + 3] - edge[end + 3] * edge[i + 2]);
      aa += a * a;
      ab += a * b;
      bb += b * b;
      ar += a * across;
      br += b * across;
    }
    if (worst <= tolerance) {
      const x1 = edge[0] + first * edge[2];
      const y1 = edge[1] + first * edge[3];
      const x2 = edge[end] - second * edge[end + 2];
      const y2 = edge[end + 1] - second * edge[end + 3];
      return setCubic(blankBezier(), edge[0], edge[1], x1, y1, x2, y2, edge[end], edge[end + 1]);
    }
    const damping = DAMPING * (aa + bb);
    const determinant = (aa + damping) * (bb + damping) - ab * ab;
    first += (ar * (bb + damping) - br * ab) / determinant;
    second += (br * (aa + damping) - ar * ab) / determinant;
  }
  return undefined;
}
