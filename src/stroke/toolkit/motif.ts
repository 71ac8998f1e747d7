// The shape that a stamp or a brush repeats.

import { removeOverlaps } from '../../boolean/operations.js';
import type { Path } from '../../geom/path.js';
import type { PathLike } from '../../parse/to-path.js';
import { checkPieceCount } from './limit.js';

const MAX_SEGMENTS = 1e7;

/** Its outers run clockwise and its holes the other way, so that copies which overlap add up. */
export function motifOf(shape: PathLike): Path {
  const motif = removeOverlaps(shape);
  if (motif.isEmpty) throw new RangeError('shape must enclose an area: to use a line, give its stroke');
  return motif;
}

export function checkCopies(motif: Path, count: number, option: string, value: number): void {
  checkPieceCount(count, 'copies of the shape', option, value);
  checkPieceCount(count * motif.geometry.stream.verbs.length, 'segments', option, value, MAX_SEGMENTS);
}
