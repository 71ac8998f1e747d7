// One union, as the engine's own records show it after each phase.
import { Coverage, FillJudge } from '../../src/boolean/decide/coverage.js';
import { Engine } from '../../src/boolean/engine.js';
import { batchesOf } from '../../src/boolean/read/batches.js';
import type { Work } from '../../src/boolean/records/work.js';
import type { IntList } from '../../src/geom/stream/lists.js';
import { parsePath, union } from '../../src/index.js';
import { drawRow } from '../sheet/row.js';

const OPERANDS = ['M90 50C90 103 10 103 10 50C10 -3 90 -3 90 50Z', 'M56 36L130 22Q122 112 22 110Z'].map((d) =>
  parsePath(d),
);
const [INK, FAINT, ACCENT, FILL] = ['#1b1e27', '#b4b9c4', '#1c64d9', '#9db8f5'];

const lines = (d: string, color: string, width: number = 1): string =>
  `<path d="${d}" fill="none" stroke="${color}" stroke-width="${width}" stroke-linecap="round"/>`;
const dots = (points: string[]): string => lines(points.map((point) => `M${point}h0`).join(''), INK, 4);
const pointOf = ({ grid }: Work, x: number, y: number): string =>
  `${(x / grid.scale).toFixed(1)} ${(y / grid.scale).toFixed(1)}`;

function drawPieces(work: Work, { items, count }: IntList): string {
  const { curves } = work.pieces;
  const all = Array.from(items.subarray(0, count), (piece) =>
    [0, 2, 4, 6].map((i) => pointOf(work, curves[8 * piece + i], curves[8 * piece + i + 1])),
  );
  return (
    lines(all.map(([start, ...rest]) => `M${start}C${rest.join(' ')}`).join(''), ACCENT) +
    dots(all.map(([start]) => start))
  );
}

function drawEdges(work: Work, isShown: (edge: number) => boolean, color: string, width: number): string {
  const { graph, vertices } = work;
  const originOf = (edge: number): string =>
    pointOf(work, vertices.x[graph.origin[edge]], vertices.y[graph.origin[edge]]);
  const edges = Array.from({ length: graph.count }, (_, edge) => edge).filter(isShown);
  return (
    lines(edges.map((edge) => `M${originOf(edge)}L${originOf(edge ^ 1)}`).join(''), color, width) +
    dots(edges.map(originOf))
  );
}

function panels(): Record<string, string> {
  const engine = new Engine();
  const { work } = engine;
  const [{ parts, grid }] = batchesOf(OPERANDS, undefined);
  engine.read(parts, grid);
  const read = drawPieces(work, work.roots);
  engine.decide(new Coverage([false, false], new FillJudge('union', 2)));
  const { left } = work.graph;
  const result = union(OPERANDS);
  const corners = [...result].flatMap((s) => (s.type === 'close' ? [] : `${s.x.toFixed(1)} ${s.y.toFixed(1)}`));
  return {
    read,
    'pair, untangle': drawPieces(work, work.leaves),
    round: drawEdges(work, () => true, ACCENT, 1),
    decide:
      drawEdges(work, (edge) => left[edge] === left[edge ^ 1], FAINT, 1) +
      drawEdges(work, (edge) => left[edge] < left[edge ^ 1], ACCENT, 2.5),
    'restore, tidy': `<path d="${result.toString({ precision: 1 })}" fill="${FILL}" stroke="${ACCENT}"/>${dots(corners)}`,
  };
}

export default function phases(): string {
  return drawRow(Object.entries(panels()), 140, 146);
}
