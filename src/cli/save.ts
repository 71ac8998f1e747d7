// Writes results to their files. Only the main thread does, so that a signal can wait for a file to be whole.
import { gzipSync } from 'node:zlib';
import { causeOf } from './errors.js';
import { readFile, realPath, writeAtomically } from './files.js';
import type { Job, Result } from './types.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let areSignalsDeferred = false;

/** Gives a function from a result to what is left to report of it, once its SVG is where the job wants it. */
export async function saverFor(jobs: readonly Job[]): Promise<(result: Result, job: Job) => Result> {
  const library = jobs.some(({ isSplit }) => isSplit) ? await import('pathwright/svg') : undefined;
  // The names of layers are known only now, so the plan could not check them.
  const taken = new Set(library && jobs.map(({ file }) => realPath(file)));
  return (result, { file, size, output }) => {
    const { svg, warnings } = result;
    if (output === undefined || svg === undefined) return result;
    deferSignals();
    let target = output;
    try {
      if (!library) {
        const content = contentFor(output, svg);
        if (output !== file || !content.equals(readFile(file, size))) writeAtomically(output, content, output === file);
        return { file, output, warnings };
      }
      const outputs = library.splitLayers(svg).map((layer) => {
        target = output.replace(/(?:\.svgz?)?$/i, (extension) => `-${layer.id}${extension || '.svg'}`);
        if (taken.size === taken.add(realPath(target)).size) throw new Error('an input or another layer has that name');
        writeAtomically(target, contentFor(target, layer.svg), false);
        return target;
      });
      return { file, outputs, warnings };
    } catch (error) {
      return { file, warnings, error: { message: `Cannot write ${target}: ${causeOf(error)}` } };
    }
  };
}

function contentFor(output: string, svg: string): Buffer {
  return /\.svgz$/i.test(output) ? gzipSync(svg) : Buffer.from(svg);
}

/** A listener runs only between writes, where the signal can end the process and leave no draft behind. */
function deferSignals(): void {
  if (areSignalsDeferred) return;
  areSignalsDeferred = true;
  for (const signal of ENDING_SIGNALS) process.once(signal, () => process.kill(process.pid, signal));
}
