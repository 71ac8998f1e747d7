import { chmodSync, linkSync, lstatSync, mkdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { threadsWorthStarting } from '../../src/cli/batch.js';
import { iconFiles, STROKED_ICONS } from '../support/corpus.js';
import { scratchProject } from '../support/project.js';
import { BROKEN, fails, filesIn, line, pathwright, succeeds, textOf } from './command.js';

const project = () => scratchProject({ 'a/x.svg': line(20), 'a/y.svg': line(30), 'b/x.svg': line(40) });
const contentsOf = (folder) => filesIn(folder).map((name) => [name, textOf(folder, name)]);
const isOutlined = (...parts) => !textOf(...parts).includes('stroke');
/** Permissions mean nothing to root. */
const AS_USER = { before: 'if (process.getuid?.() === 0) process.setuid(65534)' };

test('--out names a file if it ends in .svg, and else a folder', () => {
  const folder = project();
  succeeds(folder, 'outline a/x.svg --out new/one.svg');
  succeeds(folder, 'outline a/x.svg a/y.svg ./a/x.svg --out new/v1.2');
  assert.equal(filesIn(folder, 'new'), ['one.svg', 'v1.2/x.svg', 'v1.2/y.svg']);
  assert.is(succeeds(folder, 'outline a/x.svg --out -'), textOf(folder, 'new/one.svg'));
});

const REFUSED = {
  a: /there are 2 inputs: name a folder for them with --out/,
  'a b --out dist': /a.x.svg and b.x.svg would both be written to dist.x.svg/,
  'a --out one.svg': /would both be written to one.svg/,
  'a --out a': /would overwrite the input a.x.svg: use --in-place/,
  'a/x.svg --out ./b/../a/x.svg': /would overwrite the input/,
  'a --out link': /would overwrite the input/,
  'a/x.svg b/x.svg --out b': /would overwrite the input b.x.svg: choose another --out/,
};

test('a plan that would lose a file is refused before anything is written', () => {
  const folder = project();
  symlinkSync('a', join(folder, 'link'));
  const before = contentsOf(folder);
  for (const [words, message] of Object.entries(REFUSED)) fails(folder, `outline ${words}`, 2, message);
  assert.equal(contentsOf(folder), before);
});

test('an output that is a hard link to its input leaves the input alone', () => {
  const folder = project();
  linkSync(join(folder, 'a/y.svg'), join(folder, 'b/y.svg'));
  succeeds(folder, 'outline a/y.svg --out b');
  assert.equal([isOutlined(folder, 'a/y.svg'), isOutlined(folder, 'b/y.svg')], [false, true]);
});

test('--in-place converts each file once, and keeps its links and permissions', () => {
  const folder = project();
  symlinkSync('x.svg', join(folder, 'a/alias.svg'));
  chmodSync(join(folder, 'a/x.svg'), 0o640);
  const expected = succeeds(folder, 'stylize wave a/x.svg');
  succeeds(folder, 'stylize wave a a/x.svg --in-place --strict');
  assert.is(textOf(folder, 'a/x.svg'), expected);
  assert.ok(lstatSync(join(folder, 'a/alias.svg')).isSymbolicLink());
  assert.is(statSync(join(folder, 'a/x.svg')).mode & 0o777, 0o640);
});

test('--in-place does not touch a file that would not change', () => {
  const folder = project();
  const inodes = [1, 2].map(() => {
    succeeds(folder, 'outline a --in-place');
    return statSync(join(folder, 'a/x.svg')).ino;
  });
  assert.is(inodes[0], inodes[1]);
});

test('a write that fails halfway leaves the old file, and no other', () => {
  const folder = project();
  const before = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    fs.writeFileSync = (file) => { fs.writeSync(file, '<sv'); throw new Error('disk full'); };
    syncBuiltinESMExports();`;
  const contents = contentsOf(folder);
  for (const words of ['a --in-place', 'a --out b'])
    fails(folder, `outline ${words}`, 1, /error: Cannot write ..x.svg: disk full/, { before });
  assert.equal(contentsOf(folder), contents);
});

test('a read-only file or folder is reported, and the others are still done', () => {
  const folder = project();
  mkdirSync(join(folder, 'locked'));
  const modes = { '.': 0o755, a: 0o777, 'a/x.svg': 0o444, 'a/y.svg': 0o666, locked: 0o555 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(folder, name), mode);
  fails(folder, 'outline a --out locked', 1, /Cannot write locked.x.svg: permission denied/, AS_USER);
  fails(folder, 'outline a --in-place', 1, /Cannot write a.x.svg: permission denied/, AS_USER);
  assert.equal([isOutlined(folder, 'a/x.svg'), isOutlined(folder, 'a/y.svg')], [false, true]);
});

test('threads give the same files and the same report, in the same order', () => {
  const icons = iconFiles(STROKED_ICONS, 80).map(({ name, svg }) => [`icons/${name}`, svg]);
  const folders = [1, 2].map(() => scratchProject({ ...Object.fromEntries(icons), 'icons/m.svg': BROKEN }));
  const [alone, threaded] = folders.map((folder, i) => {
    const report = fails(folder, `outline icons --merge --json --out dist --threads ${i + 1}`, 1, '1 of 81 failed');
    return { report, files: contentsOf(join(folder, 'dist')) };
  });
  assert.is(alone.files.length, 80);
  assert.equal(threaded, alone);
});

test('a long batch gives the same files and report on threads, failures included', () => {
  const lines = Array.from({ length: 600 }, (_, i) => [`icons/${1000 + i}.svg`, line(20 + i / 10)]);
  const files = { ...Object.fromEntries(lines), 'icons/1300.svg': BROKEN, 'icons/sub/a.svg': line(), 'dist/sub': '' };
  const [alone, saved] = ['--threads 1', '--threads 2'].map((threads) => {
    const folder = scratchProject(files);
    const report = fails(folder, `outline icons --json --out dist ${threads}`, 1, /Cannot write.*\n.*2 of 601 failed/);
    return { report, files: contentsOf(join(folder, 'dist')) };
  });
  assert.is(alone.files.length, 600);
  assert.equal(saved, alone);
});

test('threads start only for a large batch, and never more than there are cores', () => {
  const threadsFor = (icons, cores) =>
    threadsWorthStarting({ kind: 'rewrite' }, Array(icons).fill({ size: 500 }), cores);
  assert.equal([threadsFor(100, 16), threadsFor(2500, 2), threadsFor(2500, 16)], [1, 1, 2]);
  assert.equal([threadsFor(50_000, 1), threadsFor(50_000, 2), threadsFor(50_000, 8)], [1, 2, 8]);
});

test('a file that exhausts the memory fails by name, alone or while the others are written', () => {
  const folder = scratchProject({
    'icons/a.svg': line(),
    'icons/b.svg': line().replace('stroke-width="4"', 'stroke-width="5"'),
    'icons/c.svg': line(),
    'greedy.mjs': `const kept = [];
      export default ({ width }) => (path) => { while (width === 5) kept.push(Array(1e4).fill(0.5)); return path; };`,
  });
  const before = "(await import('node:v8')).setFlagsFromString('--max-old-space-size=64')";
  fails(folder, 'stylize ./greedy.mjs icons --out dist', 1, /^icons.b.svg: error: It needs more memory/, { before });
  assert.equal(filesIn(folder, 'dist'), ['a.svg', 'c.svg']);
  fails(folder, 'stylize ./greedy.mjs icons/b.svg', 1, /^icons.b.svg: error: .*--max-old-space-size/, { before });
});

test('Ctrl-C in the middle of a write ends the run, and leaves no draft', () => {
  const names = Array.from({ length: 300 }, (_, i) => `${i + 100}.svg`);
  const folder = scratchProject(Object.fromEntries(names.map((name) => [name, line()])));
  const before = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const { fsyncSync } = fs;
    fs.fsyncSync = (file) => { process.kill(process.pid, 'SIGINT'); fsyncSync(file); };
    syncBuiltinESMExports();`;
  assert.is(pathwright(folder, 'outline . --in-place', { before }).status, null);
  assert.equal(filesIn(folder), [...names, 'package.json']);
  assert.equal([textOf(folder, names[0]) === line(), textOf(folder, names[299]) === line()], [false, true]);
});

test.run();
