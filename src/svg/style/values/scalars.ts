import { evaluate, isPlainNumber } from './math.js';
import { partsOf, textOf, urlOf } from './tokens.js';

/** As nearly every link is written. */
const PLAIN_LINK = /^url\((#[\w.-]+)\)$/;
const ANGLE = /^(?:deg|grad|rad|turn)$/;

/** A bare number, or a math function that comes to one. */
export function parseNumber(text: string): number | undefined {
  const number = evaluate(text);
  return number?.unit === '' && Number.isFinite(number.value) ? number.value : undefined;
}

/** A number, or a percentage as a share of 1. */
export function parseShare(text: string): number | undefined {
  if (isPlainNumber(text)) return Number(text);
  // The library compares no percentages, so they go through it as if they were pixels.
  const share = evaluate(text, (unit) => (unit === '%' ? 1 : ANGLE.test(unit) ? undefined : Number.NaN));
  const value = share?.unit === 'px' ? share.value / 100 : share?.unit === '' ? share.value : Number.NaN;
  return Number.isNaN(value) ? undefined : value;
}

/** A number or a percentage, clamped to the range from 0 to 1. NaN for anything else. */
export function parseOpacity(text: string): number {
  return text === '1' ? 1 : Math.min(1, Math.max(0, parseShare(text) ?? Number.NaN));
}

/** Splits `url(#id) fallback`. Undefined for any other value. */
export function parseReference(text: string): { url: string; fallback: string } | undefined {
  if (!text.includes('(')) return undefined;
  const plain = PLAIN_LINK.exec(text);
  if (plain) return { url: plain[1], fallback: '' };
  const [first, ...rest] = partsOf(text);
  const url = urlOf(first);
  return url === undefined ? undefined : { url, fallback: textOf(rest) };
}
