import * as library from 'pathwright';
import { readSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { strokeFlags } from '../../src/cli/stroke-flags.js';
import { optionsOf, STROKES } from '../../src/stroke/catalogue.js';
import { near, sides } from '../support/assert.js';
import { scratchProject } from '../support/project.js';
import { svg } from '../svg/markup.js';
import { fails, filesIn, line, succeeds, textOf } from './command.js';

const SHAPE = 'M20 20H80Q80 80 20 80Z';
/** A bar along the top of the path's box. */
const BAR =
  '(path) => { const { x, y, width: w } = path.bounds(); return ["M", x, y, "h", w, "v", depth, "H", x].join(" "); }';
const folder = scratchProject({
  'shape.svg': svg(`<path d="${SHAPE}" fill="none" stroke="red" stroke-width="4"/>`),
  'filled.svg': svg(`<path d="${SHAPE}"/>`),
  'line.svg': line(),
  'box.svg': svg(
    '<path d="M20 20H80V80H20Z" fill="gold" stroke="red"/><path d="M2 90H38" stroke="blue"/><circle r="9"/>',
  ),
  'traced.svg': svg(`<path d="${library.parsePath(SHAPE).flatten(0.001)}"/>`),
  'my strokes #1/plain.mjs': `const depth = 7; export default ${BAR};`,
  'maker.js': `export default ({ width, times = 1 }) => { const depth = width * times; return ${BAR}; };`,
  'named.js': `const depth = 7; export const barStroke = ${BAR};`,
  'common.cjs': `const depth = 7; module.exports = ${BAR};`,
  'compiled.cjs': `const depth = 7; exports.__esModule = true; exports.default = ${BAR};`,
  'number.js': 'export default 4;',
  'typo.js': 'export default (;',
  'throws.js': 'export default () => () => { throw new Error("out of ink"); };',
  'exits.js': 'export default () => () => process.exit(3);',
});
const drawn = (command) => readSvg(succeeds(folder, command));

/** The words after `stylize`, and the options that they stand for. */
const CASES = {
  'basic --align inside --join round --dash 20,5 --dash-offset 3 --cap square': {
    align: 'inside',
    join: 'round',
    dash: [20, 5],
    dashOffset: 3,
    cap: 'square',
  },
  'sketch --seed 7 --passes 2 --amplitude 2': { seed: 7, passes: 2, amplitude: 2 },
  'tapered --width 0:1,0.9:8,1:0': { width: [0, 0.9, 1].map((at, i) => [at, [1, 8, 0][i]]) },
  'calligraphy --angle -20 --thickness 2': { angle: -20, thickness: 2 },
  'wave --wavelength 30': { wavelength: 30 },
  'zigzag --amplitude 5 --miter-limit 9': { amplitude: 5, miterLimit: 9 },
  'double --outline-width 1.5': { outlineWidth: 1.5 },
  'sloppy --sloppiness 6': { sloppiness: 6 },
  'control-points --radius 5': { radius: 5 },
  'brush --shape rope --width 8': { ...library.brushes.rope, width: 8 },
  'stamp --spacing 9 --no-rotate': { spacing: 9 },
  'rounded --radius 12': { radius: 12 },
  'dashed --dash 9,4': { dash: [9, 4] },
  null: undefined,
};

for (const [words, options] of Object.entries(CASES))
  test(`stylize ${words} draws what the library does`, () => {
    const maker = Reflect.get(library, STROKES.get(words.split(' ')[0]).maker);
    const expected = (options ? maker({ width: 4, ...options }) : maker)(SHAPE);
    const [{ path, fill, stroke }] = drawn(`stylize ${words} shape.svg`).shapes;
    assert.equal([fill.paint, stroke], ['red', undefined]);
    near(library.area(library.xor(path, expected)) / library.area(expected), 0, 0.01);
  });

test('every stroke of the library is offered, and each of its options has a flag', () => {
  const strokes = Object.keys(library).filter((name) => /(?<!chain)Stroke$|Fill$/.test(name));
  const offered = [...STROKES.values()];
  assert.equal(offered.map(({ maker }) => maker).sort(), strokes.sort());
  assert.is(Object.keys(CASES).length + 1, strokes.length, 'all have a case, but hatch, which has a test');
  const flags = strokeFlags().map((flag) => flag.attributeName());
  assert.equal([...new Set(offered.flatMap(optionsOf))].sort(), [...new Set(flags)].sort());
});

const paintedAreas = (command) =>
  drawn(command).shapes.map(({ fill, path }) => [fill.paint, Math.round(library.area(path) / 10) * 10]);

test('a shape as thin as lettering stays solid under a hatched fill', () => {
  const input = svg('<path d="M10 10h40v1H11v39h-1z"/><path d="M0 90H100" stroke="red"/>');
  const [letter] = readSvg(succeeds(folder, 'stylize basic --fill hatch', { input })).shapes;
  assert.is(letter.path.toString(), 'M10 10L50 10L50 11L11 11L11 50L10 50Z');
});

test('hatch shades the fills of stroked shapes, and keeps lines and borders', () => {
  assert.equal(paintedAreas('stylize hatch box.svg --spacing 4 --width 2'), [
    ['gold', 1800],
    ['red', 240],
    ['blue', 40],
    ['black', 250],
  ]);
});

test('--fill restyles shapes with no stroke too, in their own colour', () => {
  const [[, solid], [, hatched], [, crossed], [, wobbled]] = [
    'calligraphy --fill solid',
    'basic --fill hatch',
    'basic --fill cross-hatch',
    'sketch --fill solid',
  ].flatMap((words) => paintedAreas(`stylize ${words} filled.svg`));
  assert.ok(hatched > solid / 5 && hatched < crossed && crossed < 0.7 * solid && wobbled < solid);
  const [{ path }] = drawn('stylize basic box.svg --fill hatch --fill-angle 0 --fill-spacing 10 --fill-width 2').shapes;
  near([...sides(path.bounds()), library.area(path)], [20, 24, 80, 76, 720], 0.01);
});

test('simplify is a command, and a flag of the others', () => {
  for (const words of ['simplify --tolerance 0.1', 'glyph --simplify 0.1'])
    assert.ok([...drawn(`${words} traced.svg`).shapes[0].path].length <= 5);
  fails(folder, 'simplify traced.svg', 2, /--tolerance/);
});

test('a stroke is also known by its name in the library', () => {
  assert.is(succeeds(folder, 'stylize waveStroke line.svg'), succeeds(folder, 'stylize wave line.svg'));
});

test("a module may export a stroke, as an ES module's default or only function, or from CommonJS", () => {
  for (const name of ['my strokes #1/plain.mjs', './named.js', 'common.cjs', 'compiled.cjs'])
    near(sides(drawn(['stylize', name, 'line.svg']).bounds()), [10, 50, 90, 57], 0, name);
});

test("a module may export a stroke's maker, which gets the shape's pen and the options", () => {
  assert.is(drawn('stylize maker.js line.svg').bounds().height, 4);
  assert.is(drawn('stylize maker.js line.svg --width 3 --option times=5').bounds().height, 15);
});

test('a module is loaded on each thread', () => {
  succeeds(folder, 'stylize maker.js line.svg shape.svg --option times=2 --threads 2 --out threaded');
  assert.is(readSvg(textOf(folder, 'threaded/line.svg')).bounds().height, 8);
});

const MISTAKES = {
  skecth: /neither a module nor one of the strokes: basic, sketch/,
  'sketch --radius 2': /has no --radius. Its options: --width/,
  'sketch --passes 0': /cannot make the stroke sketch: passes must be/,
  'sketch --fill plaid': /Allowed choices are hatch, cross-hatch, scribble, dots, solid/,
  'sketch --fill-angle 3': /--fill-angle needs --fill hatch/,
  'basic --width 1,2': /width must be/,
  'number.js': /default export of number.js must be a stroke/,
  'typo.js': /cannot load typo.js: Unexpected token/,
  'common.cjs --width 2': /has no options/,
};

test('a bad stroke is one mistake, and nothing is written', () => {
  for (const [words, message] of Object.entries(MISTAKES)) {
    const { stderr } = fails(folder, `stylize ${words} line.svg shape.svg --out refused`, 2, message);
    assert.is(stderr.split('\n').length, 2);
  }
  assert.not.match(filesIn(folder).join(), 'refused');
});

test('a stroke that throws, or ends its thread, fails its files', () => {
  fails(folder, 'stylize throws.js line.svg', 1, /^line.svg: error: out of ink/);
  fails(folder, 'stylize exits.js line.svg shape.svg --threads 2 --out lost', 1, /^line.svg: error: The stroke called/);
});

test('a file with nothing to stylize gets a warning', () => {
  fails(folder, 'stylize sketch filled.svg --strict', 1, /^filled.svg:1:1: warning: <svg> has no stroked shape/);
});

test('a stamp or a brush takes an SVG file as its shape', () => {
  const [{ path }] = drawn('stylize stamp line.svg --shape filled.svg --width 6 --spacing 20').shapes;
  near(sides(path.bounds()), [7, 47, 93, 53], 0.01);
  near(library.area(path), (5 * library.area(SHAPE)) / 100, 0.5);
  fails(folder, 'stylize brush line.svg --shape silk', 2, /silk is neither a file nor one of the brushes: ink/);
});

test('--keep-strokes writes a hatched sketch in a few kilobytes, and --lines plots it', () => {
  const input = svg(
    '<rect x="10" y="10" width="200" height="100" fill="gold" stroke="navy"/>',
    'viewBox="0 0 220 120"',
  );
  const kept = succeeds(folder, 'stylize sketch --passes 2 --fill hatch --keep-strokes', { input });
  const paints = (text) =>
    readSvg(text)
      .shapes.map(({ fill, stroke }) => `${fill} ${stroke.paint}`)
      .sort();
  assert.equal(paints(kept), ['undefined gold', 'undefined navy']);
  assert.ok(kept.length < 6000, `${kept.length} bytes`);
  for (const fill of ['dots', 'scribble', 'cross-hatch'])
    assert.equal(
      paints(succeeds(folder, `stylize sketch --pencil --fill ${fill} --lines --resize 90mm`, { input })),
      paints(kept),
    );
  fails(folder, 'stylize tapered --keep-strokes line.svg', 2, /no centre line to keep/);
  fails(folder, 'stylize sketch --keep-strokes --cap square line.svg', 2, /take no --cap/);
});

test('rounded also rounds a shape that has no stroke', () => {
  for (const flag of ['', '--keep-strokes']) {
    const { shapes } = readSvg(
      succeeds(folder, `stylize rounded --radius 10 ${flag}`, { input: svg('<path d="M0 0h50v50H0z"/>') }),
    );
    near(library.area(shapes[0].path), 2500 - 400 + 100 * Math.PI, 0.5);
  }
});

test.run();
