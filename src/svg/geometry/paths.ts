import type { Stroke } from 'pathwright';
import { intersect, type Matrix, type Path, toPath } from 'pathwright';

export const NO_PATH: Path = toPath('');

export function moved(path: Path, matrix: Matrix): Path {
  return matrix.isIdentity ? path : path.transform(matrix);
}

/** The part of a region inside all the clips. It is the same object if none of them cuts it. */
export function clipped(region: Path, clips: readonly Path[], tolerance?: number): Path {
  let result = region;
  for (const clip of clips) {
    if (result.isEmpty || clip.containsRect(result.bounds())) continue;
    result = clip.intersectsRect(result.bounds()) ? intersect(result, clip, { tolerance }) : NO_PATH;
  }
  return result;
}

/** The region of a stroke whose pen has units of its own. `toPen` takes the path to those, and `fromPen` onward. */
export function strokeRegion(path: Path, stroke: Stroke, toPen: Matrix, fromPen: Matrix): Path {
  return moved(stroke(moved(path, toPen)), fromPen);
}
