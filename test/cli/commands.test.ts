import { readFileSync } from 'node:fs';
import { area } from 'pathwright';
import { readSvg } from 'pathwright/svg';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, sides } from '../support/assert.js';
import { scratchProject } from '../support/project.js';
import { svg } from '../svg/markup.js';
import { fails, line, pathwright, succeeds } from './command.js';

const CROSS = svg(
  '<g stroke="red" stroke-width="4" transform="translate(5)"><path d="M10 50H90"/><path d="M50 10V90"/></g>',
);
const DISCS = svg('\n<circle id="big" r="20"/>\n<circle r="5" stroke="red" stroke-width="2"/>');
const folder = scratchProject({ 'line.svg': line(), 'cross.svg': CROSS, 'discs.svg': DISCS, 'blank.svg': svg('') });
const printed = (command) => succeeds(folder, command);
const drawn = (command) => readSvg(printed(command));

test('outline turns a stroke into a fill of its color', () => {
  const [{ path, fill, stroke }, ...others] = drawn('outline line.svg').shapes;
  assert.equal([fill.paint, stroke, others], ['red', undefined, []]);
  near([...sides(path.bounds()), area(path)], [10, 48, 90, 52, 320]);
});

test('--merge joins the shapes of one paint', () => {
  assert.is(drawn('outline cross.svg').shapes.length, 2);
  const { shapes } = drawn('outline cross.svg --merge');
  near([shapes.length, area(shapes[0].path)], [1, 2 * 320 - 16]);
});

test('--stroke-width gives another weight, and --precision rounds it', () => {
  near(sides(drawn('outline line.svg --stroke-width 1.5').bounds()), [10, 49.25, 90, 50.75]);
  near(sides(drawn('outline line.svg --stroke-width 1.5 --precision 0').bounds()), [10, 49, 90, 51]);
});

test('flatten bakes transforms in, and keeps strokes', () => {
  const [{ path, transform, stroke }] = drawn('flatten cross.svg').shapes;
  assert.equal([String(path), transform.isIdentity, stroke.paint], ['M15 50L95 50', true, 'red']);
  assert.not.match(printed('flatten discs.svg'), '<circle');
  assert.not.match(printed('outline cross.svg --flatten'), /transform|stroke/);
});

test('crop fits the viewBox to the paint, with padding', () => {
  near(sides(drawn('crop line.svg').viewBox), [10, 48, 90, 52]);
  near(sides(drawn('crop line.svg --padding 1').viewBox), [9, 47, 91, 53]);
  near(sides(drawn('outline line.svg --crop --stroke-width 10').viewBox), [10, 45, 90, 55]);
});

test('bounds prints a box as a viewBox is written, and names the files if there are several', () => {
  assert.is(printed('bounds line.svg'), '10 48 80 4\n');
  assert.is(printed('bounds discs.svg blank.svg'), 'discs.svg: -20 -20 40 40\nblank.svg: none\n');
  assert.equal(JSON.parse(printed('bounds line.svg blank.svg --json')), [
    { file: 'line.svg', bounds: { x: 10, y: 48, width: 80, height: 4 }, warnings: [] },
    { file: 'blank.svg', bounds: null, warnings: [] },
  ]);
});

test('hit prints the topmost shape, its part and its place in the file', () => {
  assert.is(printed('hit discs.svg -5.5 0'), 'circle stroke at 3:1\n');
  assert.is(printed('hit 0 -1e1 discs.svg'), 'circle#big fill at 2:1\n');
  assert.is(printed('hit discs.svg 21 0'), 'none\n');
  assert.is(printed('hit discs.svg 21 0 --tolerance 2'), 'circle#big fill at 2:1\n');
});

test('hit lists all the shapes at a point or in a rectangle', () => {
  const idsAt = (query) => JSON.parse(printed(`hit discs.svg ${query} --json`))[0].hits.map(({ id }) => id);
  assert.equal(idsAt('0 0 --all'), [null, 'big']);
  assert.equal(idsAt('-7 -7 --rect 14,14'), [null, 'big']);
  assert.equal(idsAt('-7 -7 --rect 14x14 --contained'), [null]);
});

