import { removeOverlaps } from '../../boolean/operations.js';
import type { Path } from '../../geom/path.js';
import type { PathLike } from '../../parse/to-path.js';
import { toPath } from '../../parse/to-path.js';
import { basicStroke } from '../basic.js';
import type { Stroke, StrokeStyle } from '../style.js';
import { closeLoops } from '../toolkit/loops.js';
import { numberOption } from '../toolkit/options.js';

export interface DoubleStrokeOptions extends StrokeStyle {
  /** The width of the line drawn round the stroke. Default: a fifth of `width`. */
  outlineWidth?: number;
}

/** Ends that come within this many widths of each other meet. */
const MEETING = 1 / 50;

/** Strokes at `width`, then strokes that region's clean boundary at `outlineWidth`. */
export function doubleStroke(options: DoubleStrokeOptions = {}): Stroke {
  const body = basicStroke(options);
  const { width = 1, outlineWidth = width / 5, join, miterLimit, tolerance } = options;
  const rim = basicStroke({ width: numberOption('outlineWidth', outlineWidth, 0), join, miterLimit, tolerance });
  return (path: PathLike): Path =>
    rim(removeOverlaps(body(closeLoops(toPath(path), MEETING * width)), { tolerance, refit: true }));
}
