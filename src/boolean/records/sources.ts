import type { Bezier } from '../../geom/curve/bezier.js';
import { grown } from '../../geom/stream/lists.js';
import { LINE } from '../../geom/stream/stream.js';
import { loadCurve, storeCurve } from './curves.js';
import { FIRST_CAPACITY, nextCapacity } from './limits.js';

/** The operands' segments in working units, numbered through the operands and along each. */
export class Sources {
  count = 0;
  /** Eight numbers for each, as in a Bezier. */
  curves: Float64Array = new Float64Array(8 * FIRST_CAPACITY);
  /** LINE, QUAD or CUBIC. */
  verb: Uint8Array = new Uint8Array(FIRST_CAPACITY);
  operand: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** How much stepping over it changes its operand's winding number. */
  weight: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** Things this close to the segment count as on it. */
  reach: Float64Array = new Float64Array(FIRST_CAPACITY);
  /** The reach that its operand allows the longest segments. */
  operandReach: Float64Array = new Float64Array(FIRST_CAPACITY);
  /** 1 if snapping has moved some piece of it. */
  bent: Uint8Array = new Uint8Array(FIRST_CAPACITY);
  /** The control points of quadratics, which raising them to cubics rounds. */
  readonly controls = new Map<number, readonly [x: number, y: number]>();

  add(curve: Bezier, verb: number, operand: number): number {
    if (this.count === this.verb.length) this.reserve(nextCapacity(this.count));
    const source = this.count++;
    storeCurve(this.curves, source, curve);
    this.verb[source] = verb;
    this.operand[source] = operand;
    this.weight[source] = 1;
    this.bent[source] = 0;
    return source;
  }

  /** A line that stands for others, in the operand of `model`. */
  addWeighted(line: Bezier, weight: number, reach: number, model: number): number {
    const source = this.add(line, LINE, this.operand[model]);
    this.weight[source] = weight;
    this.reach[source] = reach;
    this.operandReach[source] = this.operandReach[model];
    return source;
  }

  load(source: number, into: Bezier): Bezier {
    return loadCurve(this.curves, source, into);
  }

  reserve(capacity: number): void {
    if (capacity <= this.verb.length) return;
    this.curves = grown(this.curves, 8 * capacity);
    this.verb = grown(this.verb, capacity);
    this.operand = grown(this.operand, capacity);
    this.weight = grown(this.weight, capacity);
    this.reach = grown(this.reach, capacity);
    this.operandReach = grown(this.operandReach, capacity);
    this.bent = grown(this.bent, capacity);
  }
}
