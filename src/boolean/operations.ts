// Each operand is filled under its own rule. Each result has closed contours that do not cross, the outer ones
// clockwise on screen and the holes anticlockwise, so it fills alike under both rules.
import { checkFlag, checkOptions, positive, wrongType } from '../geom/check.js';
import type { Path } from '../geom/path.js';
import { isIterable } from '../geom/stream/write-segments.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import { classify, combine } from './cascade.js';
import type { Operation } from './decide/coverage.js';
import type { BooleanOptions } from './overlay.js';

type Operands = PathLike | readonly PathLike[];

/** What any operand covers. */
export function union(a: PathLike, b: PathLike, options?: BooleanOptions): Path;
export function union(paths: readonly PathLike[], options?: BooleanOptions): Path;
export function union(first: Operands, second?: PathLike | BooleanOptions, options?: BooleanOptions): Path {
  return run('union', first, second, options);
}

/** What every operand covers. */
export function intersect(a: PathLike, b: PathLike, options?: BooleanOptions): Path;
export function intersect(paths: readonly PathLike[], options?: BooleanOptions): Path;
export function intersect(first: Operands, second?: PathLike | BooleanOptions, options?: BooleanOptions): Path {
  return run('intersect', first, second, options);
}

/** What the first operand covers and no other does. */
export function subtract(a: PathLike, b: PathLike, options?: BooleanOptions): Path;
export function subtract(paths: readonly PathLike[], options?: BooleanOptions): Path;
export function subtract(first: Operands, second?: PathLike | BooleanOptions, options?: BooleanOptions): Path {
  return run('subtract', first, second, options);
}

/** What an odd number of the operands cover. */
export function xor(a: PathLike, b: PathLike, options?: BooleanOptions): Path;
export function xor(paths: readonly PathLike[], options?: BooleanOptions): Path;
export function xor(first: Operands, second?: PathLike | BooleanOptions, options?: BooleanOptions): Path {
  return run('xor', first, second, options);
}

/** The same picture, with no crossing or hidden edges, under the nonzero rule. */
export function removeOverlaps(path: PathLike, options: BooleanOptions = {}): Path {
  return combine('union', [toPath(path)], checked(options));
}

/**
 * Lays the paths over each other, and sorts the plane by which of them cover it. `labelsOf` is given the indices of
 * those, in rising order, and names the results that such a place belongs to. Neighbouring results share their border.
 */
export function classifyRegions<Label>(
  paths: readonly PathLike[],
  labelsOf: (covering: readonly number[]) => readonly Label[],
  options: BooleanOptions = {},
): Map<Label, Path> {
  if (!Array.isArray(paths)) throw wrongType('paths', 'a list of paths', paths);
  if (typeof labelsOf !== 'function') throw wrongType('labelsOf', 'a function', labelsOf);
  const checkedLabels = (covering: number[]): readonly Label[] => {
    const labels = labelsOf(covering);
    if (!Array.isArray(labels)) throw wrongType('The result of labelsOf', 'a list of labels', labels);
    return labels;
  };
  return classify(operandsOf(paths), checkedLabels, checked(options));
}

function run(operation: Operation, first: Operands, second: unknown = undefined, options: BooleanOptions = {}): Path {
  if (isPathLike(second)) return combine(operation, [toPath(first as PathLike), toPath(second)], checked(options));
  if (!Array.isArray(first)) {
    if (isPathLike(first)) throw wrongType('b', 'a second path, unless the first argument is a list of paths', second);
    throw wrongType('paths', 'a list of paths, or the first of two', first);
  }
  return combine(operation, operandsOf(first), checked((second ?? {}) as BooleanOptions));
}

function operandsOf(paths: readonly unknown[]): Path[] {
  return [...paths].map((path, i) => {
    if (!isPathLike(path)) throw wrongType(`paths[${i}]`, 'path data, a Path or a shape', path);
    return toPath(path);
  });
}

function isPathLike(value: unknown): value is PathLike {
  return typeof value === 'string' || isIterable(value);
}

function checked(options: BooleanOptions): BooleanOptions {
  if (isPathLike(options)) throw wrongType('options', 'an object (more than two paths go in a list)', options);
  const { tolerance, refit = false } = checkOptions(options);
  if (tolerance !== undefined) positive('tolerance', tolerance);
  return { tolerance, refit: checkFlag('refit', refit) };
}
