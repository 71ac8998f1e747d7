// Snap rounding (Hobby 1999; Guibas and Marimont 1995), in exact arithmetic. Every cell that holds an end or a
// crossing of chords is hot, and each chord is led through the hot cells that it passes. Afterwards no two edges
// cross and none passes through a vertex, whatever the floating-point phases before have left.

import { greater, lesser } from '../../geom/curve/bezier.js';
import { cross, crossingCell, turn } from '../records/exact.js';
import { NONE } from '../records/riders.js';
import { lower, upper } from '../records/spans.js';
import { COMPUTED } from '../records/vertices.js';
import type { Work } from '../records/work.js';
import type { Stops } from './stops.js';

/** In cells. Two chords that pass one cell come nearer to each other than this. */
const NEAR = 2;
/** Along one chord, the distance from its stops to another chord rises, but for this much of wavering. */
const WAVERING = 2 * NEAR;

/** Lists the pairs of chords that come near each other, or within `marginOf` their size. Returns false past `most`. */
export function pairChords(work: Work, most: number, marginOf?: (size: number) => number): boolean {
  placeVertices(work);
  placeChords(work, marginOf);
  return work.finder.find(most);
}

/** Takes the pairs of chords that the finder has listed. */
export function snapRound(work: Work, stops: Stops): void {
  const { finder } = work;
  stops.clear();
  const known = work.vertices.count;
  const { items: pairs, count } = finder.pairs;
  // The pairs that graze each other are moved to the front.
  let grazing = 0;
  for (let i = 0; i < count; i += 2) {
    if (!meet(work, stops, pairs[i], pairs[i + 1])) continue;
    pairs[grazing++] = pairs[i];
    pairs[grazing++] = pairs[i + 1];
  }
  stops.sort(work);
  if (work.vertices.count === known) return;

  // A third chord through a crossing's cell comes near the two that cross there: it grazes them, or crosses them close by.
  const before = stops.count;
  for (let i = 0; i < grazing; i++) passCrossings(work, stops, pairs[i], pairs[i ^ 1]);
  for (let chord = 0; chord < work.leaves.count; chord++) passNeighbours(work, stops, chord);
  if (stops.count > before) stops.sort(work);
}

function placeVertices({ vertices, grid }: Work): void {
  const { x, y, cells } = vertices;
  for (let vertex = 0; vertex < vertices.count; vertex++) {
    cells[2 * vertex] = Math.floor(x[vertex] - grid.left + 0.5);
    cells[2 * vertex + 1] = Math.floor(y[vertex] - grid.top + 0.5);
  }
}

function placeChords({ vertices, pieces, leaves, finder }: Work, marginOf?: (size: number) => number): void {
  const { cells } = vertices;
  finder.reset(leaves.count);
  for (let chord = 0; chord < leaves.count; chord++) {
    const from = pieces.from[leaves.items[chord]];
    const to = pieces.to[leaves.items[chord]];
    const x0 = cells[2 * from];
    const y0 = cells[2 * from + 1];
    const x1 = cells[2 * to];
    const y1 = cells[2 * to + 1];
    const margin = marginOf ? marginOf(Math.abs(x1 - x0) + Math.abs(y1 - y0)) : 0;
    finder.setBox(
      chord,
      lower(x0, x1) - margin,
      lower(y0, y1) - margin,
      upper(x0, x1) + margin,
      upper(y0, y1) + margin,
    );
    finder.setCapsule(chord, x0, y0, x1, y1, NEAR + margin);
    if (x0 === x1 && y0 === y1) vertices.merge(from, to);
  }
}

