import { area } from 'pathwright';
import { readSvg, SvgError, SvgScene, transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { messagesOf } from '../markup.js';
import { keepsPicture, pathsIn, wrap } from '../pictures.js';

const CUTOUT =
  wrap(`<mask id="m"><g stroke-width="2"><rect x="7" y="7" width="10" height="10" fill="#fff" stroke="#fff"/>
  <path d="M9 12h6" stroke="#000"/></g></mask><path d="M0 0h24v24H0z" fill="currentColor" mask="url(#m)"/>`);
const AS_CLIP =
  wrap(`<mask id="m" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="4" y="4" width="16" height="16">
  <circle cx="12" cy="12" r="8" fill="#fff"/></mask><g mask="url(#m)"><path d="M-30 10h84v4h-84z"/></g>`);
const INSIDE = wrap(`<mask id="m" fill="white"><path d="M4 4h16v16H4z"/></mask>
  <path d="M4 4h16v16H4z" fill="none" stroke="black" stroke-width="4" mask="url(#m)"/>`);
const GREY = '<mask id="m"><circle cx="50" cy="50" r="30" fill="#555" stroke="#fff" stroke-width="8"/></mask>';

for (const [kind, source, size, box] of [
  ['cuts holes', CUTOUT, 132, [6, 6, 18, 18]],
  ['is used as a clip', AS_CLIP, 63.33, [4, 10, 20, 14]],
  ['makes an inside stroke', INSIDE, 112, [4, 4, 20, 20]],
])
  test(`a mask that ${kind} is baked in, and counts in bounds`, () => {
    const { svg, warnings } = keepsPicture(source, { merge: true });
    assert.not.match(svg, /mask|clip|stroke/);
    assert.equal(warnings, []);
    near(pathsIn(svg).map(area), [size], 0.05);
    near(sides(readSvg(source).bounds()), box, 1e-3);
    near(sides(readSvg(transformSvg(source, { crop: true }).svg).viewBox), box, 0.01);
  });

test('a grey becomes an opacity, on the group as a whole', () => {
  const disc = readSvg(keepsPicture(wrap(`${GREY}<path d="M0 0h99v99H0z" mask="url(#m)"/>`), { merge: true }).svg);
  near(
    disc.shapes.map(({ opacity }) => opacity),
    [1, 1 / 3],
    1e-3,
  );
  near(
    disc.shapes.map(({ path }) => area(path)),
    [Math.PI * (34 ** 2 - 26 ** 2), Math.PI * 26 ** 2],
    1,
  );
  const overlapping = '<path d="M0 0h60v99H0z" fill="red"/><path id="b" d="M40 0h60v99H40z" fill="blue"/>';
  const { svg } = keepsPicture(
    wrap(`${GREY}<g id="a" mask="url(#m)" opacity=".8">${overlapping}</g><use href="#a" x="9"/>`),
    { merge: true },
  );
  assert.equal(svg.match(/id="\w+"/g), ['id="a"', 'id="b"']);
});

test('outline alone outlines the strokes in and under a mask, which stays where it was', () => {
  const inBox =
    '<mask id="m" maskContentUnits="objectBoundingBox"><path d="M0 0L1 1" stroke="#fff" stroke-width=".4"/></mask>';
  for (const mask of [GREY, inBox]) {
    const shapes =
      '<rect x="20" y="20" width="50" height="40" stroke="red" stroke-width="20" mask="url(#m)"/><circle cx="70" cy="70" r="15" stroke="blue" stroke-width="9" mask="url(#m)"/>';
    const { svg, warnings } = keepsPicture(wrap(mask + shapes), { outline: true });
    assert.not.match(svg, 'stroke');
    assert.is(svg.match(/<mask/g).length, 2);
    assert.equal(warnings, []);
  }
});

test('a mask with a gradient stays, and is no part of the bounds', () => {
  const fading = '<linearGradient id="g"><stop/><stop offset="1" stop-color="#fff"/></linearGradient>';
  const source = wrap(
    `${fading}<mask id="m"><rect width="50" height="50" fill="url(#g)"/></mask><rect width="80" height="80" mask="url(#m)"/>`,
  );
  assert.match(messagesOf(keepsPicture(source, { merge: true })), '<rect> has a mask, which is not read or converted');
  near(sides(readSvg(source).bounds()), [0, 0, 80, 80]);
});

test('browsers hit what a mask hides, and a stored scene keeps its masks', () => {
  const data = JSON.parse(JSON.stringify(readSvg(CUTOUT)));
  assert.is(data.version, 2);
  const scene = SvgScene.fromJSON(data);
  assert.ok(scene.hitTest(1, 1));
  near(sides(scene.bounds()), [6, 6, 18, 18]);
});

test('masks within masks that would multiply past the limit are refused', () => {
  const nested = `${'<g mask="url(#m)">'.repeat(24)}<path d="M0 0h99v99H0z"/>${'</g>'.repeat(24)}`;
  throws(
    () => transformSvg(wrap(GREY + nested), { merge: true }),
    SvgError,
    /masks would copy more than the limit of 500000/,
  );
});

test('text keeps its clip, and the line beside it is cut', () => {
  const clip = '<clipPath id="c"><rect x="4" y="4" width="16" height="16"/></clipPath>';
  const { svg } = keepsPicture(
    wrap(
      `${clip}<g clip-path="url(#c)" transform="translate(9)"><path d="M-20 8h64" stroke="black" stroke-width="2"/><text>a</text></g>`,
    ),
    { merge: true },
  );
  near(sides(pathsIn(svg)[0].bounds()), [13, 7, 29, 9]);
  assert.match(svg, /<g clip-path="[^"]+"><g transform="[^"]+"><text>/);
});

test('a clip or a mask that a class sets goes once it is baked in', () => {
  const clip = '<clipPath id="c" transform="translate(2 2)"><rect width="38" height="48"/></clipPath>';
  const sheet = '<style>.k{clip-path:url(#c)}.m{mask:url(#m);fill:red}</style>';
  const { svg } = keepsPicture(
    wrap(`${sheet}${clip}${GREY}<g class="k"><circle class="m" cx="30" cy="30" r="25"/></g>`),
    { merge: true },
  );
  assert.not.match(svg, /clip|mask|url/);
});

test('two spellings of one color are merged', () => {
  const squares = ['orange', '#ffa500', 'rgb(100%, 64.7%, 0%)'].map(
    (fill, i) => `<rect x="${9 * i}" width="20" height="9" fill="${fill}"/>`,
  );
  assert.is(pathsIn(keepsPicture(wrap(squares.join('')), { merge: true }).svg).length, 1);
});

test.run();
