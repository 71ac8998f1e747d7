// Tracing a round shape to within rounding error takes hundreds of cubics. Most pairs of shapes are settled by a rough
// trace, of one cubic for each quarter turn: outlines that keep clear of each other lie as the true ones do.
import { QUARTER_TURN_ERROR } from '../geom/curve/arcs.js';
import { edgeContacts } from '../geom/query/contacts.js';
import type { Ruler } from '../geom/query/ruler.js';
import { RoundShape } from '../geom/shapes/round-shape.js';
import { Geometry } from '../geom/shapes/stream-shape.js';
import type { PathLike } from '../parse/to-path.js';
import { type Measurable, toMeasurable } from './measurable.js';
import { reachOf, rimOf, trueGeometry } from './true-geometry.js';

/** Rough outlines are clear of each other at this many times their error. */
const CLEARANCE = 4;

const roughTraces = new WeakMap<RoundShape, Geometry>();

/** Two shapes that are to be compared. */
export class ShapePair {
  readonly a: Measurable;
  readonly b: Measurable;
  /** The gap that rounding may leave where they meet. */
  readonly reach: number;

  constructor(a: PathLike, b: PathLike, names: readonly string[] = ['a', 'b']) {
    this.a = toMeasurable(a, names[0]);
    this.b = toMeasurable(b, names[1]);
    this.reach = Math.max(reachOf(this.a), reachOf(this.b));
  }

  get hasRoundShape(): boolean {
    return this.a instanceof RoundShape || this.b instanceof RoundShape;
  }

  /** Whether the boxes are too far apart for the shapes to meet. */
  get isApart(): boolean {
    const [p, q] = [this.a.bounds(), this.b.bounds()];
    return Math.max(p.x - q.maxX, q.x - p.maxX, p.y - q.maxY, q.y - p.maxY) > this.reach;
  }

  /** Whether rough traces show that the outlines do not meet. */
  get isRoughlyClear(): boolean {
    if (!this.hasRoundShape) return false;
    const clearance = CLEARANCE * (roughError(this.a) + roughError(this.b) + this.reach);
    return !edgesMeet(rimOf(roughGeometry(this.a)), rimOf(roughGeometry(this.b)), clearance);
  }

  /** The fewest segments that lie to each other as the shapes do. */
  geometries(): Geometry[] {
    return [this.a, this.b].map(this.isRoughlyClear ? roughGeometry : trueGeometry);
  }
}

/** The ends and the middle of each of its edges are on the true outline. */
export function roughGeometry(shape: Measurable): Geometry {
  if (!(shape instanceof RoundShape)) return shape.geometry;
  let geometry = roughTraces.get(shape);
  if (!geometry) {
    geometry = new Geometry(shape.trace(Infinity), false);
    roughTraces.set(shape, geometry);
  }
  return geometry;
}

export function edgesMeet(ruler: Ruler, other: Ruler, reach: number): boolean {
  const meet = (edge: number, otherEdge: number): boolean =>
    edgeContacts(ruler, edge, other, otherEdge, reach).length > 0;
  return ruler.tree.somePair(other.tree, reach, meet);
}

function roughError(shape: Measurable): number {
  return shape instanceof RoundShape ? (QUARTER_TURN_ERROR * Math.max(0, shape.width, shape.height)) / 2 : 0;
}
