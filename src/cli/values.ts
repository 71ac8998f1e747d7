// Parsers for the values of arguments.
import { InvalidArgumentError } from 'commander';

const NUMBER = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;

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

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function sizes(text: string): number[] {
  return itemsOf(text).map(size);
}

export function widthAndHeight(text: string): [number, number] {
  const [width, height, ...rest] = sizes(text.replace('x', ','));
  if (height === undefined || rest.length > 0) throw new InvalidArgumentError('Expected two numbers, such as 10,5.');
  return [width, height];
}

/** One number for a square, or a width and a height. */
export function dimensions(text: string): number | { width: number; height: number } {
  if (isNumber(text)) return positive(text);
  const [width, height] = widthAndHeight(text);
  return { width, height };
}

/** One width, a list of widths, or a list of position:width. */
export function widths(text: string): number | (number | number[])[] {
  if (isNumber(text)) return size(text);
  return itemsOf(text).map((item) => (item.includes(':') ? item.split(':').map(size) : size(item)));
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
