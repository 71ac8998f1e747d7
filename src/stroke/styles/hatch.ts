import { checkOptions, finite, oneOf, positive } from '../../geom/check.js';
import { clamp } from '../../geom/curve/bezier.js';
import { Matrix } from '../../geom/matrix.js';
import { Path } from '../../geom/path.js';
import { joinStreams } from '../../geom/stream/operations.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import type { StreamWriter } from '../../geom/stream/stream.js';
import { clipLines } from '../../measure/clip-lines.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import { basicStroke } from '../basic.js';
import type { Stroke, StrokeStyle } from '../style.js';
import { checkPieceCount } from '../toolkit/limit.js';
import type { Run } from '../toolkit/runs.js';
import { runsInside } from '../toolkit/runs.js';
import { chainStroke } from './chain.js';

export type HatchPattern = 'lines' | 'cross' | 'scribble' | 'dots';

export interface HatchEffectOptions {
  /** Parallel lines, two sets at right angles, a zigzag that seldom lifts, or subpaths of no length. Default lines. */
  pattern?: HatchPattern;
  /** The distance between the middles of neighbouring lines. Default: 4 widths, and down to 2 on a small path. */
  spacing?: number;
  /** The slant of the lines, in degrees anticlockwise on screen. Default 45. */
  angle?: number;
}

/** Caps are round by default. */
export interface HatchFillOptions extends HatchEffectOptions, Omit<StrokeStyle, 'align'> {}

/** The range of the default spacing, in widths. */
const LEAST_SPACING = 2;
const MOST_SPACING = 4;
/** It takes about this many lines to show a shape. */
const LEGIBLE_LINES = 8;

const WRITERS = { lines: writeLines, cross: writeLines, scribble: writeScribble, dots: writeDots };

/** Shades the inside of a path with lines or dots. */
export function hatchFill(options: HatchFillOptions = {}): Stroke {
  const { width = 1, cap = 'round' } = checkOptions(options);
  const line = basicStroke({ ...options, cap });
  const hatch = effectOf(options, width);
  return width > 0 ? chainStroke(hatch, line) : line;
}

/** The centre lines of `hatchFill`, for `chainStroke`. Its defaults are those for a width of 1. */
export function hatchEffect(options: HatchEffectOptions = {}): (path: PathLike) => Path {
  return effectOf(options, 1);
}

function effectOf(options: HatchEffectOptions, width: number): (path: PathLike) => Path {
  const { spacing: wantedSpacing, angle = 45, pattern = 'lines' } = checkOptions(options);
  if (wantedSpacing !== undefined) positive('spacing', wantedSpacing);
  finite('angle', angle);
  const write = WRITERS[oneOf('pattern', pattern, ['lines', 'cross', 'scribble', 'dots'])];
  return (source: PathLike): Path => {
    const path = toPath(source);
    const spacing = wantedSpacing ?? suitedSpacing(path, width);
    const sets = (pattern === 'cross' ? [angle, angle + 90] : [angle]).map((slant) => {
      const level = path.transform(new Matrix().rotate(slant));
      const lines = Path.fromStream(streamFrom((writer) => write(writer, runsInside(level, spacing), spacing)));
      // A zigzag cuts across the bays of the boundary.
      const inside = pattern === 'scribble' ? clipLines(lines, level) : lines;
      return inside.transform(new Matrix().rotate(-slant)).geometry.stream;
    });
    return Path.fromStream(joinStreams(sets));
  };
}

function writeLines(writer: StreamWriter, runs: readonly Run[]): void {
  for (const { from, to, y } of runs) {
    writer.moveTo(from, y);
    writer.lineTo(to, y);
  }
}

/** Like the rows, the columns count from the origin. */
function writeDots(writer: StreamWriter, runs: readonly Run[], spacing: number): void {
  checkPieceCount(
    runs.reduce((sum, { from, to }) => sum + (to - from) / spacing, 0),
    'dots',
    'spacing',
    spacing,
  );
  for (const { from, to, y } of runs) {
    const first = Math.ceil(from / spacing - 0.5);
    for (let i = 0; i <= to / spacing - 0.5 - first; i++) {
      writer.moveTo((first + i + 0.5) * spacing, y);
      writer.lineTo(writer.x, y);
    }
  }
}

/** A line goes to one end of a run, and then to the other end of a run that lies under that. */
function writeScribble(writer: StreamWriter, runs: readonly Run[], spacing: number): void {
  const below = new Map<Run, Run>();
  const taken = new Set<Run>();
  let next = 0;
  for (const run of runs) {
    while (
      next < runs.length &&
      (runs[next].row <= run.row || (runs[next].row === run.row + 1 && runs[next].to <= run.from))
    )
      next++;
    if (runs[next]?.row !== run.row + 1 || runs[next].from >= run.to) continue;
    below.set(run, runs[next]);
    taken.add(runs[next++]);
  }
  // It turns a little short of the boundary, so as not to touch that.
  const endOf = ({ from, to }: Run, isRight: boolean): number =>
    (isRight ? to : from) + ((isRight ? -1 : 1) * Math.min(spacing, to - from)) / 8;
  for (const first of runs.filter((run) => !taken.has(run))) {
    writer.moveTo(endOf(first, false), first.y);
    for (let run: Run | undefined = first, isRight = true; run; run = below.get(run), isRight = !isRight)
      writer.lineTo(endOf(run, isRight), run.y);
  }
}

/** Open enough to read as lines rather than grey, unless too few would then cross the shape. */
function suitedSpacing(path: Path, width: number): number {
  const box = path.bounds();
  return clamp(Math.max(box.width, box.height) / LEGIBLE_LINES, LEAST_SPACING * width, MOST_SPACING * width);
}
