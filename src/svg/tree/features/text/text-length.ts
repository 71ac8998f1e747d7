// Fits clusters to the textLength of the elements that hold them.
import { extentOf, type Sort } from './chunks.js';
import type { Span } from './content.js';

/** `sorts` are all those of the text, from left to right. */
export function fitLengths(sorts: readonly Sort[], spans: readonly Span[]): void {
  /** The clusters of an inner element that has been fitted move as one. These are all but its first. */
  const tied = new Set<Sort>();
  for (const { node, start, end } of [...spans].reverse()) {
    const length = node.lengths.x(node.element.getAttribute('textLength'));
    if (length === undefined || length <= 0 || node.tag === 'a') continue;
    const own = sorts.filter(({ index }) => index >= start && index < end);
    const [left, right] = extentOf(own);
    if (!(right > left)) continue;
    const isScaled = node.element.getAttribute('lengthAdjust') === 'spacingAndGlyphs';
    const shift = isScaled ? scale(own, left, right, length) : spread(own, length - (right - left), tied);
    for (const sort of sorts.slice(sorts.indexOf(own[own.length - 1]) + 1)) sort.x += shift;
    for (const sort of own.slice(1)) tied.add(sort);
  }
}

/** Returns how far what follows moves. */
function scale(sorts: readonly Sort[], left: number, right: number, length: number): number {
  const factor = length / (right - left);
  for (const sort of sorts) {
    sort.x = left + (sort.x - left) * factor;
    sort.stretch *= factor;
  }
  return length - (right - left);
}

/** Returns how far what follows moves. Chromium widens the gap after the last cluster too. */
function spread([, ...rest]: readonly Sort[], excess: number, tied: ReadonlySet<Sort>): number {
  const gaps = rest.filter((sort) => !tied.has(sort)).length;
  let shift = 0;
  for (const sort of rest) {
    if (!tied.has(sort)) shift += excess / gaps;
    sort.x += shift;
  }
  return gaps > 0 ? shift + excess / gaps : 0;
}
