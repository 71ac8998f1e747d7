import { checkFillRule, checkOptions } from '../check.js';
import { Path } from '../path.js';
import { CUBIC, QUAD } from '../stream/stream.js';
import type { FillOptions } from '../types.js';
import { chainStream, type PointList } from './point-list.js';

/** An open path from a start point, then a control point and an end point for each quadratic. */
export function quadChain(points: PointList, options: FillOptions = {}): Path {
  return Path.fromStream(chainStream(points, QUAD, false), checkFillRule(checkOptions(options).fillRule));
}

/** An open path from a start point, then two control points and an end point for each cubic. */
export function cubicChain(points: PointList, options: FillOptions = {}): Path {
  return Path.fromStream(chainStream(points, CUBIC, false), checkFillRule(checkOptions(options).fillRule));
}
