import { intersect, subtract, union } from '../boolean/operations.js';
import type { Path } from '../geom/path.js';
import type { Rect } from '../geom/shapes/rect.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import { alignedParts } from './stroker/aligned.js';
import { strokeOutline } from './stroker/stroker.js';
import { type Pen, penOf, type Stroke, type StrokeStyle } from './style.js';

/** The stroke that SVG draws. Its outline may overlap itself: fill it under nonzero, or use `removeOverlaps`. */
export function basicStroke(style: StrokeStyle = {}): Stroke {
  const pen = penOf(style);
  const outline = pen.align === 'center' ? strokeOutline : alignedOutline;
  return (path: PathLike): Path => outline(toPath(path), pen);
}

/** The tight box of a path's stroke, with its caps and miters. */
export function strokeBounds(path: PathLike, style: StrokeStyle = {}): Rect {
  return basicStroke(style)(path).bounds();
}

function alignedOutline(path: Path, pen: Pen): Path {
  const { fill, doubled, centred } = alignedParts(path, pen);
  if (doubled.isEmpty) return centred;
  const options = { tolerance: pen.tolerance };
  const sided = (pen.align === 'inside' ? intersect : subtract)(doubled, fill, options);
  return centred.isEmpty ? sided : union(sided, centred, options);
}
