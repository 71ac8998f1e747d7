// Hit testing for strokes. It needs no boolean engine, even for aligned strokes, which keeps bundles small.
import type { Path } from '../geom/path.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import { alignedParts } from './stroker/aligned.js';
import { strokeOutline } from './stroker/stroker.js';
import { type Pen, penOf, type StrokeStyle } from './style.js';

type HitTest = (x: number, y: number) => boolean;

/** The test for the style that each path was last asked about, since queries come in runs. */
const lastTests = new WeakMap<Path, { pen: Pen; test: HitTest }>();

/** Whether the point lies in the path's stroke. Pass a Path, and repeated queries reuse its outline. */
export function strokeContains(path: PathLike, x: number, y: number, style: StrokeStyle = {}): boolean {
  const source = toPath(path);
  const pen = penOf(style);
  let last = lastTests.get(source);
  if (!last || !isSamePen(last.pen, pen)) {
    last = { pen, test: hitTestOf(source, pen) };
    lastTests.set(source, last);
  }
  return last.test(x, y);
}

function hitTestOf(path: Path, pen: Pen): HitTest {
  if (pen.align !== 'center') {
    const { fill, doubled, centred } = alignedParts(path, pen);
    const isOnSide: HitTest = (x, y) =>
      fill.contains(x, y) === (pen.align === 'inside') || fill.outlineContains(x, y, 0);
    return (x, y) => centred.contains(x, y) || (doubled.contains(x, y) && isOnSide(x, y));
  }
  // An unbroken round stroke is exactly the points within its radius of the path.
  if (pen.cap === 'round' && pen.join === 'round' && pen.dash.length === 0 && pen.radius > 0)
    return (x, y) => path.outlineContains(x, y, pen.radius);
  const outline = strokeOutline(path, pen);
  return (x, y) => outline.contains(x, y);
}

function isSamePen(a: Pen, b: Pen): boolean {
  return (
    a.width === b.width &&
    a.cap === b.cap &&
    a.join === b.join &&
    a.miterLimit === b.miterLimit &&
    a.dashOffset === b.dashOffset &&
    a.align === b.align &&
    a.tolerance === b.tolerance &&
    a.dash.length === b.dash.length &&
    a.dash.every((length, i) => length === b.dash[i])
  );
}
