// Places on a stream, by length along it or by nearness. Each table is built by the first query that needs it.
import { type Bezier, blankBezier, clamp, hullMax, hullMin, norm } from '../curve/bezier.js';
import { CurveRuler } from '../curve/curve-ruler.js';
import { distanceAt, nearestOnLine } from '../curve/nearest.js';
import { refinedNearestOnCurve } from '../curve/nearest-refined.js';
import { SpanFits } from '../curve/span-fits.js';
import { BoxTree } from '../spatial/box-tree.js';
import { EdgeList } from '../stream/edge-list.js';
import type { Stream } from '../stream/stream.js';

/** A parameter on one edge. */
export interface Place {
  edge: number;
  t: number;
}

/** A table is several times the size of its curve, so past this many only those that are asked about are kept. */
const MOST_KEPT_TABLES = 4096;

const rulers = new WeakMap<Stream, Ruler>();
const scratch: Bezier = /* @__PURE__ */ blankBezier();

export function rulerOf(stream: Stream): Ruler {
  let ruler = rulers.get(stream);
  if (!ruler) {
    ruler = new Ruler(stream);
    rulers.set(stream, ruler);
  }
  return ruler;
}

export class Ruler extends EdgeList {
  private cachedMarks: Float64Array | undefined = undefined;
  private cachedTree: BoxTree | undefined = undefined;
  private readonly curves: (CurveRuler | undefined)[] = [];
  private readonly fits: SpanFits = new SpanFits();
  private readonly trueLength: number | undefined;

  /** Where the stream stands in for a shape of a known length, its own is stretched to that. */
  constructor(stream: Stream, trueLength?: number) {
    super(stream);
    this.trueLength = trueLength;
  }

  /** The length before each edge, and then the whole length. */
  get marks(): Float64Array {
    this.cachedMarks ??= this.measure();
    return this.cachedMarks;
  }

  get length(): number {
    return this.marks[this.size];
  }

  /** An index of the edges, by the boxes of their control points. */
  get tree(): BoxTree {
    this.cachedTree ??= this.treeOf(new Int32Array(this.size).map((_, edge) => edge));
    return this.cachedTree;
  }

  /** An index of some edges, whose items are positions in that list. */
  treeOf(edges: ArrayLike<number>): BoxTree {
    const boxes = new Float64Array(4 * edges.length);
    for (let i = 0; i < edges.length; i++) {
      const c = this.load(edges[i], scratch);
      for (let axis = 0; axis < 2; axis++) {
        boxes[4 * i + axis] = hullMin(c, axis);
        boxes[4 * i + axis + 2] = hullMax(c, axis);
      }
    }
    return new BoxTree(boxes);
  }

  /** The first edge to reach a length from 0 to the whole. Edges of no length are passed over, if there are others. */
  edgeAt(length: number): number {
    const { marks } = this;
    if (marks[this.size] === 0) return 0;
    const wanted = length > 0 ? length : Number.MIN_VALUE;
    let low = 0;
    // Arithmetic in place of a branch, which the processor would guess wrong half the time.
    for (let count = this.size; count > 1; count -= count >> 1)
      low += (count >> 1) * +(marks[low + (count >> 1)] < wanted);
    return low;
  }

  /** The parameter of an edge at a length along the whole stream. */
  parameterAt(edge: number, length: number): number {
    const { marks } = this;
    if (length <= marks[edge]) return 0;
    if (length >= marks[edge + 1]) return 1;
    const along = length - marks[edge];
    if (!this.isCurved(edge)) return along / (marks[edge + 1] - marks[edge]);
    return this.curveRuler(edge).parameterAt(along);
  }

  lengthAt(edge: number, t: number): number {
    const start = this.marks[edge];
    const end = this.marks[edge + 1];
    if (t === 0 || t === 1) return t === 0 ? start : end;
    const along = this.isCurved(edge) ? this.curveRuler(edge).lengthAt(t) : t * (end - start);
    return clamp(start + along, start, end);
  }

  /** Of equally near places, the first. */
  nearest(x: number, y: number): Place & { distance: number } {
    const best = { edge: 0, t: 0, distance: Infinity };
    this.tree.visitNearest(x, y, (edge) => {
      const c = this.load(edge, scratch);
      const t = this.isCurved(edge) ? refinedNearestOnCurve(c, x, y) : nearestOnLine(c[0], c[1], c[6], c[7], x, y);
      const distance = distanceAt(c, t, x, y);
      if (distance < best.distance || (distance === best.distance && edge < best.edge)) {
        best.edge = edge;
        best.t = t;
        best.distance = distance;
      }
      return best.distance;
    });
    return best;
  }

  curveRuler(edge: number): CurveRuler {
    this.curves[edge] ??= new CurveRuler(this.load(edge, scratch), this.fits);
    return this.curves[edge];
  }

  private measure(): Float64Array {
    const marks = new Float64Array(this.size + 1);
    // Kahan's summation keeps the rounding of a million additions out of the total.
    for (let edge = 0, lost = 0; edge < this.size; edge++) {
      const c = this.load(edge, scratch);
      const curve = this.isCurved(edge) ? new CurveRuler(c, this.fits) : undefined;
      this.curves.push(edge < MOST_KEPT_TABLES ? curve : undefined);
      const length = curve ? curve.length : norm(c[6] - c[0], c[7] - c[1]);
      const step = length > 0 ? Math.max(0, length + lost) : 0;
      marks[edge + 1] = marks[edge] + step;
      if (marks[edge + 1] < Infinity) lost += length - (marks[edge + 1] - marks[edge]);
    }
    const { trueLength } = this;
    const total = marks[this.size];
    return trueLength && total && total !== trueLength ? marks.map((mark) => (mark / total) * trueLength) : marks;
  }
}
