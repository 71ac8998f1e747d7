// Runs the command as a process of its own. It is bundled from the source, so these tests need no build.
import { spawn, spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { buildSync } from 'esbuild';
import * as assert from 'uvu/assert';
import { CHECKOUT, linkPackages, scratchProject } from '../support/project.js';
import { svg } from '../svg/markup.js';

const home = scratchProject({ 'package.json': readFileSync(join(CHECKOUT, 'package.json')) });
chmodSync(home, 0o755);
linkPackages(home, ['tinypool', 'fontkit']);
buildSync({
  absWorkingDir: CHECKOUT,
  entryPoints: ['src/cli/main.ts', 'src/cli/worker.ts'],
  outdir: join(home, 'dist/cli'),
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  external: ['tinypool', 'fontkit'],
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  logLevel: 'error',
});
const MAIN = join(home, 'dist/cli/main.js');

/** A line from (10, 50) to (x, 50), 4 wide. */
export const line = (x = 90) => svg(`<path d="M10 50H${x}" fill="none" stroke="red" stroke-width="4"/>`);
export const WITH_TEXT = svg('\n  <text>a</text><rect width="4" height="4"/>');
export const BROKEN = '<svg>\n  <g>\n</svg>';

const wordsOf = (command) => (Array.isArray(command) ? command : command.split(' ').filter(Boolean));

/** `command` is a list of words, or a line to split at its spaces. `before` is code to run first in the process. */
export function pathwright(cwd, command, { input = '', before = '' } = {}) {
  const preload = before ? ['--import', `data:text/javascript,${encodeURIComponent(before)}`] : [];
  const env = { ...process.env, TERM: 'xterm' };
  const options = { cwd, env, input, encoding: 'utf8', maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...preload, MAIN, ...wordsOf(command)], options);
  return { status, stdout, stderr };
}

export const started = (cwd, command) => spawn(process.execPath, [MAIN, ...wordsOf(command)], { cwd });

/** What the command prints. It must succeed with no warning. */
export function succeeds(cwd, command, options = {}) {
  const { status, stdout, stderr } = pathwright(cwd, command, options);
  assert.equal({ status, stderr }, { status: 0, stderr: '' });
  return stdout;
}

/** The command must end with this code, and say this on standard error. */
export function fails(cwd, command, code, message, options = {}) {
  const result = pathwright(cwd, command, options);
  assert.match(result.stderr, message);
  assert.is(result.status, code);
  return result;
}

export const textOf = (...parts) => readFileSync(join(...parts), 'utf8');

/** The files under a folder, in order, with forward slashes. */
export const filesIn = (...parts) =>
  readdirSync(join(...parts), { recursive: true })
    .filter((name) => statSync(join(...parts, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
    .sort();
