// Which marks lie at a point.

import type { PointLike } from 'pathwright';
import { largestScale } from '../../../geom/curve/arcs.js';
import type { CanvasStyle } from '../style.js';
import type { LineStyle } from '../types.js';
import type { Mark, Outline } from './mark.js';
import { asDrawn, endWithin, strokePenOf } from './mark.js';
import { isUnbounded, shareKept } from './operators.js';
import { alphaAt, splitAlpha } from './paints.js';
import type { Region } from './regions.js';
import { figureRegion } from './regions.js';

/** The opacity of paint that is not known point by point, such as an image: it shows, but never erases all. */
const UNKNOWN_ALPHA = 0.5;
/** Less than this is no step of an 8-bit pixel. */
const LEAST_ALPHA = 0.5 / 255;

export interface Probe extends PointLike {
  readonly tolerance: number;
}

/** The shapes at a point, from the top down, whatever their paint. Only clips and clearRect hide any. */
export function* marksAt(marks: readonly Mark[], probe: Probe): Generator<Mark, undefined> {
  const covers = coverageAt(probe);
  for (let i = marks.length - 1; i >= 0; i--) {
    const mark = marks[i];
    const reach = mark.kind === 'shape' ? probe.tolerance : 0;
    if ((mark.kind !== 'shape' && mark.kind !== 'cleared') || !covers(mark, reach) || !isInClip(mark, probe, reach))
      continue;
    if (mark.kind === 'cleared') return;
    yield mark;
  }
}

/** Those of which some paint is left there, from the top down. */
export function visibleMarksAt(marks: readonly Mark[], probe: Probe, style: CanvasStyle | undefined): Mark[] {
  const covers = coverageAt(probe);
  const steps: { mark: Mark; alpha: number }[] = [];
  for (let i = marks.length - 1; i >= 0; i--) {
    const mark = marks[i];
    const reach = mark.operator.source === 'none' ? 0 : probe.tolerance;
    // Where text lies is not known, so it matters only where it would cut away the rest.
    const isCovered = mark.kind === 'text' ? isUnbounded(mark.operator) : covers(asDrawn(mark, style), reach);
    if ((isCovered || isUnbounded(mark.operator)) && isInClip(mark, probe, reach))
      steps.push({ mark, alpha: isCovered ? alphaOf(mark, probe) : 0 });
  }
  let shown: { mark: Mark; alpha: number }[] = [];
  let backdrop = 0;
  for (const { mark, alpha } of steps.reverse()) {
    const { operator } = mark;
    const kept = shareKept(operator.backdrop, alpha);
    const added = alpha * shareKept(operator.source, backdrop);
    if (kept < 1) shown = shown.map((each) => ({ mark: each.mark, alpha: each.alpha * kept }));
    shown[operator.isUnder ? 'unshift' : 'push']({ mark, alpha: added });
    backdrop = added + backdrop * kept * (1 - added);
  }
  return shown.flatMap(({ mark, alpha }) => (mark.kind === 'shape' && alpha >= LEAST_ALPHA ? mark : [])).reverse();
}

/** A test for marks that come from the top down. It passes quickly over the earlier stages of a stroke that has missed. */
function coverageAt({ x, y }: Probe): (mark: Mark, reach: number) => boolean {
  let missed: Mark | undefined;
  return (mark, reach) => {
    const end = missed && endWithin(mark, missed);
    const cap = end && mark.transform.transformPoint(end);
    const capSize = (mark.pen?.width ?? 0) * largestScale(mark.transform);
    const isFar = !!cap && Math.hypot(x - cap.x, y - cap.y) > capSize + reach;
    const isCovered = !isFar && regionOf(mark, strokePenOf(mark))(x, y, reach);
    missed = isCovered ? undefined : mark;
    return isCovered;
  };
}

function isInClip(mark: Mark, { x, y }: Probe, reach: number): boolean {
  for (let clip = mark.clip; clip; clip = clip.outer) if (!regionOf(clip)(x, y, reach)) return false;
  return true;
}

function regionOf(outline: Outline, pen?: LineStyle): Region {
  outline.region ??= outline.figure ? figureRegion(outline.figure, pen) : (): boolean => false;
  return outline.region;
}

function alphaOf({ kind, paint, server, opacity, transform }: Mark, point: PointLike): number {
  if (kind === 'text' || kind === 'image') return opacity * UNKNOWN_ALPHA;
  if (typeof paint === 'string') return opacity * splitAlpha(paint).alpha;
  const isGradient = server && server.kind !== 'pattern';
  return opacity * (isGradient ? alphaAt(server, transform.inverse().transformPoint(point)) : UNKNOWN_ALPHA);
}