/** Leads two chords through each other's ends, and through their crossing. Returns whether they graze without crossing. */
function meet(work: Work, stops: Stops, p: number, q: number): boolean {
  const { vertices, pieces, leaves, grid } = work;
  const { cells } = vertices;
  const a = pieces.from[leaves.items[p]];
  const b = pieces.to[leaves.items[p]];
  const c = pieces.from[leaves.items[q]];
  const d = pieces.to[leaves.items[q]];
  const pX = cells[2 * b] - cells[2 * a];
  const pY = cells[2 * b + 1] - cells[2 * a + 1];
  const qX = cells[2 * d] - cells[2 * c];
  const qY = cells[2 * d + 1] - cells[2 * c + 1];
  // One that goes on from the other without turning back on either axis has no other cell in common with it.
  if ((b === c || a === d) && pX * qX >= 0 && pY * qY >= 0) return false;

  const sideC = turn(cells, a, b, c);
  const sideD = turn(cells, a, b, d);
  const nearP = NEAR * (Math.abs(pX) + Math.abs(pY));
  if (lesser(sideC, sideD) > nearP || greater(sideC, sideD) < -nearP) return false;
  const sideA = turn(cells, c, d, a);
  const sideB = turn(cells, c, d, b);
  const nearQ = NEAR * (Math.abs(qX) + Math.abs(qY));
  if (lesser(sideA, sideB) > nearQ || greater(sideA, sideB) < -nearQ) return false;

  if (Math.abs(sideC) <= nearP && c !== a && c !== b) leadThrough(work, stops, p, c);
  if (Math.abs(sideD) <= nearP && d !== a && d !== b) leadThrough(work, stops, p, d);
  if (Math.abs(sideA) <= nearQ && a !== c && a !== d) leadThrough(work, stops, q, a);
  if (Math.abs(sideB) <= nearQ && b !== c && b !== d) leadThrough(work, stops, q, b);
  if (sideA * sideB >= 0 || sideC * sideD >= 0) return true;

  const share = sideA / (sideA - sideB);
  const column = crossingCell(cells, 0, a, b, c, d, share);
  const row = crossingCell(cells, 1, a, b, c, d, share);
  const hot = vertices.add(grid.left + column, grid.top + row, COMPUTED);
  vertices.cells[2 * hot] = column;
  vertices.cells[2 * hot + 1] = row;
  stops.add(p, hot, q);
  stops.add(q, hot, p);
  for (let i = 0; i < 4; i++) {
    const end = i & 2 ? (i & 1 ? d : c) : i & 1 ? b : a;
    if (cells[2 * end] === column && cells[2 * end + 1] === row) vertices.merge(end, hot);
  }
  return false;
}

function leadThrough({ vertices, pieces, leaves }: Work, stops: Stops, chord: number, hot: number): void {
  const { cells } = vertices;
  const from = pieces.from[leaves.items[chord]];
  const to = pieces.to[leaves.items[chord]];
  const dx = cells[2 * to] - cells[2 * from];
  const dy = cells[2 * to + 1] - cells[2 * from + 1];
  const x = cells[2 * hot] - cells[2 * from];
  const y = cells[2 * hot + 1] - cells[2 * from + 1];
  if (x * (x - dx) > 0 || y * (y - dy) > 0) return;
  const side = 2 * cross(dx, dy, x, y);
  // Of its four corners, a cell holds only the top left one.
  if (Math.abs(side) >= Math.abs(dx) + Math.abs(dy) && side !== dx - dy) return;
  if (x === 0 && y === 0) vertices.merge(from, hot);
  else if (x === dx && y === dy) vertices.merge(to, hot);
  else stops.add(chord, hot, NONE);
}

/** Leads a chord through those crossings of another that it passes. */
function passCrossings(work: Work, stops: Stops, chord: number, other: number): void {
  const { starts, vertex, partner } = stops;
  for (let stop = starts[other]; stop < starts[other + 1]; stop++)
    if (partner[stop] !== NONE) leadThrough(work, stops, chord, vertex[stop]);
}

/** Leads each chord that crosses this one through the stops beside their crossing, if it passes them. */
function passNeighbours(work: Work, stops: Stops, chord: number): void {
  const { starts, vertex, partner } = stops;
  const { vertices } = work;
  const start = starts[chord];
  const end = starts[chord + 1];
  // The stops from `first` up to `next` share a cell.
  for (let first = start, next = start; first < end; first = next) {
    while (next < end && vertices.current(vertex[next]) === vertices.current(vertex[first])) next++;
    for (let stop = first; stop < next; stop++) {
      if (partner[stop] === NONE) continue;
      for (let k = first - 1; k >= start && passIfNear(work, stops, partner[stop], vertex[k]); ) k--;
      for (let k = next; k < end && passIfNear(work, stops, partner[stop], vertex[k]); ) k++;
    }
  }
}

function passIfNear(work: Work, stops: Stops, chord: number, hot: number): boolean {
  const { cells } = work.vertices;
  const from = work.pieces.from[work.leaves.items[chord]];
  const to = work.pieces.to[work.leaves.items[chord]];
  const length = Math.abs(cells[2 * to] - cells[2 * from]) + Math.abs(cells[2 * to + 1] - cells[2 * from + 1]);
  if (Math.abs(turn(cells, from, to, hot)) > WAVERING * length) return false;
  leadThrough(work, stops, chord, hot);
  return true;
}
