// The outline of a centred stroke: along the left of each subpath, then along the left of its reverse. Every part
// runs clockwise, so where parts overlap they add up and never cancel under the nonzero rule.
import { writeArc } from '../../geom/curve/arcs.js';
import { blankBezier, norm, setLine } from '../../geom/curve/bezier.js';
import { Path } from '../../geom/path.js';
import { chainsOf } from '../../geom/stream/edges.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import type { StreamWriter } from '../../geom/stream/stream.js';
import type { Pen } from '../style.js';
import { type Dash, dashesOf } from './dash.js';
import { endOfSide, planJoint, startOfSide, writeCap, writeJoin } from './joins.js';
import { writeSide } from './side.js';
import type { Strand } from './strand.js';
import { isAllRound, reversedStrands, strandsOf } from './strands.js';

/** In radii: how far apart the corners of a ring may be, and one point still lie in all of their inner joins. */
const SMALL_RING = 6;

export function strokeOutline(path: Path, pen: Pen): Path {
  const chains = pen.radius > 0 ? chainsOf(path.geometry.stream) : [];
  const outline = streamFrom((writer) => {
    for (const chain of pen.dash.length ? dashesOf(chains, pen) : chains) writeChain(writer, chain, pen);
  });
  return Path.fromStream(outline);
}

function writeChain(writer: StreamWriter, chain: Dash, pen: Pen): void {
  const strands = strandsOf(chain, pen);
  const isDot = strands.length === 0;
  if (isDot) {
    if (pen.cap === 'butt') return;
    strands.push(dotStrand(chain));
  }
  const closed = chain.closed && !isDot;
  if (!closed) {
    const { x, y } = startOfSide(strands[0], pen.radius);
    writer.moveTo(x, y);
  }
  const byPivot = !isAllRound(pen, closed) || (closed && isSmall(strands, pen));
  writeLeftEdge(writer, strands, closed, pen, byPivot);
  writeLeftEdge(writer, reversedStrands(strands), closed, pen, byPivot);
  if (!closed) writer.closeContour();
  // At a cusp the normal spins right round, so it covers a whole disc where a join would cover half.
  for (const { afterCusp, curve } of isAllRound(pen, closed) ? [] : strands)
    if (afterCusp) writeDisc(writer, curve[0], curve[1], pen);
}

/**
 * A round pen's edge may cut straight across inner corners, which saves most of its crossings. It then still winds round
 * a point once for each part of the path within reach of it. Only a ring that is all within reach counts as none.
 */
export function isSmall(ring: readonly Strand[], { radius }: Pen): boolean {
  const [x, y] = ring[0].curve;
  return ring.every(({ curve }) => norm(curve[0] - x, curve[1] - y) <= SMALL_RING * radius);
}

/** A closed chain's edge is a contour. An open one's continues from the current point, and ends with the cap. */
export function writeLeftEdge(
  writer: StreamWriter,
  strands: Strand[],
  closed: boolean,
  pen: Pen,
  byPivot: boolean,
): void {
  const patchFolds = !isAllRound(pen, closed);
  const last = strands[strands.length - 1];
  const closing = closed ? planJoint(last, strands[0], pen) : undefined;
  if (closing) writer.moveTo(closing.start.x, closing.start.y);
  for (let i = 0; i < strands.length; i++) {
    const next = strands[(i + 1) % strands.length];
    const joint = i + 1 < strands.length ? planJoint(strands[i], next, pen) : closing;
    writeSide(writer, strands[i], joint?.end ?? endOfSide(last, pen.radius), pen, patchFolds);
    if (joint) writeJoin(writer, strands[i], next, joint, pen, byPivot);
    else writeCap(writer, last, pen);
  }
  if (closing) writer.closeContour();
}

export function writeDisc(writer: StreamWriter, x: number, y: number, { radius, tolerance }: Pen): void {
  writer.moveTo(x + radius, y);
  writeArc(writer, { a: radius, b: 0, c: 0, d: radius, e: x, f: y }, 0, 2 * Math.PI, x + radius, y, tolerance);
  writer.close();
}

/** A subpath of no length still gets its caps, as in SVG. */
function dotStrand({ edges, direction: [x, y] = [1, 0] }: Dash): Strand {
  const [atX, atY] = edges[0].curve;
  const curve = setLine(blankBezier(), atX, atY, atX, atY);
  return { curve, kind: 'line', startX: x, startY: y, endX: x, endY: y, chord: 0, curvature: 0, afterCusp: false };
}
