// The left edge of the region that a strand's normal sweeps. Where the pen is wider than the bend, the offset runs
// backwards and would cancel real coverage. There the edge follows the evolute, the line of centres of curvature,
// and the patch between evolute and offset is then added the right way round (Nehab 2020; Levien and Uguray 2024).
import {
  type Bezier,
  blankBezier,
  curvatureAt,
  hullLength,
  norm,
  reversed,
  setLine,
  tangentAt,
  valueAt,
} from '../../geom/curve/bezier.js';
import type { Pose } from '../../geom/curve/cubic-fitter.js';
import { traceCurve } from '../../geom/curve/fit.js';
import type { StreamWriter } from '../../geom/stream/stream.js';
import type { PointLike } from '../../geom/types.js';
import type { Pen } from '../style.js';
import { type Span, spansOf } from './folds.js';
import { traceHairline } from './hairline.js';
import type { Strand } from './strand.js';

/**
 * A handle on its anchor makes a minute fold at that end, which browsers leave out. So do we, while the normal's tip
 * moves less than this many tolerances in it.
 */
const MINUTE_FOLD = 16;
/** A side shorter than this share of the tolerance is not written. */
const NO_LENGTH = 1e-6;
/** Fits are not asked to beat this share of the coordinates, which rounding would make hopeless. */
const ROUNDING = 2 ** -44;
/** A curve more than this many times as long as the pen's radius is a hairline. */
const HAIRLINE = 1e6;

/** Continues from the writer's current point to `end`. Folds need no patch where all joins and caps are round. */
export function writeSide(writer: StreamWriter, strand: Strand, end: PointLike, pen: Pen, patchFolds: boolean): void {
  if (strand.kind === 'line') writer.lineToUnlessThere(end.x, end.y);
  else if (strand.kind === 'arc') writeArcSide(writer, strand, end, pen, patchFolds);
  else {
    const curves = curveSide(strand, pen, patchFolds);
    curves.forEach((c, i) => {
      const { x, y } = i === curves.length - 1 ? end : { x: c[6], y: c[7] };
      if (norm(c[6] - c[0], c[7] - c[1]) > pen.tolerance) writer.cubicTo(c[2], c[3], c[4], c[5], x, y);
      else writer.lineToUnlessThere(x, y);
    });
  }
}

/** The offset of an arc is the arc scaled about its centre, and its evolute is that centre. */
function writeArcSide(writer: StreamWriter, strand: Strand, end: PointLike, pen: Pen, patchFolds: boolean): void {
  const { curve: c, curvature, startX, startY, endX, endY } = strand;
  const { radius, tolerance } = pen;
  const scale = 1 + radius * curvature;
  const x0 = c[0] + radius * startY;
  const y0 = c[1] - radius * startX;
  const x1 = x0 + scale * (c[2] - c[0]);
  const y1 = y0 + scale * (c[3] - c[1]);
  const x2 = c[6] + radius * endY + scale * (c[4] - c[6]);
  const y2 = c[7] - radius * endX + scale * (c[5] - c[7]);
  const isPoint = Math.abs(scale) <= tolerance * Math.abs(curvature);
  if (isPoint && norm(end.x - writer.x, end.y - writer.y) <= tolerance * NO_LENGTH) return;
  if (scale > 0) {
    if (isPoint) writer.lineTo(end.x, end.y);
    else writer.cubicTo(x1, y1, x2, y2, end.x, end.y);
  } else {
    // Even the least overshoot goes by the centre, or a circle would be left with a pinhole.
    for (let pass = patchFolds && !isPoint ? 2 : 1; pass-- > 0; ) {
      writer.lineTo(c[0] - startY / curvature, c[1] + startX / curvature);
      writer.lineTo(end.x, end.y);
      if (pass) writer.cubicTo(x2, y2, x1, y1, x0, y0);
    }
  }
}

function curveSide(strand: Strand, pen: Pen, patchFolds: boolean): Bezier[] {
  const { curve: c } = strand;
  const { radius } = pen;
  const size = hullLength(c);
  const tolerance = Math.max(pen.tolerance, ROUNDING * (Math.abs(c[0]) + Math.abs(c[1]) + size));
  const directionAt = (t: number): [number, number] =>
    t === 0 ? [strand.startX, strand.startY] : t === 1 ? [strand.endX, strand.endY] : tangentAt(c, t);
  const offsetAt = (t: number, distance: number, heading: number): Pose => {
    const [x, y] = directionAt(t);
    return { x: valueAt(c, 0, t) + distance * y, y: valueAt(c, 1, t) - distance * x, dx: heading * x, dy: heading * y };
  };
  const isMinute = ({ from, to }: Span): boolean => {
    const isAtStop = from === 0 ? to < 1 && c[0] === c[2] && c[1] === c[3] : to === 1 && c[4] === c[6] && c[5] === c[7];
    const [start, end] = [directionAt(from), directionAt(to)];
    return isAtStop && radius * norm(end[0] - start[0], end[1] - start[1]) < MINUTE_FOLD * tolerance;
  };

  const curves: Bezier[] = [];
  const traceOffset = (from: number, to: number): void => {
    const poseAt = (t: number): Pose => offsetAt(t, radius, 1);
    if (size > HAIRLINE * radius) traceHairline(c, poseAt, from, to, Math.sqrt(tolerance / radius), curves);
    else traceCurve(poseAt, from, to, tolerance, curves);
  };
  let done = 0;
  const folds =
    strand.curvature * radius < 1 ? [] : spansOf(c, radius).filter((span) => span.folded && !isMinute(span));
  for (const fold of folds) {
    if (fold.from > done) traceOffset(done, fold.from);
    const evolute = traceEvolute(c, fold, radius, tolerance, offsetAt);
    curves.push(...evolute);
    if (patchFolds) {
      const offset: Bezier[] = [];
      traceCurve((t) => offsetAt(t, radius, -1), fold.from, fold.to, tolerance, offset);
      curves.push(...offset.reverse().map(reversed), ...evolute);
    }
    done = fold.to;
  }
  if (done < 1) traceOffset(done, 1);
  return curves;
}

/** From the offset at the start of a fold, along the evolute, to the offset at its end. */
function traceEvolute(
  c: Bezier,
  fold: Span,
  radius: number,
  tolerance: number,
  offsetAt: (t: number, distance: number, heading: number) => Pose,
): Bezier[] {
  const bendRadius = (t: number): number => Math.min(radius, Math.abs(1 / curvatureAt(c, t)) || 0);
  const curves: Bezier[] = [];
  const addSpoke = (t: number, from: number, to: number): void => {
    const [start, end] = [offsetAt(t, from, 1), offsetAt(t, to, 1)];
    if (Math.abs(to - from) > tolerance / 8) curves.push(setLine(blankBezier(), start.x, start.y, end.x, end.y));
  };
  addSpoke(fold.from, radius, bendRadius(fold.from));
  let from = fold.from;
  for (const to of [...fold.turns, fold.to]) {
    // The evolute runs along the normal: outwards while the bend opens, inwards while it tightens.
    const heading = bendRadius(to) > bendRadius(from) ? 1 : -1;
    const poseAt = (t: number): Pose => {
      const { x, y, dx, dy } = offsetAt(t, bendRadius(t), heading);
      return { x, y, dx: dy, dy: -dx };
    };
    if (to > from) traceCurve(poseAt, from, to, tolerance, curves);
    from = to;
  }
  addSpoke(fold.to, bendRadius(fold.to), radius);
  return curves;
}
