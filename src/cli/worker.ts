// The entry of a worker thread. A thread serves one run, and so one task.
import { UsageError } from './errors.js';
import { performer } from './perform.js';
import type { Job, Result, Task } from './types.js';

// The pool does not notice a thread that exits, and a user's stroke module might.
process.exit = (code): never => {
  throw new Error(`The stroke called process.exit(${code ?? ''})`);
};

let ready: ReturnType<typeof performer> | undefined;

/** What is wrong with the task itself, in words, since an error loses its class on the way out of a thread. */
export async function mistakeIn(task: Task): Promise<string | undefined> {
  try {
    ready ??= performer(task);
    await ready;
    return undefined;
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

export default async function performAll({ task, jobs }: { task: Task; jobs: Job[] }): Promise<Result[]> {
  ready ??= performer(task);
  return jobs.map(await ready);
}
