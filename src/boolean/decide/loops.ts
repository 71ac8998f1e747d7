// Links the edges between filled and empty into loops. Round any vertex they leave and arrive by turns, so every
// loop closes. The fill is on the right: outer loops run clockwise on screen, and holes the other way.

import { atLeast, IntList } from '../../geom/stream/lists.js';
import { FIRST_CAPACITY } from '../records/limits.js';
import type { Work } from '../records/work.js';

// What is known of a half-edge.
const INNER = 0;
const UNTRACED = 1;
const TRACED = 2;

/** The half-edges of a loop are those of a list from `start` up to `end`. */
export type LoopVisitor = (edges: Int32Array, start: number, end: number) => void;

export class LoopTracer {
  private readonly work: Work;
  private readonly trail = new IntList();
  /** Both are all zeros between calls. */
  private states: Uint8Array = new Uint8Array(2 * FIRST_CAPACITY);
  /** For each vertex, 1 more than where the trail left it. */
  private positions: Int32Array = new Int32Array(FIRST_CAPACITY);

  constructor(work: Work) {
    this.work = work;
  }

  /** `border` lists the half-edges with the fill on their right alone. No loop passes a vertex twice, so shapes that only touch stay apart. */
  trace(border: ArrayLike<number>, count: number, visit: LoopVisitor): void {
    const { graph, vertices } = this.work;
    this.states = atLeast(this.states, graph.count);
    this.positions = atLeast(this.positions, vertices.count);
    const { origin, previous } = graph;
    const { states, positions, trail } = this;
    for (let i = 0; i < count; i++) states[border[i]] = UNTRACED;
    for (let i = 0; i < count; i++)
      for (let edge = border[i]; states[edge] === UNTRACED; ) {
        states[edge] = TRACED;
        trail.push(edge);
        positions[origin[edge]] = trail.count;
        const start = positions[origin[edge ^ 1]] - 1;
        if (start >= 0) {
          for (let k = start; k < trail.count; k++) positions[origin[trail.items[k]]] = 0;
          visit(trail.items, start, trail.count);
          trail.count = start;
        }
        for (edge = previous[edge ^ 1]; states[edge] === INNER; ) edge = previous[edge];
      }
    for (let i = 0; i < count; i++) states[border[i]] = INNER;
  }
}
