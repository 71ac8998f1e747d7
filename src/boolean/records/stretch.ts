import type { Bezier } from '../../geom/curve/bezier.js';
import type { Source } from './source.js';

/** One segment of the result, in working units. */
export interface Stretch {
  readonly verb: number;
  readonly curve: Bezier;
  /** The source that it is, or starts as, a part of. */
  readonly source: Source;
  /** Whether it is that whole source, unchanged. */
  readonly untouched: boolean;
  /** Whether cutting made the vertex that it starts at. */
  readonly startsAtCut: boolean;
  /** How far tidying has moved it. */
  readonly error: number;
}
