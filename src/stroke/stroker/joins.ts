// Joins and caps on the left of the centre line, which is the outer side of a clockwise turn.
import { writeArc } from '../../geom/curve/arcs.js';
import type { StreamWriter } from '../../geom/stream/stream.js';
import type { PointLike } from '../../geom/types.js';
import type { Pen } from '../style.js';
import type { Strand } from './strand.js';

/** Two curves may meet halfway across a gap of this many tolerances: sliding an end along its tangent moves little. */
const CURVE_GAP = 4;
/** A line may slide its end across a gap of this many tolerances, to meet a curve. */
const LINE_GAP = 32;

/** Where the edge of one strand ends and that of the next starts: the same object, if no join is needed between. */
export interface Joint {
  readonly end: PointLike;
  readonly start: PointLike;
}

export function startOfSide({ curve, startX, startY }: Strand, radius: number): PointLike {
  return { x: curve[0] + radius * startY, y: curve[1] - radius * startX };
}

export function endOfSide({ curve, endX, endY }: Strand, radius: number): PointLike {
  return { x: curve[6] + radius * endY, y: curve[7] - radius * endX };
}

export function planJoint(before: Strand, after: Strand, pen: Pen): Joint {
  const end = endOfSide(before, pen.radius);
  const start = startOfSide(after, pen.radius);
  const shared = sharedPoint(before, after, end, start, pen);
  return shared ? { end: shared, start: shared } : { end, start };
}

function sharedPoint(before: Strand, after: Strand, end: PointLike, start: PointLike, pen: Pen): PointLike | undefined {
  const { radius, tolerance } = pen;
  const sine = before.endX * after.startY - before.endY * after.startX;
  const cosine = before.endX * after.startX + before.endY * after.startY;
  const gap = radius * Math.abs(sine);
  const isInner = sine < 0;
  // A shortcut on the inner side removes what both strands cover, so each must be long enough to cover it.
  const room = Math.min(before.chord, after.chord) / 2;

  if (before.kind === 'line' && after.kind === 'line') {
    const setBack = gap / (1 + cosine);
    const isMiter = pen.join === 'miter' && !after.afterCusp && isWithinLimit(cosine, pen);
    const isSlight = cosine > 0 && radius * (1 - cosine) <= tolerance;
    return (isInner ? cosine > -1 && Math.max(setBack, gap) <= room : isMiter || isSlight)
      ? miterTip(before, after, radius)
      : undefined;
  }
  if (cosine <= 0) return undefined;
  const isRoomy = gap <= room && (!isInner || [before, after].every((s) => Math.abs(s.curvature) * radius < 0.5));
  if (gap > tolerance / 2 && !isRoomy) return undefined;
  if (before.kind !== 'line' && after.kind !== 'line')
    return gap <= CURVE_GAP * tolerance ? { x: (end.x + start.x) / 2, y: (end.y + start.y) / 2 } : undefined;
  if (gap > LINE_GAP * tolerance || radius * (1 - cosine) > tolerance / 2) return undefined;
  return before.kind === 'line' ? start : end;
}

export function writeJoin(
  writer: StreamWriter,
  before: Strand,
  after: Strand,
  joint: Joint,
  pen: Pen,
  byPivot: boolean,
): void {
  if (joint.start === joint.end) return;
  const sine = before.endX * after.startY - before.endY * after.startX;
  const cosine = before.endX * after.startX + before.endY * after.startY;
  const join = after.afterCusp ? 'round' : pen.join;
  // Going through the pivot leaves each strand's sweep whole, however short the strands are.
  if (sine < 0) {
    if (byPivot) writer.lineToUnlessThere(after.curve[0], after.curve[1]);
  } else if (join === 'round') {
    writeRound(writer, before, Math.atan2(Math.abs(sine), cosine), joint.start, pen);
    return;
  } else if (join === 'miter' && isWithinLimit(cosine, pen)) {
    const tip = miterTip(before, after, pen.radius);
    writer.lineTo(tip.x, tip.y);
  }
  writer.lineToUnlessThere(joint.start.x, joint.start.y);
}

/** Goes round the end of a strand, from its left edge to its right. */
export function writeCap(writer: StreamWriter, strand: Strand, pen: Pen): void {
  const { radius, cap } = pen;
  const across = endOfSide(strand, -radius);
  if (cap === 'round') {
    writeRound(writer, strand, Math.PI, across, pen);
    return;
  }
  if (cap === 'square')
    for (const { x, y } of [endOfSide(strand, radius), across])
      writer.lineTo(x + radius * strand.endX, y + radius * strand.endY);
  writer.lineTo(across.x, across.y);
}

function writeRound(
  writer: StreamWriter,
  from: Strand,
  sweep: number,
  to: PointLike,
  { radius, tolerance }: Pen,
): void {
  const x = radius * from.endX;
  const y = radius * from.endY;
  writeArc(writer, { a: y, b: -x, c: x, d: y, e: from.curve[6], f: from.curve[7] }, 0, sweep, to.x, to.y, tolerance);
}

/** A miter is 1 / cos(turn / 2) widths long. */
function isWithinLimit(cosine: number, { miterLimit }: Pen): boolean {
  return miterLimit * miterLimit * (1 + cosine) >= 2;
}

function miterTip(before: Strand, after: Strand, radius: number): PointLike {
  const reach = radius / (1 + before.endX * after.startX + before.endY * after.startY);
  return {
    x: after.curve[0] + reach * (before.endY + after.startY),
    y: after.curve[1] - reach * (before.endX + after.startX),
  };
}
