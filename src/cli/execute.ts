import { startBatch } from './batch.js';
import { UsageError } from './errors.js';
import { findInputs } from './inputs.js';
import { type Destination, planOutputs } from './outputs.js';
import { Reporter } from './reporter.js';
import type { Streams, Task } from './types.js';

export interface RunOptions extends Destination {
  threads?: number;
}

/** Does a task on all that the words name. Resolves to whether every file succeeded. */
export async function execute(task: Task, words: string[], options: RunOptions, streams: Streams): Promise<boolean> {
  if (words.length === 0 && streams.stdin.isTTY)
    throw new UsageError('name the files, folders or globs to read, or pipe in an SVG file');
  const inputs = await findInputs(words.length > 0 ? words : ['-'], streams.stdin, options.out);
  const jobs = task.kind === 'rewrite' ? planOutputs(inputs, options) : inputs;
  const named = jobs.length > 1 || !(jobs[0].source || jobs[0].file === words[0]);
  const results = await startBatch(task, jobs, options.threads);
  const reporter = new Reporter(streams, { total: jobs.length, json: !!options.json, named });
  for await (const result of results) reporter.add(result);
  reporter.finish();
  return reporter.failed === 0;
}

export type Start = (task: Task, words: string[], options: RunOptions) => Promise<void>;
