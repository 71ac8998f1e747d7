import type { Path, PathRecorder } from 'pathwright';
import { wrongType } from '../../geom/check.js';

/** What has been drawn on a Path2D from `installGeometry` or `recordPath2D`. A browser's own cannot be read back. */
export function pathFromPath2D(path2D: Path2D): Path {
  const recorder = path2D as unknown as Partial<PathRecorder> | undefined;
  if (typeof recorder?.toPath !== 'function' || typeof recorder.addPath !== 'function')
    throw wrongType('path2D', 'a Path2D from installGeometry or recordPath2D, not a native one', path2D);
  return recorder.toPath();
}
