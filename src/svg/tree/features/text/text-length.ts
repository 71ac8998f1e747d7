// Fits clusters to the textLength of the elements that hold them.
import { extentOf, type Sort } from './chunks.js';
import { groupBySpan, type Span } from './content.js';

/** `sorts` are all those of the text, from left to right. */
export function fitLengths(sorts: readonly Sort[], spans: readonly Span[]): void {
  /** The clusters of an inner element that has been fitted move as one. These are all but its first. */
  const tied = new Set<Sort>();
  /** How far all that follows a cluster has yet to move. */
  const pushes = new Map<Sort, number>();
  const groups = groupBySpan(sorts, spans, (span) => lengthOf(span) > 0);
  for (const [span, own] of [...groups].reverse()) {
    const pushed = applyPushes(own, pushes);
    const [left, right] = extentOf(own);
    if (!(right > left)) continue;
    const length = lengthOf(span);
    const isScaled = span.node.element.getAttribute('lengthAdjust') === 'spacingAndGlyphs';
    const shift = isScaled ? scale(own, left, right, length) : spread(own, length - (right - left), tied);
    pushes.set(own[own.length - 1], pushed + shift);
    for (const sort of own.slice(1)) tied.add(sort);
  }
  if (pushes.size > 0) applyPushes(sorts, pushes);
}

function lengthOf({ node }: Span): number {
  return node.tag === 'a' ? 0 : (node.lengths.x(node.element.getAttribute('textLength')) ?? 0);
}

/** Returns the sum, which is left for what follows. */
function applyPushes(sorts: readonly Sort[], pushes: Map<Sort, number>): number {
  let sum = 0;
  for (const sort of sorts) {
    sort.x += sum;
    sum += pushes.get(sort) ?? 0;
    pushes.delete(sort);
  }
  return sum;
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
