// Seeded operands of the kinds that break boolean engines. Each kind returns a list of paths within about 0…10.
import { basicStroke, intersect, Matrix, PathBuilder, parsePath, subtract, union, xor } from 'pathwright';
import { edgesOf, extent } from '../support/referee.js';

export const OPERATIONS = { union, intersect, subtract, xor };

const pick = (next, list) => list[Math.floor(next() * list.length)];
const several = (next, least, most, make) =>
  Array.from({ length: least + Math.floor(next() * (most - least + 1)) }, make);
const anyRule = (next, path) => path.withFillRule(next() < 0.3 ? 'evenodd' : 'nonzero');

export const circle = (x, y, r) =>
  parsePath(`M${x + r} ${y}A${r} ${r} 0 0 1 ${x - r} ${y}A${r} ${r} 0 0 1 ${x + r} ${y}Z`);

export function rotation(radians, x = 5, y = 5) {
  const [a, b] = [Math.cos(radians), Math.sin(radians)];
  return new Matrix(a, b, -b, a, x - a * x + b * y, y - b * x - a * y);
}

function scribble(next, coordinate, verbs) {
  const builder = new PathBuilder();
  const numbers = (count) => Array.from({ length: count }, coordinate);
  several(next, 1, 2, () => {
    builder.moveTo(...numbers(2));
    several(next, 1, 6, () => {
      const verb = pick(next, verbs);
      builder[verb](...numbers({ lineTo: 2, quadTo: 4, cubicTo: 6 }[verb]));
    });
    return next() < 0.7 && builder.close();
  });
  return anyRule(next, builder.toPath());
}

const ALL_VERBS = ['lineTo', 'quadTo', 'cubicTo'];
const curves = (next) => scribble(next, () => 10 * next(), ALL_VERBS);
const onGrid = (next, verbs) => scribble(next, () => 2 * Math.floor(6 * next()), verbs);

function nudged(next, path, size) {
  const shift = () => size * (2 * next() - 1);
  const moved = pick(next, [
    () => path.transform(new Matrix(1, 0, 0, 1, shift(), shift())),
    () => path.transform(rotation(shift() / 5)),
    () => path.transform(new Matrix(1 + shift() / 10, 0, 0, 1 + shift() / 10, 0, 0)),
    () => parsePath(path.toString().replace(/-?[\d.]+(e-?\d+)?/g, (number) => +number + shift())),
    () => path.flatten(Math.max(size, 1e-3)),
  ])();
  return next() < 0.3 ? moved.reverse() : moved;
}

export const KINDS = {
  'random curves': (next) => several(next, 1, 3, () => curves(next)),
  'polygons on a grid': (next) => several(next, 1, 4, () => onGrid(next, ['lineTo'])),
  'polygons and near copies': (next) => {
    const polygon = scribble(next, () => 10 * next(), ['lineTo']);
    return [polygon, nudged(next, polygon, 10 ** (-1 - 9 * next())), scribble(next, () => 10 * next(), ['lineTo'])];
  },
  'curves on a grid': (next) => several(next, 1, 3, () => onGrid(next, ALL_VERBS)),
  'tangent circles and boxes': (next) =>
    several(next, 2, 7, () => {
      const [x, y, r] = [2 + Math.floor(6 * next()), 2 + Math.floor(6 * next()), 1 + Math.floor(3 * next())];
      return next() < 0.6
        ? circle(x, y, r).transform(rotation(pick(next, [0, next()]), x, y))
        : parsePath(`M${x} ${y}h${r}v${r}h-${r}Z`);
    }),
  'nearly coincident copies': (next) => {
    const path = next() < 0.5 ? curves(next) : onGrid(next, ALL_VERBS);
    const size = 10 ** pick(next, [-14, -9, -7, -6, -5, -4, -3.7, -3.3, -3, -2.5, -2]);
    return [path, ...several(next, 1, 3, () => nudged(next, path, size))];
  },
  'a sheaf of copies': (next) => {
    const path = scribble(next, () => 10 * next(), ['lineTo', 'quadTo']);
    const step = 10 ** (-6.5 + 3 * next());
    return several(next, 5, 9, (_, i) => path.transform(new Matrix(1, 0, 0, 1, i * step, (i * step) / 3)));
  },
  'results fed back': (next) => {
    const [a, b] = [curves(next), curves(next)];
    return [subtract(a, b), ...several(next, 1, 2, () => pick(next, [a, b, intersect(a, b), xor(a, b), union(a, b)]))];
  },
  'stroke outlines': (next) => {
    const style = {
      width: pick(next, [0.02, 1, 2, 4]),
      join: pick(next, ['round', 'miter']),
      cap: pick(next, ['round', 'butt']),
    };
    return several(next, 1, 2, () => basicStroke(style)(onGrid(next, ALL_VERBS)));
  },
};

export const PLACEMENTS = {
  'as they are': () => new Matrix(),
  rotated: (next) => rotation(7 * next()),
  '1e-6 across': () => new Matrix(1e-7, 0, 0, 1e-7, 0, 0),
  '1e9 across': () => new Matrix(1e8, 0, 0, 1e8, 0, 0),
  '1e7 from the origin': () => new Matrix(1, 0, 0, 1, 1e7, -1e7),
};

/** The default tolerance: 1e-4 of the extent of the anchors and control points. */
export function toleranceOf(operands) {
  const [left, top, right, bottom] = extent(
    operands.flatMap((path) => path.toString().match(/[^A-Z ]+/g) ?? []).map(Number),
  );
  return 1e-4 * Math.max(right - left, bottom - top);
}

/** Names the first thing about a result that a font tool would object to; else null. */
export function untidiness(result, tolerance) {
  for (const contour of result.subpaths()) {
    if ([...contour].at(-1).type !== 'close') return `open contour ${contour}`;
    const outlines = contour.outlines();
    for (const [i, a] of outlines.entries()) {
      const b = outlines[(i + 1) % outlines.length];
      if (Math.max(a.bounds().width, a.bounds().height) < tolerance * 1e-4) return `no length at ${a.x1},${a.y1}`;
      const isLine = (curve) => !('cx' in curve || 'cx1' in curve);
      const [ux, uy, vx, vy] = [a.x2 - a.x1, a.y2 - a.y1, b.x2 - b.x1, b.y2 - b.y1];
      const stray = Math.abs(ux * vy - uy * vx) / Math.hypot(ux + vx, uy + vy);
      if (isLine(a) && isLine(b) && ux * vx + uy * vy > 0 && stray < tolerance * 1e-5)
        return `needless ${b.x1},${b.y1}`;
    }
    const edges = edgesOf(contour, tolerance / 100);
    let [area, perimeter] = [0, 0];
    for (let i = 0; i < edges.length; i += 4) {
      const [x0, y0, x1, y1] = [0, 1, 2, 3].map((k) => edges[i + k] - edges[k % 2]);
      area += x0 * y1 - x1 * y0;
      perimeter += Math.hypot(x1 - x0, y1 - y0);
    }
    if (Math.abs(area) / perimeter < tolerance / 1000) return `sliver ${contour}`;
  }
  return null;
}
