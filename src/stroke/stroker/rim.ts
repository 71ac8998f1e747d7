// The raw offset of a region's rim. One side of the rim is enough only where it turns the way that it seems to. A loop
// too small for the boolean engine to see makes a corner turn the other way round, and would lose its join.
import {
  type Bezier,
  curvatureAt,
  hullLength,
  norm,
  speedExtrema,
  subCurve,
  sweptArea,
  tangentAt,
  valueAt,
} from '../../geom/curve/bezier.js';
import { Path } from '../../geom/path.js';
import { chainsOf } from '../../geom/stream/edges.js';
import { LINE, StreamWriter } from '../../geom/stream/stream.js';
import type { Pen } from '../style.js';
import { withoutNotches } from './notches.js';
import type { Strand } from './strand.js';
import { strandsOf } from './strands.js';
import { isSmall, writeDisc, writeLeftEdge } from './stroker.js';

/** The cosine of a turn within about 8° of a full reversal. */
const DOUBLES_BACK = -0.99;
/** The cosine of the turn that makes a hook of a curve's end: about 45°. */
const HOOK = 0.7;
/** A hook lies within this share of its curve's parameters. */
const LONGEST_HOOK = 1 / 8;

/**
 * The left edge alone, of a path whose subpaths are closed. It winds as the path does, plus once for each sweep.
 * `speck` is the size of the loops that the path may still have.
 */
export function leftOutline(path: Path, pen: Pen, speck: number): Path {
  const writer = new StreamWriter();
  for (const chain of chainsOf(path.geometry.stream)) {
    for (const { verb, curve } of chain.edges) if (verb !== LINE) removeHooks(curve, speck);
    const edges = pen.join === 'round' ? withoutNotches(chain.edges, pen) : chain.edges;
    const strands = strandsOf({ edges, closed: true }, pen);
    if (strands.length === 0) continue;
    const byPivot = pen.join !== 'round' || (isSmall(strands, pen) && isHole(strands));
    writeLeftEdge(writer, strands, true, pen, byPivot);
    // Where the path doubles back, rounding decides which side is the outer one, so the join is not left to that.
    strands.forEach((strand, i) => {
      const { afterCusp, curve, startX, startY } = strand;
      const { endX, endY } = strands[(i || strands.length) - 1];
      if ((afterCusp || pen.join === 'round') && endX * startX + endY * startY < DOUBLES_BACK)
        writeDisc(writer, curve[0], curve[1], pen);
      for (const t of hairpinsOf(strand, speck)) writeDisc(writer, valueAt(curve, 0, t), valueAt(curve, 1, t), pen);
    });
  }
  return Path.fromStream(writer.finish());
}

function isHole(ring: readonly Strand[]): boolean {
  const [x, y] = ring[0].curve;
  return ring.reduce((sum, { curve }) => sum + sweptArea(curve, x, y), 0) <= 0;
}

/** A short handle that points askew turns the curve sharply, within a speck of its anchor. That part is cut off. */
function removeHooks(c: Bezier, speck: number): void {
  const size = hullLength(c);
  const [from, to] = ([0, 1] as const).map((end) => {
    const [x, y, handleX, handleY] = end ? [c[6], c[7], c[4], c[5]] : c;
    if (norm(handleX - x, handleY - y) > LONGEST_HOOK * size) return end;
    let length = LONGEST_HOOK;
    const at = (): number => Math.abs(end - length);
    while (norm(valueAt(c, 0, at()) - x, valueAt(c, 1, at()) - y) > speck && at() !== end) length /= 2;
    const [[dx, dy], [laterX, laterY]] = [tangentAt(c, end), tangentAt(c, at())];
    return dx * laterX + dy * laterY < HOOK ? at() : end;
  });
  if (to - from < 1) c.splice(2, 4, ...subCurve(c, from, to).slice(2, 6));
}

/** Where a strand turns round within a speck. */
function hairpinsOf({ kind, curvature, curve }: Strand, speck: number): number[] {
  if (kind !== 'curve' || curvature * speck < 1) return [];
  const isInside = (t: number): boolean => t > LONGEST_HOOK && t < 1 - LONGEST_HOOK;
  return speedExtrema(curve).filter((t) => isInside(t) && curvatureAt(curve, t) * speck < -1);
}
