import { type Bezier, blankBezier, hullLength, norm, setCubic, subCurve } from '../../geom/curve/bezier.js';
import { subLine } from '../../geom/curve/nearest.js';
import { LINE } from '../../geom/stream/stream.js';
import type { Sources } from './sources.js';

/** In cells. An operand's own vertex is needless only if it is this near the line through its neighbours. */
export const COLLINEAR = 1 / 8;
/** In place of a verb, for a run that stands for several whole sources in a row. Tidying leaves those alone. */
export const STRETCH = -1;

/** A part of one source that is a segment of the result. Runs are reused from one contour to the next. */
export class Run {
  source = 0;
  /** Of a stretch, where `source` is the first in the direction of the contour. */
  lastSource = 0;
  operand = 0;
  verb = LINE;
  reach = NaN;
  operandReach = NaN;
  /** Its parameters on the source. It runs backwards if `from` is the greater. */
  from = NaN;
  to = NaN;
  /** In working units, in the direction of the contour. */
  readonly curve: Bezier = blankBezier();
  /** Where the graph has its start. */
  startX = NaN;
  startY = NaN;
  /** Whether it is its whole source, unchanged. */
  untouched = false;
  /** Whether cutting made the vertex that it starts at. */
  startsAtCut = false;
  /** How far tidying has moved it. */
  error = NaN;

  get isWhole(): boolean {
    return isAnchor(this.from) && this.to === 1 - this.from;
  }

  /** Cuts its curve from the source anew. */
  cut(sources: Sources): void {
    const c = sources.load(this.source, this.curve);
    if (this.isWhole) {
      if (this.from === 1) setCubic(c, c[6], c[7], c[4], c[5], c[2], c[3], c[0], c[1]);
    } else if (this.verb !== LINE) subCurve(c, this.from, this.to, c);
    else subLine(c, this.from, this.to, c);
  }
}

const scratch: Bezier = blankBezier();

export function segmentCount({ verb, source, lastSource }: Run): number {
  return verb === STRETCH ? Math.abs(lastSource - source) + 1 : 1;
}

/** A run's own curve, or one of a stretch's, which the next call overwrites. */
export function segmentOf(run: Run, index: number, sources: Sources): Bezier {
  if (run.verb !== STRETCH) return run.curve;
  const c = sources.load(run.source + index * (run.to - run.from), scratch);
  return run.to > run.from ? c : setCubic(c, c[6], c[7], c[4], c[5], c[2], c[3], c[0], c[1]);
}

export function isAnchor(t: number): boolean {
  return t === 0 || t === 1;
}

/** At least the length of a run. */
export function lengthBound({ verb, curve: c }: Run): number {
  return verb === LINE ? norm(c[6] - c[0], c[7] - c[1]) : hullLength(c);
}
