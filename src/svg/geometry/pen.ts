// Browsers and resvg stroke a nearly straight curve as a line. Drawing tools leave many such curves with a tiny
// handle that points askew, where an exact pen would swing round and paint a horn.

import type { StrokeStyle } from 'pathwright';
import { Path, type PointLike, type Segment } from 'pathwright';

/** Skia's measure of nearly straight: each handle within this share of the chord's length from it. */
const FLATNESS = Math.sqrt(1e-5);
/** A handle that leaves the chord at less than this slope turns the pen too little to show. */
const LEAST_SLOPE = 0.05;

/** The path that a pen follows. */
export function penPath(path: Path, { cap, join }: StrokeStyle): Path {
  return cap === 'round' && join === 'round' ? path : withoutStrayHandles(path);
}

/** The path with such handles laid along their chords. It is the same object if there are none. */
function withoutStrayHandles(path: Path): Path {
  let from: PointLike = { x: 0, y: 0 };
  let isChanged = false;
  const segments = Array.from(path, (segment) => {
    const result = 'x1' in segment ? straightened(from, segment) : segment;
    isChanged ||= result !== segment;
    if (segment.type !== 'close') from = segment;
    return result;
  });
  return isChanged ? Path.from(segments, { fillRule: path.fillRule }) : path;
}

function straightened(from: PointLike, curve: Extract<Segment, { x1: number }>): Segment {
  const [dx, dy] = [curve.x - from.x, curve.y - from.y];
  const squared = dx * dx + dy * dy;
  const measure = (x: number, y: number): { along: number; aside: number } => ({
    along: ((x - from.x) * dx + (y - from.y) * dy) / squared,
    aside: Math.abs((x - from.x) * dy - (y - from.y) * dx) / squared,
  });
  const first = measure(curve.x1, curve.y1);
  const second = curve.type === 'cubicTo' ? measure(curve.x2, curve.y2) : first;
  if (!(first.aside <= FLATNESS && second.aside <= FLATNESS)) return curve;
  const isStray = ({ along, aside }: typeof first): boolean =>
    along >= 0 && along <= 1 && aside > LEAST_SLOPE * Math.min(along, 1 - along);
  let result = curve;
  if (isStray(first)) result = { ...result, x1: from.x + first.along * dx, y1: from.y + first.along * dy };
  if (result.type === 'cubicTo' && isStray(second))
    result = { ...result, x2: from.x + second.along * dx, y2: from.y + second.along * dy };
  return result;
}
