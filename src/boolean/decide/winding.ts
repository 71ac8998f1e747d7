// Decides which side of each edge is filled. One exact ray gives the windings beside one vertex of each connected
// part, and all others follow by stepping over edges, so no two answers can contradict each other.
import type { HalfEdge } from '../records/half-edge.js';
import { PartSweep } from './part-sweep.js';

export type Operation = 'union' | 'intersect' | 'subtract' | 'xor';

/** Each operand's winding number at a moving point. */
class Coverage {
  private readonly operation: Operation;
  /** The bits of a winding number that count: the lowest under evenodd, all under nonzero. */
  private readonly masks: readonly number[];
  private readonly windings: number[];
  private covering = 0;

  constructor(operation: Operation, evenOdd: readonly boolean[]) {
    this.operation = operation;
    this.masks = evenOdd.map((isEvenOdd) => (isEvenOdd ? 1 : -1));
    this.windings = evenOdd.map(() => 0);
  }

  /** Steps over an edge from its left to its right. */
  stepOver(edge: HalfEdge): void {
    const { windings, masks } = this;
    for (let rider: HalfEdge['riders'] | undefined = edge.riders; rider; rider = rider.next) {
      const { operand } = rider.piece.source;
      if (windings[operand] & masks[operand]) this.covering--;
      windings[operand] += rider.reversed === edge.backward ? 1 : -1;
      if (windings[operand] & masks[operand]) this.covering++;
    }
  }

  get isFilled(): boolean {
    const { operation, covering } = this;
    if (operation === 'union') return covering > 0;
    if (operation === 'intersect') return covering === this.windings.length;
    if (operation === 'xor') return covering % 2 === 1;
    return covering === 1 && (this.windings[0] & this.masks[0]) !== 0;
  }
}

export function markFilledSides(edges: readonly HalfEdge[], operation: Operation, evenOdd: readonly boolean[]): void {
  const coverage = new Coverage(operation, evenOdd);
  const sweep = new PartSweep(edges);
  for (const start of sweep.starts) {
    if (start.origin.visited) continue;
    const crossed = sweep.edgesLeftOf(start.origin);
    for (const edge of crossed) coverage.stepOver(edge);
    sweep.add(markConnected(start, coverage));
    for (const edge of crossed) coverage.stepOver(edge.opposite);
  }
}

/**
 * A depth-first walk that goes once round each vertex. A full turn leaves the windings as it found them.
 * Returns the part's edges that lead upwards.
 */
function markConnected(start: HalfEdge, coverage: Coverage): HalfEdge[] {
  const upward: HalfEdge[] = [];
  const trail: HalfEdge[] = [];
  let edge = start;
  let last = edge.previous;
  start.origin.visited = true;
  for (;;) {
    edge.filledOnLeft = coverage.isFilled;
    if (edge.opposite.origin.row < edge.origin.row) upward.push(edge);
    if (!edge.opposite.origin.visited) {
      // What is on the left of an edge is also on the left of the one after its opposite.
      trail.push(edge, last);
      last = edge.opposite;
      edge = last.next;
      edge.origin.visited = true;
      continue;
    }
    coverage.stepOver(edge);
    while (edge === last) {
      if (trail.length === 0) return upward;
      last = trail.pop() as HalfEdge;
      edge = trail.pop() as HalfEdge;
      coverage.stepOver(edge);
    }
    edge = edge.next;
  }
}
