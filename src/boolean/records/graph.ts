import { atLeast } from '../../geom/stream/lists.js';
import { FIRST_CAPACITY } from './limits.js';
import { NONE } from './riders.js';

/**
 * The planar graph of the rounded chords. Edge e has the half-edges 2e and 2e + 1, one for each direction, so the
 * opposite of a half-edge h is h ^ 1.
 */
export class Graph {
  /** Of half-edges. */
  count = 0;
  origin: Int32Array = new Int32Array(2 * FIRST_CAPACITY);
  /** The neighbours round the origin, clockwise on screen and anticlockwise. */
  next: Int32Array = new Int32Array(2 * FIRST_CAPACITY);
  previous: Int32Array = new Int32Array(2 * FIRST_CAPACITY);
  /** What lies on the left of each half-edge, once that is decided. */
  left: Int32Array = new Int32Array(2 * FIRST_CAPACITY);
  /** For each edge, the first rider of the pieces along its even half. */
  riders: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** For each vertex, the first half-edge that leaves it, going clockwise from straight left; or NONE. */
  first: Int32Array = new Int32Array(FIRST_CAPACITY);

  /** Empties it, and makes room. */
  reset(vertices: number, edges: number): void {
    this.count = 0;
    this.origin = atLeast(this.origin, 2 * edges);
    this.next = atLeast(this.next, 2 * edges);
    this.previous = atLeast(this.previous, 2 * edges);
    this.left = atLeast(this.left, 2 * edges);
    this.riders = atLeast(this.riders, edges);
    this.first = atLeast(this.first, vertices).fill(NONE, 0, vertices);
  }
}
