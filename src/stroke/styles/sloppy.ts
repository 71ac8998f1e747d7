import { PathBuilder } from '../../geom/builder.js';
import type { Path } from '../../geom/path.js';
import type { PointLike } from '../../geom/types.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import { basicStroke } from '../basic.js';
import type { Stroke, StrokeStyle } from '../style.js';
import { numberOption } from '../toolkit/options.js';
import { seededNoise } from '../toolkit/random.js';

export interface SloppyStrokeOptions extends StrokeStyle {
  /** The most that a coordinate moves. Default: half of `width`. */
  sloppiness?: number;
  /** Default 1. */
  seed?: number;
}

/** A gap of up to this many widths looks closed. Rounded or relative coordinates seldom meet exactly. */
const UNSEEN_GAP = 0.1;

/** Moves every coordinate by up to ±`sloppiness`, then strokes. */
export function sloppyStroke(options: SloppyStrokeOptions = {}): Stroke {
  const line = basicStroke(options);
  const { width = 1, sloppiness = width / 2, seed = 1 } = options;
  numberOption('sloppiness', sloppiness, 0);
  const startNoise = seededNoise(numberOption('seed', seed));
  return (path: PathLike): Path => {
    const noise = startNoise();
    const shake = (value: number): number => value + sloppiness * noise();
    const builder = new PathBuilder();
    let start: PointLike = { x: 0, y: 0 };
    let startShift = start;
    for (const segment of toPath(path)) {
      if (segment.type === 'close') {
        builder.close();
        continue;
      }
      // A subpath that comes back to its start must still meet it there.
      const gap = Math.max(Math.abs(segment.x - start.x), Math.abs(segment.y - start.y));
      const returns = segment.type !== 'moveTo' && gap <= UNSEEN_GAP * width;
      const shift = returns ? startShift : { x: shake(0), y: shake(0) };
      const end = { x: segment.x + shift.x, y: segment.y + shift.y };
      if (segment.type === 'moveTo') [start, startShift] = [segment, shift];
      if (segment.type === 'cubicTo')
        builder.cubicTo(shake(segment.x1), shake(segment.y1), shake(segment.x2), shake(segment.y2), end.x, end.y);
      else if (segment.type === 'quadTo') builder.quadTo(shake(segment.x1), shake(segment.y1), end.x, end.y);
      else builder.add({ type: segment.type, ...end });
    }
    return line(builder.toPath());
  };
}
