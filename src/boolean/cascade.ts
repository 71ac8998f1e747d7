// Many operands piled on each other cross a number of times that grows as the square of their count, though nearly
// all those crossings end up hidden. Combining neighbours in small groups first hides them before they are computed.
// The same goes for the contours of one path.

import type { Path } from '../geom/path.js';
import { hasCurves } from '../geom/stream/stream.js';
import type { Operation } from './decide/coverage.js';
import { figuresOf } from './figures.js';
import type { Item } from './groups.js';
import { areAlike, GROUP, groupsOf, isPiled, itemOf } from './groups.js';
import type { BooleanOptions, Overlaid, Patience } from './overlay.js';
import { IMPATIENT, overlay, overlayByLabel, PATIENT } from './overlay.js';
import { gridFor } from './records/grid.js';

/** Grouping that is only tried is given up once a result has this many times the segments of its operands. */
const MOST_GROWTH = 4;

export function combine(operation: Operation, operands: readonly Path[], options: BooleanOptions): Path {
  if (operands.length <= 2 * GROUP) return inOnePass(operation, operands, options).path;
  const kept = operation === 'subtract' ? operands.slice(0, 1) : [];
  const items = operands.slice(kept.length).map(itemOf);
  const direct =
    areAlike(items) || (operation !== 'xor' && isPiled(items))
      ? undefined
      : overlay(operation, operands, options, IMPATIENT);
  if (direct) return direct.path;
  const tolerance = toleranceOf(operands, options) / levelsOf(items);
  const groups = new Cascade(operation === 'subtract' ? 'union' : operation, tolerance, false).reduced(items);
  return inOnePass(operation, groups ? [...kept, ...groups] : operands, groups ? { ...options, tolerance } : options)
    .path;
}

/** The path with no overlaps, as exactly as the engine can. Crowded curves would take minutes that way, and get the usual tolerance. */
export function finestUnion(path: Path): Path {
  const options = { tolerance: Number.MIN_VALUE };
  if (!isCurved(path)) return combine('union', [path], options);
  return overlay('union', [path], options, { ...IMPATIENT, isFrugal: false })?.path ?? combine('union', [path], {});
}

export function classify<Label>(
  operands: readonly Path[],
  labelsOf: (covering: number[]) => readonly Label[],
  options: BooleanOptions,
): Map<Label, Path> {
  return takingApartIfCrowded(operands, options, (paths, own, patience) =>
    overlayByLabel(paths, labelsOf, own, patience),
  );
}

function inOnePass(operation: Operation, operands: readonly Path[], options: BooleanOptions): Overlaid {
  return takingApartIfCrowded(operands, options, (paths, own, patience) => overlay(operation, paths, own, patience));
}

function takingApartIfCrowded<Result>(
  operands: readonly Path[],
  options: BooleanOptions,
  pass: (operands: readonly Path[], options: BooleanOptions, patience: Patience) => Result | undefined,
): Result {
  let figures: (Item[] | undefined)[] | undefined;
  // Thinning out suits lines, and a few tangled contours. Grouping suits a pile of curved ones.
  const givesUp = (isThinned: boolean): boolean => {
    if (!isThinned && !operands.some(isCurved)) return false;
    figures ??= operands.map(figuresOf);
    return figures.some((items) => items && (isThinned ? items.length > 2 * GROUP : isPiled(items)));
  };
  const result = pass(operands, options, { isFrugal: false, givesUp });
  if (result) return result;
  const tolerance = toleranceOf(operands, options) / 2;
  const simpler = operands.map((path, i) => {
    const items = figures?.[i];
    if (!items || items.length <= 2 * GROUP) return path;
    const cascade = new Cascade(path.fillRule === 'evenodd' ? 'xor' : 'union', tolerance / levelsOf(items), true);
    return cascade.combined(items, true) ?? path;
  });
  const isChanged = simpler.some((path, i) => path !== operands[i]);
  return pass(simpler, isChanged ? { ...options, tolerance } : options, PATIENT) as Result;
}

/** In the paths' units. */
function toleranceOf(operands: readonly Path[], { tolerance }: BooleanOptions): number {
  const grid = gridFor(
    operands.map(({ geometry }) => geometry.stream),
    tolerance,
  );
  return grid.tolerance / grid.scale;
}

/** Each adds its error. */
function levelsOf(items: readonly Item[]): number {
  return Math.ceil(Math.log2(items.length) / Math.log2(GROUP));
}

class Cascade {
  private readonly operation: Operation;
  private readonly tolerance: number;
  private readonly isOnePath: boolean;

  /** `isOnePath` says that the items are figures, which must not wind below 0 if they are united. */
  constructor(operation: Operation, tolerance: number, isOnePath: boolean) {
    this.operation = operation;
    this.tolerance = tolerance;
    this.isOnePath = isOnePath;
  }

  /** Fewer operands with the same result. */
  reduced(items: Item[]): Path[] | undefined {
    const paths: Path[] = [];
    for (const group of groupsOf(items)) {
      const path = this.combined(group, isPiled(group) || areAlike(group));
      if (!path) return undefined;
      paths.push(path);
    }
    return paths;
  }

  combined(items: Item[], isCrowded: boolean): Path | undefined {
    const { operation, tolerance, isOnePath } = this;
    const own = items.map(({ path }) => path);
    const canSplit = items.length > (isCrowded || isOnePath ? GROUP : 2 * GROUP);
    let result = canSplit && !isCrowded ? overlay(operation, own, { tolerance }, IMPATIENT) : undefined;
    if (!result) {
      const operands = canSplit ? this.reduced(items) : own;
      if (!operands) return undefined;
      result =
        isOnePath || canSplit
          ? overlay(operation, operands, { tolerance }, PATIENT)
          : inOnePass(operation, operands, { tolerance });
    }
    const { path, hasNegative } = result as Overlaid;
    if (isOnePath && operation === 'union' && hasNegative) return undefined;
    const isOnTrial = isOnePath || operation === 'xor';
    return isOnTrial && segmentsIn([path]) > MOST_GROWTH * segmentsIn(own) ? undefined : path;
  }
}

function isCurved({ geometry }: Path): boolean {
  return hasCurves(geometry.stream);
}

function segmentsIn(paths: readonly Path[]): number {
  return paths.reduce((sum, { geometry }) => sum + geometry.stream.verbs.length, 0);
}
