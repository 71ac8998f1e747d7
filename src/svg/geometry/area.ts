import { type Path, PathBuilder, type PointLike } from 'pathwright';

/** Points that stray from a line by less than this share of its length are on it, but for rounding. */
const FLATNESS = 1e-12;

/** False if each subpath keeps to one straight line, so that filling it paints nothing. */
export function enclosesArea(path: Path): boolean {
  let start: PointLike = { x: 0, y: 0 };
  let [alongX, alongY] = [0, 0];
  const strays = (x: number, y: number): boolean => {
    const [dx, dy] = [x - start.x, y - start.y];
    if (alongX === 0 && alongY === 0) {
      // A unit direction keeps the products from overflowing.
      const length = Math.hypot(dx, dy) || 1;
      [alongX, alongY] = [dx / length, dy / length];
    }
    return Math.abs(alongX * dy - alongY * dx) > FLATNESS * Math.abs(alongX * dx + alongY * dy);
  };
  for (const segment of path) {
    if (segment.type === 'moveTo') [start, alongX, alongY] = [segment, 0, 0];
    if (segment.type === 'moveTo' || segment.type === 'close') continue;
    if ('x1' in segment && strays(segment.x1, segment.y1)) return true;
    if (('x2' in segment && strays(segment.x2, segment.y2)) || strays(segment.x, segment.y)) return true;
  }
  return false;
}

/** Editors leave stray points and lines in filled paths, where they paint nothing. */
export function withoutStrayLines(path: Path): Path {
  const subpaths = path.subpaths();
  if (subpaths.every(enclosesArea)) return path;
  const builder = new PathBuilder();
  for (const subpath of subpaths.filter(enclosesArea)) builder.add(subpath);
  return builder.toPath({ fillRule: path.fillRule });
}
