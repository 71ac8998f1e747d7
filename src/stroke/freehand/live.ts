import { Path } from '../../geom/path.js';
import type { Span } from './fit-track.js';
import { type FreehandOptions, Hand, type Resumption, type Stretch } from './hand.js';
import type { FreehandSample } from './samples.js';

/** The pieces overlap by a round cap, so together they cover just what one outline would. */
export interface FreehandUpdate {
  /** Ink that will not change again, and that no earlier update gave. It is often empty. */
  readonly settled: Path;
  /** The rest of the line, in place of the last tip. */
  readonly tip: Path;
}

export interface LiveFreehand {
  /** Its cost does not grow with the length of the line. */
  add(sample: FreehandSample): FreehandUpdate;
  /** All that is drawn, as one outline. */
  toPath(): Path;
}

/** A station's heading and corner depend on this many others to each side, however far apart they are. */
const NEIGHBOURS = 4;

/** `freehand`, a sample at a time. */
export function liveFreehand(options: FreehandOptions = {}): LiveFreehand {
  const hand = new Hand(options);
  const nothing = Path.from([]);
  const spans: Span[] = [];
  let tip: Pick<Stretch, 'spans' | 'dot'> | undefined;
  let resumption: Resumption | undefined;
  return {
    add(sample: FreehandSample): FreehandUpdate {
      hand.trail.add(sample);
      const { clusters, spans: fresh, dot } = hand.stretch(resumption);
      const last = clusters[clusters.length - 1];
      const influence = hand.influenceOf(last);
      const limit = Math.min(
        last.along - hand.taperAt(last.along) - influence,
        clusters[clusters.length - 1 - NEIGHBOURS]?.along ?? 0,
      );
      const settled = fresh.filter(({ end }) => end.along < limit);
      if (settled.length > 0) {
        const mark = settled[settled.length - 1].end;
        let first = Math.max(0, mark.station - 1 - NEIGHBOURS);
        while (first > 0 && clusters[first].along > mark.along - influence) first--;
        resumption = { mark, cluster: clusters[first] };
        spans.push(...settled);
      }
      tip = { spans: fresh.slice(settled.length), dot };
      return { settled: settled.length > 0 ? hand.outline(settled, dot) : nothing, tip: hand.outline(tip.spans, dot) };
    },
    toPath: (): Path => (tip ? hand.outline(spans.concat(tip.spans), tip.dot) : nothing),
  };
}
