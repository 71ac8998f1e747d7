// Edges that crowd at a point, along a line and along a curve.
import { area, basicStroke, Matrix, offsetPath, PathBuilder, parsePath, removeOverlaps, union } from 'pathwright';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides } from '../support/assert.js';
import { random } from '../support/corpus.js';
import { booleanFault, edgesOf, signedArea } from '../support/referee.js';
import { circle, OPERATIONS, PLACEMENTS, rotation, toleranceOf } from './operands.js';

const SEEDS = Number(process.env.SEEDS ?? 40);
const NAMES = Object.keys(OPERATIONS);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const joined = (paths, fillRule) =>
  paths.reduce((builder, path) => builder.add(path), new PathBuilder()).toPath({ fillRule });
const turned = (d, count) => times(count, (i) => parsePath(d).transform(new Matrix().rotate((360 * i) / count)));
const areaOf = (path) => signedArea(edgesOf(path, 1e-4));

const CROWDS = {
  'wedges that share a point': (next) => turned(`M0 0L5 ${-next() / 3}L5 ${next() / 3}Z`, 170),
  'thin wedges that share a point': (next) => turned(`M0 0L5 0L5 ${next() / 10}Z`, 240),
  'petals that share a point': (next) => turned(`M0 0C2 ${next()} 4 1 5 0C4 ${1 + next() / 9} 2 1 0 0Z`, 120),
  'boxes along a line': (next) => times(70, () => parsePath(`M${Math.floor(40 * next()) / 8} 0h5v2h-5Z`)),
  'boxes along a slanting line': (next) =>
    times(70, () => parsePath(`M${5 * next()} 0h5v${next() < 0.8 ? 2 : 3}h-5Z`).transform(rotation(0.4))),
  'circles that touch at a point': () => times(50, (i) => circle((i + 1) / 10, 0, (i + 1) / 10)),
  'sectors of one circle': (next) =>
    times(45, () => parsePath('M0 0H5A5 5 0 0 1 0 5Z').transform(rotation(3 * next(), 0, 0))),
  'copies and near copies': (next) => times(45, () => circle(next() < 0.5 ? 0 : next() / 300, 0, 5)),
  rings: (next) => times(30, () => basicStroke()(next() < 0.5 ? circle(next(), 0, 5) : circle(0, next(), 5).reverse())),
};

for (const [kind, make] of Object.entries(CROWDS))
  test(`${kind} agree with brute force, as a list and as one path`, () => {
    for (let seed = 0; seed < SEEDS / 10; seed++) {
      const next = random(seed + 1);
      const placed = Object.values(PLACEMENTS)[seed % 5](next);
      const mixesDirections = seed % 4 === 3 && /wedges|boxes/.test(kind);
      const parts = make(next).map((path) =>
        (mixesDirections && next() < 0.3 ? path.reverse() : path).transform(placed),
      );
      const one = [
        joined(parts, seed % 2 && !mixesDirections ? 'evenodd' : 'nonzero'),
        circle(3, 1, 2).transform(placed),
      ];
      for (const [name, operands] of [
        [NAMES[seed % 4], parts],
        [NAMES[(seed >> 1) % 4], one],
      ]) {
        const fault = booleanFault(name, operands, OPERATIONS[name](operands), toleranceOf(operands), {
          strict: true,
          rows: 7,
        });
        assert.is(fault, null, `seed ${seed}, ${name} of ${operands.length}`);
      }
    }
  });

test('crowds that designers draw have their known areas', () => {
  const flower = joined(turned('M0 0L50 -8L50 8Z', 200));
  near([areaOf(removeOverlaps(flower)), area(flower)], [8032.1, 8032.1], 0.1);
  const row = removeOverlaps(times(100, (i) => `M${i} 0h50v20h-50Z`).join(''));
  assert.equal([row.outlines().length, area(row)], [4, 149 * 20]);
  const grown = offsetPath(times(200, (i) => `M${2 * i} 0h1v50h-1Z`).join(''), 60);
  assert.equal([sides(grown.bounds()), area(grown)], [[-60, -60, 459, 110], 519 * 170]);
  near(area(joined(times(200, (i) => circle(i + 1, 0, i + 1)))), Math.PI * 200 * 200, 5);
  near(
    areaOf(removeOverlaps(joined(times(100, (i) => circle((i % 10) / 1000, Math.floor(i / 10) / 1000, 30))))),
    2828,
    1,
  );
  const dashes = basicStroke({ width: 2, cap: 'square', dash: [0.003] })(circle(0, 0, 10));
  near(areaOf(removeOverlaps(dashes)), Math.PI * (11 * 11 + 1 - 9 * 9), 0.1);
});

test('thousands of wedges that only share their tip stay apart', () => {
  const fan = union(turned('M0 0L50 -.02L50 .02Z', 4000));
  assert.is(fan.subpaths().length, 4000);
  near(areaOf(fan), 4000, 0.01);
});

test('one contour that runs along a line again and again is summed', () => {
  const comb = `M0 60V0${times(500, () => 'h.5v50h.5v-50').join('')}h1V60Z`;
  assert.is(area(offsetPath(comb, 60)), 621 * 180);
});

test.run();
