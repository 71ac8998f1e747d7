import { type Path, type PointLike, removeOverlaps } from 'pathwright';
import type { Bezier } from '../../geom/curve/bezier.js';
import {
  blankBezier,
  hullLength,
  hullMax,
  hullMin,
  setCubic,
  setLine,
  setQuad,
  tangentAt,
  valueAt,
} from '../../geom/curve/bezier.js';
import { sizeOf } from './numbers.js';
import { keptSubpaths } from './paths.js';

/** Points that stray from a line by less than this share of its length are on it, but for rounding. */
const FLATNESS = 1e-12;

/** A part thinner than this share of its path has no area. */
const THINNEST = 1e-8;
/** Where along an edge its sides are looked at. In the middle, other edges would often cross it. */
const SAMPLE = 0.4813;

/** False if each subpath keeps to one straight line, so that filling it paints nothing. */
export function enclosesArea(path: Path): boolean {
  let start: PointLike = { x: 0, y: 0 };
  let alongX = 0;
  let alongY = 0;
  const strays = (x: number, y: number): boolean => {
    const dx = x - start.x;
    const dy = y - start.y;
    if (alongX === 0 && alongY === 0) {
      // A unit direction keeps the products from overflowing.
      const length = Math.hypot(dx, dy) || 1;
      alongX = dx / length;
      alongY = dy / length;
    }
    return Math.abs(alongX * dy - alongY * dx) > FLATNESS * Math.abs(alongX * dx + alongY * dy);
  };
  for (const segment of path) {
    if (segment.type === 'moveTo') {
      start = segment;
      alongX = alongY = 0;
    }
    if (segment.type === 'moveTo' || segment.type === 'close') continue;
    if ('x1' in segment && strays(segment.x1, segment.y1)) return true;
    if (('x2' in segment && strays(segment.x2, segment.y2)) || strays(segment.x, segment.y)) return true;
  }
  return false;
}

/**
 * The fill without its spikes, stray lines and contours that cancel, which a box or a tolerance would count. Finding
 * them is cheap and removing them is not.
 */
export function withoutEmptyParts(fill: Path, isOnlyForBox: boolean): Path {
  // Editors leave stray points and lines in filled paths.
  const path = keptSubpaths(fill, enclosesArea);
  const box = path.bounds();
  const step = THINNEST * sizeOf(box) + FLATNESS * (Math.abs(box.x) + Math.abs(box.y));
  const isEmptyBeside = (edge: Bezier): boolean => {
    const [dx, dy] = tangentAt(edge, SAMPLE);
    const isFilled = (side: number): boolean =>
      path.contains(valueAt(edge, 0, SAMPLE) + side * dy, valueAt(edge, 1, SAMPLE) - side * dx);
    return hullLength(edge) > step && !isFilled(step) && !isFilled(-step);
  };
  const matters = (edge: Bezier): boolean =>
    !isOnlyForBox ||
    Math.min(
      hullMin(edge, 0) - box.x,
      hullMin(edge, 1) - box.y,
      box.maxX - hullMax(edge, 0),
      box.maxY - hullMax(edge, 1),
    ) <= step;
  for (const edge of filledEdges(path)) if (matters(edge) && isEmptyBeside(edge)) return removeOverlaps(path);
  return path;
}

/** Each overwrites the one before. Open subpaths are closed. */
function* filledEdges(path: Path): Generator<Bezier, void, undefined> {
  const edge = blankBezier();
  let start: PointLike = { x: 0, y: 0 };
  let at = start;
  for (const to of path) {
    if (to.type === 'cubicTo') yield setCubic(edge, at.x, at.y, to.x1, to.y1, to.x2, to.y2, to.x, to.y);
    else if (to.type === 'quadTo') yield setQuad(edge, at.x, at.y, to.x1, to.y1, to.x, to.y);
    else if (to.type === 'lineTo') yield setLine(edge, at.x, at.y, to.x, to.y);
    else yield setLine(edge, at.x, at.y, start.x, start.y);
    if (to.type === 'moveTo') start = to;
    at = to.type === 'close' ? start : to;
  }
  yield setLine(edge, at.x, at.y, start.x, start.y);
}
