// Lays operands over each other: each batch of their contours goes through the engine once.
import { Path } from '../geom/path.js';
import { joinStreams } from '../geom/stream/operations.js';
import { streamFrom } from '../geom/stream/spare-writer.js';
import type { Stream } from '../geom/stream/stream.js';
import { Coverage, FillJudge, type Judge, type Operation } from './decide/coverage.js';
import { LabelJudge } from './decide/label-judge.js';
import { type Engine, withEngine } from './engine.js';
import { pairAll } from './pair/pair-roots.js';
import { batchesOf } from './read/batches.js';
import type { Graph } from './records/graph.js';

export interface BooleanOptions {
  /** Every point further than this from the operands' outlines comes out right. Default: at most 1e-4 of their extent. */
  tolerance?: number;
  /** Replaces smooth neighbours with one curve wherever that fits, even untouched ones. Default false. */
  refit?: boolean;
}

/** When a pass gives up on crowded operands. */
export interface Patience {
  /** Whether they count as crowded as soon as their crossings would take much memory. */
  readonly isFrugal: boolean;
  /** It is asked before they are thinned out, and again if that has not helped. */
  givesUp(isThinned: boolean): boolean;
}

export const IMPATIENT: Patience = { isFrugal: true, givesUp: () => true };
export const PATIENT: Patience = { isFrugal: false, givesUp: () => false };

export interface Overlaid {
  readonly path: Path;
  /** Whether some operand has a winding number below 0 somewhere. */
  readonly hasNegative: boolean;
}

/** Undefined if it gave up. */
export function overlay(
  operation: Operation,
  operands: readonly Path[],
  options: BooleanOptions,
  patience: Patience,
): Overlaid | undefined {
  const coverage = coverageOf(operands, new FillJudge(operation, operands.length));
  let isDone = false;
  const result = streamFrom((writer) => {
    isDone = decideBatches(operands, options, coverage, patience, (engine) =>
      engine.writeFilled(writer, !!options.refit),
    );
  });
  return isDone ? { path: Path.fromStream(result), hasNegative: coverage.hasBeenNegative } : undefined;
}

export function overlayByLabel<Label>(
  operands: readonly Path[],
  labelsOf: (covering: number[]) => readonly Label[],
  options: BooleanOptions,
  patience: Patience,
): Map<Label, Path> | undefined {
  const judge = new LabelJudge(labelsOf);
  const regions = new Map<Label, Stream[]>();
  const isDone = decideBatches(operands, options, coverageOf(operands, judge), patience, (engine) => {
    for (const [label, border] of bordersOf(engine.work.graph, judge.labels)) {
      const stream = streamFrom((writer) => engine.write(writer, border, border.length, !!options.refit));
      if (stream.verbs.length > 0 && !regions.get(label)?.push(stream)) regions.set(label, [stream]);
    }
    judge.forget();
  });
  if (!isDone) return undefined;
  return new Map(Array.from(regions, ([label, streams]) => [label, Path.fromStream(joinStreams(streams))]));
}

function coverageOf(operands: readonly Path[], judge: Judge): Coverage {
  return new Coverage(
    operands.map(({ fillRule }) => fillRule === 'evenodd'),
    judge,
  );
}

/** Hands the engine to `write` each time that it has decided a batch. Returns false if it gave up on a crowded one. */
function decideBatches(
  operands: readonly Path[],
  { tolerance }: BooleanOptions,
  coverage: Coverage,
  patience: Patience,
  write: (engine: Engine) => void,
): boolean {
  return withEngine((engine) =>
    batchesOf(operands, tolerance).every(({ parts, grid }) => {
      if (!engine.read(parts, grid, patience.isFrugal)) {
        if (patience.givesUp(false)) return false;
        if (!engine.thinOut(coverage)) {
          if (patience.givesUp(true)) return false;
          pairAll(engine.work);
        }
      }
      engine.decide(coverage);
      write(engine);
      return true;
    }),
  );
}

/** For each label, the half-edges that have it on their right alone. */
function bordersOf<Label>({ left, count }: Graph, labels: readonly (readonly Label[])[]): Map<Label, number[]> {
  const borders = new Map<Label, number[]>();
  for (let edge = 0; edge < count; edge++) {
    const outside = labels[left[edge]];
    const inside = labels[left[edge ^ 1]];
    for (const label of inside)
      if (!outside.includes(label) && !borders.get(label)?.push(edge)) borders.set(label, [edge]);
  }
  return borders;
}
