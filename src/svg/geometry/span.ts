// The boolean engine decides on one grid, which holds only so many details side by side.
import type { Path } from 'pathwright';
import { MAX_SPAN } from '../limits.js';
import { sizeOf } from './numbers.js';

/** Refuses a path with a contour so vast, with the width of its pen, that what can be seen of it would be bent or lost. */
export function checkSpan(path: Path, tolerance: number, penWidth: number = 0): Path {
  const limit = MAX_SPAN * tolerance;
  const isVast = (part: Path): boolean => sizeOf(part.bounds()) + penWidth > limit;
  const vast = isVast(path) ? path.subpaths().find(isVast) : undefined;
  if (!vast) return path;
  const size = (sizeOf(vast.bounds()) + penWidth).toExponential(1);
  throw new RangeError(
    `It is ${size} units across, and the limit in a picture of this size is ${limit.toExponential(1)}`,
  );
}
