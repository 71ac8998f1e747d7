import { PathBuilder } from '../../geom/builder.js';
import type { Path } from '../../geom/path.js';
import { Rect } from '../../geom/shapes/rect.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import { basicStroke } from '../basic.js';
import type { Stroke, StrokeStyle } from '../style.js';
import { numberOption } from '../toolkit/options.js';

export interface ControlPointsStrokeOptions extends StrokeStyle {
  /** Half the side of each square. Default: twice `width`. */
  radius?: number;
}

/** Draws a line of `width`, and a square on every anchor and control point. */
export function controlPointsStroke(options: ControlPointsStrokeOptions = {}): Stroke {
  const line = basicStroke(options);
  const { width = 1, radius = 2 * width } = options;
  numberOption('radius', radius, 0);
  return (source: PathLike): Path => {
    const path = toPath(source);
    const builder = new PathBuilder().add(line(path));
    // Rectangles and stroke outlines both run clockwise, so they add up and never cancel.
    const mark = (x: number, y: number): void => {
      builder.add(new Rect(x - radius, y - radius, 2 * radius, 2 * radius));
    };
    for (const segment of path) {
      if ('x1' in segment) mark(segment.x1, segment.y1);
      if ('x2' in segment) mark(segment.x2, segment.y2);
      if ('x' in segment) mark(segment.x, segment.y);
    }
    return builder.toPath();
  };
}
