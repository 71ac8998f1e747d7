// Where two edges come within a reach of each other. Every stretch of contact gets at least one report, and each
// stretch that they share gets one at both ends. Callers merge the reports that belong together.
import { type Bezier, blankBezier, extrema, hullMax, hullMin, subCurve, valueAt } from '../curve/bezier.js';
import { areApart, type Span, searchSpans } from '../curve/contact-search.js';
import { distanceAt, distanceToLine, mix, nearestOnLine } from '../curve/nearest.js';
import { refinedNearestOnCurve } from '../curve/nearest-refined.js';
import type { EdgeList } from '../stream/edge-list.js';

export interface Contact {
  /** The parameters on the first edge and on the second. */
  readonly s: number;
  readonly t: number;
  /** Whether it is at the end of an edge, or where one turns back along an axis. Shared stretches end at these. */
  readonly isVertex: boolean;
  readonly gap: number;
}

/** A turn this near an end of a curve, in its parameter, is too slight to matter. */
const LEAST_SPAN = 1e-9;

const turns: Float64Array = /* @__PURE__ */ new Float64Array(2);
const first: Bezier = /* @__PURE__ */ blankBezier();
const second: Bezier = /* @__PURE__ */ blankBezier();

export function edgeContacts(
  list: EdgeList,
  edge: number,
  other: EdgeList,
  otherEdge: number,
  reach: number,
): Contact[] {
  const a = list.load(edge, first);
  const b = other.load(otherEdge, second);
  if (!list.isCurved(edge) && !other.isCurved(otherEdge)) return lineContacts(a, b, reach);
  // Near the origin, halving a curve loses no more digits than its own size calls for.
  const [x, y] = a;
  for (let i = 0; i < 8; i++) {
    a[i] -= i & 1 ? y : x;
    b[i] -= i & 1 ? y : x;
  }
  const contacts: Contact[] = [];
  const otherSpans = monotoneSpans(b);
  for (const p of monotoneSpans(a))
    for (const q of otherSpans) {
      if (areApart(p.curve, q.curve, reach)) continue;
      visitEnds(p, q, reach, (s, t, gap) => contacts.push({ s, t, isVertex: true, gap }));
      visitEnds(q, p, reach, (t, s, gap) => contacts.push({ s, t, isVertex: true, gap }));
      searchSpans(p.curve, q.curve, reach, (u, v) => {
        const gap = distanceAt(p.curve, u, valueAt(q.curve, 0, v), valueAt(q.curve, 1, v));
        contacts.push({ s: mix(p.from, p.to, u), t: mix(q.from, q.to, v), isVertex: false, gap });
      });
    }
  return contacts;
}

function lineContacts(a: Bezier, b: Bezier, reach: number): Contact[] {
  const contacts: Contact[] = [];
  for (let end = 0; end < 4; end++) {
    const own = end < 2 ? a : b;
    const c = end < 2 ? b : a;
    const at = end & 1;
    const gap = distanceToLine(c[0], c[1], c[6], c[7], own[6 * at], own[6 * at + 1]);
    if (gap > reach) continue;
    const along = nearestOnLine(c[0], c[1], c[6], c[7], own[6 * at], own[6 * at + 1]);
    contacts.push({ s: end < 2 ? at : along, t: end < 2 ? along : at, isVertex: true, gap });
  }
  if (contacts.length > 0) return contacts;
  const before = sideOf(b, a[0], a[1]);
  const s = before / (before - sideOf(b, a[6], a[7]));
  if (!(s > 0 && s < 1)) return contacts;
  const x = mix(a[0], a[6], s);
  const y = mix(a[1], a[7], s);
  const gap = distanceToLine(b[0], b[1], b[6], b[7], x, y);
  if (gap > reach) return contacts;
  return [{ s, t: nearestOnLine(b[0], b[1], b[6], b[7], x, y), isVertex: false, gap }];
}

function sideOf(line: Bezier, x: number, y: number): number {
  return (line[6] - line[0]) * (y - line[1]) - (line[7] - line[1]) * (x - line[0]);
}

/** Parts that never turn back along either axis, so that none has a cusp or a loop, or runs over itself. */
function monotoneSpans(c: Bezier): Span[] {
  const cuts: number[] = [];
  for (let axis = 0; axis < 2; axis++) for (let i = extrema(c, axis, turns); i-- > 0; ) cuts.push(turns[i]);
  const spans: Span[] = [];
  let from = 0;
  for (const to of cuts.sort((p, q) => p - q)) {
    if (to - from < LEAST_SPAN || 1 - to < LEAST_SPAN) continue;
    spans.push({ from, to, curve: subCurve(c, from, to) });
    from = to;
  }
  spans.push({ from, to: 1, curve: from === 0 ? c : subCurve(c, from, 1) });
  return spans;
}

/** Visits each end of a span that lies on another. */
function visitEnds(
  span: Span,
  other: Span,
  reach: number,
  visit: (own: number, on: number, gap: number) => void,
): void {
  const c = other.curve;
  for (let end = 0; end < 2; end++) {
    const x = valueAt(span.curve, 0, end);
    const y = valueAt(span.curve, 1, end);
    if (Math.max(hullMin(c, 0) - x, x - hullMax(c, 0), hullMin(c, 1) - y, y - hullMax(c, 1)) > reach) continue;
    const t = x === c[0] && y === c[1] ? 0 : x === c[6] && y === c[7] ? 1 : refinedNearestOnCurve(c, x, y);
    const gap = distanceAt(c, t, x, y);
    if (gap <= reach) visit(end ? span.to : span.from, mix(other.from, other.to, t), gap);
  }
}
