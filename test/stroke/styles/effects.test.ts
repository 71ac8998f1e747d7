// Fillets, stamps, brushes, dashes and fills, checked by arithmetic.
import {
  area,
  basicStroke,
  brushes,
  brushStroke,
  dashEffect,
  doubleStroke,
  hatchEffect,
  Matrix,
  parsePath,
  pathLength,
  pointAt,
  roundCorners,
  sketchEffect,
  stampStroke,
  xor,
} from 'pathwright';
import { readSvg, transformSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides, throws } from '../../support/assert.js';
import { random, strokedIcons } from '../../support/corpus.js';
import { edgesOf, winding } from '../../support/referee.js';
import { svg } from '../../svg/markup.js';
import { circle, iconPaths } from './oracle.js';

const FINE = { tolerance: 1e-7 };
const SQUARE = 'M0 0H100V100H0Z';
const BAR = 'M0 0H10V2H0Z';

/** The sharpest turn between one curve and the next. */
function sharpestTurn(path) {
  const heading = (points) => {
    const [from, to] = [points[0], points.find(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1]) > 1e-9)];
    return Math.atan2(to[1] - from[1], to[0] - from[0]);
  };
  const turns = path.subpaths().flatMap((subpath) => {
    const segments = [...subpath];
    const hulls = [];
    let at = [segments[0].x, segments[0].y];
    for (const { type, ...c } of segments.slice(1)) {
      const { x, y } = type === 'close' ? segments[0] : c;
      const hull = [at, [c.x1, c.y1], [c.x2, c.y2], [x, y]].filter(([x]) => x !== undefined);
      if (hull.some(([x, y]) => Math.hypot(x - at[0], y - at[1]) > 1e-7)) hulls.push(hull);
      at = [x, y];
    }
    if (segments.at(-1).type === 'close') hulls.push(hulls[0]);
    return hulls.slice(1).map((hull, i) => Math.acos(-Math.cos(heading(hull) - heading(hulls[i].toReversed()))));
  });
  return Math.max(0, ...turns);
}

test('fillets take the area that arithmetic gives, at convex and concave corners', () => {
  const corner = 100 - 25 * Math.PI;
  near(area(roundCorners(SQUARE, 10, FINE)), 1e4 - 4 * corner, 1e-4);
  near(area(roundCorners('M0 0H50V50H100V100H0Z', 10, FINE)), 7500 - 5 * corner + corner, 1e-4);
  near(pathLength(roundCorners('M0 0H50V50', 10, FINE)), 80 + 5 * Math.PI, 1e-4);
});

test('a radius that does not fit shrinks until neighbours meet', () => {
  near(area(roundCorners('M0 0H100V20H0Z', 50, FINE)), 1600 + 100 * Math.PI, 1e-4);
  near(area(roundCorners('M0 0H40L0 30Z', 1e6, FINE)), 100 * Math.PI, 1e-4);
  near(pathLength(roundCorners('M0 0H10V50', 99, FINE)), 40 + 5 * Math.PI, 1e-4);
  // The first fillet has room for a radius of 4, and the second takes the rest of their side.
  near(pathLength(roundCorners('M0 4V0H30V99', 99, FINE)), 73 + 15 * Math.PI, 1e-4);
});

test('a fillet between curves touches both', () => {
  const lens = parsePath('M0 -40A50 50 0 0 1 0 40A50 50 0 0 1 0 -40Z', FINE);
  const rounded = roundCorners(lens, 10, FINE);
  near(rounded.bounds().height / 2, Math.sqrt(40 ** 2 - 30 ** 2) + 10, 1e-4);
  assert.ok(sharpestTurn(rounded) < 1e-4);
  // Where two circles touch, the centre is 25 from each of theirs.
  const notch = roundCorners(parsePath('M-40 0A20 20 0 0 1 0 0A20 20 0 0 1 40 0', FINE), 5, FINE);
  assert.ok(notch.outlineContains(0, -15 + 5, 1e-3));
});

