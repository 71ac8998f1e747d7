import { Path } from '../../geom/path.js';
import { splitStream } from '../../geom/stream/operations.js';
import { CLOSE, StreamWriter } from '../../geom/stream/stream.js';
import type { Pen } from '../style.js';
import { strokeOutline } from './stroker.js';

/** An inside or outside stroke is `centred`, plus the part of `doubled` that lies on that side of `fill`. */
export interface AlignedParts {
  /** The closed subpaths. */
  readonly fill: Path;
  /** Their stroke at twice the width. */
  readonly doubled: Path;
  /** The stroke of the open subpaths, which have no sides. */
  readonly centred: Path;
}

export function alignedParts(path: Path, pen: Pen): AlignedParts {
  const closed = new StreamWriter();
  const open = new StreamWriter();
  for (const part of splitStream(path.geometry.stream))
    (part.verbs[part.verbs.length - 1] === CLOSE ? closed : open).writeStream(part);
  const fill = Path.fromStream(closed.finish(), path.fillRule);
  return {
    fill,
    doubled: strokeOutline(fill, { ...pen, width: 2 * pen.width, radius: pen.width }),
    centred: strokeOutline(Path.fromStream(open.finish()), pen),
  };
}
