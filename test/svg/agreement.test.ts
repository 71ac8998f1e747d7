// Seeded files that nest viewports, use, markers, clips, masks, opacity and transforms. SEEDS=500 runs more.
import { readSvg, transformSvg, visibleInk } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides } from '../support/assert.js';
import { inkTests, MARGIN, samplePoints } from './agreement.js';
import { randomFile } from './random-file.js';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 40) }, (_, i) => i + 1);
const fileOf = (seed) => randomFile(seed, { masks: true });

test('hits, visibleInk, the merged file and the cropped one have the same ink', () => {
  let inked = 0;
  for (const seed of SEEDS) {
    const tests = Object.entries(inkTests(fileOf(seed)));
    for (const [x, y] of samplePoints(seed, 150)) {
      const [finder] = tests.find(([, isInk]) => isInk(x, y, 0)) ?? [];
      if (!finder) continue;
      inked++;
      for (const [name, isInk] of tests)
        assert.ok(isInk(x, y, MARGIN), `seed ${seed}: ${finder} has ink at ${x}, ${y}, and ${name} has none`);
    }
  }
  assert.ok(inked > 10 * SEEDS.length);
});

test('bounds, crop, the merged file and the ink have the same box', () => {
  for (const seed of SEEDS) {
    const source = fileOf(seed);
    const bounds = readSvg(source).bounds();
    if (bounds.isEmpty) continue;
    const cropped = readSvg(transformSvg(source, { crop: { padding: 1 } }).svg);
    const boxes = {
      merged: sides(readSvg(transformSvg(source, { merge: true }).svg).bounds()),
      cropped: sides(cropped.viewBox).map((side, i) => side + (i < 2 ? 1 : -1)),
      ink: sides(
        visibleInk(cropped)
          .map(({ path }) => path.bounds())
          .reduce((a, b) => a.union(b)),
      ),
    };
    for (const [name, box] of Object.entries(boxes)) near(box, sides(bounds), 2 * MARGIN, `seed ${seed}, ${name}:`);
  }
});

test.run();
