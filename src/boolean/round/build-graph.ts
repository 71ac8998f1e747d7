// The planar graph of the rounded chords, with the edges at each vertex in exact order of direction.

import { cross } from '../records/exact.js';
import type { Graph } from '../records/graph.js';
import { MAX_PAIRS, tooManyPairs } from '../records/limits.js';
import { FLAT, RETIRED } from '../records/pieces.js';
import { NONE } from '../records/riders.js';
import type { Work } from '../records/work.js';
import { pairChords, snapRound } from './snap-round.js';
import type { Stops } from './stops.js';

/** After this many rounds of flattening the pieces that rounding disturbs, all are flattened. */
const MOST_ROUNDS = 6;

/** From the leaves. A chord that stands for a bulging curve is never bent, or merged with another. */
export function buildGraph(work: Work, stops: Stops): void {
  const { pieces, leaves } = work;
  for (let round = 1; ; round++) {
    if (!pairChords(work, MAX_PAIRS)) throw tooManyPairs();
    snapRound(work, stops);
    const disturbed = connect(work, stops);
    if (disturbed.length === 0) return;
    for (const piece of round < MOST_ROUNDS ? new Set(disturbed) : leaves.items.subarray(0, leaves.count))
      pieces.refine(piece, FLAT);
    work.findLeaves();
    // Following a merged vertex may leave a piece a hair from flat.
    if (round >= MOST_ROUNDS) for (let i = 0; i < leaves.count; i++) pieces.flags[leaves.items[i]] |= FLAT;
  }
}

/** Returns the pieces that it disturbs. */
export function connect(work: Work, stops: Stops): number[] {
  const { vertices, pieces, riders, leaves, graph } = work;
  const disturbed: number[] = [];
  graph.reset(vertices.count, leaves.count + stops.count);
  for (let chord = 0; chord < leaves.count; chord++) {
    const piece = leaves.items[chord];
    const rider = riders.add(piece, 0, pieces.twins[piece]);
    const start = vertices.current(pieces.from[piece]);
    const end = vertices.current(pieces.to[piece]);
    let from = start;
    for (let stop = stops.starts[chord]; stop < stops.starts[chord + 1]; stop++) {
      const to = vertices.current(stops.vertex[stop]);
      if (to === from || to === end) continue;
      addEdge(work, from, to, rider, disturbed);
      from = to;
    }
    if (from !== start && !(pieces.flags[piece] & FLAT)) disturbed.push(piece);
    if (from !== end) addEdge(work, from, end, rider, disturbed);
  }
  return disturbed;
}

function addEdge(work: Work, from: number, to: number, rider: number, disturbed: number[]): void {
  const { graph, vertices } = work;
  const existing = halfEdgeBetween(graph, from, to);
  if (existing !== NONE) {
    addRiders(work, existing, rider, disturbed);
    return;
  }
  const edge = graph.count;
  graph.count += 2;
  graph.origin[edge] = from;
  graph.origin[edge + 1] = to;
  graph.riders[edge >> 1] = rider;
  insert(graph, vertices.cells, edge);
  insert(graph, vertices.cells, edge + 1);
}

function addRiders({ graph, riders, pieces }: Work, edge: number, rider: number, disturbed: number[]): void {
  for (const piece of [riders.piece[rider], riders.piece[graph.riders[edge >> 1]]])
    if (!(pieces.flags[piece] & (FLAT | RETIRED))) disturbed.push(piece);
  graph.riders[edge >> 1] = riders.prepend(graph.riders[edge >> 1], rider, edge & 1);
}

function halfEdgeBetween({ first, next, origin }: Graph, from: number, to: number): number {
  if (first[to] === NONE) return NONE;
  for (let edge = first[from]; edge !== NONE; edge = next[edge] === first[from] ? NONE : next[edge])
    if (origin[edge ^ 1] === to) return edge;
  return NONE;
}

function insert({ first, next, previous, origin }: Graph, cells: Float64Array, edge: number): void {
  const vertex = origin[edge];
  const start = first[vertex];
  if (start === NONE) {
    first[vertex] = next[edge] = previous[edge] = edge;
    return;
  }
  const column = cells[2 * vertex];
  const row = cells[2 * vertex + 1];
  const dx = cells[2 * origin[edge ^ 1]] - column;
  const dy = cells[2 * origin[edge ^ 1] + 1] - row;
  let after = start;
  do {
    const end = origin[after ^ 1];
    if (!comesBefore(dx, dy, cells[2 * end] - column, cells[2 * end + 1] - row)) after = next[after];
    else {
      if (after === start) first[vertex] = edge;
      break;
    }
  } while (after !== start);
  next[edge] = after;
  previous[edge] = previous[after];
  next[previous[after]] = edge;
  previous[after] = edge;
}

/** The order of directions is clockwise on screen, starting with straight left. */
function comesBefore(ax: number, ay: number, bx: number, by: number): boolean {
  const isUpper = ay < 0 || (ay === 0 && ax < 0);
  return isUpper === (by < 0 || (by === 0 && bx < 0)) ? cross(ax, ay, bx, by) > 0 : isUpper;
}
