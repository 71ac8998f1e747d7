// Runs the suites named on the command line, or all of them, each in a process of its own, against the built package.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const suites: string[] = readdirSync('bench/suites').map((file) => file.replace(/\.ts$/, ''));
const chosen: string[] = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown: string | undefined = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are: ${suites.join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of chosen) {
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', `bench/suites/${name}.ts`], {
    stdio: 'inherit',
    env: { ...process.env, TSX_TSCONFIG_PATH: 'bench/tsconfig.json' },
  });
  // A suite that is over its budget does not stop the rest.
  if (status !== 0) process.exitCode = 1;
}
