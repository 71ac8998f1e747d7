// Finds the grid that a mouse's samples are rounded to. On a zoomed canvas its step is not 1.
import type { PointLike } from '../../geom/types.js';

/** The steps that are looked at. */
const WINDOW = 8;
/** A step may miss the grid by this share of it, as when coordinates are kept to two decimals. */
const SLACK = 0.04;
/** A difference below this share of the coarsest grid is only rounding. */
const FINEST = 1 / 64;

/**
 * The step of the grid, if the last few points are on one. They must also jitter, by turning one step to each side, since
 * evenly spaced points and snapped corners need no smoothing.
 */
export function gridOf(points: readonly PointLike[], coarsest: number): number | undefined {
  const last = points.length - 1;
  if (last < WINDOW / 2) return undefined;
  // The grid can only show anew in the latest turn, so that is what the others are measured by.
  const grid = swerveAt(points, last);
  if (grid > coarsest || grid <= FINEST * coarsest) return undefined;
  const way = sideAt(points, last);
  let jitters = false;
  for (let i = last; i > Math.max(0, last - WINDOW); i--) {
    if (!isMultiple(points[i].x - points[i - 1].x, grid) || !isMultiple(points[i].y - points[i - 1].y, grid))
      return undefined;
    jitters ||= i > 1 && swerveAt(points, i) < 1.5 * grid && way * sideAt(points, i) < -(grid ** 4) / 2;
  }
  return jitters ? grid : undefined;
}

/** How much the step to a point differs from the one before it. */
function swerveAt(p: readonly PointLike[], i: number): number {
  return Math.max(Math.abs(p[i].x - 2 * p[i - 1].x + p[i - 2].x), Math.abs(p[i].y - 2 * p[i - 1].y + p[i - 2].y));
}

/** The cross product of those two steps. */
function sideAt(p: readonly PointLike[], i: number): number {
  return (p[i - 1].x - p[i - 2].x) * (p[i].y - p[i - 1].y) - (p[i - 1].y - p[i - 2].y) * (p[i].x - p[i - 1].x);
}

function isMultiple(step: number, grid: number): boolean {
  return Math.abs(step / grid - Math.round(step / grid)) <= SLACK;
}
