import { type Bezier, blankBezier, quadControl, setCubic, setLine, setQuad } from '../curve/bezier.js';
import { CLOSE, CUBIC, LINE, MOVE, QUAD, type Stream, type StreamWriter } from './stream.js';

/** One drawn segment, with its start point. */
export interface Edge {
  /** LINE, QUAD or CUBIC. */
  readonly verb: number;
  readonly curve: Bezier;
}

/** Walks the drawn segments of a stream without allocating. Closing lines of zero length are included. */
export class EdgeCursor implements Edge {
  verb = LINE;
  /** Overwritten by each step. */
  readonly curve: Bezier = blankBezier();
  /** The index of the edge's first coordinate in the stream, for edges that do not close. */
  coordIndex = 0;
  startsSubpath = false;
  /** The edge returns to the start of its subpath. */
  closes = false;
  /** The edge closes an open subpath, for filling only. */
  implied = false;
  private readonly stream: Stream;
  private readonly closeOpen: boolean;
  private nextVerb = 0;
  private nextCoord = 0;
  private startCoord = 0;

  constructor(stream: Stream, closeOpen: boolean) {
    this.stream = stream;
    this.closeOpen = closeOpen;
    this.closes = true;
  }

  next(): boolean {
    const { verbs, coords: c } = this.stream;
    const ended = this.nextVerb === verbs.length || verbs[this.nextVerb] === MOVE;
    this.implied = ended && this.closeOpen && !this.closes;
    this.startsSubpath = ended && !this.implied;
    if (this.startsSubpath) {
      for (; this.nextVerb < verbs.length && verbs[this.nextVerb] === MOVE; this.nextVerb++) this.nextCoord += 2;
      if (this.nextVerb === verbs.length) return false;
      this.startCoord = this.nextCoord - 2;
    }
    const verb = this.implied ? CLOSE : verbs[this.nextVerb++];
    const i = this.nextCoord - 2;
    this.coordIndex = i;
    this.closes = verb === CLOSE;
    this.verb = this.closes ? LINE : verb;
    if (verb === CUBIC)
      setCubic(this.curve, c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6], c[i + 7]);
    else if (verb === QUAD) setQuad(this.curve, c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5]);
    else {
      const end = this.closes ? this.startCoord : i + 2;
      setLine(this.curve, c[i], c[i + 1], c[end], c[end + 1]);
    }
    if (!this.closes) this.nextCoord += 2 * verb;
    return true;
  }
}

/** The edges of one subpath, closing line included. */
export interface Chain {
  readonly edges: Edge[];
  closed: boolean;
}

/** The subpaths that draw something, one at a time. */
export function* chainsOf(stream: Stream): Generator<Chain, void, undefined> {
  let chain: Chain | undefined;
  for (const cursor = new EdgeCursor(stream, false); cursor.next(); ) {
    if (cursor.startsSubpath || !chain) {
      if (chain) yield chain;
      chain = { edges: [], closed: false };
    }
    chain.edges.push({ verb: cursor.verb, curve: cursor.curve.slice() });
    chain.closed = cursor.closes;
  }
  if (chain) yield chain;
}

/** Continues the writer's subpath with a curve, at the degree it was raised from. */
export function writeEdge(writer: StreamWriter, verb: number, c: Bezier): void {
  if (verb === LINE) writer.lineTo(c[6], c[7]);
  else if (verb === QUAD) writer.quadTo(quadControl(c, 0), quadControl(c, 1), c[6], c[7]);
  else writer.cubicTo(c[2], c[3], c[4], c[5], c[6], c[7]);
}
