// A case that runs once, cold, in a process of its own, so that its peak memory can be read.
import { spawnSync } from 'node:child_process';

const PATIENCE_MS = 60_000;

export interface Cost {
  ms: number;
  /** The peak of the whole process. */
  megabytes: number;
}

export function costOf(work: () => void): Cost {
  const start = performance.now();
  work();
  return { ms: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 };
}

/** Runs the suite again with these arguments, and gives the JSON that it prints. Undefined if it fails or is too slow. */
export function measureApart<T extends Cost = Cost>(...words: (string | number)[]): T | undefined {
  const args = [...process.execArgv, process.argv[1], ...words.map(String)];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: PATIENCE_MS });
  return status === 0 ? JSON.parse(stdout) : undefined;
}

export function textOf(cost: Cost | undefined): string {
  return cost ? `${cost.ms.toFixed(0)} ms, ${cost.megabytes.toFixed(0)} MB` : 'no result';
}
