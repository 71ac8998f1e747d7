import { blankBezier, hullLength, subCurve } from '../../geom/curve/bezier.js';
import type { Source } from './source.js';
import type { Vertex } from './vertex.js';

const scratch = blankBezier();

/** A part of one source, backwards if `from` is the greater parameter. */
export class Run {
  readonly source: Source;
  from: number;
  to: number;
  readonly start: Vertex;
  readonly end: Vertex;

  constructor(source: Source, from: number, to: number, start: Vertex, end: Vertex) {
    this.source = source;
    this.from = from;
    this.to = to;
    this.start = start;
    this.end = end;
  }
}

export function isWhole({ from, to }: Run): boolean {
  return isAnchor(from) && to === 1 - from;
}

export function isAnchor(t: number): boolean {
  return t === 0 || t === 1;
}

export function lengthBound(source: Source, from: number, to: number): number {
  return hullLength(subCurve(source.curve, from, to, scratch));
}
