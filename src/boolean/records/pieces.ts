import { type Bezier, blankBezier, clamp, greater, lesser, setLine, valueAt } from '../../geom/curve/bezier.js';
import { risingCubicRoot } from '../../geom/curve/roots.js';
import { grown, type IntList } from '../../geom/stream/lists.js';
import { LINE } from '../../geom/stream/stream.js';
import { fitEnds, loadCurve, splitThrough, storeCurve } from './curves.js';
import { FIRST_CAPACITY, MAX_PIECES, nextCapacity, tooManyPieces } from './limits.js';
import { NONE } from './riders.js';
import type { Sources } from './sources.js';
import { hullLower, hullUpper, lower, upper } from './spans.js';
import { COMPUTED, type Vertices } from './vertices.js';

/** All the snapping done to a piece moves it by at most this many times its reach. */
export const MOST_DRIFT = 1.5;
/** A piece is tame when no leg of its control polygon is steeper than this against its chord: 50°. */
const STEEPEST_LEG = 1.2;
/** Past this depth an off-centre cut halves first, so that cuts arriving in order still make a shallow tree. */
const UNBALANCED_DEPTH = 8;

// The flags of a piece.
/** Its chord can stand for its curve, whatever lies near. */
export const FLAT = 1;
/** It advances steadily along its chord, and so cannot cross itself. */
export const TAME = 2;
export const STRAIGHT = 4;
/** Another piece stands for it. */
export const RETIRED = 8;

// The numbers in `measures`, at SIZE for each piece. The box has room for any later drift.
export const MIN_X = 0;
export const MIN_Y = 1;
export const MAX_X = 2;
export const MAX_Y = 3;
/** The chord's direction and length, and how far the curve may be to either side of it. */
export const UNIT_X = 4;
export const UNIT_Y = 5;
export const LENGTH = 6;
export const LOW = 7;
export const HIGH = 8;
export const REACH = 9;
/** How far it is off its source. */
export const DRIFT = 10;
/** Its parameters on the source. */
export const T0 = 11;
export const T1 = 12;
export const SIZE = 13;

const whole: Bezier = blankBezier();
const part: Bezier = blankBezier();

/** Parts of sources, each between two vertices. Cutting gives a piece two children, so each first piece roots a tree. */
export class Pieces {
  count = 0;
  /** Whether some piece has been cut again and again from one end, as happens where many run along each other. */
  isBundled = false;
  /** Eight numbers for each, as in a Bezier. It ends exactly on the vertices. */
  curves: Float64Array = new Float64Array(8 * FIRST_CAPACITY);
  measures: Float64Array = new Float64Array(SIZE * FIRST_CAPACITY);
  from: Int32Array = new Int32Array(FIRST_CAPACITY);
  to: Int32Array = new Int32Array(FIRST_CAPACITY);
  source: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** The first child, which the second follows; or NONE. */
  child: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** The first rider of the coincident pieces that it stands for, or NONE. */
  twins: Int32Array = new Int32Array(FIRST_CAPACITY);
  flags: Uint8Array = new Uint8Array(FIRST_CAPACITY);
  private depth: Uint8Array = new Uint8Array(FIRST_CAPACITY);
  private readonly vertices: Vertices;
  private readonly sources: Sources;

  constructor(vertices: Vertices, sources: Sources) {
    this.vertices = vertices;
    this.sources = sources;
  }

  /** `curve` must end on the vertices. */
  add(source: number, t0: number, t1: number, from: number, to: number, curve: Bezier): number {
    if (this.count === this.from.length) this.reserve(nextCapacity(this.count));
    const piece = this.count++;
    const { measures } = this;
    this.from[piece] = from;
    this.to[piece] = to;
    this.source[piece] = source;
    this.child[piece] = this.twins[piece] = NONE;
    this.depth[piece] = 0;
    measures[SIZE * piece + REACH] = this.sources.reach[source];
    measures[SIZE * piece + DRIFT] = 0;
    measures[SIZE * piece + T0] = t0;
    measures[SIZE * piece + T1] = t1;
    this.setCurve(piece, curve, this.sources.verb[source] === LINE);
    return piece;
  }

