import { type Bezier, blankBezier, hullMax, hullMin, setLine, subCurve, valueAt } from '../../geom/curve/bezier.js';
import { risingCubicRoot } from '../../geom/curve/roots.js';
import { LINE } from '../../geom/stream/stream.js';
import type { Source } from './source.js';
import { current, Vertex } from './vertex.js';

/** A piece is tame when no leg of its control polygon is steeper than this against its chord: 50°. */
const STEEPEST_LEG = 1.2;
/** All the snapping done to a piece moves it by at most this many times its source's reach. */
export const MOST_DRIFT = 1.5;
/** Past this depth an off-centre cut halves first, so that cuts arriving in order still make a shallow tree. */
const UNBALANCED_DEPTH = 8;

/** A list of pieces that run along one piece or edge. Tails are shared, and never change. */
export class Rider {
  readonly piece: Piece;
  readonly reversed: boolean;
  readonly next: Rider | undefined;

  constructor(piece: Piece, reversed: boolean, next: Rider | undefined) {
    this.piece = piece;
    this.reversed = reversed;
    this.next = next;
  }
}

/** Puts `riders` in front of `list`, each turned round if `reversed`. */
export function withRiders(list: Rider | undefined, riders: Rider | undefined, reversed: boolean): Rider | undefined {
  let joined = list;
  for (let rider = riders; rider; rider = rider.next)
    joined = new Rider(rider.piece, rider.reversed !== reversed, joined);
  return joined;
}

/** Part of a source between two vertices. Cutting gives it two children, so each first piece roots a tree. */
export class Piece {
  readonly source: Source;
  readonly t0: number;
  readonly t1: number;
  from: Vertex;
  to: Vertex;
  /** Ends exactly on the vertices, so it is off the source by up to `drift`. */
  readonly curve: Bezier;
  drift = 0;
  depth = 0;
  first: Piece | undefined = undefined;
  second: Piece | undefined = undefined;
  /** The coincident pieces that this one stands for. */
  twins: Rider | undefined = undefined;
  /** Whether another piece stands for this one. */
  retired = false;

  // The box, with room for any later drift.
  minX = NaN;
  minY = NaN;
  maxX = NaN;
  maxY = NaN;
  // The chord's length and direction, and how far the curve may be to either side of it.
  length = NaN;
  unitX = NaN;
  unitY = NaN;
  low = NaN;
  high = NaN;
  /** Whether the chord can stand for the curve, whatever lies near. */
  flat = true;
  /** Whether the curve advances steadily along its chord, and so cannot cross itself. */
  tame = true;

  constructor(source: Source, t0: number, t1: number, from: Vertex, to: Vertex, curve: Bezier) {
    this.source = source;
    this.t0 = t0;
    this.t1 = t1;
    this.from = from;
    this.to = to;
    this.curve = curve;
    this.measure();
  }

  /** How far a point is along the chord. */
  along(x: number, y: number): number {
    return (x - this.curve[0]) * this.unitX + (y - this.curve[1]) * this.unitY;
  }

  /** How far a point is to the right of the chord, on screen. */
  across(x: number, y: number): number {
    return (y - this.curve[1]) * this.unitX - (x - this.curve[0]) * this.unitY;
  }

  /** Where the curve is that far along its chord. */
  parameterAt(along: number): number {
    const { curve: c, length } = this;
    const first = this.along(c[2], c[3]);
    const second = this.along(c[4], c[5]);
    return risingCubicRoot(-along, 3 * first, 3 * (second - 2 * first), length + 3 * (first - second));
  }

  halve(): void {
    this.divide(0.5, new Vertex(valueAt(this.curve, 0, 0.5), valueAt(this.curve, 1, 0.5)), 0);
  }

  /** Cuts at `u`, and bends the curve there to a vertex that is `distance` away. */
  cut(u: number, vertex: Vertex, distance: number): void {
    if (this.depth < UNBALANCED_DEPTH || Math.abs(u - 0.5) < 0.25) this.divide(u, vertex, distance);
    else {
      this.halve();
      (u < 0.5 ? this.first : this.second)?.divide(u < 0.5 ? 2 * u : 2 * u - 1, vertex, distance);
    }
  }

  /** Moves the ends to the survivors of their vertices. */
  follow(): void {
    if (this.from.mergedInto === undefined && this.to.mergedInto === undefined) return;
    this.from = current(this.from);
    this.to = current(this.to);
    const moved = fitEnds(this.curve, this.source.verb, this.from, this.to);
    this.drift += moved;
    if (moved > 1) this.source.bent = true;
    this.measure();
  }

