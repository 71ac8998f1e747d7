// Runs the jobs, on worker threads where that pays.
import { availableParallelism } from 'node:os';
import { causeOf } from './errors.js';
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

/** Results come in the order of the jobs. `threads` overrides the estimate of how many are worth starting. */
export async function* runBatch(task: Task, jobs: Job[], threads?: number): AsyncGenerator<Result> {
  const cores = availableParallelism();
  const count = Math.min(jobs.length, threads ?? threadsWorthStarting(task, jobs, cores));
  if (count > 1) return yield* runOnThreads(task, jobs, count);
  const perform = await (await import('./perform.js')).performer(task);
  for (const job of jobs) yield perform(job);
}

export function threadsWorthStarting(task: Task, jobs: Job[], cores: number): number {
  const share = task.kind !== 'rewrite' ? READING_SHARE : task.stroke ? STYLIZING_SHARE : 1;
  const work = share * jobs.reduce((sum, job) => sum + workOf(job), 0);
  const roomy = Math.min(cores / 2, work / THREAD_WORK);
  return Math.floor(Math.max(1, roomy, Math.min(cores, work / CROWDED_THREAD_WORK)));
}

async function* runOnThreads(task: Task, jobs: Job[], count: number): AsyncGenerator<Result> {
  const { Tinypool } = await import('tinypool');
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: count, maxThreads: count });
  const send = (chunk: Job[]): Promise<Result[]> =>
    pool.run({ task, jobs: chunk }).catch((error: unknown) => {
      const failure = { message: `The thread that had this file stopped: ${causeOf(error)}` };
      return chunk.map(({ file }) => ({ file, warnings: [], error: failure }));
    });
  try {
    for (const pending of chunksOf(jobs).map(send)) yield* await pending;
  } finally {
    await pool.destroy();
  }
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
