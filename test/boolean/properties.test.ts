import {
  basicStroke,
  intersect,
  intersections,
  Matrix,
  parsePath,
  pathLength,
  removeOverlaps,
  subtract,
  union,
  xor,
} from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { filledIcons, random, strokedIcons } from '../support/corpus.js';
import { booleanFault, edgesOf, roundStrokeFault, signedArea } from '../support/referee.js';
import { circle, KINDS, OPERATIONS, PLACEMENTS, rotation, toleranceOf, untidiness } from './operands.js';

/** Set SEEDS to run more. Twenty cover each operation in each placement. */
const SEEDS = Number(process.env.SEEDS ?? 40);
const NAMES = Object.keys(OPERATIONS);
const areaOf = (path) => signedArea(edgesOf(path, 1e-5));

function check(name, operands, label, rows = 61) {
  const result = OPERATIONS[name](operands);
  const tolerance = toleranceOf(operands) || 1;
  const fault = booleanFault(name, operands, result, tolerance, { strict: true, rows });
  assert.is(fault ?? untidiness(result, tolerance), null, `${label}, ${name}: ${fault}`);
}

for (const [kind, make] of Object.entries(KINDS))
  test(`${kind} agree with brute force, rotated and at every scale`, () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const next = random(seed);
      const matrix = Object.values(PLACEMENTS)[seed % 5](next);
      check(
        NAMES[seed % 4],
        make(next).map((path) => path.transform(matrix)),
        `seed ${seed}`,
      );
    }
  });

test('areas add up', () => {
  for (const make of Object.values(KINDS))
    for (let seed = 0; seed < SEEDS / 8; seed++) {
      const next = random(seed);
      const [a, b] = [...make(next), ...make(next)];
      const [areaA, areaB, both] = [removeOverlaps(a), removeOverlaps(b), intersect(a, b)].map(areaOf);
      const expected = [areaA + areaB - both, areaA - both, areaA + areaB - 2 * both];
      near([union(a, b), subtract(a, b), xor(a, b)].map(areaOf), expected, 0.03, `seed ${seed}`);
    }
});

test('(A − B) ∪ (A ∩ B) is A again, with no more segments than A plus the cuts', () => {
  const shapes = [circle(5, 5, 4), parsePath('M1 1C9 -2 12 4 8 6S3 12 1 8Q3 4 1 1Z'), parsePath('M1 1H9L5 9Z')];
  for (let seed = 0; seed < 3 * SEEDS; seed++) {
    const next = random(seed);
    const placed = Object.values(PLACEMENTS)[seed % 5](next);
    const a = shapes[seed % 3].transform(placed);
    const b = shapes[Math.floor(3 * next())]
      .transform(rotation(7 * next(), 3 + 4 * next(), 3 + 4 * next()))
      .transform(placed);
    const again = union(subtract(a, b), intersect(a, b));
    assert.is(again.subpaths().length, 1, `seed ${seed}`);
    assert.ok(again.outlines().length <= a.outlines().length + intersections(a, b).length, `seed ${seed}`);
    assert.is(booleanFault('union', [a], again, 2 * toleranceOf([a, b]), { strict: true }), null);
  }
});

test('a curve whose parts are in two operands comes back whole', () => {
  const arch = union('M0 0Q2 4 4 4V0Z', 'M4 4Q6 4 8 0H4Z');
  assert.is(arch.outlines().length, 2);
  near(pathLength(arch), pathLength('M0 0Q4 8 8 0Z'), 1e-9);
  const disc = circle(5, 5, 4);
  const knife = 'M0 2L10 7V10H0Z';
  assert.is(union(subtract(disc, knife), intersect(disc, knife)).outlines().length, 4);
});

test('the parts of a disc cut by a near copy go together again without a crack', () => {
  const a = circle(5, 5, 4);
  for (let i = 1; i <= 200; i++) {
    const b = a.transform(rotation(i / 4000, 4.5, 4));
    const again = union(subtract(a, b), intersect(a, b));
    near(pathLength(again), pathLength(a), 0.02, `turn ${i}`);
  }
});

test('nor do copies that lie about one tolerance apart leave a crack', () => {
  const shapes = [circle(5, 5, 4), parsePath('M1 1C9 -2 12 4 8 6S3 12 1 8Q3 4 1 1Z')];
  for (let seed = 0; seed < 5 * SEEDS; seed++) {
    const next = random(seed);
    const a = shapes[seed % 2];
    const [gap, angle] = [toleranceOf([a]) * 10 ** (1.6 * next() - 1), 7 * next()];
    const shift = new Matrix(1, 0, 0, 1, gap * Math.cos(angle), gap * Math.sin(angle));
    const b = a.transform(seed % 3 ? shift : rotation(gap / 4, 4 + 2 * next(), 4 + 2 * next()));
    near(pathLength(union(subtract(a, b), intersect(a, b))), pathLength(a), 0.02, `seed ${seed}`);
  }
});

