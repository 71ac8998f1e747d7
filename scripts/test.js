// Runs uvu on the TypeScript source. Arguments are a folder and a file-name pattern; by default, all that needs
// neither a browser nor a build, with a process for each folder and as many at once as there are cores.
import { execFile, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';

const APART = ['browser', 'package', 'support'];
const SUMMARY = /^ +(Total|Passed|Skipped|Duration): +([\d.]+).*\n/gm;

const [chosen = 'test', pattern = ''] = process.argv.slice(2);
const env = { ...process.env, TSX_TSCONFIG_PATH: 'test/tsconfig.json' };
const uvuIn = (folder) => ['--import', 'tsx', 'node_modules/uvu/bin.js', folder, `${pattern}.*\\.test\\.ts$`];

async function runAll() {
  const entries = readdirSync('test', { withFileTypes: true });
  const folders = entries
    .filter((entry) => entry.isDirectory() && !APART.includes(entry.name))
    .map(({ name }) => `test/${name}`);
  const sums = { Total: 0, Passed: 0, Skipped: 0 };
  const run = (folder) =>
    new Promise((done) => {
      execFile(process.execPath, uvuIn(folder), { env, maxBuffer: Infinity }, (error, stdout, stderr) => {
        if (error) process.exitCode = 1;
        const text = stripVTControlCharacters(stdout);
        for (const [, name, count] of text.matchAll(SUMMARY)) if (name in sums) sums[name] += Number(count);
        process.stdout.write(`${folder}\n${text.replace(SUMMARY, '').trimEnd()}\n${stderr}\n`, done);
      });
    });
  const work = async () => {
    while (folders.length > 0) await run(folders.pop());
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  for (const [name, sum] of Object.entries(sums)) console.log(`  ${`${name}:`.padEnd(11)}${sum}`);
  console.log(`  Duration:  ${performance.now().toFixed(2)}ms`);
}

if (chosen === 'test') await runAll();
else process.exitCode = spawnSync(process.execPath, uvuIn(chosen), { stdio: 'inherit', env }).status ?? 1;
