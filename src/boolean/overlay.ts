// The boolean engine. Which edges bound the result is decided exactly, on integers; arithmetic on curves affects only
// how accurate the result is. So finite input always ends in closed, consistently oriented contours.
import { quadControl } from '../geom/curve/bezier.js';
import { Path } from '../geom/path.js';
import { streamFrom } from '../geom/stream/spare-writer.js';
import { LINE, QUAD, type StreamWriter } from '../geom/stream/stream.js';
import { traceLoops } from './decide/loops.js';
import { markSides, type Operation } from './decide/winding.js';
import { readPieces } from './read/read-pieces.js';
import { type Grid, gridFor } from './records/grid.js';
import type { HalfEdge } from './records/half-edge.js';
import type { Stretch } from './records/stretch.js';
import { runsOf } from './restore/runs.js';
import { stretchesOf } from './restore/stretches.js';
import { buildGraph } from './round/graph.js';
import { joinStretches } from './tidy/joining.js';
import { refit } from './tidy/refit.js';
import { isSliver } from './tidy/slivers.js';
import { untangle } from './untangle/untangle.js';

export interface BooleanOptions {
  /** Every point further than this from the operands' outlines comes out right. Default: 1e-4 of their extent. */
  tolerance?: number;
  /** Replaces smooth neighbours with one curve wherever that fits, even untouched ones. Default false. */
  refit?: boolean;
}

export function overlay(operation: Operation, operands: readonly Path[], options: BooleanOptions): Path {
  const grid = gridFor(operands, options.tolerance);
  const edges = buildGraph(untangle(readPieces(operands, grid)), grid);
  const evenOdd = operands.map((operand) => operand.fillRule === 'evenodd');
  markSides(edges, evenOdd, (edge, covering) => {
    const { size } = covering;
    if (operation === 'union') edge.filledOnLeft = size > 0;
    else if (operation === 'intersect') edge.filledOnLeft = size === operands.length;
    else edge.filledOnLeft = operation === 'xor' ? size % 2 === 1 : size === 1 && covering.has(0);
  });
  return regionOf(edges, grid, options);
}

export function overlayByLabel<K>(
  operands: readonly Path[],
  labelsOf: (covering: number[]) => readonly K[],
  options: BooleanOptions,
): Map<K, Path> {
  const grid = gridFor(operands, options.tolerance);
  const edges = buildGraph(untangle(readPieces(operands, grid)), grid);
  const labels = new Map<HalfEdge, readonly K[]>();
  const borders = new Map<K, HalfEdge[]>();
  markSides(
    edges,
    operands.map((operand) => operand.fillRule === 'evenodd'),
    (edge, covering) => {
      labels.set(edge, covering.size > 0 ? labelsOf([...covering].sort((a, b) => a - b)) : []);
    },
  );
  for (const [edge, left] of labels)
    for (const label of left)
      if (!labels.get(edge.opposite)?.includes(label) && !borders.get(label)?.push(edge)) borders.set(label, [edge]);
  const regions = new Map<K, Path>();
  for (const [label, border] of borders) {
    for (const edge of border) edge.filledOnLeft = true;
    const region = regionOf(border, grid, options);
    if (!region.isEmpty) regions.set(label, region);
    for (const edge of border) edge.filledOnLeft = edge.opposite.traced = false;
  }
  return regions;
}

function regionOf(edges: readonly HalfEdge[], grid: Grid, options: BooleanOptions): Path {
  const result = streamFrom((writer) => {
    for (const loop of traceLoops(edges)) {
      const contour = stretchesOf(runsOf(loop));
      if (!isSliver(contour))
        writeContour(writer, refit(joinStretches(contour), options.refit === true), 1 / grid.scale);
    }
  });
  return Path.fromStream(result);
}

/** Starts at the earliest source, so that an untouched contour starts where it did. */
function writeContour(writer: StreamWriter, contour: readonly Stretch[], unit: number): void {
  let first = 0;
  for (let i = 1; i < contour.length; i++) if (contour[i].source.id < contour[first].source.id) first = i;
  writer.moveTo(contour[first].curve[0] * unit, contour[first].curve[1] * unit);
  for (let i = 0; i < contour.length; i++) {
    const { verb, curve: c, source, untouched } = contour[(first + i) % contour.length];
    if (verb === LINE) writer.lineTo(c[6] * unit, c[7] * unit);
    else if (verb === QUAD) {
      const [x, y] = (untouched && source.control) || [quadControl(c, 0), quadControl(c, 1)];
      writer.quadTo(x * unit, y * unit, c[6] * unit, c[7] * unit);
    } else writer.cubicTo(c[2] * unit, c[3] * unit, c[4] * unit, c[5] * unit, c[6] * unit, c[7] * unit);
  }
  writer.closeContour();
}
