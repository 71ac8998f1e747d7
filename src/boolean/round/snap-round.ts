// Snap rounding (Hobby 1999; Guibas and Marimont 1995), in exact arithmetic. Every cell that holds an end or a
// crossing of chords is hot, and each chord is led through the hot cells that it passes. Afterwards no two edges
// cross and none passes through a vertex, whatever the floating-point phases before have left.

import { BoxPairs } from '../../geom/spatial/box-pairs.js';
import { shortLived } from '../../geom/stream/slab.js';
import type { Grid } from '../records/grid.js';
import type { Piece } from '../records/piece.js';
import { current, mergeVertices, Vertex } from '../records/vertex.js';

/** A crossing computed in doubles is good to about 1e-8 cells; this near a cell's border, it is computed exactly. */
const BORDER = 1e-6;

/** The vertices that chords must pass between their ends, in order. Most chords have none. */
export type Detours = Map<Piece, Vertex[]>;

export function snapRound(pieces: readonly Piece[], grid: Grid): Detours {
  const boxes = shortLived(Float64Array, 4 * pieces.length);
  for (let i = 0; i < pieces.length; i++) {
    const { from, to } = pieces[i];
    place(from, grid);
    place(to, grid);
    boxes[4 * i] = Math.min(from.column, to.column);
    boxes[4 * i + 1] = Math.min(from.row, to.row);
    boxes[4 * i + 2] = Math.max(from.column, to.column);
    boxes[4 * i + 3] = Math.max(from.row, to.row);
    if (from.column === to.column && from.row === to.row) mergeVertices(from, to);
  }

  const pairs = new BoxPairs(boxes);
  const detours: Detours = new Map();
  const crossings: Detours = new Map();
  pairs.forEach((a, b) => {
    const p = pieces[a];
    const q = pieces[b];
    leadThrough(p, q.from, detours);
    leadThrough(p, q.to, detours);
    leadThrough(q, p.from, detours);
    leadThrough(q, p.to, detours);
    const crossing = crossingOfChords(p, q, grid);
    if (crossing) {
      leadThrough(p, crossing, detours);
      addTo(crossings, p, crossing);
    }
  });
  // A chord that passes a crossing's cell has a box that meets those of the chords that cross there.
  if (crossings.size > 0)
    pairs.forEach((a, b) => {
      for (const crossing of crossings.get(pieces[a]) ?? []) leadThrough(pieces[b], crossing, detours);
      for (const crossing of crossings.get(pieces[b]) ?? []) leadThrough(pieces[a], crossing, detours);
    });
  for (const [piece, stops] of detours) putInOrder(piece, stops);
  return detours;
}

function place(vertex: Vertex, { left, top }: Grid): void {
  vertex.column = Math.round(vertex.x - left) | 0;
  vertex.row = Math.round(vertex.y - top) | 0;
}

/** Twice the signed area of the triangle: positive if `c` is to the right of the way from `a` to `b`, on screen. */
export function turn(a: Vertex, b: Vertex, c: Vertex): number {
  return (b.column - a.column) * (c.row - a.row) - (b.row - a.row) * (c.column - a.column);
}

function leadThrough(piece: Piece, hot: Vertex, detours: Detours): void {
  const { from, to } = piece;
  if (hot === from || hot === to) return;
  const { column, row } = hot;
  if (column < from.column ? column < to.column : column > from.column && column > to.column) return;
  if (row < from.row ? row < to.row : row > from.row && row > to.row) return;
  const dx = to.column - from.column;
  const dy = to.row - from.row;
  const side = 2 * turn(from, to, hot);
  // Of its four corners, a cell holds only the top left one.
  if (Math.abs(side) >= Math.abs(dx) + Math.abs(dy) && side !== dx - dy) return;
  if (column === from.column && row === from.row) mergeVertices(from, hot);
  else if (column === to.column && row === to.row) mergeVertices(to, hot);
  else addTo(detours, piece, hot);
}

function addTo(lists: Detours, piece: Piece, vertex: Vertex): void {
  const list = lists.get(piece);
  if (list) list.push(vertex);
  else lists.set(piece, [vertex]);
}

function crossingOfChords(p: Piece, q: Piece, { left, top }: Grid): Vertex | undefined {
  const { from, to } = p;
  if (from === q.from || from === q.to || to === q.from || to === q.to) return undefined;
  const start = turn(q.from, q.to, from);
  const end = turn(q.from, q.to, to);
  if (start * end >= 0 || turn(from, to, q.from) * turn(from, to, q.to) >= 0) return undefined;
  const column = nearestCell(from.column, to.column, Math.abs(start), Math.abs(end));
  const row = nearestCell(from.row, to.row, Math.abs(start), Math.abs(end));
  const vertex = new Vertex(left + column, top + row);
  vertex.column = column;
  vertex.row = row;
  return vertex;
}

/** The whole number nearest to the point that divides `from`…`to` as `before` is to `after`. Halves round up. */
function nearestCell(from: number, to: number, before: number, after: number): number {
  const value = from + ((to - from) * before) / (before + after);
  const nearest = Math.round(value);
  if (Math.abs(value - nearest) < 0.5 - BORDER) return nearest | 0;
  const below = Math.floor(value);
  const excess = BigInt(2 * (from - below) - 1) * BigInt(after) + BigInt(2 * (to - below) - 1) * BigInt(before);
  return (excess >= 0 ? below + 1 : below) | 0;
}

function putInOrder({ from, to }: Piece, stops: Vertex[]): void {
  const stepX = Math.sign(to.column - from.column);
  const stepY = Math.sign(to.row - from.row);
  stops.sort((a, b) => (a.column - b.column) * stepX + (a.row - b.row) * stepY);
  let kept = 0;
  for (const stop of stops) {
    const last = stops[kept - 1];
    if (kept > 0 && last.column === stop.column && last.row === stop.row) mergeVertices(last, stop);
    else stops[kept++] = current(stop);
  }
  stops.length = kept;
}
