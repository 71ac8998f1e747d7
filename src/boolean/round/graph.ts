// The planar graph of the rounded chords, with the edges at each vertex in exact order of direction.
import type { Grid } from '../records/grid.js';
import { HalfEdge } from '../records/half-edge.js';
import { leavesOf, type Piece, Rider, refine, withRiders } from '../records/piece.js';
import { current, type Vertex } from '../records/vertex.js';
import { type Detours, snapRound, turn } from './snap-round.js';

/** After this many rounds of flattening the pieces that rounding disturbs, all are flattened. */
const MOST_ROUNDS = 4;

/** One direction of each edge. A chord that stands for a bulging curve is never bent, or merged with another. */
export function buildGraph(untangled: Piece[], grid: Grid): HalfEdge[] {
  let pieces = untangled;
  for (let round = 1; ; round++) {
    const disturbed: Piece[] = [];
    const edges = connect(pieces, snapRound(pieces, grid), disturbed);
    if (disturbed.length === 0) return edges;
    for (const edge of edges) edge.origin.node = edge.opposite.origin.node = -1;
    for (const piece of round < MOST_ROUNDS ? new Set(disturbed) : pieces) refine(piece, false, []);
    pieces = leavesOf(pieces);
    // Following a merged vertex may leave a piece a hair from flat.
    if (round >= MOST_ROUNDS) for (const piece of pieces) piece.flat = true;
  }
}

function connect(pieces: readonly Piece[], detours: Detours, disturbed: Piece[]): HalfEdge[] {
  const edges: HalfEdge[] = [];
  const firsts: HalfEdge[] = [];
  const add = (from: Vertex, to: Vertex, riders: Rider): void => {
    if (from === to) return;
    const existing = from.node < 0 ? undefined : edgeTo(to, firsts[from.node]);
    if (existing) {
      for (const { piece } of [riders, existing.riders]) if (!piece.flat && !piece.retired) disturbed.push(piece);
      existing.riders = existing.opposite.riders = withRiders(existing.riders, riders, existing.backward) as Rider;
      return;
    }
    const edge = new HalfEdge(from, riders, false);
    edge.opposite = new HalfEdge(to, riders, true);
    edge.opposite.opposite = edge;
    insert(edge, firsts);
    insert(edge.opposite, firsts);
    edges.push(edge);
  };
  for (const piece of pieces) {
    const riders = new Rider(piece, false, piece.twins);
    const stops = detours.size > 0 ? detours.get(piece) : undefined;
    let from = current(piece.from);
    if (stops) {
      if (!piece.flat) disturbed.push(piece);
      for (const stop of stops) {
        add(from, current(stop), riders);
        from = current(stop);
      }
    }
    add(from, current(piece.to), riders);
  }
  return edges;
}

function edgeTo(to: Vertex, first: HalfEdge): HalfEdge | undefined {
  for (let edge: HalfEdge | undefined = first; edge; edge = edge.next === first ? undefined : edge.next)
    if (edge.opposite.origin === to) return edge;
  return undefined;
}

/** `firsts` holds the first edge round each vertex. */
function insert(edge: HalfEdge, firsts: HalfEdge[]): void {
  const { origin } = edge;
  if (origin.node < 0) {
    origin.node = firsts.push(edge) - 1;
    edge.isFirst = true;
    return;
  }
  const first = firsts[origin.node];
  let after = first;
  if (comesBefore(edge, first)) {
    firsts[origin.node] = edge;
    first.isFirst = false;
    edge.isFirst = true;
  } else for (after = first.next; after !== first && !comesBefore(edge, after); ) after = after.next;
  edge.next = after;
  edge.previous = after.previous;
  after.previous.next = edge;
  after.previous = edge;
}

/** The order is clockwise on screen, starting with straight left. */
function comesBefore(a: HalfEdge, b: HalfEdge): boolean {
  const isUpper = pointsUp(a);
  return isUpper === pointsUp(b) ? turn(a.origin, a.opposite.origin, b.opposite.origin) > 0 : isUpper;
}

function pointsUp({ origin: from, opposite: { origin: to } }: HalfEdge): boolean {
  return to.row < from.row || (to.row === from.row && to.column < from.column);
}
