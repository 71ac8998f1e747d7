// Argument checks. Each names the argument and its value, and returns the value when it is good.
import type { FillRule, MatrixLike, RectLike } from './types.js';

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an object (${value.constructor?.name ?? 'no prototype'})`;
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but is ${describe(value)}`);
}

export function outOfRange(name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, but is ${describe(value)}`);
}

/** NaN passes: a query at NaN is false, not an error. */
export function numeric(name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  return value;
}

export function finite(name: string, value: unknown): number {
  if (!Number.isFinite(numeric(name, value))) throw outOfRange(name, 'finite', value);
  return value as number;
}

export function nonNegative(name: string, value: number): number {
  if (finite(name, value) < 0) throw outOfRange(name, '0 or more', value);
  return value;
}

export function positive(name: string, value: number): number {
  if (finite(name, value) <= 0) throw outOfRange(name, 'more than 0', value);
  return value;
}

export function oneOf<T extends string>(name: string, value: T, allowed: readonly T[]): T {
  if (!allowed.includes(value)) throw outOfRange(name, `one of ${allowed.join(', ')}`, value);
  return value;
}

/** A misspelt name would otherwise be ignored in silence. */
export function checkNames(name: string, value: object, allowed: readonly string[]): void {
  for (const key of Object.keys(value)) oneOf(name, key, allowed);
}

export function checkFlag(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
  return value;
}

export function checkFillRule(rule: FillRule = 'nonzero'): FillRule {
  return oneOf('fillRule', rule, ['nonzero', 'evenodd']);
}

export function checkObject<T>(name: string, value: T, expected: string = 'an object'): T {
  if (typeof value !== 'object' || value === null) throw wrongType(name, expected, value);
  return value;
}

export function checkOptions<T>(options: T): T {
  return checkObject('options', options);
}

/** A callback may be left out. */
export function checkCallback<T>(name: string, value: T): T {
  if (value !== undefined && typeof value !== 'function') throw wrongType(name, 'a function', value);
  return value;
}

export function checkMatrix(matrix: MatrixLike): MatrixLike {
  // Naming the fields costs far more than testing them.
  return matrix && isFiniteMatrix(matrix)
    ? matrix
    : checkFields('matrix', matrix, ['a', 'b', 'c', 'd', 'e', 'f'], finite);
}

export function isFiniteMatrix({ a, b, c, d, e, f }: MatrixLike): boolean {
  const { isFinite: holds } = Number;
  return holds(a) && holds(b) && holds(c) && holds(d) && holds(e) && holds(f);
}

/** Checks the form only: a query rectangle may hold NaN, and then matches nothing. */
export function checkRect(name: string, rect: RectLike): RectLike {
  return checkFields(name, rect, ['x', 'y', 'width', 'height'], numeric);
}

function checkFields<T>(name: string, value: T, keys: (keyof T & string)[], check: typeof finite): T {
  checkObject(name, value, `{ ${keys.join(', ')} }`);
  for (const key of keys) check(`${name}.${key}`, value[key]);
  return value;
}

/** Whether a query rectangle encloses any point. */
export function hasArea(rect: RectLike): boolean {
  const { x, y, width, height } = checkRect('rect', rect);
  return width > 0 && height > 0 && !Number.isNaN(x + width + y + height);
}

/** What a plugin has returned. */
export function checkDrawn<T>(name: string, result: T): T {
  if (typeof result === 'string' || (typeof result === 'object' && result !== null && Symbol.iterator in result))
    return result;
  const advice = typeof result === 'function' ? ' (a stroke is made by a call, as in sketchStroke())' : '';
  throw wrongType(`The result of ${name}`, `a path${advice}`, result);
}
