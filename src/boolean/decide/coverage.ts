import { NONE } from '../records/riders.js';
import type { Work } from '../records/work.js';

export type Operation = 'union' | 'intersect' | 'subtract' | 'xor';

/** Names a place by the operands that cover it. */
export interface Judge {
  /** Hears that an operand has begun or ceased to cover the place. */
  toggle(operand: number, covers: boolean): void;
  /** A number for the place, which is 0 if no operand covers it. */
  verdict(): number;
}

/** Gives 1 for a place that the result of an operation fills. */
export class FillJudge implements Judge {
  private readonly operation: Operation;
  private readonly operands: number;
  private covering = 0;
  private firstCovers = false;

  constructor(operation: Operation, operands: number) {
    this.operation = operation;
    this.operands = operands;
  }

  toggle(operand: number, covers: boolean): void {
    this.covering += covers ? 1 : -1;
    if (operand === 0) this.firstCovers = covers;
  }

  verdict(): number {
    const { operation, covering } = this;
    if (operation === 'union') return +(covering > 0);
    if (operation === 'intersect') return +(covering === this.operands);
    return operation === 'xor' ? covering & 1 : +(covering === 1 && this.firstCovers);
  }
}

/** Each operand's winding number at a moving point. All are 0 again once it has come back outside. */
export class Coverage {
  private readonly judge: Judge;
  /** Whether some place has had a winding number below 0. */
  hasBeenNegative = false;
  private negatives = 0;
  /** The bits of a winding number that count: the lowest under evenodd, all under nonzero. */
  private readonly masks: Int32Array;
  private readonly windings: Int32Array;

  constructor(evenOdd: readonly boolean[], judge: Judge) {
    this.judge = judge;
    this.masks = new Int32Array(evenOdd.length);
    for (let i = 0; i < evenOdd.length; i++) this.masks[i] = evenOdd[i] ? 1 : -1;
    this.windings = new Int32Array(evenOdd.length);
  }

  isEvenOdd(operand: number): boolean {
    return this.masks[operand] === 1;
  }

  verdict(): number {
    if (this.negatives > 0) this.hasBeenNegative = true;
    return this.judge.verdict();
  }

  /** Steps over a half-edge from its left to its right. */
  stepOver({ graph, riders, pieces, sources }: Work, edge: number): void {
    const { windings, masks } = this;
    for (let rider = graph.riders[edge >> 1]; rider !== NONE; rider = riders.next[rider]) {
      const source = pieces.source[riders.piece[rider]];
      const operand = sources.operand[source];
      const before = windings[operand];
      const after = before + (riders.reversed[rider] === (edge & 1) ? sources.weight[source] : -sources.weight[source]);
      windings[operand] = after;
      this.negatives += (after >>> 31) - (before >>> 31);
      const covers = (after & masks[operand]) !== 0;
      if (covers !== ((before & masks[operand]) !== 0)) this.judge.toggle(operand, covers);
    }
  }
}
