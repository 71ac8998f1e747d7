// The first pieces: each source, cut until it is tame.
import { type Bezier, blankBezier } from '../../geom/curve/bezier.js';
import { FLAT, TAME } from '../records/pieces.js';
import { NONE } from '../records/riders.js';
import type { Work } from '../records/work.js';

const curve: Bezier = blankBezier();

/** For the whole contours from source `first` up to `end`. */
export function addRoots({ sources, vertices, pieces, roots }: Work, first: number, end: number): void {
  let start = NONE;
  let from = NONE;
  for (let source = first; source < end; source++) {
    const c = sources.load(source, curve);
    if (from === start) start = from = vertices.add(c[0], c[1], source);
    const to = c[6] === vertices.x[start] && c[7] === vertices.y[start] ? start : vertices.add(c[6], c[7], source);
    pieces.refine(pieces.add(source, 0, 1, from, to, c), FLAT | TAME, roots);
    from = to;
  }
}
