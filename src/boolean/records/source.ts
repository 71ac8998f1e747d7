import type { Bezier } from '../../geom/curve/bezier.js';

/** One segment of an operand. */
export class Source {
  /** Rises through the operands, and along each. */
  readonly id: number;
  readonly operand: number;
  readonly verb: number;
  readonly curve: Bezier;
  /** A quadratic's own control point, which raising it to a cubic rounds. */
  readonly control: readonly number[] | undefined;
  /** Things this close to the segment count as on it. */
  reach = NaN;
  /** The reach that the operand allows its longest segments. */
  operandReach = NaN;
  /** Whether snapping has moved some piece of it. */
  bent = false;

  constructor(id: number, operand: number, verb: number, curve: Bezier, control: readonly number[] | undefined) {
    this.id = id;
    this.operand = operand;
    this.verb = verb;
    this.curve = curve;
    this.control = control;
  }
}
