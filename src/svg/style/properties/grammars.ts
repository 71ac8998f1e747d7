// Which values the properties take. Each test is given a clean value, as from `cleanValue`.
import { isColor } from '../values/color.js';
import { DEFAULT_FONT_SIZE, Lengths } from '../values/length.js';
import { evaluate } from '../values/math.js';
import { parseNumber, parseReference, parseShare } from '../values/scalars.js';
import { functionName, keywordOf, type Part, partsOf, splitAt, stringOf, urlOf } from '../values/tokens.js';

export type Grammar = (value: string) => boolean;

const ANY_LENGTHS = new Lengths({ width: 1, height: 1 }, DEFAULT_FONT_SIZE);
const BOXES = wordsOf('margin-box border-box padding-box content-box fill-box stroke-box view-box');
const SHAPES = wordsOf('circle ellipse inset polygon path rect xywh shape');
const FILTERS = wordsOf('blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia');
const DISPLAYS = `none contents inline-block inline-table inline-flex inline-grid table-row table-cell table-column
  table-caption table-row-group table-column-group table-header-group table-footer-group ruby-text -webkit-box
  -webkit-inline-box -webkit-flex -webkit-inline-flex`;

function wordsOf(list: string): Set<string> {
  return new Set(list.split(/\s+/));
}

/** One of these keywords. */
export function oneOf(list: string): Grammar {
  const words = wordsOf(list);
  return (value) => words.has(value) || words.has(value.toLowerCase());
}

/** Keywords in any order, with at most one from each of these lists. */
export function someOf(...lists: string[]): Grammar {
  const groups = lists.map(wordsOf);
  return (value) => {
    const used = value
      .toLowerCase()
      .split(/\s+/)
      .map((word) => groups.findIndex((group) => group.has(word)));
    return !used.includes(-1) && new Set(used).size === used.length;
  };
}

export function either(...grammars: Grammar[]): Grammar {
  return (value) => grammars.some((grammar) => grammar(value));
}

export const isNone: Grammar = oneOf('none');
export const isLength: Grammar = (value) => ANY_LENGTHS.x(value) !== undefined;
/** A math function may come to less than 0, and then counts as 0. */
export const isSize: Grammar = (value) => (ANY_LENGTHS.x(value) ?? Number.NaN) >= (value.includes('(') ? -Infinity : 0);
export const isAmount: Grammar = (value) => (parseNumber(value) ?? Number.NaN) >= (value.includes('(') ? -Infinity : 0);
export const isShare: Grammar = (value) => parseShare(value) !== undefined;
export const isLink: Grammar = (value) => isNone(value) || parseReference(value)?.fallback === '';
export const isDisplay: Grammar = either(
  oneOf(DISPLAYS),
  someOf('inline block', 'flow flow-root table flex grid ruby math'),
  someOf('inline block', 'flow flow-root', 'list-item'),
);
const isContextPaint = oneOf('context-fill context-stroke');

/** Whether it is a number other than 0 with no unit, which only some places take for a length. */
export function isBareNumber(part: Part): boolean {
  const { value, unit } = evaluate(String(part)) ?? {};
  return unit === '' && (value !== 0 || part.kind === 'function');
}

export function isPaint(value: string): boolean {
  if (isNone(value) || isContextPaint(value)) return true;
  const fallback = parseReference(value)?.fallback;
  return fallback === '' || isNone(fallback ?? '') || isColor(fallback ?? value);
}

export function isDashList(value: string): boolean {
  if (isNone(value)) return true;
  return splitAt(',', partsOf(value)).every((item) => item.length > 0 && item.every((part) => isSize(String(part))));
}

/** What is inside a shape is left to the code that draws it. */
export function isClip(value: string): boolean {
  if (isLink(value)) return true;
  const parts = partsOf(value);
  const shapes = parts.filter((part) => SHAPES.has(functionName(part))).length;
  const boxes = parts.filter((part) => BOXES.has(keywordOf(part))).length;
  return parts.length > 0 && shapes <= 1 && boxes <= 1 && shapes + boxes === parts.length;
}

export function isFilter(value: string): boolean {
  const isStep = (part: Part): boolean => urlOf(part) !== undefined || FILTERS.has(functionName(part));
  return isLink(value) || (value !== '' && partsOf(value).every(isStep));
}

/** Only a layer with an image masks anything, so the others count as mistakes. */
export function isMask(value: string): boolean {
  const isImage = (part: Part): boolean =>
    part.kind === 'url' || part.kind === 'function' || keywordOf(part) === 'none';
  return isLink(value) || splitAt(',', partsOf(value)).every((layer) => layer.some(isImage));
}

export function isPathData(value: string): boolean {
  return isNone(value) || pathDataOf(value) !== undefined;
}

/** The text in `path("…")`. */
export function pathDataOf(value: string): string | undefined {
  const [path, extra] = partsOf(value);
  return functionName(path) === 'path' && !extra && path.parts.length === 1 ? stringOf(path.parts[0]) : undefined;
}
