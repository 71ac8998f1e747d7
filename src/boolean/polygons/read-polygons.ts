// Lines are their own chords, so polygons can go straight to rounding. Only the columns that it reads are filled in.

import { atLeast } from '../../geom/stream/lists.js';
import { CLOSE, MOVE } from '../../geom/stream/stream.js';
import { FLAT, STRAIGHT, TAME } from '../records/pieces.js';
import { NONE } from '../records/riders.js';
import type { Part, Work } from '../records/work.js';

export function readPolygons(work: Work, parts: readonly Part[]): void {
  const { sources, vertices, pieces, leaves } = work;
  const room = parts.reduce((sum, { stream }) => sum + stream.verbs.length, 1);
  work.clearPieces();
  sources.count = 0;
  sources.reserve(room);
  vertices.reserve(room);
  pieces.reserve(room);
  leaves.items = atLeast(leaves.items, room);
  for (const { stream, operand } of parts) {
    const { verbs, coords } = stream;
    const first = pieces.count;
    for (let v = 0, i = 0; v < verbs.length; ) {
      const next = verbs.indexOf(MOVE, v + 1);
      const count = (next < 0 ? verbs.length : next) - v;
      const end = i + 2 * (verbs[v + count - 1] === CLOSE ? count - 1 : count);
      readRing(work, coords, i, end);
      v += count;
      i = end;
    }
    sources.operand.fill(operand, first, pieces.count);
  }
  const { count } = pieces;
  sources.count = leaves.count = count;
  sources.weight.fill(1, 0, count);
  pieces.twins.fill(NONE, 0, count);
  pieces.flags.fill(STRAIGHT | FLAT | TAME, 0, count);
}

/** An edge has one number, as a source, a piece and a leaf, and so has the vertex that it starts at. */
function readRing(
  { vertices, pieces, leaves, grid: { scale } }: Work,
  coords: Float64Array,
  start: number,
  end: number,
): void {
  const first = pieces.count;
  let edge = first;
  for (let i = start; i < end; i += 2) {
    const next = i + 2 < end ? i + 2 : start;
    if (coords[i] === coords[next] && coords[i + 1] === coords[next + 1]) continue;
    vertices.add(coords[i] * scale, coords[i + 1] * scale, edge);
    pieces.from[edge] = pieces.source[edge] = leaves.items[edge] = edge;
    pieces.to[edge] = ++edge;
  }
  if (edge > first) pieces.to[edge - 1] = first;
  pieces.count = edge;
}
