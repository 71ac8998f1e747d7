import { type LengthTable, lengthTable, parameterAtLength } from '../../geom/curve/arc-length.js';
import { norm, subCurve, tangentAt, valueAt } from '../../geom/curve/bezier.js';
import { totalOf } from '../../geom/curve/quadrature.js';
import type { Chain, Edge } from '../../geom/stream/edges.js';
import { LINE } from '../../geom/stream/stream.js';
import type { Pen } from '../style.js';

/** The most dashes that one path may be cut into. */
const MAX_DASHES = 1e6;
/** Error allowed in lengths, as a share of each curve's: far below what shows, and quicker than full precision. */
const LENGTH_ERROR = 1e-8;
/** A dash that ends within this share of the subpath's length from a corner ends at it. */
const ROUNDING = 1e-12;

export interface Dash extends Chain {
  /** The way the path runs, which a dash of no length needs for its square cap. */
  readonly direction?: [x: number, y: number];
}

interface MeasuredEdge extends Edge {
  readonly length: number;
  readonly table: LengthTable | undefined;
}

/** Cuts subpaths into dashes. The pattern starts anew on each. */
export function* dashesOf(chains: Iterable<Chain>, pen: Pen): Generator<Dash, void, undefined> {
  const measured = Array.from(chains, (chain) => ({ chain, edges: chain.edges.map(measure) }));
  const period = pen.dash.reduce((sum, length) => sum + length, 0);
  const total = measured.reduce((sum, { edges }) => sum + lengthOf(edges), 0);
  checkDashCount(total, pen.dash);

  let index = 0;
  let phase = pen.dashOffset % period;
  if (phase < 0) phase += period;
  while (phase > 0 && phase >= pen.dash[index]) {
    phase -= pen.dash[index];
    index = (index + 1) % pen.dash.length;
  }
  for (const { chain, edges } of measured) yield* dashChain(chain, edges, pen, index, phase);
}

export function checkDashCount(length: number, dash: readonly number[]): void {
  const count = Math.ceil(((length / dash.reduce((sum, each) => sum + each, 0)) * dash.length) / 2);
  if (!(count <= MAX_DASHES))
    throw new RangeError(`dash [${dash.slice(0, 8)}] would make ${count} dashes, and the limit is ${MAX_DASHES}`);
}

function dashChain(chain: Chain, all: MeasuredEdge[], pen: Pen, first: number, phase: number): Dash[] {
  const { dash: pattern } = pen;
  const edges = all.filter((edge) => edge.length > 0);
  const total = lengthOf(edges);
  if (total === 0) return first % 2 ? [] : [chain];
  const slack = total * ROUNDING;
  const dashes: Dash[] = [];
  let edge = 0;
  let edgeStart = 0;
  let reachesEnd = false;
  const nextEdge = (): void => {
    edgeStart += edges[edge++].length;
  };

  for (let index = first, from = -phase; from < total - slack; index = (index + 1) % pattern.length) {
    let to = from + pattern[index];
    if (index % 2 === 0) {
      while (edge < edges.length - 1 && edgeStart + edges[edge].length <= from + slack) nextEdge();
      // Dashes are joined only within an edge: round a corner, their caps cover more than a join does.
      while (pen.cap !== 'butt' && from > edgeStart + slack) {
        const [gap, next] = [pattern[index + 1], (index + 2) % pattern.length];
        const end = to + gap + pattern[next];
        if (end >= edgeStart + edges[edge].length - slack || !isGapHidden(edges[edge], to - edgeStart, gap, pen)) break;
        [index, to] = [next, end];
      }
      const start = parameterAt(edges[edge], from - edgeStart);
      const dash: Dash = { edges: [], closed: false, direction: tangentAt(edges[edge].curve, start) };
      for (let t = start; ; t = 0) {
        const { verb, curve, length } = edges[edge];
        const isLast = edge === edges.length - 1 || to <= edgeStart + length + slack;
        dash.edges.push({ verb, curve: subCurve(curve, t, isLast ? parameterAt(edges[edge], to - edgeStart) : 1) });
        if (isLast) break;
        nextEdge();
      }
      dashes.push(dash);
      reachesEnd = to >= total - slack;
    }
    from = to;
  }

  // A dash that runs through the start of a closed subpath is joined there, not capped.
  if (chain.closed && reachesEnd && first % 2 === 0) {
    if (dashes.length === 1) return [chain];
    dashes[0] = { edges: dashes[dashes.length - 1].edges.concat(dashes[0].edges), closed: false };
    dashes.pop();
  }
  return dashes;
}

/**
 * Whether the caps on both sides of a gap cover it, so that two dashes can be one. Thousands of caps that overlap would
 * make a ring of as many scallops, none of which shows.
 */
function isGapHidden(edge: MeasuredEdge, from: number, gap: number, { cap, radius, tolerance }: Pen): boolean {
  if (cap === 'square') return edge.verb === LINE && gap <= 2 * radius;
  const scallop = (gap * gap) / (8 * radius);
  if (scallop > tolerance / 2) return false;
  const [start, end] = [parameterAt(edge, from), parameterAt(edge, from + gap)];
  const { curve: c } = edge;
  const chord = norm(valueAt(c, 0, end) - valueAt(c, 0, start), valueAt(c, 1, end) - valueAt(c, 1, start));
  // A string of the gap's length can stray this far from its chord.
  return scallop + Math.sqrt(Math.max(0, gap * gap - chord * chord)) / 2 <= tolerance;
}

function measure({ verb, curve }: Edge): MeasuredEdge {
  const table = verb === LINE ? undefined : lengthTable(curve, LENGTH_ERROR);
  return { verb, curve, table, length: table ? totalOf(table) : norm(curve[6] - curve[0], curve[7] - curve[1]) };
}

function lengthOf(edges: MeasuredEdge[]): number {
  return edges.reduce((sum, edge) => sum + edge.length, 0);
}

function parameterAt({ curve, table, length }: MeasuredEdge, distance: number): number {
  return table ? parameterAtLength(curve, table, distance) : Math.min(1, Math.max(0, distance / length));
}
