// Option checks for the stroke styles. Like the styles, they use nothing that a user's own stroke could not.

/** The value, if it is a finite number of at least `least`. */
export function numberOption(name: string, value: unknown, least: number = -Infinity): number {
  if (typeof value !== 'number') throw new TypeError(`${name} must be a number, but is ${JSON.stringify(value)}`);
  if (!Number.isFinite(value)) throw new RangeError(`${name} must be finite, but is ${value}`);
  if (value < least) throw new RangeError(`${name} must be ${least} or more, but is ${value}`);
  return value;
}
