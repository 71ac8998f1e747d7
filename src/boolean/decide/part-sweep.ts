// Takes the graph's connected parts from left to right, and files their edges in horizontal bands. A part is closed, so
// it adds nothing to the windings to the right of all its edges in a band, and a ray there need not cross it.

import { greater, lesser } from '../../geom/curve/bezier.js';
import { atLeast, IntList } from '../../geom/stream/lists.js';
import { turn } from '../records/exact.js';
import { NONE } from '../records/riders.js';
import type { Work } from '../records/work.js';

/** Bands to the square root of the count balance the cost of filing edges against that of scanning them. */
const BANDS_PER_ROOT = 0.5;
/** Up to this many half-edges share one band. */
const FEW = 512;

export class PartSweep {
  private readonly work: Work;
  private readonly starts = new IntList();
  private readonly crossed = new IntList();
  private bandsPerRow = 0;
  /** For each band: how many rays may be cast there, and its first entry. */
  private rays: Int32Array = new Int32Array(1);
  private heads: Int32Array = new Int32Array(1);
  /** For each band: the place in `ends` of the last part that was filed there. */
  private lastEnds: Int32Array = new Int32Array(1);
  /** A half-edge, the place in `ends` of its part in its band, and the band's next entry. */
  private readonly entries = new IntList();
  /** The last column of a part within a band. */
  private ends: number[] = [];

  constructor(work: Work) {
    this.work = work;
  }

  /** Lists the vertices with no edge to the left, from left to right. A part's first here is its leftmost. */
  begin(): IntList {
    const { graph, vertices, sorter } = this.work;
    const { first, previous, origin } = graph;
    const { cells } = vertices;
    const { starts, crossed: unsorted } = this;
    let lastRow = 1;
    unsorted.count = starts.count = this.entries.count = 0;
    for (let vertex = 0; vertex < vertices.count; vertex++) {
      const edge = first[vertex];
      if (edge === NONE) continue;
      lastRow = greater(lastRow, cells[2 * vertex + 1]);
      // The edges run clockwise from the left, so the first and the last tell.
      if (lesser(cells[2 * origin[edge ^ 1]], cells[2 * origin[previous[edge] ^ 1]]) >= cells[2 * vertex])
        unsorted.push(vertex);
    }
    this.bandsPerRow = graph.count > FEW ? (BANDS_PER_ROOT * Math.sqrt(graph.count)) / lastRow : 0;
    const bands = this.bandOf(lastRow) + 1;
    this.rays = atLeast(this.rays, bands).fill(0, 0, bands);
    this.heads = atLeast(this.heads, bands).fill(NONE, 0, bands);
    this.lastEnds = atLeast(this.lastEnds, bands).fill(NONE, 0, bands);
    this.ends = [];

    const keys = sorter.keysFor(unsorted.count);
    for (let i = 0; i < unsorted.count; i++) {
      keys[i] = cells[2 * unsorted.items[i]];
      this.rays[this.bandOf(cells[2 * unsorted.items[i] + 1])]++;
    }
    const order = sorter.sort(unsorted.count);
    for (let i = 0; i < unsorted.count; i++) starts.push(unsorted.items[order[i]]);
    return starts;
  }

  /** Takes in a part, given as its half-edges that lead upwards. */
  add(upward: IntList): void {
    const { origin } = this.work.graph;
    const { cells } = this.work.vertices;
    const { rays, heads, lastEnds, entries, ends, bandsPerRow } = this;
    const firstEnd = ends.length;
    for (let i = 0; i < upward.count; i++) {
      const edge = upward.items[i];
      const top = 2 * origin[edge ^ 1];
      const bottom = 2 * origin[edge];
      const right = greater(cells[top], cells[bottom]);
      const firstBand = this.bandOf(cells[top + 1]);
      const lastBand = this.bandOf(cells[bottom + 1]);
      for (let band = firstBand; band <= lastBand; band++) {
        if (rays[band] === 0) continue;
        let end = right;
        if (firstBand < lastBand) {
          // The edge is furthest right at one border of the band. A row beyond that is clear of rounding.
          const slope = (cells[bottom] - cells[top]) / (cells[bottom + 1] - cells[top + 1]);
          const row = slope > 0 ? (band + 1) / bandsPerRow + 1 : band / bandsPerRow - 1;
          end = lesser(right, cells[top] + slope * (row - cells[top + 1]) + 1);
        }
        if (lastEnds[band] < firstEnd) lastEnds[band] = ends.push(end) - 1;
        else if (end > ends[lastEnds[band]]) ends[lastEnds[band]] = end;
        entries.push(edge);
        entries.push(lastEnds[band]);
        entries.push(heads[band]);
        heads[band] = entries.count - 3;
      }
    }
  }

  /** The half-edges that a ray meets, going left from just below the start of the next part. */
  edgesLeftOf(start: number): IntList {
    const { origin } = this.work.graph;
    const { cells } = this.work.vertices;
    const { crossed, heads, ends } = this;
    const { items: entries } = this.entries;
    const row = cells[2 * start + 1];
    const band = this.bandOf(row);
    crossed.count = 0;
    for (let entry = heads[band], kept = NONE; entry !== NONE; entry = entries[entry + 2]) {
      if (ends[entries[entry + 1]] < cells[2 * start]) {
        if (kept === NONE) heads[band] = entries[entry + 2];
        else entries[kept + 2] = entries[entry + 2];
        continue;
      }
      kept = entry;
      const edge = entries[entry];
      const top = origin[edge ^ 1];
      if (cells[2 * top + 1] <= row && row < cells[2 * origin[edge] + 1] && turn(cells, origin[edge], top, start) > 0)
        crossed.push(edge);
    }
    return crossed;
  }

  private bandOf(row: number): number {
    return greater(0, row * this.bandsPerRow) | 0;
  }
}
