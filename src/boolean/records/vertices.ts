import { grown } from '../../geom/stream/lists.js';
import { FIRST_CAPACITY, nextCapacity } from './limits.js';

/** The rank of a vertex that is no anchor. */
export const COMPUTED = 2 ** 30 - 1;

/** The points where pieces meet. Those that turn out to be one are merged, and `current` finds the survivor. */
export class Vertices {
  count = 0;
  x: Float64Array = new Float64Array(FIRST_CAPACITY);
  y: Float64Array = new Float64Array(FIRST_CAPACITY);
  /** The column and the row of each one's grid cell. */
  cells: Float64Array = new Float64Array(2 * FIRST_CAPACITY);
  /** The source that it is an anchor of, or COMPUTED. The lower rank survives a merge. */
  rank: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** The furthest that any vertex merged into it has moved. */
  drift: Float64Array = new Float64Array(FIRST_CAPACITY);
  /** The vertex that it was merged into, or itself. */
  heir: Int32Array = new Int32Array(FIRST_CAPACITY);

  add(x: number, y: number, rank: number): number {
    if (this.count === this.rank.length) this.reserve(nextCapacity(this.count));
    const vertex = this.count++;
    this.x[vertex] = x;
    this.y[vertex] = y;
    this.rank[vertex] = rank;
    this.drift[vertex] = 0;
    this.heir[vertex] = vertex;
    return vertex;
  }

  current(vertex: number): number {
    const { heir } = this;
    let survivor = heir[vertex];
    if (survivor === vertex) return vertex;
    while (heir[survivor] !== survivor) survivor = heir[survivor];
    heir[vertex] = survivor;
    return survivor;
  }

  merge(a: number, b: number): void {
    const first = this.current(a);
    const second = this.current(b);
    if (this.rank[first] <= this.rank[second]) this.heir[second] = first;
    else this.heir[first] = second;
  }

  reserve(capacity: number): void {
    if (capacity <= this.rank.length) return;
    this.x = grown(this.x, capacity);
    this.y = grown(this.y, capacity);
    this.cells = grown(this.cells, 2 * capacity);
    this.rank = grown(this.rank, capacity);
    this.drift = grown(this.drift, capacity);
    this.heir = grown(this.heir, capacity);
  }
}
