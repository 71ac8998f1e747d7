// Points to fit, and a brute-force measure of a fit. The benchmark uses them too.
import { coastline, filledIcons, random } from '../support/corpus.js';
import { distance, edgesOf, flatten } from '../support/referee.js';

export const sampled = (count, at) => Array.from({ length: count }, (_, i) => at(i / (count - 1), i));
export const dataOf = (points, closed = false) => `M${points.join('L')}${closed ? 'Z' : ''}`;
const pairsOf = (flat) => Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);

export function noisy(points, amount, seed = 1) {
  const next = random(seed);
  return points.map((point) => point.map((value) => value + amount * (2 * next() - 1)));
}

export const spiral = (count, turns = 6) =>
  sampled(count, (t) => [Math.cos, Math.sin].map((f) => (20 + 40 * turns * t) * f(2 * Math.PI * turns * t)));
export const plot = (count, waves = 10) =>
  sampled(count, (t) => [100 * waves * t, 80 * Math.sin(6.28 * waves * t) * Math.cos(1.7 * waves * t)]);
export const loops = (count) =>
  sampled(count, (t) => [600 * t + 35 * Math.sin(50 * t), 50 * Math.cos(50 * t) * (1 + 0.4 * Math.sin(13 * t))]);

/** Icons' contours, 480 units across, as a tracer or a plotter would give them. */
export const contours = (count) =>
  filledIcons(count)
    .flatMap(({ d }) => flatten(d, 0.002))
    .map(({ points }) => pairsOf(points.map((value) => 20 * value)));

export const shores = (scale) => flatten(coastline(scale), 1).map(({ points }) => pairsOf(points));

/** The furthest that either path gets from the other, sampled every `scale`. Past 8 times that it may be Infinity. */
export function gapBetween(a, b, scale) {
  const [first, second] = [a, b].map((path) => edgesOf(path, scale / 200, { closeAll: false }));
  return Math.max(furthest(first, second, scale), furthest(second, first, scale));
}

function furthest(edges, others, scale) {
  const cell = 8 * scale;
  const keyOf = (x, y) => Math.floor(x / cell) * 1e6 + Math.floor(y / cell);
  const cells = new Map();
  walk(others, cell / 2, (x, y, i) => {
    const list = cells.get(keyOf(x, y)) ?? [];
    list.push(others[i], others[i + 1], others[i + 2], others[i + 3]);
    cells.set(keyOf(x, y), list);
  });
  let worst = 0;
  walk(edges, scale, (x, y) => {
    let least = distance(cells.get(keyOf(x, y)) ?? [], x, y);
    for (let k = 0; k < 9 && least > worst; k++) {
      const near = cells.get(keyOf(x, y) + 1e6 * ((k % 3) - 1) + Math.floor(k / 3) - 1);
      least = Math.min(least, distance(near ?? [], x, y));
    }
    worst = Math.max(worst, least);
  });
  return worst;
}

function walk(e, step, visit) {
  for (let i = 0; i < e.length; i += 4) {
    const count = Math.ceil(Math.hypot(e[i + 2] - e[i], e[i + 3] - e[i + 1]) / step) || 1;
    for (let k = 0; k <= count; k++)
      visit(e[i] + ((e[i + 2] - e[i]) * k) / count, e[i + 1] + ((e[i + 3] - e[i + 1]) * k) / count, i);
  }
}
