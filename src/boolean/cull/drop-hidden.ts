// A deep pile has far more crossings than show. This drops the edges that lie well inside their own operand before any
// crossing is looked for, so that the pile costs about as much as its rim.
import { type Bezier, blankBezier, setLine, subCurve } from '../../geom/curve/bezier.js';
import { addRoots } from '../read/roots.js';
import { fitEnds } from '../records/curves.js';
import { FLAT, TAME } from '../records/pieces.js';
import { COMPUTED } from '../records/vertices.js';
import type { Work } from '../records/work.js';
import { Culling } from './cells.js';
import { hashOfEnds, sameness, withoutCoincident } from './coincident.js';
import { END, FRAGMENT, FROM_T, SOURCE, START, TO_T } from './fragments.js';

/** An operand with fewer segments has too few crossings of its own to matter. */
const LEAST_SOURCES = 48;
/** In cells. A wall is never seen, so nothing needs to snap to it. */
const WALL_REACH = 4;

const curve: Bezier = blankBezier();

/** Makes the roots anew. Only operands under the nonzero rule have anything hidden. */
export function dropHidden(work: Work, isNonzero: (operand: number) => boolean): void {
  const { sources } = work;
  work.clearPieces();
  for (let first = 0, end = 0, count = sources.count; first < count; first = end) {
    const operand = sources.operand[first];
    while (end < count && sources.operand[end] === operand) end++;
    if (end - first < LEAST_SOURCES) addRoots(work, first, end);
    else addCulled(work, new Culling(sources, withoutCoincident(work, first, end), isNonzero(operand)), first);
  }
  mergeIdenticalRoots(work);
}

/** Copies of one shape in many operands ride on the first. */
function mergeIdenticalRoots(work: Work): void {
  const { pieces, vertices, roots } = work;
  const byHash = new Map<number, number>();
  let kept = 0;
  for (const piece of roots.items.subarray(0, roots.count)) {
    const hash = hashOfEnds(pieces.curves, piece);
    const twin = byHash.get(hash) ?? piece;
    const sign = twin === piece ? 0 : sameness(pieces.curves, twin, piece);
    if (sign) {
      vertices.merge(pieces.from[twin], sign > 0 ? pieces.from[piece] : pieces.to[piece]);
      vertices.merge(pieces.to[twin], sign > 0 ? pieces.to[piece] : pieces.from[piece]);
      pieces.twins[twin] = work.riders.add(piece, +(sign < 0), pieces.twins[twin]);
    } else {
      byHash.set(hash, piece);
      roots.items[kept++] = piece;
    }
  }
  roots.count = kept;
}

function addCulled(work: Work, { kept, walls }: Culling, first: number): void {
  const { sources, vertices, pieces, roots } = work;
  // Ends that meet must be one vertex, or snapping could part them.
  const columns = new Map<number, Map<number, number>>();
  const vertexAt = (x: number, y: number, rank: number): number => {
    const rows = columns.get(x) ?? new Map<number, number>();
    if (rows.size === 0) columns.set(x, rows);
    if (!rows.has(y)) rows.set(y, vertices.add(x, y, rank));
    return rows.get(y) as number;
  };
  const addRoot = (source: number, t0: number, t1: number, x0: number, y0: number, x1: number, y1: number): void => {
    const c = sources.load(source, curve);
    if (t0 > 0 || t1 < 1) fitEnds(subCurve(c, t0, t1, c), sources.verb[source], x0, y0, x1, y1);
    const from = vertexAt(x0, y0, t0 === 0 ? source : COMPUTED);
    pieces.refine(
      pieces.add(source, t0, t1, from, vertexAt(x1, y1, t1 === 1 ? source : COMPUTED), c),
      FLAT | TAME,
      roots,
    );
  };

  const { values: f } = kept;
  const count = kept.top / FRAGMENT;
  const keys = work.sorter.keysFor(count);
  for (let i = 0; i < count; i++)
    keys[i] = f[FRAGMENT * i + SOURCE] + (f[FRAGMENT * i + FROM_T] + f[FRAGMENT * i + TO_T]) / 4;
  const order = work.sorter.sort(count);
  for (let i = 0; i < count; ) {
    const start = FRAGMENT * order[i++];
    let end = start;
    while (i < count && continues(f, end, FRAGMENT * order[i])) end = FRAGMENT * order[i++];
    addRoot(
      f[start + SOURCE],
      f[start + FROM_T],
      f[end + TO_T],
      f[start + START],
      f[start + START + 1],
      f[end + END],
      f[end + END + 1],
    );
  }

  for (let i = 0; i < walls.length; i += 5) {
    const line = setLine(curve, walls[i], walls[i + 1], walls[i + 2], walls[i + 3]);
    const wall = sources.addWeighted(line, walls[i + 4], WALL_REACH, first);
    addRoot(wall, 0, 1, walls[i], walls[i + 1], walls[i + 2], walls[i + 3]);
  }
}

function continues(f: Float64Array, before: number, after: number): boolean {
  const meets = f[before + END] === f[after + START] && f[before + END + 1] === f[after + START + 1];
  return meets && f[before + SOURCE] === f[after + SOURCE] && f[before + TO_T] === f[after + FROM_T];
}
