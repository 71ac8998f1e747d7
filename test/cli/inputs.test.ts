import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratchProject } from '../support/project.js';
import { svg } from '../svg/markup.js';
import { fails, filesIn, line, succeeds, textOf } from './command.js';

const holding = (...names) => scratchProject(Object.fromEntries(names.map((name) => [name, line()])));
const found = (folder, ...words) =>
  JSON.parse(succeeds(folder, ['bounds', '--json', ...words])).map(({ file }) => file.replaceAll('\\', '/'));

test('a folder keeps its structure, and only its SVG files are taken', () => {
  const wanted = ['B.SVG', 'a.svg', 'deep/er/c.svgz', 'named.svg/d.svg'];
  const unwanted = ['notes.txt', '._a.svg', '.git/e.svg', 'node_modules/f.svg'];
  const folder = holding(...[...wanted, ...unwanted].map((name) => `icons/${name}`));
  assert.is(succeeds(folder, 'outline icons/ --out dist/icons'), '');
  assert.equal(filesIn(folder, 'dist/icons'), wanted);
  assert.is(
    String(gunzipSync(readFileSync(join(folder, 'dist/icons/deep/er/c.svgz')))),
    textOf(folder, 'dist/icons/a.svg'),
  );
});

test('a file that is named is read whatever it is called', () => {
  assert.equal(found(holding('.a.svg', 'b.xml', '-c.svg'), '.a.svg', 'b.xml', '--', '-c.svg'), [
    '.a.svg',
    'b.xml',
    '-c.svg',
  ]);
});

test('a glob keeps the structure below its fixed folders', () => {
  const folder = holding('art/a.svg', 'art/x/b.SVG', 'art/y/c.svg', 'art/y/c.png');
  succeeds(folder, 'outline art/**/*.svg --out all');
  assert.equal(filesIn(folder, 'all'), ['a.svg', 'x/b.SVG', 'y/c.svg']);
  assert.equal(found(folder, 'art/{y,z}/*'), ['art/y/c.svg']);
  assert.equal(found(join(folder, 'art/x'), '../?.svg'), ['../a.svg']);
  assert.is(found(folder, join(folder, 'art/*.svg')).length, 1);
});

test('spaces and glob characters in names stand for themselves', () => {
  const folder = holding('my [old] art/é {1}.svg', 'a[1].svg', 'a1.svg', 'b (1) x.svg', 'b 1 x.svg');
  assert.equal(found(folder, 'a[1].svg', 'b (1)*.svg'), ['a[1].svg', 'b (1) x.svg']);
  for (const word of ['my [old] art', 'my [old] art/*.svg'])
    assert.equal(found(folder, word), ['my [old] art/é {1}.svg']);
});

test('links are followed, a loop of them ends, and a broken one is reported', () => {
  const folder = holding('icons/a.svg', 'shared/b.svg');
  symlinkSync('../shared', join(folder, 'icons/more'));
  symlinkSync('.', join(folder, 'icons/loop'));
  symlinkSync('a.svg', join(folder, 'icons/alias.svg'));
  assert.equal(found(folder, 'icons'), ['icons/a.svg', 'icons/alias.svg', 'icons/more/b.svg']);
  assert.ok(found(folder, 'icons/**/*.svg').includes('icons/more/b.svg'));
  symlinkSync('gone.svg', join(folder, 'icons/broken.svg'));
  fails(folder, 'bounds icons', 1, /broken.svg: error: Cannot read it: no such file/);
});

test('an output folder inside the input is not read back', () => {
  for (const input of ['icons', 'icons/**/*.svg']) {
    const folder = holding('icons/a.svg');
    for (let run = 0; run < 2; run++) succeeds(folder, `outline ${input} --out icons/solid`);
    assert.equal(filesIn(folder, 'icons'), ['a.svg', 'solid/a.svg']);
  }
});

test('an input that gives nothing is an error, and the others are still done', () => {
  const folder = holding('a.svg');
  mkdirSync(join(folder, 'empty'));
  const { stderr } = fails(folder, 'outline empty gone.svg x/*.svg a.svg --out dist', 1, /3 of 4 failed/);
  assert.equal(stderr.split('\n').slice(0, 3), [
    'empty: error: The folder has no SVG files',
    'gone.svg: error: Cannot read it: no such file or directory',
    'x/*.svg: error: No SVG file matches this pattern',
  ]);
  assert.equal(filesIn(folder, 'dist'), ['a.svg']);
});

test('standard input is read when no file is named, or for -', () => {
  const folder = holding('a.svg');
  const expected = succeeds(folder, 'outline a.svg');
  assert.is(succeeds(folder, 'outline', { input: line() }), expected);
  succeeds(folder, 'outline - --out b.svg', { input: gzipSync(line()) });
  assert.is(textOf(folder, 'b.svg'), expected);
  assert.is(succeeds(folder, 'hit 50 50', { input: line() }), 'path stroke at 1:63\n');
  fails(folder, 'bounds', 1, '<stdin>:1:1: error: The file is empty');
  fails(folder, 'outline --out dist', 2, 'standard input has no name');
  fails(folder, 'outline --in-place', 2, 'standard input cannot be rewritten');
});

test('a file in any encoding is written as UTF-8 that says so', () => {
  const declaring = (name) => `<?xml version="1.0" encoding="${name}"?>\n${svg('<title>Café</title><rect/>')}\n`;
  const folder = scratchProject({
    'icons/latin.svg': Buffer.from(declaring('ISO-8859-1'), 'latin1'),
    'icons/wide.svg': Buffer.from(`\uFEFF${declaring('UTF-16').replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  succeeds(folder, 'outline icons --in-place');
  for (const name of filesIn(folder, 'icons')) assert.is(textOf(folder, 'icons', name), declaring('UTF-8'));
});

test.run();
