// Parsers for the values of arguments.
import { InvalidArgumentError } from 'commander';
import { sidesOf } from '../adapters/sides.js';
import type { TransformOptions } from '../svg/options.js';

const NUMBER = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;

const REAL_LENGTH = /^(.*?)(mm|cm|in|pt|pc|px|q)\s*$/i;

export function isNumber(text: string): boolean {
  return NUMBER.test(text) && Number.isFinite(Number(text));
}

export function number(text: string): number {
  if (!isNumber(text)) throw new InvalidArgumentError('Expected a number, such as 1.5.');
  return Number(text);
}

export function size(text: string): number {
  if (number(text) < 0) throw new InvalidArgumentError('Expected 0 or more.');
  return Number(text);
}

export function positive(text: string): number {
  if (number(text) <= 0) throw new InvalidArgumentError('Expected more than 0.');
  return Number(text);
}

/** Lets a parser of numbers also take a real length, such as 2mm, which stays text. */
export function orLength(parse: (text: string) => number): (text: string) => number | string {
  return (text: string): number | string => {
    const [, digits, unit] = REAL_LENGTH.exec(text) ?? [];
    if (unit && isNumber(digits)) return parse(digits) + unit.toLowerCase();
    if (!isNumber(text)) throw new InvalidArgumentError('Expected a number, such as 1.5, or a length, such as 2mm.');
    return parse(text);
  };
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function sizes(text: string): (number | string)[] {
  return itemsOf(text).map(orLength(size));
}

export function widthAndHeight(text: string): [number, number] {
  const [width, height, ...rest] = itemsOf(text.replace('x', ',')).map(size);
  if (height === undefined || rest.length > 0) throw new InvalidArgumentError('Expected two numbers, such as 10,5.');
  return [width, height];
}

/** One length, or a width and a height. */
export function dimensions(text: string): NonNullable<TransformOptions['resize']> {
  const [width, height, ...rest] = sidesOf(text).map(
    orLength(text.includes('x') || text.includes(',') ? size : positive),
  );
  if (rest.length > 0) throw new InvalidArgumentError('Expected two numbers, such as 10,5.');
  return height === undefined ? width : { width, height };
}

/** One width, a list of widths, or a list of position:width. */
export function widths(text: string): number | string | (number | string | (number | string)[])[] {
  const width = orLength(size);
  const stops = itemsOf(text).map((item) => (item.includes(':') ? item.split(':').map(width) : width(item)));
  return stops.length === 1 && !Array.isArray(stops[0]) ? stops[0] : stops;
}

/** Adds `name=value` to the earlier ones. The value is JSON where it can be, and else text. */
export function assignment(text: string, earlier: Record<string, unknown> = {}): Record<string, unknown> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Expected name=value.');
  try {
    return { ...earlier, [name]: isNumber(value) ? Number(value) : JSON.parse(value) };
  } catch {
    return { ...earlier, [name]: value };
  }
}

export function path(text: string): string {
  // An unset shell variable must not stand for the current folder.
  if (text === '') throw new InvalidArgumentError('Expected a path.');
  return text;
}

function itemsOf(text: string): string[] {
  return text.trim().split(/\s*,\s*|\s+/);
}
