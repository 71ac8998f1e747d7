/** A point where pieces meet. Vertices that turn out to be one are merged, and `current` finds the survivor. */
export class Vertex {
  readonly x: number;
  readonly y: number;
  /** The id of the source that the vertex is an anchor of, if it is one. The lower rank survives a merge. */
  readonly rank: number;
  /** The furthest that any vertex merged into this one has moved. */
  drift = 0;
  mergedInto: Vertex | undefined = undefined;
  /** The grid cell. */
  column = 0;
  row = 0;
  /** Its number in the graph, or -1. */
  node = -1;
  visited = false;
  /** Where the contour being traced left the vertex, or -1. */
  position = -1;

  constructor(x: number, y: number, rank: number = COMPUTED) {
    this.x = x;
    this.y = y;
    this.rank = rank;
  }
}

/** The rank of a vertex that is no anchor. */
export const COMPUTED = 2 ** 30 - 1;

export function current(vertex: Vertex): Vertex {
  let survivor = vertex;
  while (survivor.mergedInto !== undefined) survivor = survivor.mergedInto;
  if (survivor !== vertex) vertex.mergedInto = survivor;
  return survivor;
}

export function mergeVertices(a: Vertex, b: Vertex): void {
  const first = current(a);
  const second = current(b);
  if (first === second) return;
  if (first.rank <= second.rank) second.mergedInto = first;
  else first.mergedInto = second;
}
