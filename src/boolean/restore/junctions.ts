// Makes the ends of a contour's runs meet.
import { type Bezier, blankBezier, hullLength, lesser, norm } from '../../geom/curve/bezier.js';
import { LINE } from '../../geom/stream/stream.js';
import { fitEnds } from '../records/curves.js';
import { isAnchor, lengthBound, type Run, STRETCH } from '../records/run.js';
import type { Sources } from '../records/sources.js';
import { crossing, findCrossing } from '../untangle/crossing.js';

/** A cut run shorter than this many of its neighbours' reaches is a speck, left where three curves nearly meet. */
const SPECK = 2;
/** Polishing may slide a junction this many reaches along its curves: as far as two that cross at 4° seem to touch. */
const POLISH = 16;
/** In cells. Two cut ends this close already lie on their crossing. */
const EXACT = 1e-4;
/** In cells. Ends that missed each other by rounding alone still count as untouched once they meet. */
const UNMOVED = 1;

const first: Bezier = blankBezier();
const second: Bezier = blankBezier();

export function removeSpecks(contour: Run[]): void {
  const count = contour.length;
  const firstRun = contour[0];
  let before = contour[count - 1];
  let kept = 0;
  for (let i = 0, dropped = 0; i < count; i++) {
    const run = contour[i];
    const after = i + 1 < count ? contour[i + 1] : firstRun;
    dropped = run.isWhole ? Infinity : dropped + lengthBound(run);
    if (dropped > SPECK * lesser(before.reach, after.reach) && run.from !== run.to) {
      contour[kept++] = run;
      dropped = 0;
    }
    before = run;
  }
  if (kept < count) contour.length = kept;
}

export function joinEnds(contour: Run[], sources: Sources): void {
  const count = contour.length;
  if (count === 0) return;
  for (let i = 0; i < count; i++) placeJunction(contour[(i || count) - 1], contour[i], sources);
  const firstRun = contour[0];
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const run = contour[i];
    const { startX, startY } = i + 1 < count ? contour[i + 1] : firstRun;
    const { curve: c } = run;
    const isInPlace = c[0] === run.startX && c[1] === run.startY && c[6] === startX && c[7] === startY;
    const moved = isInPlace ? 0 : fitEnds(c, run.verb, run.startX, run.startY, startX, startY);
    run.untouched = run.verb === STRETCH || (run.isWhole && moved <= UNMOVED);
    // Both ends of a minute run can be drawn to one anchor or crossing.
    const isLoop = Math.abs(c[6] - c[0]) + Math.abs(c[7] - c[1]) <= (run.untouched ? 0 : UNMOVED);
    if (!isLoop || run.verb === STRETCH || hullLength(c) > 4 * SPECK * run.reach) contour[kept++] = run;
  }
  if (kept < count) contour.length = kept;
}

/** Sets the start of `after`. Anchors stay where they are. Two cut runs meet where their sources cross, and are cut again there. */
function placeJunction(before: Run, after: Run, sources: Sources): void {
  const endsOnAnchor = isAnchor(before.to);
  const startsOnAnchor = isAnchor(after.from);
  after.startsAtCut = !endsOnAnchor || !startsOnAnchor;
  let keepsEnd = endsOnAnchor && (!startsOnAnchor || before.isWhole || !after.isWhole);
  if (!endsOnAnchor && !startsOnAnchor) {
    if (isOnCrossing(before, after) || polish(before, after, sources)) return;
    keepsEnd = before.verb <= after.verb;
  }
  after.startX = keepsEnd ? before.curve[6] : after.curve[0];
  after.startY = keepsEnd ? before.curve[7] : after.curve[1];
}

function isOnCrossing({ curve: p, verb }: Run, { curve: q, startX, startY, verb: nextVerb }: Run): boolean {
  // Two lines are always crossed anew, which is cheap and makes round numbers come out round.
  if (verb === LINE && nextVerb === LINE) return false;
  return Math.abs(p[6] - startX) + Math.abs(p[7] - startY) + Math.abs(q[0] - startX) + Math.abs(q[1] - startY) <= EXACT;
}

function polish(before: Run, after: Run, sources: Sources): boolean {
  sources.load(before.source, first);
  sources.load(after.source, second);
  if (!findCrossing(first, before.verb === LINE, before.to, second, after.verb === LINE, after.from)) return false;
  const { s, t, x, y } = crossing;
  const keepsOrder = (s - before.from) * (before.to - before.from) > 0 && (after.to - t) * (after.to - after.from) > 0;
  if (!keepsOrder || norm(x - after.startX, y - after.startY) > POLISH * lesser(before.reach, after.reach))
    return false;
  before.to = s;
  after.from = t;
  after.startX = x;
  after.startY = y;
  // A line takes its ends from the junctions.
  if (before.verb !== LINE) before.cut(sources);
  if (after.verb !== LINE) after.cut(sources);
  return true;
}