  /** How far a point is along the chord. */
  along(piece: number, x: number, y: number): number {
    const { curves, measures } = this;
    return (
      (x - curves[8 * piece]) * measures[SIZE * piece + UNIT_X] +
      (y - curves[8 * piece + 1]) * measures[SIZE * piece + UNIT_Y]
    );
  }

  /** How far a point is to the right of the chord, on screen. */
  across(piece: number, x: number, y: number): number {
    const { curves, measures } = this;
    return (
      (y - curves[8 * piece + 1]) * measures[SIZE * piece + UNIT_X] -
      (x - curves[8 * piece]) * measures[SIZE * piece + UNIT_Y]
    );
  }

  /** Where the curve is that far along its chord, from 0 to 1. */
  parameterAt(piece: number, along: number): number {
    const { curves: c } = this;
    const length = this.measures[SIZE * piece + LENGTH];
    if (this.flags[piece] & STRAIGHT) return clamp(along / length || 0, 0, 1);
    const first = this.along(piece, c[8 * piece + 2], c[8 * piece + 3]);
    const second = this.along(piece, c[8 * piece + 4], c[8 * piece + 5]);
    return risingCubicRoot(-along, 3 * first, 3 * (second - 2 * first), length + 3 * (first - second));
  }

  halve(piece: number): void {
    const c = loadCurve(this.curves, piece, whole);
    this.divide(piece, 0.5, this.vertices.add(valueAt(c, 0, 0.5), valueAt(c, 1, 0.5), COMPUTED), 0);
  }

  /** `divide`, for cuts that may arrive in order. */
  cut(piece: number, u: number, vertex: number, distance: number): void {
    if (this.depth[piece] < UNBALANCED_DEPTH || Math.abs(u - 0.5) < 0.25) this.divide(piece, u, vertex, distance);
    else {
      this.isBundled = true;
      this.halve(piece);
      this.divide(this.child[piece] + (u < 0.5 ? 0 : 1), u < 0.5 ? 2 * u : 2 * u - 1, vertex, distance);
    }
  }

  /** Halves a piece until each part has one of the flags, and adds the parts to a list. */
  refine(piece: number, flags: number, parts?: IntList): void {
    if (this.flags[piece] & flags) parts?.push(piece);
    else {
      this.halve(piece);
      this.refine(this.child[piece], flags, parts);
      this.refine(this.child[piece] + 1, flags, parts);
    }
  }

  /** Whether other pieces are known to stand for all of it. */
  isSpent(piece: number): boolean {
    const { flags, child } = this;
    if (child[piece] !== NONE) flags[piece] |= flags[child[piece]] & flags[child[piece] + 1] & RETIRED;
    return (flags[piece] & RETIRED) !== 0;
  }

  /** Moves the ends to the survivors of their vertices. */
  follow(piece: number): void {
    const { heir } = this.vertices;
    const from = this.from[piece];
    const to = this.to[piece];
    if (heir[from] !== from || heir[to] !== to)
      this.moveEnds(piece, this.vertices.current(from), this.vertices.current(to));
  }

  /** Adds the uncut pieces under a root that still stand for themselves, in order, with their ends up to date. */
  addLeaves(root: number, leaves: IntList): void {
    let piece = root;
    for (; this.child[piece] !== NONE; piece = this.child[piece] + 1) this.addLeaves(this.child[piece], leaves);
    if (this.flags[piece] & RETIRED) return;
    this.follow(piece);
    if (this.from[piece] !== this.to[piece]) leaves.push(piece);
  }

  reserve(capacity: number): void {
    if (capacity <= this.from.length) return;
    if (this.count >= MAX_PIECES) throw tooManyPieces();
    const length = Math.min(capacity, MAX_PIECES);
    this.curves = grown(this.curves, 8 * length);
    this.measures = grown(this.measures, SIZE * length);
    this.from = grown(this.from, length);
    this.to = grown(this.to, length);
    this.source = grown(this.source, length);
    this.child = grown(this.child, length);
    this.twins = grown(this.twins, length);
    this.flags = grown(this.flags, length);
    this.depth = grown(this.depth, length);
  }

