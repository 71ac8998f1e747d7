import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PairFinder } from '../../../src/geom/spatial/pair-finder.js';
import { random } from '../../support/corpus.js';

function finderOf(lines) {
  const finder = new PairFinder();
  finder.reset(lines.length);
  for (const [i, [x0, y0, x1, y1]] of lines.entries()) {
    finder.setBox(i, Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    finder.setCapsule(i, x0, y0, x1, y1, 0.01);
  }
  return finder;
}

const side = ([x0, y0, x1, y1], x, y) => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
const straddles = (a, b) => side(a, b[0], b[1]) * side(a, b[2], b[3]) < 0;

test('each pair of lines that cross is found, once', () => {
  for (let seed = 0; seed < 20; seed++) {
    const next = random(seed);
    const lines = Array.from({ length: 40 * seed }, (_, i) => {
      // One far line crowds the others into a single bucket.
      const [x, y] = [Math.floor(50 * next()) + (i === 0 && seed % 2 ? 1e6 : 0), Math.floor(50 * next())];
      return seed % 3
        ? [x, y, x + Math.floor(9 * next() ** 3), y + Math.floor(30 * next() ** 5)]
        : [x, y, x + 70 + next(), y + 60];
    });
    const finder = finderOf(lines);
    assert.ok(finder.find(Infinity));
    const { items, count } = finder.pairs;
    const found = new Set(Array.from({ length: count / 2 }, (_, i) => String(items.slice(2 * i, 2 * i + 2).sort())));
    assert.is(found.size, count / 2);
    assert.ok(
      lines.every((a, i) =>
        lines.every((b, k) => i >= k || !straddles(a, b) || !straddles(b, a) || found.has(`${i},${k}`)),
      ),
    );
  }
});

test('long slanting lines side by side make no pairs, and a crowd is given up', () => {
  assert.ok(finderOf(Array.from({ length: 5000 }, (_, i) => [i / 10, 0, 900 + i / 10, 700])).find(0));
  assert.not.ok(finderOf(Array.from({ length: 500 }, (_, i) => [i, 0, 500 - i, 700])).find(1000));
});

test.run();
