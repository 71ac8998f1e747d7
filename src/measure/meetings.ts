// The contacts of each pair of edges are sorted along the first path, and joined into runs wherever that path stays
// on the other in between. A run is one point, such as a crossing at a corner or a tangency, or a shared stretch.
import { blankBezier, clamp, curvatureAt, hullLength, norm, tangentAt } from '../geom/curve/bezier.js';
import { type Contact, edgeContacts } from '../geom/query/contacts.js';
import type { Ruler } from '../geom/query/ruler.js';
import { pointOn } from './along.js';

/** A contact, with the edges that it is on and its length along the first path. */
export interface Hit extends Contact {
  readonly edge: number;
  readonly otherEdge: number;
  readonly length: number;
}

/** Contacts may be up to twice the reach apart, so this many reaches keep a run together. */
const JOINING = 4;
/** Vertices fewer than this many reaches apart are one point. */
const LEAST_OVERLAP = 16;
/** Carried on for a whole edge, curves that coincide drift fewer than this many reaches apart from rounding. */
const MOST_DRIFT = 1024;
/** A plain tangency takes one or two steps. At an inflection each step only halves the error. */
const MOST_STEPS = 16;

export function alongFirst(p: Hit, q: Hit): number {
  return p.edge - q.edge || p.s - q.s || p.otherEdge - q.otherEdge || p.t - q.t;
}

/** Where one outline comes within `reach` of another. */
export class Meetings {
  private readonly ruler: Ruler;
  private readonly other: Ruler;
  private readonly reach: number;

  constructor(ruler: Ruler, other: Ruler, reach: number) {
    this.ruler = ruler;
    this.other = other;
    this.reach = reach;
  }

  runs(): Hit[][] {
    const { ruler, other, reach } = this;
    const hits: Hit[] = [];
    ruler.tree.somePair(other.tree, reach, (edge, otherEdge) => {
      for (const { s, t, isVertex, gap } of edgeContacts(ruler, edge, other, otherEdge, reach))
        hits.push({ s, t, isVertex, gap, edge, otherEdge, length: ruler.lengthAt(edge, s) });
      return false;
    });
    const subpaths: Hit[][][] = [];
    let runs: Hit[][] = [];
    hits.sort(alongFirst).forEach((hit, i) => {
      if (i === 0 || ruler.firsts[hit.edge] !== ruler.firsts[hits[i - 1].edge]) {
        runs = [[hit]];
        subpaths.push(runs);
      } else if (this.areJoined(hits[i - 1], hit)) runs[runs.length - 1].push(hit);
      else runs.push([hit]);
    });
    return subpaths.flatMap((own) => this.joinAtSeam(own));
  }

  /** The ends of a run that is a stretch of one curve, and not only the short way for which touching curves stay close. */
  overlapOf(run: Hit[]): [start: Hit, end: Hit] | undefined {
    const vertices = run.filter((hit) => hit.isVertex);
    const isShared = vertices.some((hit, i) => {
      const length = i > 0 ? hit.length - vertices[i - 1].length : 0;
      if (length <= LEAST_OVERLAP * this.reach) return false;
      const { slant, bend, size } = this.compareAt(this.between(vertices[i - 1], hit));
      // Curves that merely touch part long before a quarter of an edge.
      return length >= size / 4 || (Math.abs(slant) + Math.abs(bend) * size) * size <= MOST_DRIFT * this.reach;
    });
    return isShared ? [vertices[0], vertices[vertices.length - 1]] : undefined;
  }

  /** The hit that stands for a run. A gap places a tangency to half the digits only, so directions refine it. */
  pointOf(run: Hit[]): Hit {
    let best = run.reduce((p, q) => ((+q.isVertex - +p.isVertex || p.gap - q.gap || p.length - q.length) <= 0 ? p : q));
    for (let step = 0; step < MOST_STEPS; step++) {
      const { slant, bend } = this.compareAt(best);
      const move = slant / bend;
      if (!(Math.abs(move) > this.reach && Math.abs(move * slant) <= 2 * JOINING * this.reach)) break;
      const next = this.hitAt(best.length + move);
      const isOnRun = next.gap <= JOINING * this.reach && this.areJoined(best, next);
      const isSameSubpath = this.ruler.firsts[next.edge] === this.ruler.firsts[best.edge];
      if (!(isOnRun && isSameSubpath && Math.abs(this.compareAt(next).slant) < Math.abs(slant))) break;
      best = next;
    }
    return best;
  }

  private areJoined(p: Hit, q: Hit): boolean {
    return Math.abs(q.length - p.length) <= JOINING * this.reach || this.between(p, q).gap <= JOINING * this.reach;
  }

  /** On a subpath that ends where it starts, a run may pass through that point. */
  private joinAtSeam(runs: Hit[][]): Hit[][] {
    if (runs.length === 1) return runs;
    const { ruler } = this;
    const last = runs[runs.length - 1];
    const [head, tail] = [runs[0][0], last[last.length - 1]];
    const first = ruler.firsts[head.edge];
    let end = tail.edge;
    while (end + 1 < ruler.size && ruler.firsts[end + 1] === first) end++;
    const [from, to] = [pointOn(ruler, first, 0), pointOn(ruler, end, 1)];
    const gap = norm(to.x - from.x, to.y - from.y);
    const furthest = Math.max(head.length - ruler.marks[first], ruler.marks[end + 1] - tail.length, gap);
    return furthest > JOINING * this.reach ? runs : [...runs.slice(1, -1), last.concat(runs[0])];
  }

  private between(p: Hit, q: Hit): Hit {
    const length = (p.length + q.length) / 2;
    return p.edge === q.edge ? this.hitOn(p.edge, (p.s + q.s) / 2, length) : this.hitAt(length);
  }

  private hitAt(length: number): Hit {
    const along = clamp(length, 0, this.ruler.length);
    const edge = this.ruler.edgeAt(along);
    return this.hitOn(edge, this.ruler.parameterAt(edge, along), along);
  }

  /** A place on the first path, paired with the nearest on the other. */
  private hitOn(edge: number, s: number, length: number): Hit {
    const { x, y } = pointOn(this.ruler, edge, s);
    const near = this.other.nearest(x, y);
    return { s, t: near.t, isVertex: false, gap: near.distance, edge, otherEdge: near.edge, length };
  }

  /** The sine of the angle between the paths, the difference of their curvatures, and the size of the smaller edge. */
  private compareAt({ edge, s, otherEdge, t }: Hit): { slant: number; bend: number; size: number } {
    const a = this.ruler.load(edge, blankBezier());
    const b = this.other.load(otherEdge, blankBezier());
    const [ax, ay] = tangentAt(a, s);
    const [bx, by] = tangentAt(b, t);
    const sense = ax * bx + ay * by < 0 ? -1 : 1;
    const own = this.ruler.isCurved(edge) ? curvatureAt(a, s) : 0;
    const bend = this.other.isCurved(otherEdge) ? own - sense * curvatureAt(b, t) : own;
    return { slant: sense * (ax * by - ay * bx), bend, size: Math.min(hullLength(a), hullLength(b)) };
  }
}
