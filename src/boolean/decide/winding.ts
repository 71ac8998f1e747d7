// Decides which side of each edge is filled. One exact ray gives the windings beside one vertex of each connected
// part, and all others follow by stepping over edges, so no two answers can contradict each other.
import type { HalfEdge } from '../records/half-edge.js';
import { PartSweep } from './part-sweep.js';

export type Operation = 'union' | 'intersect' | 'subtract' | 'xor';

export type Mark = (edge: HalfEdge, covering: ReadonlySet<number>) => void;

/** Each operand's winding number at a moving point. */
class Coverage {
  /** The bits of a winding number that count: the lowest under evenodd, all under nonzero. */
  private readonly masks: readonly number[];
  private readonly windings: number[];
  /** The operands that cover the point. */
  readonly covering = new Set<number>();

  constructor(evenOdd: readonly boolean[]) {
    this.masks = evenOdd.map((isEvenOdd) => (isEvenOdd ? 1 : -1));
    this.windings = evenOdd.map(() => 0);
  }

  /** Steps over an edge from its left to its right. */
  stepOver(edge: HalfEdge): void {
    const { windings, masks } = this;
    for (let rider: HalfEdge['riders'] | undefined = edge.riders; rider; rider = rider.next) {
      const { operand } = rider.piece.source;
      windings[operand] += rider.reversed === edge.backward ? 1 : -1;
      if (windings[operand] & masks[operand]) this.covering.add(operand);
      else this.covering.delete(operand);
    }
  }
}

/** Tells `mark` which operands cover the left of each edge. */
export function markSides(edges: readonly HalfEdge[], evenOdd: readonly boolean[], mark: Mark): void {
  const coverage = new Coverage(evenOdd);
  const sweep = new PartSweep(edges);
  for (const start of sweep.starts) {
    if (start.origin.visited) continue;
    const crossed = sweep.edgesLeftOf(start.origin);
    for (const edge of crossed) coverage.stepOver(edge);
    sweep.add(markConnected(start, coverage, mark));
    for (const edge of crossed) coverage.stepOver(edge.opposite);
  }
}

/**
 * A depth-first walk that goes once round each vertex. A full turn leaves the windings as it found them.
 * Returns the part's edges that lead upwards.
 */
function markConnected(start: HalfEdge, coverage: Coverage, mark: Mark): HalfEdge[] {
  const upward: HalfEdge[] = [];
  const trail: HalfEdge[] = [];
  let edge = start;
  let last = edge.previous;
  start.origin.visited = true;
  for (;;) {
    mark(edge, coverage.covering);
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
