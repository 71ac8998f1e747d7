// Decides what lies on each side of each edge. One exact ray gives the windings beside one vertex of each connected
// part, and all others follow by stepping over edges, so no two answers can contradict each other.

import { atLeast, IntList } from '../../geom/stream/lists.js';
import { FIRST_CAPACITY } from '../records/limits.js';
import type { Work } from '../records/work.js';
import type { Coverage } from './coverage.js';
import { PartSweep } from './part-sweep.js';

const UNDECIDED = -1;

export class Decider {
  private readonly work: Work;
  private readonly sweep: PartSweep;
  private readonly trail = new IntList();
  /** The half-edges of the last part that lead upwards. */
  private readonly upward = new IntList();
  private visited: Uint8Array = new Uint8Array(FIRST_CAPACITY);

  constructor(work: Work) {
    this.work = work;
    this.sweep = new PartSweep(work);
  }

  /** Fills in the graph's `left` with the judge's verdicts. */
  markSides(coverage: Coverage): void {
    const { work, sweep } = this;
    const { graph, vertices } = work;
    this.visited = atLeast(this.visited, vertices.count).fill(0, 0, vertices.count);
    const { items: starts, count } = sweep.begin();
    for (let i = 0, marked = 0; i < count && marked < graph.count; i++) {
      if (this.visited[starts[i]]) continue;
      const crossed = sweep.edgesLeftOf(starts[i]);
      for (let k = 0; k < crossed.count; k++) coverage.stepOver(work, crossed.items[k]);
      marked += this.markConnected(starts[i], coverage);
      for (let k = 0; k < crossed.count; k++) coverage.stepOver(work, crossed.items[k] ^ 1);
      if (marked < graph.count) sweep.add(this.upward);
    }
  }

  /** A depth-first walk that goes once round each vertex. A full turn leaves the windings as it found them. Returns its count of half-edges. */
  private markConnected(start: number, coverage: Coverage): number {
    const { work, visited, trail, upward } = this;
    const { origin, next, previous, left, first } = work.graph;
    const { cells } = work.vertices;
    let edge = first[start];
    let last = previous[edge];
    let verdict = coverage.verdict();
    let marked = 0;
    visited[start] = 1;
    upward.count = 0;
    for (;;) {
      const end = origin[edge ^ 1];
      if (verdict === UNDECIDED) verdict = coverage.verdict();
      left[edge] = verdict;
      marked++;
      if (cells[2 * end + 1] < cells[2 * origin[edge] + 1]) upward.push(edge);
      if (!visited[end]) {
        // What is on the left of an edge is also on the left of the one after its opposite.
        trail.push(edge);
        trail.push(last);
        last = edge ^ 1;
        edge = next[last];
        visited[end] = 1;
        continue;
      }
      verdict = UNDECIDED;
      coverage.stepOver(work, edge);
      while (edge === last) {
        if (trail.count === 0) return marked;
        last = trail.items[--trail.count];
        edge = trail.items[--trail.count];
        coverage.stepOver(work, edge);
      }
      edge = next[edge];
    }
  }
}