test('a union of scattered shapes joins those that touch, and only those', () => {
  const pairs = Array.from({ length: 30 }, (_, i) => [`M${9 * i} 0h2v2h-2z`, `M${9 * i + 2} 0h2v2h-2z`]);
  const result = union([...pairs.map(([left]) => left), '', ...pairs.map(([, right]) => right)]);
  assert.equal([result.subpaths().length, result.outlines().length, areaOf(result)], [30, 120, 240]);
  const next = random(3);
  const discs = Array.from({ length: 80 }, () => circle(30 * next(), 30 * next(), 0.5 + next()));
  check('union', discs, 'scattered discs');
});

test('a union of a layer of many shapes agrees with brute force', () => {
  for (let seed = 0; seed < SEEDS / 10; seed++) {
    const next = random(seed);
    const side = () => 1 + Math.floor(3 * next());
    const box = () => parsePath(`M${Math.floor(20 * next())} ${Math.floor(20 * next())}h${side()}v${side()}h-2z`);
    const disc = () => circle(20 * next(), 20 * next(), 0.5 + next());
    check('union', Array.from({ length: 200 }, seed % 2 ? box : disc), `seed ${seed}`);
  }
});

test('a long chain of operations does not drift or fragment', () => {
  const next = random(1);
  const discs = Array.from({ length: 60 }, () => circle(10 * next(), 10 * next(), 0.5 + next()));
  const chained = discs.reduce((sum, disc) => union(sum, disc));
  assert.is(booleanFault('union', discs, chained, toleranceOf(discs), { strict: true }), null);
  assert.is(chained.outlines().length, union(discs).outlines().length);
});

test('deep piles, which are combined in groups, agree with brute force', () => {
  for (const name of NAMES) {
    const next = random(7);
    const pile = Array.from({ length: name === 'xor' ? 30 : 150 }, () => circle(3 * next(), 3 * next(), 3 + next()));
    check(name, [circle(3, 2, 6), ...pile], 'pile', 15);
  }
});

test('many lines through one point, and a fine mesh, stay exact', () => {
  const blades = Array.from({ length: 24 }, (_, i) => parsePath('M0 5H10V5.4Z').transform(rotation(i / 8)));
  check('xor', blades, 'blades');
  const bars = Array.from({ length: 60 }, (_, i) => `M${2 * i} 0h1v119h-1ZM0 ${2 * i}h119v1h-119Z`);
  const mesh = removeOverlaps(bars.join(''));
  assert.equal([mesh.subpaths().length, areaOf(mesh)], [1 + 59 * 59, 119 * 119 - 59 * 59]);
});

test('a tolerance finer than the grid, or coarser than the shapes, still closes every contour', () => {
  for (let seed = 0; seed < SEEDS / 2; seed++) {
    const operands = KINDS['nearly coincident copies'](random(seed));
    const fine = xor(operands, { tolerance: 1e-300 });
    assert.is(booleanFault('xor', operands, fine, toleranceOf(operands) / 10, { strict: true, rows: 15 }), null);
    assert.is(booleanFault('xor', operands, xor(operands, { tolerance: 1e300 }), 0.1, { rows: 15 }), null);
  }
});

test('real icons combine with each other and with nudged copies', () => {
  const icons = filledIcons(SEEDS).map(({ name, d }) => ({ name, path: parsePath(d) }));
  for (const [i, { name, path }] of icons.entries()) {
    const nudged = path.transform(new Matrix(1.0001, 0, 0, 1.0001, 10 ** -(i % 7), 0));
    check(NAMES[i % 4], [path, i % 3 ? nudged : icons[(7 * i + 1) % icons.length].path], name, 31);
  }
});

test('real stroked icons outline to exactly the points near their centre lines, compactly', () => {
  const stroke = basicStroke({ width: 2, cap: 'round', join: 'round' });
  const icons = strokedIcons(3 * SEEDS);
  let segments = 0;
  for (const { name, paths } of icons) {
    const outline = union(paths.map(stroke));
    assert.is(roundStrokeFault(paths, 2, outline, 0.01, { side: 12 }) ?? untidiness(outline, 0.0024), null, name);
    segments += outline.outlines().length;
  }
  assert.ok(segments / icons.length <= 45);
});

test.run();
