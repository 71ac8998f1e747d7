import { parsePath } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readPieces } from '../../../src/boolean/read/read-pieces.js';
import { buildGraph } from '../../../src/boolean/round/graph.js';
import { BoxPairs } from '../../../src/geom/spatial/box-pairs.js';
import { random } from '../../support/corpus.js';

const turn = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
const isBetween = (a, b, c) => turn(a, b, c) === 0 && (a[0] - c[0]) * (b[0] - c[0]) + (a[1] - c[1]) * (b[1] - c[1]) < 0;

// On a grid this coarse nearly every crossing is a tie or a near miss, and no earlier phase has tidied the chords.
test('snap rounding alone leaves edges that meet only at their ends', () => {
  const grid = { scale: 1, left: 0, top: 0, tolerance: 16 };
  for (let seed = 0; seed < 400; seed++) {
    const next = random(seed);
    const size = [4, 9, 30, 200][seed % 4];
    const numbers = (count) => Array.from({ length: count }, () => (seed % 3 ? Math.floor : Number)(size * next()));
    const path = parsePath(`M${numbers(18)}C${numbers(6)}Z`);
    const edges = buildGraph(readPieces([path], grid), grid).map(({ origin, opposite }) => [origin, opposite.origin]);
    const vertices = new Set(edges.flat());
    assert.is(new Set([...vertices].map(({ column, row }) => `${column},${row}`)).size, vertices.size);
    const lines = edges.map((ends) => ends.map(({ column, row }) => [column, row]));
    assert.is(new Set(lines.map((ends) => ends.map(String).sort().join(' '))).size, lines.length);
    const clashes = ([a, b], [c, d]) =>
      isBetween(a, b, c) ||
      isBetween(a, b, d) ||
      (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0);
    assert.not(
      lines.some((p) => lines.some((q) => clashes(p, q))),
      `seed ${seed}`,
    );
  }
});

test('the sweep finds each pair of boxes that meet, once', () => {
  for (let seed = 0; seed < 30; seed++) {
    const next = random(seed);
    const boxes = Array.from({ length: 10 * seed }, (_, i) => {
      // One far box crowds the others into a single bucket.
      const [x, y] = [Math.floor(50 * next()) + (i === 0 && seed % 2 ? 1e6 : 0), Math.floor(50 * next())];
      return [x, y, x + Math.floor(9 * next() ** 3), y + Math.floor(30 * next() ** 5)];
    });
    const meet = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
    const expected = boxes.flatMap((a, i) => boxes.flatMap((b, k) => (i < k && meet(a, b) ? [`${i},${k}`] : [])));
    const pairs = [];
    new BoxPairs(Float64Array.from(boxes.flat())).forEach((a, b) => void pairs.push(a, b));
    const found = pairs.flatMap((a, i) => (i % 2 ? [] : [`${Math.min(a, pairs[i + 1])},${Math.max(a, pairs[i + 1])}`]));
    assert.equal(found.sort(), expected.sort());
  }
});

test.run();
