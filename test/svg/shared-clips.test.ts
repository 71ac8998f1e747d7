// One clip or mask over many shapes.
import { area } from 'pathwright';
import { transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { svg } from './markup.js';
import { keepsPicture, pathsIn } from './pictures.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const color = (i) => `#${(0x1000000 + 7919 * i).toString(16).slice(1)}`;
const grid = (make) => times(144, (i) => make(8 * (i % 12) + 6, 8 * Math.floor(i / 12) + 6, i));

test('strips that each have the same clip come to that clip', () => {
  const strips = times(
    300,
    (i) => `<rect x="${i / 3}" width="1" height="100" fill="${color(i)}" clip-path="url(#c)"/>`,
  );
  const source = svg(`<clipPath id="c"><circle cx="50" cy="50" r="40"/></clipPath>${strips}`);
  const [outline] = pathsIn(transformSvg(source, { silhouette: true }).svg);
  near(area(outline), Math.PI * 1600, 2);
  assert.is(outline.subpaths().length, 1);
});

test('small shapes are cut rightly by a detailed clip or mask', () => {
  const wavy = times(600, (i) => {
    const [angle, radius] = [(i * Math.PI) / 300, 35 + 12 * Math.sin((i * Math.PI) / 20)];
    return `${50 + radius * Math.cos(angle)} ${50 + radius * Math.sin(angle)} `;
  });
  const holes = grid((x, y) => `<circle cx="${x + 2}" cy="${y}" r="2"/>`);
  const definitions = `<clipPath id="c"><path d="M${wavy}ZM40 40h20v20h-20z" clip-rule="evenodd"/></clipPath>
    <mask id="m"><rect width="99" height="99" fill="#fff"/>${holes}</mask>`;
  for (const link of ['clip-path="url(#c)"', 'mask="url(#m)"']) {
    const discs = grid((x, y, i) => `<circle cx="${x}" cy="${y}" r="${1 + (i % 3)}" fill="${color(i)}" ${link}/>`);
    for (const options of [{ merge: true }, { separate: true }]) keepsPicture(svg(definitions + discs), options);
  }
});

test('rounding leaves no contour without area', () => {
  const body = `<path d="M528 419C189 341 717 826 731 126Z"/>
    <path fill="#fff" d="M528.14 418.9C189.15 340.95 716.88 825.88 730.96 125.9Z"/>`;
  const specks = '<path d="M0 0h900v900H0zM950 0h.3v500h-.3z" fill-rule="evenodd"/>';
  for (const [content, options] of [
    [body, { glyph: true }],
    [specks, { merge: true, precision: 0 }],
  ]) {
    const contours = pathsIn(transformSvg(svg(content, 'viewBox="0 0 1000 1000"'), options).svg).flatMap((path) =>
      path.subpaths(),
    );
    assert.equal(
      contours.map((contour) => area(contour) > 1e-6),
      [true],
    );
  }
});

test.run();
