import { checkOptions, nonNegative, positive, wrongType } from '../../geom/check.js';
import { Path } from '../../geom/path.js';
import { Ruler } from '../../geom/query/ruler.js';
import { type Chain, chainsOf, type Edge, writeEdge } from '../../geom/stream/edges.js';
import { CUBIC, LINE, StreamWriter } from '../../geom/stream/stream.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import { strandsOf } from '../stroker/strands.js';
import { penOf, type Stroke } from '../style.js';
import { dotSweep, writeEnvelope } from '../toolkit/envelope.js';
import { sweepsOf } from '../toolkit/sweeps.js';
import {
  type Profile,
  profileOfFunction,
  profileOfStops,
  type WidthFunction,
  type WidthStop,
} from '../toolkit/width-profile.js';

export interface TaperedStrokeOptions {
  /**
   * The width along each subpath: a function of the position from 0 to 1, or a list of stops. A number gives a brush
   * stroke that swells to that width. Default 1.
   */
  width?: number | WidthFunction | readonly WidthStop[];
  /** How far the outline may stray from the true one, in path units. Default: a 1,000th of the greatest width. */
  tolerance?: number;
}

const DEFAULT_TOLERANCE = 1 / 1000;
/** Fits are not asked to beat this share of the coordinates, which rounding would make hopeless. */
const ROUNDING = 2 ** -42;

/** A line whose width varies along each subpath: all that a round pen of changing size covers. */
export function taperedStroke(options: TaperedStrokeOptions = {}): Stroke {
  const { width = 1, tolerance } = checkOptions(options);
  const profileFor = profileSource(width);
  if (tolerance !== undefined) positive('tolerance', tolerance);
  return (path: PathLike): Path => {
    const writer = new StreamWriter();
    for (const chain of chainsOf(toPath(path).geometry.stream)) writeChain(writer, chain, profileFor(chain), tolerance);
    return Path.fromStream(writer.finish());
  };
}

function profileSource(width: NonNullable<TaperedStrokeOptions['width']>): (chain: Chain) => Profile {
  if (typeof width === 'function') return ({ edges }) => profileOfFunction(width, rulerAlong(edges).length);
  if (typeof width !== 'number' && !Array.isArray(width))
    throw wrongType('width', 'a number, a function or a list of stops', width);
  const [open, closed] = [false, true].map((isClosed) =>
    profileOfStops(typeof width === 'number' ? brushStops(nonNegative('width', width), isClosed) : width, isClosed),
  );
  return (chain) => (chain.closed ? closed : open);
}

/** A brush lands faster than it lifts. Round a loop it stays down, so that the shape does not look broken. */
function brushStops(width: number, closed: boolean): WidthStop[] {
  return closed ? [0.3 * width, width, 0.3 * width] : [0.2 * width, [0.4, width], 0.12 * width];
}

function writeChain(writer: StreamWriter, chain: Chain, profile: Profile, wanted: number | undefined): void {
  const { width, pieces } = profile;
  if (width === 0) return;
  const [x, y] = chain.edges[0].curve;
  const pen = penOf({ width, cap: 'round', join: 'round', tolerance: wanted ?? width * DEFAULT_TOLERANCE });
  const ruler = rulerAlong(
    strandsOf(chain, pen).map(({ kind, curve }) => ({ verb: kind === 'line' ? LINE : CUBIC, curve })),
  );
  const sweeps = ruler.length > 0 ? sweepsOf(ruler, pieces) : [dotSweep(x, y, width / 2)];
  writeEnvelope(writer, sweeps, Math.max(pen.tolerance, ROUNDING * (Math.abs(x) + Math.abs(y) + ruler.length)));
}

function rulerAlong(edges: Edge[]): Ruler {
  const writer = new StreamWriter();
  if (edges.length) writer.moveTo(edges[0].curve[0], edges[0].curve[1]);
  for (const { verb, curve } of edges) writeEdge(writer, verb, curve);
  return new Ruler(writer.finish());
}
