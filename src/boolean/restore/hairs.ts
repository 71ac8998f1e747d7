// Removes the places where a contour runs out and straight back: cracks and whiskers between two copies of a curve
// that lie a little too far apart for snapping to merge.

import { norm, subCurve, sweptArea } from '../../geom/curve/bezier.js';
import { distanceAt, mix, nearestOnCurve } from '../../geom/curve/nearest.js';
import { mergeNeighbours } from '../records/contour.js';
import { cosineOfTurn } from '../records/curves.js';
import { lengthBound, type Run, STRETCH } from '../records/run.js';
import type { Sources } from '../records/sources.js';

/** In reaches: how wide a hair may be at its root. On average it is at most half as wide. */
const ROOT_WIDTH = 2;
/** Trimming a whisker bends its side by that much, so the crack that this leaves in a later union is allowed more. */
const CRACK_WIDTH = 4;
/** The cosine of the turn at a hair's tip: within about 8° of straight back. */
const TIP = -0.99;

export function removeHairs(contour: Run[], sources: Sources): void {
  mergeNeighbours(contour, (out, back) => (doublesBack(out, back) ? restOfHair(out, back, sources) : undefined));
}

/** If the shorter run lies along the other, what is left of that one, which may be nothing. */
function restOfHair(out: Run, back: Run, sources: Sources): Run | null | undefined {
  if (out.verb === STRETCH || back.verb === STRETCH) return undefined;
  const isOwn = out.operand === back.operand;
  // An operand's own hair is part of its drawing.
  if (isOwn && out.isWhole && back.isWhole) return undefined;
  const reach = (isOwn ? Math.min : Math.max)(out.reach, back.reach);
  const outIsShorter = lengthBound(out) < lengthBound(back);
  const [short, long] = outIsShorter ? [out, back] : [back, out];
  const [x, y] = outIsShorter ? [out.startX, out.startY] : [back.curve[6], back.curve[7]];
  const u = nearestOnCurve(long.curve, x, y);
  const root = distanceAt(long.curve, u, x, y);
  if (root > CRACK_WIDTH * reach) return undefined;

  const otherSide = outIsShorter ? subCurve(long.curve, 0, u) : subCurve(long.curve, u, 1);
  const area = sweptArea(short.curve, x, y) + sweptArea(otherSide, x, y);
  // The fill is on the right, so a crack runs anticlockwise.
  const width = (area < 0 && !isOwn ? CRACK_WIDTH : ROOT_WIDTH) * reach;
  if (root > width || Math.abs(area) > (width / 2) * lengthBound(short)) return undefined;
  if (norm(back.curve[6] - out.startX, back.curve[7] - out.startY) <= width) return null;
  const t = mix(long.from, long.to, u);
  if (outIsShorter) [long.from, long.startX, long.startY] = [t, x, y];
  else long.to = t;
  long.cut(sources);
  return long;
}

function doublesBack({ curve: out }: Run, { curve: back }: Run): boolean {
  // Most joints go on ahead, which their handles tell at a glance.
  const agreement = (out[6] - out[4]) * (back[2] - back[0]) + (out[7] - out[5]) * (back[3] - back[1]);
  return agreement <= 0 && cosineOfTurn(out, back) < TIP;
}
