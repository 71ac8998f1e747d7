import { atLeast, IntList } from '../../geom/stream/lists.js';
import { FIRST_CAPACITY, MAX_PAIRS, tooManyPairs } from '../records/limits.js';
import type { Work } from '../records/work.js';

/** The hot cells that each chord passes between its ends. Chords are known by their place among the leaves. */
export class Stops {
  /** Once sorted, chord i has the stops from `starts[i]` up to `starts[i + 1]`, in order along it. */
  starts: Int32Array = new Int32Array(FIRST_CAPACITY);
  vertex: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** The chord that crosses there, or NONE. */
  partner: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** Chord, vertex and partner, as they were found. */
  private readonly found = new IntList();

  get count(): number {
    return this.found.count / 3;
  }

  clear(): void {
    this.found.count = 0;
  }

  add(chord: number, vertex: number, partner: number): void {
    if (this.found.count >= 6 * MAX_PAIRS) throw tooManyPairs();
    this.found.push(chord);
    this.found.push(vertex);
    this.found.push(partner);
  }

  /** Files the stops by chord, puts them in order, and merges the vertices that share a cell. */
  sort(work: Work): void {
    const { count } = this;
    const { items: found } = this.found;
    const chords = work.leaves.count;
    this.starts = atLeast(this.starts, chords + 2).fill(0, 0, chords + 2);
    this.vertex = atLeast(this.vertex, count);
    this.partner = atLeast(this.partner, count);
    const { starts, vertex, partner } = this;
    for (let i = 0; i < count; i++) starts[found[3 * i] + 2]++;
    for (let chord = 2; chord < chords + 2; chord++) starts[chord] += starts[chord - 1];
    for (let i = 0; i < count; i++) {
      const stop = starts[found[3 * i] + 1]++;
      vertex[stop] = found[3 * i + 1];
      partner[stop] = found[3 * i + 2];
    }
    for (let chord = 0; chord < chords; chord++)
      if (starts[chord + 1] - starts[chord] > 1) this.putInOrder(work, chord);
  }

  private putInOrder({ vertices, pieces, leaves, sorter }: Work, chord: number): void {
    const { vertex, partner } = this;
    const { cells } = vertices;
    const start = this.starts[chord];
    const count = this.starts[chord + 1] - start;
    const from = pieces.from[leaves.items[chord]];
    const to = pieces.to[leaves.items[chord]];
    // The cells that a chord passes make a staircase.
    const stepX = Math.sign(cells[2 * to] - cells[2 * from]);
    const stepY = Math.sign(cells[2 * to + 1] - cells[2 * from + 1]);
    const keys = sorter.keysFor(count);
    for (let i = 0; i < count; i++)
      keys[i] = cells[2 * vertex[start + i]] * stepX + cells[2 * vertex[start + i] + 1] * stepY;
    const order = sorter.sort(count);
    for (let i = 1; i < count; i++)
      if (keys[order[i]] === keys[order[i - 1]]) vertices.merge(vertex[start + order[i - 1]], vertex[start + order[i]]);
    // The keys have served, and make room for reordering.
    for (const column of [vertex, partner]) {
      for (let i = 0; i < count; i++) keys[i] = column[start + order[i]];
      for (let i = 0; i < count; i++) column[start + i] = keys[i];
    }
  }
}
