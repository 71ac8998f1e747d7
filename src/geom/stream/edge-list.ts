import { type Bezier, setCubic, setLine, setQuad } from '../curve/bezier.js';
import { EdgeCursor } from './edges.js';
import { CLOSE, CUBIC, QUAD, type Stream } from './stream.js';

/** The drawn segments of a stream by number. They are those of `Path.outlines`, and closing lines of no length. */
export class EdgeList {
  readonly stream: Stream;
  readonly size: number;
  /** LINE, QUAD, CUBIC or CLOSE. */
  readonly verbs: Uint8Array;
  /** The first edge of each edge's subpath. */
  readonly firsts: Int32Array;
  /** The index of each edge's first coordinate in the stream. */
  readonly offsets: Int32Array;

  constructor(stream: Stream) {
    this.stream = stream;
    this.verbs = new Uint8Array(stream.verbs.length);
    this.firsts = new Int32Array(stream.verbs.length);
    this.offsets = new Int32Array(stream.verbs.length);
    let size = 0;
    for (const cursor = new EdgeCursor(stream, false); cursor.next(); size++) {
      this.verbs[size] = cursor.closes ? CLOSE : cursor.verb;
      this.firsts[size] = cursor.startsSubpath ? size : this.firsts[size - 1];
      this.offsets[size] = cursor.coordIndex;
    }
    this.size = size;
  }

  isCurved(edge: number): boolean {
    return this.verbs[edge] === CUBIC || this.verbs[edge] === QUAD;
  }

  /** Writes an edge into `c`, and returns that. */
  load(edge: number, c: Bezier): Bezier {
    const p = this.stream.coords;
    const i = this.offsets[edge];
    const verb = this.verbs[edge];
    if (verb === CUBIC) return setCubic(c, p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5], p[i + 6], p[i + 7]);
    if (verb === QUAD) return setQuad(c, p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5]);
    const end = verb === CLOSE ? this.offsets[this.firsts[edge]] : i + 2;
    return setLine(c, p[i], p[i + 1], p[end], p[end + 1]);
  }
}
