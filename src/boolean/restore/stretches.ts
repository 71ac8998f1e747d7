// Cuts a loop's runs from their sources, and makes their ends meet.

import { hullLength, norm, reversed, subCurve, valueAt } from '../../geom/curve/bezier.js';
import { fitEnds } from '../records/piece.js';
import { isAnchor, isWhole, lengthBound, type Run } from '../records/run.js';
import type { Source } from '../records/source.js';
import type { Stretch } from '../records/stretch.js';
import { Vertex } from '../records/vertex.js';
import { crossingNear } from '../untangle/crossing.js';
import { withoutHairs } from './hairs.js';

/** A cut run shorter than this many of its neighbours' reaches is a speck, left where three curves nearly meet. */
const SPECK = 2;
/** Polishing may slide a junction this many reaches along its curves: as far as two that cross at 4° seem to touch. */
const POLISH = 16;
/** In cells. Two cut ends this close already lie on their crossing. */
const EXACT = 1e-4;
/** In cells. Ends that missed each other by rounding alone still count as untouched once they meet. */
const UNMOVED = 1;

export function stretchesOf(allRuns: readonly Run[]): Stretch[] {
  const runs = withoutHairs(withoutSpecks(allRuns));
  const junctions = runs.map((run, i) => junctionOf(runs[(i || runs.length) - 1], run));
  const stretches: Stretch[] = [];
  for (let i = 0; i < runs.length; i++) {
    const { source, from, to } = runs[i];
    const whole = isWhole(runs[i]);
    const curve = !whole ? subCurve(source.curve, from, to) : from ? reversed(source.curve) : source.curve.slice();
    const start = junctions[i];
    const end = junctions[(i + 1) % runs.length];
    const moved = fitEnds(curve, source.verb, start, end);
    // Both ends of a minute run can be drawn to one anchor.
    if (start.x === end.x && start.y === end.y && hullLength(curve) <= 4 * SPECK * source.reach) continue;
    const startsAtCut = !isAnchor(from) || !isAnchor(runs[(i || runs.length) - 1].to);
    stretches.push({ verb: source.verb, curve, source, untouched: whole && moved <= UNMOVED, startsAtCut, error: 0 });
  }
  return stretches;
}

function withoutSpecks(runs: readonly Run[]): Run[] {
  let dropped = 0;
  return runs.filter((run, i) => {
    const before = runs[(i || runs.length) - 1].source;
    const after = runs[(i + 1) % runs.length].source;
    dropped = isWhole(run) ? Infinity : dropped + lengthBound(run.source, run.from, run.to);
    if (dropped <= SPECK * Math.min(before.reach, after.reach) || run.from === run.to) return false;
    dropped = 0;
    return true;
  });
}

/** Anchors stay where they are. Two cut runs meet where their sources cross, and are cut again there. */
function junctionOf(before: Run, after: Run): Vertex {
  const end = pointOf(before.source, before.to);
  const endsOnAnchor = isAnchor(before.to);
  const startsOnAnchor = isAnchor(after.from);
  if (endsOnAnchor && (!startsOnAnchor || isWhole(before) || !isWhole(after))) return end;
  const start = pointOf(after.source, after.from);
  if (startsOnAnchor) return start;
  const near = after.start;
  if (distance(end, near) + distance(start, near) <= EXACT) return near;

  const [p, q] = [before.source, after.source];
  const crossing = crossingNear(p.curve, p.verb, before.to, q.curve, q.verb, after.from);
  const keepsOrder =
    crossing &&
    (crossing.s - before.from) * (before.to - before.from) > 0 &&
    (after.to - crossing.t) * (after.to - after.from) > 0;
  if (!keepsOrder || distance(crossing.vertex, near) > POLISH * Math.min(p.reach, q.reach))
    return p.verb <= q.verb ? end : start;
  before.to = crossing.s;
  after.from = crossing.t;
  return crossing.vertex;
}

function pointOf({ curve }: Source, t: number): Vertex {
  return new Vertex(valueAt(curve, 0, t), valueAt(curve, 1, t));
}

function distance(a: Vertex, b: Vertex): number {
  return norm(a.x - b.x, a.y - b.y);
}
