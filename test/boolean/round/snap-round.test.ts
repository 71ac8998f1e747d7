import { parsePath } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Engine } from '../../../src/boolean/engine.js';
import { buildGraph } from '../../../src/boolean/round/build-graph.js';
import { Stops } from '../../../src/boolean/round/stops.js';
import { random } from '../../support/corpus.js';

const turn = (a, b, c) =>
  Math.sign(Number(BigInt(b[0] - a[0]) * BigInt(c[1] - a[1]) - BigInt(b[1] - a[1]) * BigInt(c[0] - a[0])));
const isBetween = (a, b, c) => turn(a, b, c) === 0 && (a[0] - c[0]) * (b[0] - c[0]) + (a[1] - c[1]) * (b[1] - c[1]) < 0;

// On a grid this coarse nearly every crossing is a tie or a near miss, and no earlier phase has tidied the chords.
test('snap rounding alone leaves edges that meet only at their ends', () => {
  const grid = { scale: 1, left: 0, top: 0, tolerance: 16 };
  for (let seed = 0; seed < Number(process.env.SEEDS ?? 200); seed++) {
    const next = random(seed);
    const size = [4, 9, 30, 200][seed % 4];
    const numbers = (count) => Array.from({ length: count }, () => (seed % 3 ? Math.floor : Number)(size * next()));
    // Far ends need the long arithmetic.
    const far = () => (seed % 5 ? '' : `L${numbers(2).map((value) => Math.floor(value * 2 ** 37))}L${numbers(2)}`);
    const path = parsePath(`M${numbers(18)}${far()}${far()}${far()}C${numbers(6)}Z`);
    const engine = new Engine();
    engine.read([{ stream: path.geometry.stream, operand: 0 }], grid);
    engine.work.findLeaves();
    buildGraph(engine.work, new Stops());
    const { graph, vertices } = engine.work;
    const ends = [...graph.origin.subarray(0, graph.count)];
    const cellOf = (vertex) => [...vertices.cells.subarray(2 * vertex, 2 * vertex + 2)];
    assert.is(new Set(ends.map((vertex) => String(cellOf(vertex)))).size, new Set(ends).size);
    const lines = ends.flatMap((vertex, i) => (i % 2 ? [] : [[cellOf(vertex), cellOf(ends[i + 1])]]));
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

test.run();
