// Runs the jobs on worker threads, where one that exhausts the memory ends only its thread. A lone file goes there too,
// since its size does not tell what it unzips or expands to.
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Tinypool } from 'tinypool';
import { causeOf, UsageError } from './errors.js';
import { saverFor } from './save.js';
import type { Job, Result, Task } from './types.js';

// Work is estimated in bytes of input to rewrite.
/** Opening, reading and writing a file costs about as much as this much content. */
const FILE_WORK = 200;
/** Reading alone is about this much of the work of rewriting. */
const READING_SHARE = 0.5;
/** Most styles draw more curves than a plain stroke. */
const STYLIZING_SHARE = 1.5;
/** Each thread loads and warms up the library for itself, which less work than this does not repay. */
const THREAD_WORK = 750_000;
/** Warming up keeps a second core busy compiling. With none to spare, a thread needs this much to gain. */
const CROWDED_THREAD_WORK = 4_000_000;
/** Enough to hide the cost of a message, and little enough for the threads to finish together. */
const CHUNK_WORK = 16_000;
/** Chunks under way for each thread. It bounds the results that wait in memory behind a slow file. */
const AHEAD = 16;

/**
 * Throws if the task itself is wrong. Results come in the order of the jobs. `threads` overrides the estimate of how
 * many are worth starting.
 */
export async function startBatch(task: Task, jobs: Job[], threads?: number): Promise<AsyncGenerator<Result>> {
  const count = Math.min(jobs.length, threads ?? threadsWorthStarting(task, jobs, availableParallelism()));
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = new (await import('tinypool')).Tinypool({ filename, minThreads: count, maxThreads: count });
  // A bad option is one mistake, not one for each file.
  const mistake: string | undefined = await pool.run(task, { name: 'mistakeIn' });
  if (mistake === undefined) return saved(runOn(pool, task, jobs), jobs);
  await pool.destroy();
  throw new UsageError(mistake);
}

export function threadsWorthStarting(task: Task, jobs: Job[], cores: number): number {
  const share = task.kind !== 'rewrite' ? READING_SHARE : task.stroke ? STYLIZING_SHARE : 1;
  const work = share * jobs.reduce((sum, job) => sum + workOf(job), 0);
  const roomy = Math.min(cores / 2, work / THREAD_WORK);
  return Math.floor(Math.max(1, roomy, Math.min(cores, work / CROWDED_THREAD_WORK)));
}

async function* saved(results: AsyncGenerator<Result>, jobs: Job[]): AsyncGenerator<Result> {
  const save = await saverFor(jobs);
  let done = 0;
  for await (const result of results) {
    yield save(result, jobs[done++]);
    // Results come many at once, and Ctrl-C is heard only between turns of the event loop.
    await setImmediate();
  }
}

async function* runOn(pool: Tinypool, task: Task, jobs: Job[]): AsyncGenerator<Result> {
  // Threads only read, so the files of one that stopped can be tried again, one by one, to find the cause.
  const send = async (chunk: Job[]): Promise<Result[]> => {
    try {
      return await pool.run({ task, jobs: chunk });
    } catch (error) {
      if (chunk.length > 1) return (await Promise.all(chunk.map((job) => send([job])))).flat();
      return [{ file: chunk[0].file, warnings: [], error: { message: whyStopped(error) } }];
    }
  };
  const chunks = chunksOf(jobs);
  const pending = chunks.splice(0, AHEAD * pool.options.maxThreads).map(send);
  try {
    for (let next = 0; pending.length > 0; next++) {
      const results = await (pending.shift() as Promise<Result[]>);
      if (next < chunks.length) pending.push(send(chunks[next]));
      yield* results;
    }
  } finally {
    await pool.destroy();
  }
}

function whyStopped(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? 'It needs more memory than Node allows; NODE_OPTIONS=--max-old-space-size=<megabytes> raises that'
    : `The thread that had this file stopped: ${causeOf(error)}`;
}

function workOf({ size }: Job): number {
  return size + FILE_WORK;
}

function chunksOf(jobs: Job[]): Job[][] {
  const chunks: Job[][] = [];
  let room = 0;
  for (const job of jobs) {
    if (workOf(job) > room) {
      chunks.push([]);
      room = CHUNK_WORK;
    }
    chunks[chunks.length - 1].push(job);
    room -= workOf(job);
  }
  return chunks;
}