test('--json holds the markup when nothing is written', () => {
  const [record] = JSON.parse(printed('outline line.svg cross.svg --json'));
  assert.equal(record, { file: 'line.svg', svg: printed('outline line.svg'), warnings: [] });
});

test('every command has help with examples, and each example is understood', () => {
  const project = scratchProject({
    'icon.svg': line(),
    'icons/a.svg': line(),
    'art/b.svg': line(),
    'diagram.svg': line(),
    'traced.svg': line(),
    'chart.svg': line(),
    'fonts/sans.woff2': readFileSync('node_modules/@fontsource/noto-sans/files/noto-sans-latin-400-normal.woff2'),
    'my-stroke.mjs': 'export default () => (path) => path;',
  });
  assert.match(printed('--help'), 'Examples:\n  pathwright outline icons/ --out dist/icons --merge');
  for (const name of ['outline', 'stylize', 'flatten', 'crop', 'simplify', 'bounds', 'hit']) {
    const examples = printed(`${name} --help`).match(/(?<=^ {2}pathwright ).*/gm);
    assert.ok(examples.length > 0, name);
    for (const example of examples) succeeds(project, example.replace(/"| <.*/g, ''), { input: line() });
  }
  assert.match(printed('--version'), /^\d+\.\d+\.\d+\n$/);
});

const MISTAKES = {
  '': /Usage: pathwright/,
  'outlnie line.svg': /Did you mean outline/,
  'outline line.svg --marge': /Did you mean --merge/,
  'outline line.svg --stroke-width 1,5': /'1,5' is invalid. Expected a number/,
  'outline line.svg --stroke-width 0': /Expected more than 0/,
  'outline line.svg --precision 1.5': /Expected a whole number from 0 to 15/,
  'outline line.svg --out=': /Expected a path/,
  'outline line.svg --out a --in-place': /cannot be used with/,
  'crop line.svg --padding -1': /Expected 0 or more/,
  'hit line.svg 4': /needs a point as two numbers/,
  'hit line.svg 4 4 --contained': /needs --rect/,
};

test('a mistake in the command line is named, and exits with 2', () => {
  for (const [command, message] of Object.entries(MISTAKES)) assert.is(fails(folder, command, 2, message).stdout, '');
});

test('with no input on a terminal, it says so and does not wait', () => {
  assert.match(pathwright(folder, 'bounds', { before: 'process.stdin.isTTY = true' }).stderr, 'name the files');
});

test('glyph, silhouette and separate write new files, and --resize puts them on a grid', () => {
  const logo = svg(
    '<rect width="50" height="50" fill="red"/><rect x="25" width="25" height="50" fill="white"/>',
    'viewBox="0 0 100 100" width="50mm" height="50mm"',
  );
  const boxAfter = (command) => succeeds('.', 'bounds', { input: succeeds('.', command, { input: logo }) });
  assert.is(boxAfter('glyph'), '0 0 25 50\n');
  assert.is(boxAfter('glyph --background red --threshold 0.9'), '25 0 25 50\n');
  assert.is(boxAfter('glyph --crop --resize 20x10'), '7.5 0 5 10\n');
  assert.is(boxAfter('silhouette --offset 2mm'), '-4 -4 58 58\n');
  assert.is(boxAfter('outline --resize 24'), '0 0 12 12\n');
  assert.is(succeeds('.', 'separate', { input: logo }).match(/<path/g).length, 2);
  fails('.', 'glyph --background whit', 2, 'glyph.background must be a color', { input: logo });
  fails('.', 'silhouette --offset 2furlongs', 2, 'silhouette.offset', { input: logo });
  fails('.', 'crop --resize 8 --padding 4', 2, 'leaves no room within resize', { input: logo });
});

test.run();
