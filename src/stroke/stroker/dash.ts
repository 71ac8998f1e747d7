import { type LengthTable, lengthTable, parameterAtLength } from '../../geom/curve/arc-length.js';
import { norm, subCurve, tangentAt } from '../../geom/curve/bezier.js';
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
  const count = Math.ceil(((total / period) * pen.dash.length) / 2);
  if (!(count <= MAX_DASHES))
    throw new RangeError(`dash [${pen.dash.slice(0, 8)}] would make ${count} dashes, and the limit is ${MAX_DASHES}`);

  let index = 0;
  let phase = pen.dashOffset % period;
  if (phase < 0) phase += period;
  while (phase > 0 && phase >= pen.dash[index]) {
    phase -= pen.dash[index];
    index = (index + 1) % pen.dash.length;
  }
  for (const { chain, edges } of measured) yield* dashChain(chain, edges, pen.dash, index, phase);
}

function dashChain(
  chain: Chain,
  all: MeasuredEdge[],
  pattern: readonly number[],
  first: number,
  phase: number,
): Dash[] {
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
    const to = from + pattern[index];
    if (index % 2 === 0) {
      while (edge < edges.length - 1 && edgeStart + edges[edge].length <= from + slack) nextEdge();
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
