// Writes results to their files. Only the main thread does, so that a signal can wait for a file to be whole.
import { gzipSync } from 'node:zlib';
import { causeOf } from './errors.js';
import { readFile, writeAtomically } from './files.js';
import type { Job, Result } from './types.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let areSignalsDeferred = false;

/** What is left to report of a result, once its SVG is where the job wants it. */
export function saved(result: Result, { file, size, output }: Job): Result {
  const { svg, warnings } = result;
  if (output === undefined || svg === undefined) return result;
  deferSignals();
  try {
    const content = /\.svgz$/i.test(output) ? gzipSync(svg) : Buffer.from(svg);
    if (output !== file || !content.equals(readFile(file, size))) writeAtomically(output, content, output === file);
    return { file, output, warnings };
  } catch (error) {
    return { file, warnings, error: { message: `Cannot write ${output}: ${causeOf(error)}` } };
  }
}

/** A listener runs only between writes, where the signal can end the process and leave no draft behind. */
function deferSignals(): void {
  if (areSignalsDeferred) return;
  areSignalsDeferred = true;
  for (const signal of ENDING_SIGNALS) process.once(signal, () => process.kill(process.pid, signal));
}