  private divide(u: number, vertex: Vertex, distance: number): void {
    const t = this.t0 + u * (this.t1 - this.t0);
    this.first = this.child(0, u, this.t0, t, this.from, vertex, distance);
    this.second = this.child(u, 1, t, this.t1, vertex, this.to, distance);
    if (distance > 1) this.source.bent = true;
  }

  private child(u0: number, u1: number, t0: number, t1: number, from: Vertex, to: Vertex, distance: number): Piece {
    const { source } = this;
    const curve = blankBezier();
    if (source.verb === LINE) setLine(curve, from.x, from.y, to.x, to.y);
    else fitEnds(subCurve(this.curve, u0, u1, curve), source.verb, from, to);
    const child = new Piece(source, t0, t1, from, to, curve);
    child.drift = this.drift + distance;
    child.depth = this.depth + 1;
    child.twins = this.twins;
    return child;
  }

  private measure(): void {
    const { curve: c } = this;
    const { reach, verb } = this.source;
    const room = MOST_DRIFT * reach;
    this.minX = hullMin(c, 0) - room;
    this.minY = hullMin(c, 1) - room;
    this.maxX = hullMax(c, 0) + room;
    this.maxY = hullMax(c, 1) + room;
    const dx = c[6] - c[0];
    const dy = c[7] - c[1];
    const length = Math.sqrt(dx * dx + dy * dy);
    this.length = length;
    this.unitX = length > 0 ? dx / length : 1;
    this.unitY = length > 0 ? dy / length : 0;
    if (verb === LINE) {
      this.low = this.high = 0;
      return;
    }
    const along1 = this.along(c[2], c[3]);
    const along2 = this.along(c[4], c[5]);
    const across1 = this.across(c[2], c[3]);
    const across2 = this.across(c[4], c[5]);
    // The two handles together weigh at most 3/4 in any point of the curve.
    this.low = 0.75 * Math.min(0, across1, across2);
    this.high = 0.75 * Math.max(0, across1, across2);
    const overshoot = Math.max(-along1, -along2, along1 - length, along2 - length);
    this.flat = this.high - this.low <= reach && overshoot <= reach;
    // One cell of slack lets a handle that lies on its anchor pass.
    this.tame =
      Math.abs(across1) <= STEEPEST_LEG * along1 + 1 &&
      Math.abs(across2 - across1) <= STEEPEST_LEG * (along2 - along1) + 1 &&
      Math.abs(across2) <= STEEPEST_LEG * (length - along2) + 1;
  }
}

/** Moves each end of a curve to a point, together with its handle. Returns the longer move. */
export function fitEnds(c: Bezier, verb: number, from: Vertex, to: Vertex): number {
  const startX = from.x - c[0];
  const startY = from.y - c[1];
  const endX = to.x - c[6];
  const endY = to.y - c[7];
  if (verb === LINE) setLine(c, from.x, from.y, to.x, to.y);
  else {
    c[0] = from.x;
    c[1] = from.y;
    c[2] += startX;
    c[3] += startY;
    c[4] += endX;
    c[5] += endY;
    c[6] = to.x;
    c[7] = to.y;
  }
  return Math.sqrt(Math.max(startX * startX + startY * startY, endX * endX + endY * endY));
}

/** The uncut pieces under the roots that still stand for themselves, in order, with their ends up to date. */
export function leavesOf(roots: readonly Piece[]): Piece[] {
  const leaves: Piece[] = [];
  const later: Piece[] = [];
  for (const root of roots) {
    for (let piece: Piece | undefined = root; piece; piece = later.pop()) {
      for (; piece.first; piece = piece.first) later.push(piece.second as Piece);
      if (piece.retired) continue;
      piece.follow();
      if (piece.from !== piece.to) leaves.push(piece);
    }
  }
  return leaves;
}

/** Halves a piece until each part is flat or, if that is enough, tame. The parts are added to `parts`. */
export function refine(piece: Piece, tameIsEnough: boolean, parts: Piece[]): void {
  if (piece.flat || (tameIsEnough && piece.tame)) parts.push(piece);
  else {
    piece.halve();
    refine(piece.first as Piece, tameIsEnough, parts);
    refine(piece.second as Piece, tameIsEnough, parts);
  }
}
