// Finds the lines that make one figure, as the sides of a box drawn one by one do, or a diagram's nodes and arrows.
// A figure has to stray as one, or it would come apart.
import { norm } from '../../geom/curve/bezier.js';
import { Matrix } from '../../geom/matrix.js';
import type { Path } from '../../geom/path.js';
import { extentOf } from '../../geom/query/extent.js';
import { joinStreams, splitStream, transformStream } from '../../geom/stream/operations.js';
import type { Stream } from '../../geom/stream/stream.js';
import type { PointLike } from '../../geom/types.js';
import { median } from './median.js';
import { meetingGroups } from './meeting-lines.js';
import { type Member, surroundingsOf } from './surroundings.js';

interface Measures {
  /** The usual size of its shapes, and the usual width of their lines. */
  readonly size: number;
  readonly width: number;
  /** The top left corner of its box. */
  readonly corner: PointLike;
}

/** As much of a figure as lies in one path. */
export interface Figure extends Measures {
  readonly stream: Stream;
  /** From the stream's units to those of the measures. */
  readonly matrix: Matrix;
}

/** A shape meets another that comes within this many of its widths. Arrows often stop a little short. */
const MEETING = 2;

const drawings = new WeakMap<readonly Member[], Map<Member, Measures>>();

export function figuresOf(path: Path, width: number): Figure[] {
  const { stream } = path.geometry;
  const { members, own } = surroundingsOf(path)?.drawing?.() ?? {};
  const shared = members && own && sharedMeasures(members).get(own);
  if (own && shared) return [{ stream, matrix: own.matrix, ...shared }];
  const matrix = new Matrix();
  return meetingGroups(splitStream(stream).map((subpath) => ({ stream: subpath, reach: width }))).map((subpaths) => {
    const joined = joinStreams(subpaths.map((subpath) => subpath.stream));
    return { stream: joined, matrix, size: sizeOf(joined), width, corner: cornerOf([joined]) };
  });
}

/** For each shape of a drawing that meets another. */
function sharedMeasures(members: readonly Member[]): Map<Member, Measures> {
  const known = drawings.get(members);
  if (known) return known;
  const measures = new Map<Member, Measures>();
  const lines = members.map((member) => {
    const stream = transformStream(member.path.geometry.stream, member.matrix);
    return { member, stream, reach: MEETING * member.width };
  });
  for (const group of meetingGroups(lines).filter(({ length }) => length > 1)) {
    // Large shapes count for more, or arrowheads and ticks would make the whole figure tremble.
    const sizes = group.map(({ stream }) => sizeOf(stream));
    const total = sizes.reduce((sum, size) => sum + size);
    const size = sizes.reduce((sum, each) => sum + each * (each / total), 0) || 0;
    const shared = {
      size,
      width: median(group.map(({ member }) => member.width)),
      corner: cornerOf(group.map(({ stream }) => stream)),
    };
    for (const { member } of group) measures.set(member, shared);
  }
  drawings.set(members, measures);
  return measures;
}

function sizeOf(stream: Stream): number {
  const [left, top, right, bottom] = extentOf(stream);
  return norm(right - left, bottom - top);
}

function cornerOf(streams: readonly Stream[]): PointLike {
  const [x, y] = [0, 1].map((axis) =>
    streams.reduce((least, stream) => Math.min(least, extentOf(stream)[axis]), Infinity),
  );
  return { x, y };
}