  private moveEnds(piece: number, from: number, to: number): void {
    const { x, y } = this.vertices;
    const source = this.source[piece];
    const verb = this.sources.verb[source];
    const moved = fitEnds(loadCurve(this.curves, piece, whole), verb, x[from], y[from], x[to], y[to]);
    this.from[piece] = from;
    this.to[piece] = to;
    if (moved === 0) return;
    this.measures[SIZE * piece + DRIFT] += moved;
    if (moved > 1) this.sources.bent[source] = 1;
    this.setCurve(piece, whole, verb === LINE);
  }

  /** Cuts at `u`, and bends the curve there to a vertex that is `distance` away. */
  divide(piece: number, u: number, vertex: number, distance: number): void {
    const source = this.source[piece];
    const t0 = this.measures[SIZE * piece + T0];
    const t1 = this.measures[SIZE * piece + T1];
    const t = t0 + u * (t1 - t0);
    const x = this.vertices.x[vertex];
    const y = this.vertices.y[vertex];
    loadCurve(this.curves, piece, whole);
    if (this.flags[piece] & STRAIGHT) {
      setLine(part, whole[0], whole[1], x, y);
      setLine(whole, x, y, whole[6], whole[7]);
    } else splitThrough(whole, u, x, y, part);
    const first = this.add(source, t0, t, this.from[piece], vertex, part);
    this.add(source, t, t1, vertex, this.to[piece], whole);
    const { measures, depth, twins } = this;
    this.child[piece] = first;
    measures[SIZE * first + DRIFT] = measures[SIZE * (first + 1) + DRIFT] = measures[SIZE * piece + DRIFT] + distance;
    depth[first] = depth[first + 1] = Math.min(UNBALANCED_DEPTH, depth[piece] + 1);
    twins[first] = twins[first + 1] = twins[piece];
    if (distance > 1) this.sources.bent[source] = 1;
  }

  private setCurve(piece: number, c: Bezier, isStraight: boolean): void {
    const { measures: m } = this;
    const at = SIZE * piece;
    storeCurve(this.curves, piece, c);
    const reach = m[at + REACH];
    const room = MOST_DRIFT * reach;
    m[at + MIN_X] = hullLower(c, 0) - room;
    m[at + MIN_Y] = hullLower(c, 1) - room;
    m[at + MAX_X] = hullUpper(c, 0) + room;
    m[at + MAX_Y] = hullUpper(c, 1) + room;
    const dx = c[6] - c[0];
    const dy = c[7] - c[1];
    const length = Math.sqrt(dx * dx + dy * dy);
    const unitX = length > 0 ? dx / length : 1;
    const unitY = length > 0 ? dy / length : 0;
    m[at + LENGTH] = length;
    m[at + UNIT_X] = unitX;
    m[at + UNIT_Y] = unitY;
    if (isStraight) {
      m[at + LOW] = m[at + HIGH] = 0;
      this.flags[piece] = STRAIGHT | FLAT | TAME;
      return;
    }
    const along1 = (c[2] - c[0]) * unitX + (c[3] - c[1]) * unitY;
    const along2 = (c[4] - c[0]) * unitX + (c[5] - c[1]) * unitY;
    const across1 = (c[3] - c[1]) * unitX - (c[2] - c[0]) * unitY;
    const across2 = (c[5] - c[1]) * unitX - (c[4] - c[0]) * unitY;
    // The two handles together weigh at most 3/4 in any point of the curve.
    const low = 0.75 * lower(0, lower(across1, across2));
    const high = 0.75 * upper(0, upper(across1, across2));
    m[at + LOW] = low;
    m[at + HIGH] = high;
    const isFlat = high - low <= reach && lesser(along1, along2) >= -reach && greater(along1, along2) <= length + reach;
    // One cell of slack lets a handle that lies on its anchor pass.
    const isTame =
      Math.abs(across1) <= STEEPEST_LEG * along1 + 1 &&
      Math.abs(across2 - across1) <= STEEPEST_LEG * (along2 - along1) + 1 &&
      Math.abs(across2) <= STEEPEST_LEG * (length - along2) + 1;
    this.flags[piece] = (isFlat ? FLAT : 0) | (isTame ? TAME : 0);
  }
}