test('smooth joins and open ends stay, and icons and random polygons are left with no corner', () => {
  for (const d of [circle(9), 'M0 0Q5 5 10 0T20 0', 'M1 1', 'M0 0H9H0'])
    assert.is(String(roundCorners(d, 3)), String(parsePath(String(d))));
  const next = random(5);
  const polygons = Array.from({ length: 50 }, () => `M${Array.from({ length: 14 }, () => 20 * next())}Z`);
  for (const d of polygons) assert.ok(sharpestTurn(roundCorners(d, 30 * next())) < 1e-3, d);
  const icons = iconPaths(300);
  const sharp = icons.filter((d) => sharpestTurn(roundCorners(d, 1)) > 0.01 && sharpestTurn(roundCorners(d, 1)) < 3);
  assert.equal(sharp, []);
});

test('stamps are spaced as asked, evenly round a loop, and turn with the line', () => {
  const centres = (options, d) =>
    stampStroke({ shape: 'M-2-1H2V1H-2Z', ...options })(d)
      .subpaths()
      .map((each) => each.bounds());
  near(
    centres({ spacing: 30 }, 'M0 0H100').map(({ centerX }) => centerX),
    [0, 30, 60, 90],
  );
  const round = centres({ spacing: 30 }, circle(50));
  near(
    round.map((box, i) => Math.hypot(box.centerX - round.at(i - 1).centerX, box.centerY - round.at(i - 1).centerY)),
    Array(10).fill(100 * Math.sin(Math.PI / 10)),
    0.05,
  );
  near(
    centres({ spacing: 10 }, 'M0 0H10V10').map(({ width }) => width),
    [4, 3 * Math.SQRT2, 2],
  );
  near(
    centres({ spacing: 10, rotate: false }, 'M0 0H10V10').map(({ width }) => width),
    [4, 4, 4],
  );
});

test('a bar that is bent along a line is that line’s stroke, at corners and tight bends too', () => {
  for (const repeat of [false, true])
    for (const d of [
      'M0 0H50V50',
      SQUARE,
      circle(30),
      circle(2),
      'M0 0C60 0 0 0 40 30',
      'M0 0L40 3L0 6',
      'M0 40Q20-40 40 40',
    ]) {
      const bent = brushStroke({ shape: BAR, width: 6, repeat })(d);
      const wanted = basicStroke({ width: 6, join: 'round' })(d);
      assert.ok(area(xor(bent, wanted)) < 0.012 * area(wanted), `${d} ${repeat}`);
      const edges = edgesOf(bent, 0.01);
      for (let i = 0; i < 400; i++)
        assert.ok(winding(edges, (i % 20) * 2.6 - 3.03, Math.floor(i / 20) * 2.6 - 3.07) >= 0, d);
    }
  assert.ok([...brushStroke({ shape: BAR, width: 6 })(circle(30))].length < 20);
});

test('a brush is stretched once, or repeated a whole number of times', () => {
  const wedge = { shape: 'M0 0L10 1L0 2Z', width: 4 };
  near(sides(brushStroke(wedge)('M5 0V100').bounds()), [3, 0, 7, 100]);
  near(area(brushStroke(wedge)(circle(50))), 200 * Math.PI, 2);
  assert.is(brushStroke({ ...wedge, repeat: true })('M0 0H105').subpaths().length, 5);
});

test('each brush and effect draws the same at 1000 and 0.001 times the size', () => {
  const path = parsePath('M2 3C9 -4 14 19 21 9.3L11 21.7ZM4 20Q7 9 13 14.1');
  const makers = [
    ...Object.values(brushes).map((brush) => (k) => brushStroke({ ...brush, width: 2 * k })),
    ...['cross', 'scribble', 'dots'].map((pattern) => (k) => hatchEffect({ pattern, spacing: k })),
    (k) => sketchEffect({ width: k, pencil: true }),
    (k) => dashEffect({ dash: [2 * k, k], fit: true }),
    (k) => (each) => roundCorners(each, 2 * k, { tolerance: k / 1000 }),
  ];
  for (const make of makers)
    for (const k of [1000, 0.001]) {
      const [scaled, plain] = [make(k)(path.transform(new Matrix().scale(k))), make(1)(path)];
      near(pathLength(scaled) / k, pathLength(plain), pathLength(plain) / 100);
      near(
        sides(scaled.bounds()).map((side) => side / k),
        sides(plain.bounds()),
        0.02,
      );
    }
});

