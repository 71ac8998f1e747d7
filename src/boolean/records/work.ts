import { KeySorter } from '../../geom/spatial/key-sorter.js';
import { PairFinder } from '../../geom/spatial/pair-finder.js';
import { IntList } from '../../geom/stream/lists.js';
import type { Stream } from '../../geom/stream/stream.js';
import { Graph } from './graph.js';
import type { Grid } from './grid.js';
import { Pieces } from './pieces.js';
import { Riders } from './riders.js';
import { Sources } from './sources.js';
import { Vertices } from './vertices.js';

/** Some contours of one operand. */
export interface Part {
  readonly stream: Stream;
  readonly operand: number;
}

/** The records that the phases share. They are rows of typed arrays, known by their numbers. */
export class Work {
  grid: Grid = { scale: 1, left: 0, top: 0, tolerance: 1, isFine: false };
  readonly sources = new Sources();
  readonly vertices = new Vertices();
  readonly pieces = new Pieces(this.vertices, this.sources);
  readonly riders = new Riders();
  /** The pieces that the next phase is to start from. */
  readonly roots = new IntList();
  readonly leaves = new IntList();
  readonly finder = new PairFinder();
  readonly sorter = new KeySorter();
  readonly graph = new Graph();

  /** Forgets all but the sources. */
  clearPieces(): void {
    this.vertices.count = this.pieces.count = this.riders.count = this.roots.count = 0;
    this.pieces.isBundled = false;
  }

  /** Lists the leaves of the roots. */
  findLeaves(): void {
    const { roots, leaves, pieces } = this;
    leaves.count = 0;
    for (let i = 0; i < roots.count; i++) pieces.addLeaves(roots.items[i], leaves);
  }
}
