// Decides where each result goes, and refuses a plan that would lose a file.
import { basename, isAbsolute, join } from 'node:path';
import { UsageError } from './errors.js';
import { realPathFinder, SVG_EXTENSION, statsOf } from './files.js';
import type { Input, Job } from './types.js';

export interface Destination {
  out?: string;
  inPlace?: boolean;
  json?: boolean;
  split?: boolean;
}

/** The file systems of these platforms usually take names that differ only in case for one name. */
const FOLDS_CASE = process.platform === 'darwin' || process.platform === 'win32';

function isFolder(out: string): boolean {
  return statsOf(out)?.isDirectory() ?? !SVG_EXTENSION.test(out);
}

export function planOutputs(inputs: Input[], { out, inPlace, json, split }: Destination): Job[] {
  if (split && (out === undefined || out === '-'))
    throw new UsageError('--split writes several files, so it needs --out');
  const hasStdin = inputs.some(({ source }) => source);
  const identityOf = identifier();
  if (inPlace) {
    if (hasStdin) throw new UsageError('standard input cannot be rewritten with --in-place');
    // A file that is reached twice, as through a link, must not be converted twice.
    return distinct(inputs, ({ file }) => identityOf(file)).map((input) => ({ ...input, output: input.file }));
  }
  if (out === undefined || out === '-') {
    if (inputs.length === 1 || json) return inputs;
    throw new UsageError(`there are ${inputs.length} inputs: name a folder for them with --out, or use --in-place`);
  }
  const toFolder = isFolder(out);
  if (toFolder && hasStdin)
    throw new UsageError('standard input has no name, so --out must name an .svg or .svgz file');
  const place = ({ name }: Input): string => (toFolder ? join(out, staysInside(name) ? name : basename(name)) : out);
  return checked(
    inputs.map((input) => ({ ...input, output: place(input), isSplit: split })),
    identityOf,
  );
}

/** A glob such as `{../a,b}/*.svg` can climb out of the folder where it starts. */
function staysInside(name: string): boolean {
  return !isAbsolute(name) && !name.split(/[\\/]/).includes('..');
}

function checked(jobs: (Job & { output: string })[], identityOf: (path: string) => string): Job[] {
  const sources = jobs.map(({ file }) => identityOf(file));
  const readers = new Map(sources.map((source, i) => [source, jobs[i].file]));
  const writers = new Map<string, number>();
  return jobs.filter(({ file, output, problem }, i) => {
    if (problem) return true;
    const target = identityOf(output);
    if (readers.has(target)) {
      const advice = target === sources[i] ? 'use --in-place for that' : 'choose another --out';
      throw new UsageError(`${output} would overwrite the input ${readers.get(target)}: ${advice}`);
    }
    const rival = writers.get(target) ?? i;
    if (sources[rival] !== sources[i])
      throw new UsageError(`${jobs[rival].file} and ${file} would both be written to ${output}`);
    writers.set(target, rival);
    return rival === i;
  });
}

/** Gives all the paths to one file the same text. */
function identifier(): (path: string) => string {
  const realPathOf = realPathFinder();
  return FOLDS_CASE ? (path: string): string => realPathOf(path).normalize().toLowerCase() : realPathOf;
}

function distinct<T>(items: T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