test('millions of copies are refused at once, and a shape needs an area', () => {
  throws(() => stampStroke({ shape: BAR, spacing: 1e-6 })(SQUARE), RangeError, /spacing 0.000001 would make more than/);
  throws(
    () => brushStroke({ ...brushes.rope, width: 1e-6 })(SQUARE),
    RangeError,
    /width 0.000001 would make more than/,
  );
  throws(() => hatchEffect({ pattern: 'dots', spacing: 0.01 })(SQUARE), RangeError, /dots/);
  throws(() => brushStroke({ shape: 'M0 0H9' }), RangeError, /shape must enclose an area/);
  throws(() => hatchEffect({ pattern: 'plaid' }), RangeError, /pattern/);
  throws(() => roundCorners(SQUARE, -1), RangeError, /radius/);
});

test('dashes are the pattern’s, and fitted ones lie on each corner and end', () => {
  assert.is(dashEffect({ dash: [4, 2], dashOffset: 1 })('M0 0H10').toString({ precision: 9 }), 'M0 0L3 0M5 0L9 0');
  const box = 'M0 0H47V23H0Z';
  const fitted = dashEffect({ dash: [6, 4], fit: true });
  const cornered = fitted(box)
    .subpaths()
    .filter((dash) => dash.outlines().length === 2);
  assert.equal([fitted(box).subpaths().length, cornered.length], [14, 4]);
  near(pathLength(fitted(box)), 0.6 * 140);
  near(pointAt(fitted('M0 0H47'), Infinity).x, 47, 1e-6);
});

test('each pattern shades a shape evenly, and stays inside it', () => {
  const frame = parsePath(`${SQUARE}M30 30V70H70V30Z`);
  const shaded = (pattern) => hatchEffect({ pattern, spacing: 2, angle: 30 })(frame);
  near(
    ['lines', 'cross', 'scribble'].map((pattern) => pathLength(shaded(pattern)) / 4200),
    [1, 2, 1],
    0.04,
  );
  near(shaded('dots').subpaths().length, 2100, 15);
  assert.ok(shaded('scribble').subpaths().length < 12);
  const edges = edgesOf(shaded('scribble'), 1, { closeAll: false });
  for (let i = 0; i < edges.length; i += 4)
    for (const t of [0, 0.1, 0.5, 0.9])
      assert.ok(
        frame.contains(
          edges[i] + t * (edges[i + 2] - edges[i]),
          edges[i + 1] + t * (edges[i + 3] - edges[i + 1]),
          1e-6,
        ),
      );
});

test('a double line has no tick where the ends of an open loop meet', () => {
  const [gear] = strokedIcons(Infinity).find(({ name }) => name.replace('.svg', '') === 'settings').paths;
  const { x, y } = pointAt(gear, 0);
  assert.not(doubleStroke({ width: 2 })(gear).contains(x, y, 0.5));
});

test('an effect redraws a file’s shapes, whose strokes stay strokes and whose markers stay put', () => {
  const marker = '<marker id="m"><rect width="2" height="2" fill="red"/></marker>';
  const source = svg(
    `${marker}<rect id="box" width="40" height="40" fill="gold" stroke="navy" marker-mid="url(#m)"/><path d="M50 0V40H90" fill="none" stroke="teal" marker-mid="url(#m)"/>`,
  );
  const { svg: text, warnings } = transformSvg(source, { effect: (path) => roundCorners(path, 10) });
  const [box, line, ...marks] = readSvg(text).shapes;
  assert.equal([warnings, box.id, box.fill.paint, box.stroke.paint, marks.length], [[], 'box', 'gold', 'navy', 1]);
  near([area(box.path), pathLength(line.path)], [1200 + 100 * Math.PI, 60 + 5 * Math.PI], 0.3);
  const [hatch] = readSvg(transformSvg(source, { fillEffect: hatchEffect({ spacing: 1 }) }).svg).shapes;
  assert.equal([hatch.fill, hatch.stroke.paint, hatch.strokeStyle.width], [undefined, 'gold', 0.5]);
  near(pathLength(hatch.path), 1600, 20);
});

test.run();
