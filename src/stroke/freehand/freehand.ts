import { checkNames, checkObject, checkOptions, finite, nonNegative, outOfRange, positive } from '../../geom/check.js';
import { mix } from '../../geom/curve/nearest.js';
import { Path } from '../../geom/path.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import { dotSweep, type Sweep, writeEnvelope } from '../toolkit/envelope.js';
import { centreLine } from './centre-line.js';
import { fitTrack } from './fit-track.js';
import { clustersOf, type FreehandSample, isInWholeSteps, touchesOf } from './samples.js';
import { type Nib, tracksOf } from './track.js';

export interface FreehandOptions {
  /** The width at a pressure of 0.5. Default 8. */
  width?: number;
  /** The share of the width that is lost at no pressure and gained at full pressure, from -1 to 1. Default 0.5. */
  thinning?: number;
  /** How much jitter is smoothed away, from 0 to 1. Default 0.5. */
  smoothing?: number;
  /** The length over which each end, or the one named, narrows to a point. Default 0. */
  taper?: number | { start?: number; end?: number };
}

// These are in widths.
const EDGE_TOLERANCE = 1 / 48;
const RADIUS_TOLERANCE = 1 / 24;
const LEAST_RADIUS = 1 / 40;
/**
 * Samples in whole pixels are smoothed as if the pen were at least this wide, since their jitter is the same.
 * Under a pen less than a unit wide they are less likely to be pixels, and this shrinks with it.
 */
const PIXEL_PEN = 8;
// These are in widths of that pen.
const LONGEST_CURVE = 14;
const PRESSURE_REACH = 2.5;
/** From no smoothing to full smoothing. */
const REACH = { least: 0.3, most: 2.5 };
const CENTRE_TOLERANCE = { least: 1 / 50, most: 1 / 8 };
/** A cluster's radius, in reaches. */
const CLUSTER = 1 / 5;
/** A taper is followed in at least this many steps. */
const TAPER_STEPS = 8;

/** The outline of a line drawn with a pointer. Its width follows pressure, or speed where there is none. */
export function freehand(samples: Iterable<FreehandSample>, options: FreehandOptions = {}): Path {
  const { width = 8, thinning = 0.5, smoothing = 0.5, taper = 0 } = checkOptions(options);
  positive('width', width);
  if (Math.abs(finite('thinning', thinning)) > 1) throw outOfRange('thinning', 'from -1 to 1', thinning);
  if (nonNegative('smoothing', smoothing) > 1) throw outOfRange('smoothing', 'from 0 to 1', smoothing);
  const tapers = tapersOf(taper);
  const touches = touchesOf(samples, width);
  if (touches.length === 0) return Path.from([]);

  const pen = isInWholeSteps(touches) ? Math.max(width, PIXEL_PEN * Math.min(1, width)) : width;
  const [reach, centre] = [REACH, CENTRE_TOLERANCE].map(({ least, most }) => pen * mix(least, most, smoothing));
  const stations = centreLine(clustersOf(touches, CLUSTER * reach), touches, reach, PRESSURE_REACH * pen);
  const nib = nibOf(width, thinning, tapers, stations[stations.length - 1].along);
  const leeway = {
    centre,
    radius: RADIUS_TOLERANCE * width,
    edge: EDGE_TOLERANCE * width,
    longest: LONGEST_CURVE * pen,
  };
  const sweeps: Sweep[] = [];
  for (const track of tracksOf(stations, nib, centre / 2)) fitTrack(track, leeway, sweeps);
  const [{ x, y, pressure }] = stations;
  if (sweeps.length === 0) sweeps.push(dotSweep(x, y, nib.radiusAt(pressure, 0)));
  return Path.fromStream(streamFrom((writer) => writeEnvelope(writer, sweeps, leeway.edge)));
}

function tapersOf(taper: NonNullable<FreehandOptions['taper']>): number[] {
  if (typeof taper === 'number') return [nonNegative('taper', taper), taper];
  const { start = 0, end = 0 } = checkObject('taper', taper, 'a length or { start, end }');
  checkNames('A name in taper', taper, ['start', 'end']);
  return [nonNegative('taper.start', start), nonNegative('taper.end', end)];
}

function nibOf(width: number, thinning: number, tapers: number[], length: number): Nib {
  // A short line shares its length between the tapers, and a tap keeps its body.
  const [start, end] = tapers.map((own) => own * Math.min(1, length / (tapers[0] + tapers[1]) || 0));
  const tip = Math.max(0, 1 - length / (2 * width));
  const narrowing = (share: number): number => (share < 1 ? tip + (1 - tip) * share * (2 - share) : 1);
  return {
    radiusAt(pressure: number, along: number): number {
      const share = (1 + thinning * (2 * pressure - 1)) * narrowing(along / start) * narrowing((length - along) / end);
      return width * Math.max(LEAST_RADIUS, share / 2);
    },
    stepAt: (from: number, to: number): number =>
      Math.min(from < start ? start : Infinity, to > length - end ? end : Infinity) / TAPER_STEPS,
  };
}
