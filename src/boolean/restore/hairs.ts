// Removes the places where a contour runs out and straight back: cracks and whiskers between two copies of a curve
// that lie a little too far apart for snapping to merge.
import { hullLength, norm, subCurve, sweptArea, tangentAt } from '../../geom/curve/bezier.js';
import { distanceAt, nearestOnCurve } from '../../geom/curve/nearest.js';
import { mergeNeighbours } from '../records/contour.js';
import { isWhole, lengthBound, Run } from '../records/run.js';

/** In reaches: how wide a hair may be at its root. On average it is at most half as wide. */
const ROOT_WIDTH = 2;
/** The cosine of the turn at a hair's tip: within about 8° of straight back. */
const TIP = -0.99;

export function withoutHairs(runs: readonly Run[]): Run[] {
  return mergeNeighbours(runs, restOfHair);
}

/** If the shorter run lies along the other, what is left of that one, which may be nothing. */
function restOfHair(out: Run, back: Run): [Run?] | undefined {
  const isOwn = out.source.operand === back.source.operand;
  // An operand's own hair is part of its drawing.
  if ((isOwn && isWhole(out) && isWhole(back)) || !doublesBack(out, back)) return undefined;
  const width = ROOT_WIDTH * (isOwn ? Math.min : Math.max)(out.source.reach, back.source.reach);
  const outIsShorter = lengthBound(out.source, out.from, out.to) < lengthBound(back.source, back.from, back.to);
  const [short, long] = outIsShorter ? [out, back] : [back, out];
  const root = outIsShorter ? out.start : back.end;
  const whole = subCurve(long.source.curve, long.from, long.to);
  const u = nearestOnCurve(whole, root.x, root.y);
  if (distanceAt(whole, u, root.x, root.y) > width) return undefined;

  const side = subCurve(short.source.curve, short.from, short.to);
  const otherSide = outIsShorter ? subCurve(whole, 0, u) : subCurve(whole, u, 1);
  const area = sweptArea(side, root.x, root.y) + sweptArea(otherSide, root.x, root.y);
  if (Math.abs(area) > (width / 2) * hullLength(side)) return undefined;
  if (norm(back.end.x - out.start.x, back.end.y - out.start.y) <= width) return [];
  const t = long.from + u * (long.to - long.from);
  const { source, from, to, start, end } = long;
  return [outIsShorter ? new Run(source, t, to, root, end) : new Run(source, from, t, start, root)];
}

function doublesBack(out: Run, back: Run): boolean {
  const [outX, outY] = tangentAt(out.source.curve, out.to);
  const [backX, backY] = tangentAt(back.source.curve, back.from);
  return (outX * backX + outY * backY) * Math.sign((out.to - out.from) * (back.to - back.from)) < TIP;
}
