import { removeOverlaps, subtract } from '../boolean/operations.js';
import { DEFAULT_TOLERANCE } from '../boolean/records/grid.js';
import { PathBuilder } from '../geom/builder.js';
import { checkOptions, finite } from '../geom/check.js';
import type { Path } from '../geom/path.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import { leftOutline } from './stroker/rim.js';
import { type LineJoin, penOf } from './style.js';

export interface OffsetOptions {
  /** How the outline goes round the corners that it moves away from. Default miter. */
  join?: LineJoin;
  /** A miter that reaches further than this many times the distance becomes a bevel. Default 4. */
  miterLimit?: number;
  /** How far the result may stray from the true one. Default: a 1,000th of the distance, plus 1e-4 of the extent. */
  tolerance?: number;
}

/** Grows the filled region by `distance`, or shrinks it if that is negative. */
export function offsetPath(path: PathLike, distance: number, options: OffsetOptions = {}): Path {
  const { join, miterLimit, tolerance } = checkOptions(options);
  const width = 2 * Math.abs(finite('distance', distance));
  penOf({ width, join, miterLimit, tolerance });
  // Three steps share the error allowed.
  const share = tolerance === undefined ? undefined : tolerance / 3;
  const source = toPath(path);
  const { width: across, height: down } = source.bounds();
  const usual = DEFAULT_TOLERANCE * Math.max(across, down);
  const speck = Math.min(share ?? usual, usual);
  // Hidden edges are no part of the region's rim, and must not eat into it. A coarse tolerance would lose thin spikes
  // here, and with them all that they grow to.
  const region = removeOverlaps(source, { tolerance: speck < usual ? speck : undefined });
  if (distance === 0) return region;
  const pen = penOf({ width, join, miterLimit, tolerance: share });
  const tidy = { tolerance: share, refit: true };
  // Outer contours run clockwise, so the outside is on their left.
  if (distance > 0) return removeOverlaps(leftOutline(region, pen, speck), tidy);
  // Shrinking is growing what lies around the region.
  const box = region.bounds();
  const around = new PathBuilder().add(box).add(leftOutline(region.reverse(), pen, speck));
  return subtract(box, around.toPath(), tidy);
}
