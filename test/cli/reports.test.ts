import { once } from 'node:events';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratchProject } from '../support/project.js';
import { svg } from '../svg/markup.js';
import { BROKEN, fails, filesIn, line, pathwright, started, succeeds, WITH_TEXT } from './command.js';

const project = () => scratchProject({ 'a.svg': BROKEN, 'b.svg': WITH_TEXT, 'c.svg': line() });

test('a bad file is reported by line and column, the others are done, and the exit code is 1', () => {
  const folder = project();
  const { stdout, stderr } = fails(
    folder,
    'outline . --out dist',
    1,
    /^a.svg:3:6: error: .*<g> from line 2 is still open/,
  );
  assert.match(stderr, /\nb.svg:2:3: warning: <text> .*\n2 files written, 1 of 3 failed, 1 warning\n$/);
  assert.equal([stdout, filesIn(folder, 'dist')], ['', ['b.svg', 'c.svg']]);
});

test('a warning fails its file only under --strict', () => {
  const folder = project();
  assert.match(fails(folder, 'outline b.svg', 0, /^b.svg:2:3: warning: /).stdout, '<text>a</text>');
  fails(folder, 'outline b.svg c.svg --out dist --strict', 1, /b.svg: error: .*--strict/);
  assert.equal(filesIn(folder, 'dist'), ['c.svg']);
  assert.is(fails(folder, 'bounds b.svg --strict', 1, '--strict').stdout, '');
});

test('--json has a record for each file, failed ones too', () => {
  const [bad, warned, good] = JSON.parse(pathwright(project(), 'crop . --out dist --json').stdout);
  assert.equal([bad.file, bad.output, bad.error.line, bad.error.column], ['a.svg', undefined, 3, 6]);
  assert.equal([warned.warnings[0].element, warned.warnings[0].line, warned.error], ['text', 2, undefined]);
  assert.match(good.output, /^dist.c.svg$/);
});

test('a file past a limit is refused like any other bad file', () => {
  const input = svg(`\n${'<g>'.repeat(600)}`);
  fails(project(), 'flatten', 1, /^<stdin>:2:1534: error: Elements nest deeper than the limit of 512\n$/, { input });
});

test("a file's text cannot break a line of the report", () => {
  const input = svg('<circle id="a&#10;b&#x9b;" r="4"/>');
  assert.match(succeeds(project(), 'hit 0 0', { input }), /^circle#a\\x0ab\\x9b fill at 1:63\n$/);
});

test('a terminal is shown progress, which makes way for faults and a summary', () => {
  const { stderr } = pathwright(project(), 'outline b.svg c.svg --out dist', { before: 'process.stderr.isTTY = true' });
  assert.match(stderr, '0/2 files (0%)');
  assert.match(stderr, '1/2 files (50%)');
  const shown = stderr.split('\n').map((row) => row.split('\r\x1b[K').pop());
  assert.match(shown.join('\n'), /^b.svg:2:3: warning: .*\n2 files written, 1 warning\n$/);
});

test('when its reader goes away, it still writes every file, and ends quietly', async () => {
  const folder = scratchProject(Object.fromEntries([1, 2, 3].map((n) => [`icons/${n}.svg`, line()])));
  const child = started(folder, 'outline icons --out dist --json');
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  assert.equal([status, stderr.join(''), filesIn(folder, 'dist').length], [0, '', 3]);
});

test.run();
