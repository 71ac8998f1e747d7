import type { FillRule, PathLike, Stroke } from 'pathwright';
import { intersect, type Matrix, type Path, PathBuilder, toPath } from 'pathwright';
import { clipAround } from './local-clip.js';

export const NO_PATH: Path = toPath('');

export function moved(path: Path, matrix: Matrix): Path {
  return matrix.isIdentity ? path : path.transform(matrix);
}

const lastMoves = new WeakMap<Path, { matrix: Matrix; result: Path }>();

/** `moved`, for a clip or a mask that many shapes in a row have. They then share one path, and its indexes. */
export function movedClip(clip: Path, matrix: Matrix): Path {
  if (matrix.isIdentity) return clip;
  let last = lastMoves.get(clip);
  if (!last || String(last.matrix) !== String(matrix)) last = { matrix, result: clip.transform(matrix) };
  lastMoves.set(clip, last);
  return last.result;
}

/** The part of a region inside all the clips. It is the same object if none of them cuts it. */
export function clipped(region: Path, clips: readonly Path[], tolerance?: number): Path {
  let result = region;
  for (const clip of clips) {
    if (result.isEmpty || clip.containsRect(result.bounds())) continue;
    result = clip.intersectsRect(result.bounds())
      ? intersect(result, clipAround(clip, result.bounds()), { tolerance })
      : NO_PATH;
  }
  return result;
}

/** The region of a stroke whose pen has units of its own. `toPen` takes the path to those, and `fromPen` onward. */
export function strokeRegion(path: Path, stroke: Stroke, toPen: Matrix, fromPen: Matrix): Path {
  return moved(stroke(moved(path, toPen)), fromPen);
}

export function joinedPaths(paths: Iterable<PathLike>, fillRule?: FillRule): Path {
  const builder = new PathBuilder();
  for (const path of paths) builder.add(toPath(path));
  return builder.toPath({ fillRule });
}

/** It is the same object if all pass. */
export function keptSubpaths(path: Path, test: (subpath: Path) => boolean): Path {
  const subpaths = path.subpaths();
  const kept = subpaths.filter(test);
  return kept.length === subpaths.length ? path : joinedPaths(kept, path.fillRule);
}
