// The circle that touches both sides of a corner. Its centre is where their offsets cross.

import { norm } from '../../geom/curve/bezier.js';
import type { Ruler } from '../../geom/query/ruler.js';
import { poseAt } from './corners.js';

export interface Fillet {
  readonly radius: number;
  /** How far from the corner it touches the side before, and the side after. */
  readonly back: number;
  readonly ahead: number;
}

export const NO_FILLET: Fillet = { radius: 0, back: 0, ahead: 0 };

const NEWTON_STEPS = 24;
const MOST_ATTEMPTS = 60;
/** Shares of the radius and of the coordinates to which a centre is found. */
const ACCURACY = 1e-10;
const ROUNDING = 2 ** -48;
/** Beyond this turn, 177°, the tangents cannot be trusted to tell which way a corner points. */
const CUSP = 3.09;
/** The least radius worth looking for, as a share of the one that is wanted. */
const FINEST_STEP = 1e-7;

export class Filleter {
  /** 1 where the corner turns clockwise on screen, and -1 where it turns the other way. */
  readonly way: number;
  private readonly before: Ruler;
  private readonly after: Ruler;
  private readonly turn: number;
  /** The greatest radius that may have a fillet, and the last one that was found. */
  private limit = Infinity;
  private last = NO_FILLET;

  constructor(before: Ruler, after: Ruler, turn: number) {
    this.before = before;
    this.after = after;
    this.turn = Math.abs(turn);
    const near = Math.min(before.length, after.length) / 16;
    const [a, corner, b] = [poseAt(before, before.length - near), poseAt(after, 0), poseAt(after, near)];
    const opening = (corner.x - a.x) * (b.y - corner.y) - (corner.y - a.y) * (b.x - corner.x);
    this.way = Math.sign(this.turn > CUSP ? opening : turn);
  }

  /** Or the largest below it, where the sides bend too tightly for this radius. It grows from one that is known. */
  filletOf(radius: number): Fillet {
    const wanted = Math.min(radius, this.limit);
    let known = this.last.radius <= wanted ? this.last : NO_FILLET;
    let step = wanted;
    for (let i = 0; i < MOST_ATTEMPTS && known.radius < wanted && step > FINEST_STEP * wanted; i++) {
      const found = this.solve(Math.min(wanted, known.radius + step), known);
      step = found ? 2 * step : Math.min(step, wanted - known.radius) / 4;
      known = found ?? known;
    }
    if (known.radius < wanted) this.limit = known.radius;
    this.last = known;
    return known;
  }

  private solve(radius: number, known: Fillet): Fillet | undefined {
    const { before, after } = this;
    const offset = this.way * radius;
    const guess = Math.min(radius * Math.min(Math.tan(this.turn / 2), 3), before.length / 4, after.length / 4);
    let { back, ahead } = known.radius > 0 ? known : { back: guess, ahead: guess };
    for (let i = 0; i < NEWTON_STEPS && back > 0 && ahead > 0 && offset !== 0; i++) {
      const [a, b] = [poseAt(before, before.length - back), poseAt(after, ahead)];
      const gapX = a.x - offset * a.dy - (b.x - offset * b.dy);
      const gapY = a.y + offset * a.dx - (b.y + offset * b.dx);
      // An offset runs backwards where its side bends more tightly than the fillet.
      const [speedA, speedB] = [1 - offset * a.curvature, 1 - offset * b.curvature];
      const error = ACCURACY * radius + ROUNDING * (Math.abs(a.x) + Math.abs(a.y) + before.length + after.length);
      if (norm(gapX, gapY) <= error) return speedA > 0 && speedB > 0 ? { radius, back, ahead } : undefined;
      const sine = a.dx * b.dy - a.dy * b.dx;
      back += (gapX * b.dy - gapY * b.dx) / (sine * speedA);
      ahead += (gapY * a.dx - gapX * a.dy) / (sine * speedB);
      if (!Number.isFinite(back + ahead)) break;
    }
    return undefined;
  }
}
