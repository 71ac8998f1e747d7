// Turns samples into the spans of a line, and those into an outline.
import { checkNames, checkObject, checkOptions, finite, nonNegative, outOfRange, positive } from '../../geom/check.js';
import { mix } from '../../geom/curve/nearest.js';
import { Path } from '../../geom/path.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import { dotSweep, writeEnvelope } from '../toolkit/envelope.js';
import type { Smoothing } from './centre-line.js';
import { centreLine } from './centre-line.js';
import type { Leeway } from './fit-track.js';
import { fitTrack, type Span } from './fit-track.js';
import { type Cluster, clustersOf, GRID_REACH, type Station, Trail } from './samples.js';
import { sweepOf } from './sweep.js';
import { type Mark, type Nib, tracksOf } from './track.js';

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

/** Where to go on from, once the line is settled up to a mark. */
export interface Resumption {
  readonly mark: Mark;
  /** A cluster far enough before it that nothing earlier matters. */
  readonly cluster: Cluster;
}

export interface Stretch {
  readonly clusters: readonly Cluster[];
  readonly spans: readonly Span[];
  /** All that there is of a line with no spans. */
  readonly dot: { readonly x: number; readonly y: number; readonly radius: number };
}

// These are in widths.
const EDGE_TOLERANCE = 1 / 48;
const RADIUS_TOLERANCE = 1 / 24;
const LEAST_RADIUS = 1 / 40;
// These are in pens, which are widths unless the samples lie on a coarse grid.
const PRESSURE_REACH = 2.5;
/** From no smoothing to full smoothing. */
const REACH = { least: 0.3, most: 2.5 };
const CENTRE_TOLERANCE = { least: 1 / 50, most: 1 / 8 };
/** With no smoothing, a curve through the samples bulges by no more than this. From the second on, it may by any amount. */
const BULGE = { least: 1 / 25, smoothing: 0.2 };
/** A cluster's radius, in reaches. */
const CLUSTER = 1 / 5;
/** A taper is followed in at least this many steps. */
const TAPER_STEPS = 8;

export class Hand {
  readonly trail: Trail;
  private readonly width: number;
  private readonly thinning: number;
  private readonly tapers: number[];
  private readonly smoothing: Smoothing;
  private readonly leeway: Leeway;

  constructor(options: FreehandOptions) {
    const { width = 8, thinning = 0.5, smoothing = 0.5, taper = 0 } = checkOptions(options);
    this.width = positive('width', width);
    if (Math.abs(finite('thinning', thinning)) > 1) throw outOfRange('thinning', 'from -1 to 1', thinning);
    if (nonNegative('smoothing', smoothing) > 1) throw outOfRange('smoothing', 'from 0 to 1', smoothing);
    this.thinning = thinning;
    this.tapers = tapersOf(taper);
    const [reach, centre] = [REACH, CENTRE_TOLERANCE].map(({ least, most }) => mix(least, most, smoothing));
    const bulge = BULGE.least / Math.max(0, 1 - smoothing / BULGE.smoothing) ** 2;
    this.smoothing = { reach, pressureReach: PRESSURE_REACH, bulge };
    this.leeway = { centre, radius: RADIUS_TOLERANCE * width };
    this.trail = new Trail(width);
  }

  /** There must be a touch. */
  stretch(resumption?: Resumption): Stretch {
    const { smoothing, leeway } = this;
    const { touches } = this.trail;
    const clusters = clustersOf(touches, resumption?.cluster.first ?? 0, CLUSTER * smoothing.reach);
    clusters[0].along = resumption?.cluster.along ?? 0;
    const stations = centreLine(clusters, touches, smoothing);
    const nib = nibOf(this.width, this.thinning, this.tapers, stations[stations.length - 1].along);
    const spans: Span[] = [];
    for (const track of tracksOf(stations, nib, leeway.centre / 2, resumption?.mark)) fitTrack(track, leeway, spans);
    const [{ x, y, pressure }] = stations;
    return { clusters, spans, dot: { x, y, radius: nib.radiusAt(pressure, 0) } };
  }

  /** How far along the line a sample can move it. */
  influenceOf({ pen }: Station): number {
    return Math.max(GRID_REACH * this.width, (PRESSURE_REACH + 2 * this.smoothing.reach) * pen);
  }

  /** How far from the tip the line is still to be tapered, at a length. */
  taperAt(length: number): number {
    const [start, end] = this.tapers;
    return length < start + end ? length : end;
  }

  outline(spans: readonly Span[], dot: Stretch['dot']): Path {
    const tolerance = EDGE_TOLERANCE * this.width;
    const sweeps = spans.map(({ centre, radius }) => sweepOf(centre, radius, tolerance));
    if (sweeps.length === 0) sweeps.push(dotSweep(dot.x, dot.y, dot.radius));
    return Path.fromStream(streamFrom((writer) => writeEnvelope(writer, sweeps, tolerance)));
  }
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
