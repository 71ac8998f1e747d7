// One pass of the boolean engine, phase by phase. Which edges bound the result is decided exactly, on integers;
// arithmetic on curves affects only how accurate the result is. So it always ends in closed, consistently oriented contours.

import { IntList } from '../geom/stream/lists.js';
import type { StreamWriter } from '../geom/stream/stream.js';
import { hasCurves } from '../geom/stream/stream.js';
import { dropHidden } from './cull/drop-hidden.js';
import type { Coverage } from './decide/coverage.js';
import { LoopTracer } from './decide/loops.js';
import { Decider } from './decide/winding.js';
import { mostPairsFor, pairOnceHalved, pairUnlessCrowded } from './pair/pair-roots.js';
import { hasNearMiss, MISS, reachFor } from './polygons/near-misses.js';
import { readPolygons } from './polygons/read-polygons.js';
import { PolygonWriter } from './polygons/write-polygon.js';
import { readSources } from './read/read-sources.js';
import { addRoots } from './read/roots.js';
import type { Grid } from './records/grid.js';
import { type Part, Work } from './records/work.js';
import { removeHairs } from './restore/hairs.js';
import { joinEnds, removeSpecks } from './restore/junctions.js';
import { RunFinder } from './restore/runs.js';
import { buildGraph, connect } from './round/build-graph.js';
import { pairChords, snapRound } from './round/snap-round.js';
import { Stops } from './round/stops.js';
import { joinRuns } from './tidy/joining.js';
import { refit } from './tidy/refit.js';
import { isSliver } from './tidy/slivers.js';
import { writeContour } from './tidy/write-contour.js';
import { untangle } from './untangle/untangle.js';

/** An engine whose tables have grown past this many vertices is not kept for the next call. */
const MOST_KEPT = 32_768;

let spare: Engine | undefined;

/** For an icon, allocating the tables costs more than filling them, so an engine is lent out. */
export function withEngine<T>(use: (engine: Engine) => T): T {
  const engine = spare ?? new Engine();
  spare = undefined;
  const result = use(engine);
  if (engine.isSmall) spare = engine;
  return result;
}

export class Engine {
  readonly work = new Work();
  private readonly stops = new Stops();
  private readonly decider = new Decider(this.work);
  private readonly tracer = new LoopTracer(this.work);
  private readonly runFinder = new RunFinder(this.work);
  private readonly polygonWriter = new PolygonWriter(this.work);
  /** Whether the parts are polygons that can skip untangling and restoring. */
  private isPlain = false;
  private readonly border = new IntList();

  get isSmall(): boolean {
    const { vertices, sources, finder } = this.work;
    return Math.max(vertices.rank.length, sources.verb.length, finder.pairs.items.length / 8) <= MOST_KEPT;
  }

  /** Reads the parts, and pairs their pieces. Returns false if they are crowded; `thinOut` must then follow. */
  read(parts: readonly Part[], grid: Grid, isFrugal: boolean = false): boolean {
    const { work } = this;
    work.grid = grid;
    this.isPlain = false;
    let isCrowded = false;
    if (!parts.some(({ stream }) => hasCurves(stream))) {
      readPolygons(work, parts);
      isCrowded = !pairChords(
        work,
        mostPairsFor(work.leaves.count, isFrugal),
        (size) => (MISS / 2) * reachFor(size, grid),
      );
      this.isPlain = !isCrowded && !hasNearMiss(work);
      if (this.isPlain) return true;
    }
    readSources(work, parts);
    if (isCrowded) return false;
    work.clearPieces();
    work.vertices.reserve(work.sources.count + 1);
    work.pieces.reserve(work.sources.count);
    addRoots(work, 0, work.sources.count);
    return pairUnlessCrowded(work, isFrugal);
  }

  /** Returns false if they still are crowded; `pairAll` must then follow. */
  thinOut(coverage: Coverage): boolean {
    dropHidden(this.work, (operand) => !coverage.isEvenOdd(operand));
    return pairOnceHalved(this.work);
  }

  /** Builds the graph, and has the judge name what lies on each side of each edge. */
  decide(coverage: Coverage): void {
    const { work, stops } = this;
    if (this.isPlain) {
      snapRound(work, stops);
      connect(work, stops);
    } else {
      untangle(work);
      buildGraph(work, stops);
    }
    this.decider.markSides(coverage);
  }

  /** Writes the region where the verdict is 1. */
  writeFilled(writer: StreamWriter, refitsAll: boolean): void {
    const { border } = this;
    const { left, count } = this.work.graph;
    border.count = 0;
    for (let edge = 0; edge < count; edge += 2) if (left[edge] !== left[edge + 1]) border.push(edge + left[edge]);
    this.write(writer, border.items, border.count, refitsAll);
  }

  /** Writes the region on the right of some half-edges. */
  write(writer: StreamWriter, border: ArrayLike<number>, count: number, refitsAll: boolean): void {
    const { sources } = this.work;
    if (this.isPlain) {
      this.tracer.trace(border, count, (edges, start, end) => this.polygonWriter.write(writer, edges, start, end));
      return;
    }
    this.tracer.trace(border, count, (edges, start, end) => {
      const contour = this.runFinder.runsOf(edges, start, end, !refitsAll);
      removeSpecks(contour);
      removeHairs(contour, sources);
      joinEnds(contour, sources);
      if (isSliver(contour, sources)) return;
      joinRuns(contour);
      writeContour(writer, refit(contour, refitsAll), this.work);
    });
  }
}
