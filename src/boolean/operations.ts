// Each operand is filled under its own rule. Each result has closed contours that do not cross, the outer ones
// clockwise on screen and the holes anticlockwise, so it fills alike under both rules.
import { checkFlag, checkOptions, positive, wrongType } from '../geom/check.js';
import type { Path } from '../geom/path.js';
import { isIterable } from '../geom/stream/write-segments.js';
import { type PathLike, toPath } from '../parse/to-path.js';
import type { Operation } from './decide/winding.js';
import { combine } from './group/cascade.js';
import { type BooleanOptions, overlay } from './overlay.js';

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
  return overlay('union', [toPath(path)], checked(options));
}

function run(operation: Operation, first: Operands, second: unknown = undefined, options: BooleanOptions = {}): Path {
  if (isPathLike(second)) return overlay(operation, [toPath(first as PathLike), toPath(second)], checked(options));
  if (!Array.isArray(first)) {
    if (isPathLike(first)) throw wrongType('b', 'a second path, unless the first argument is a list of paths', second);
    throw wrongType('paths', 'a list of paths, or the first of two', first);
  }
  const operands = Array.from(first, (path, i) => {
    if (!isPathLike(path)) throw wrongType(`paths[${i}]`, 'path data, a Path or a shape', path);
    return toPath(path);
  });
  return combine(operation, operands, checked((second ?? {}) as BooleanOptions));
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
