import type { Rider } from './piece.js';
import type { Vertex } from './vertex.js';

/** One direction of an edge. */
export class HalfEdge {
  readonly origin: Vertex;
  opposite: HalfEdge = this;
  /** The neighbours round the origin, clockwise on screen and anticlockwise. */
  next: HalfEdge = this;
  previous: HalfEdge = this;
  /** The pieces along the edge. Both directions hold the same list, which the `backward` one reads turned round. */
  riders: Rider;
  readonly backward: boolean;
  /** Whether it comes first round its origin, going clockwise from straight left. */
  isFirst = false;
  filledOnLeft = false;
  traced = false;
  /** The last column of the connected part that the edge is in. */
  partEnd = 0;

  constructor(origin: Vertex, riders: Rider, backward: boolean) {
    this.origin = origin;
    this.riders = riders;
    this.backward = backward;
  }
}
