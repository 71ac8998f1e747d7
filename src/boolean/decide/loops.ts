// Links the edges between filled and empty into loops. Round any vertex they leave and arrive by turns, so every
// loop closes. The fill is on the right: outer loops run clockwise on screen, and holes the other way.
import type { HalfEdge } from '../records/half-edge.js';

/** No loop passes a vertex twice, so shapes and holes that only touch stay apart. */
export function traceLoops(edges: readonly HalfEdge[]): HalfEdge[][] {
  const loops: HalfEdge[][] = [];
  for (const either of edges) {
    let edge = either.filledOnLeft ? either.opposite : either;
    if (edge.traced || !isBoundary(edge)) continue;
    const trail: HalfEdge[] = [];
    while (!edge.traced) {
      edge.traced = true;
      edge.origin.position = trail.length;
      trail.push(edge);
      const { position } = edge.opposite.origin;
      if (position >= 0) {
        const loop = trail.splice(position);
        for (const { origin } of loop) origin.position = -1;
        loops.push(loop);
      }
      for (edge = edge.opposite.previous; !isBoundary(edge); ) edge = edge.previous;
    }
  }
  return loops;
}

function isBoundary(edge: HalfEdge): boolean {
  return !edge.filledOnLeft && edge.opposite.filledOnLeft;
}
