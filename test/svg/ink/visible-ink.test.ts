import { area } from 'pathwright';
import { visibleInk } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throws } from '../../support/assert.js';
import { read } from '../markup.js';

const square = (x, attributes = '') => `<rect x="${x}" width="10" height="10" ${attributes}/>`;
const inkOf = (body) =>
  visibleInk(read(body)).map(({ paint, opacity, path }) => `${paint} ${+opacity.toFixed(3)} ${+area(path).toFixed(1)}`);

test('paint shows where nothing opaque covers it, within the viewBox', () => {
  assert.equal(inkOf(square(-4, 'fill="red"') + square(4, 'fill="blue"') + square(200)), ['red 1 40', 'blue 1 100']);
});

test('paints compare as colors', () => {
  const spellings = ['orange', '#FFA500', 'rgb(100% 64.7% 0%)', 'currentColor" color="orange'];
  assert.equal(inkOf(spellings.map((fill, i) => square(20 * i, `fill="${fill}"`)).join('')), ['orange 1 400']);
  assert.equal(inkOf(square(0, 'fill="currentColor"') + square(20)), ['currentColor 1 100', 'black 1 100']);
});

test('see-through paint cuts nothing, and adds up with itself', () => {
  assert.equal(inkOf(square(0) + square(5, 'fill="#f008" fill-opacity=".5"')), ['black 1 100', '#ff0000 0.267 100']);
  assert.equal(inkOf(square(0, 'opacity=".5"') + square(6, 'opacity=".5"')), ['black 0.75 40', 'black 0.5 120']);
});

test('within a group that is faded as a whole, shapes still cover each other', () => {
  assert.equal(inkOf(`<g opacity=".5">${square(0, 'fill="red"')}${square(6)}</g>`), ['red 0.5 60', 'black 0.5 100']);
});

test('what paints nothing is no ink', () => {
  const clear =
    '<linearGradient id="g"><stop stop-opacity="0"/><stop offset="1" stop-color="transparent"/></linearGradient>';
  const looks = [
    'fill="transparent"',
    'fill-opacity="0"',
    'opacity="0"',
    'visibility="hidden"',
    'fill="url(#g)"',
    'fill="rgb(0 0 0 / calc(1 - 1))"',
  ];
  const body = clear + looks.map((each) => square(0, each)).join('');
  assert.equal(inkOf(body), []);
  assert.ok(read(body).bounds().isEmpty);
});

test('a pattern is expanded, unless it is past the limit', () => {
  const dots = (size) =>
    `<pattern id="p" width="${size}" height="${size}" patternUnits="userSpaceOnUse" viewBox="0 0 2 2"><rect width="1" height="1" fill="red"/></pattern>${square(0, 'fill="url(#p)"')}`;
  assert.equal(inkOf(dots(2)), ['red 1 25']);
  assert.equal(inkOf(dots(1e-3)), ['url(#p) 1 100']);
});

test('a deep pile of many colors comes to what its top shows', () => {
  const discs = Array.from(
    { length: 200 },
    (_, i) => `<circle cx="${40 + i / 10}" cy="50" r="30" fill="${i % 2 ? 'red' : 'blue'}"/>`,
  );
  const [blue, red] = visibleInk(read(discs.join(''))).map(({ path }) => area(path));
  near([blue, red], [600, 900 * Math.PI + 594], 10);
});

test('a gradient under display: none leaves only its fallback', () => {
  const hidden = '<defs display="none"><linearGradient id="g"><stop stop-color="red"/></linearGradient></defs>';
  assert.equal(inkOf(hidden + square(0, 'fill="url(#g)"') + square(20, 'fill="url(#g) blue"')), ['blue 1 100']);
});

test('anything but a drawing is refused', () => {
  throws(() => visibleInk('<svg/>'), TypeError, /^drawing must be the result of readSvg/);
});

test.run();
