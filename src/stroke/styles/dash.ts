import { checkFlag, checkOptions } from '../../geom/check.js';
import { Path } from '../../geom/path.js';
import { rulerOf } from '../../geom/query/ruler.js';
import type { Chain } from '../../geom/stream/edges.js';
import { chainsOf, writeEdge } from '../../geom/stream/edges.js';
import type { Stream } from '../../geom/stream/stream.js';
import { StreamWriter } from '../../geom/stream/stream.js';
import type { PathLike } from '../../parse/to-path.js';
import { toPath } from '../../parse/to-path.js';
import { basicStroke } from '../basic.js';
import { checkDashCount, dashesOf } from '../stroker/dash.js';
import type { Pen, Stroke, StrokeStyle } from '../style.js';
import { fittedDashes, penOf } from '../style.js';
import type { Course } from '../toolkit/corners.js';
import { cornersOf, coursesOf } from '../toolkit/corners.js';
import { chainStroke } from './chain.js';

export interface DashEffectOptions extends Pick<StrokeStyle, 'dash' | 'dashOffset'> {
  /** Stretches the pattern along each side, so that a dash lies on each corner and end. Only a loop with no corner then takes `dashOffset`. */
  fit?: boolean;
}

/** The least turn that counts as a corner: 20°. */
const CORNER = 0.35;
/** A fitted pattern is this much short, so that rounding cannot put a last dot past the end. */
const SHORTFALL = 1 - 1e-10;

/** Cuts lines into the dashes that `basicStroke` draws, each a subpath. */
export function dashEffect(options: DashEffectOptions = {}): (path: PathLike) => Path {
  const { dash, dashOffset, fit = false } = checkOptions(options);
  const pen = penOf({ dash, dashOffset });
  checkFlag('fit', fit);
  return (source: PathLike): Path => {
    const path = toPath(source);
    if (pen.dash.length === 0) return path;
    const writer = new StreamWriter();
    const write = (stream: Stream, pattern: Pen): void => {
      for (const each of dashesOf(chainsOf(stream), pattern)) writeDash(writer, each);
    };
    if (fit) {
      checkDashCount(rulerOf(path.geometry.stream).length, pen.dash);
      for (const course of coursesOf(path)) write(course.ruler.stream, fitted(course, pen));
    } else write(path.geometry.stream, pen);
    return Path.fromStream(writer.finish());
  };
}

/** Dashes that are stretched to lie on each corner and end. By default they are 3 widths long, and 2 apart. */
export function dashedStroke(options: Omit<StrokeStyle, 'align'> = {}): Stroke {
  const line = basicStroke({ ...checkOptions(options), dash: undefined, align: 'center' });
  return chainStroke(dashEffect(fittedDashes(options)), line);
}

function writeDash(writer: StreamWriter, { edges, closed }: Chain): void {
  writer.moveTo(edges[0].curve[0], edges[0].curve[1]);
  for (const { verb, curve } of edges) writeEdge(writer, verb, curve);
  if (closed) writer.closeContour();
}

/** A pattern that spells out the whole subpath. Half of its first dash lies on each side of a corner. */
function fitted(course: Course, pen: Pen): Pen {
  const { closed } = course;
  const { length } = course.ruler;
  const [first, ...rest] = pen.dash;
  const period = rest.reduce((sum, each) => sum + each, first);
  const corners = cornersOf(course, CORNER).map(({ distance }) => distance);
  if (length === 0) return pen;
  if (closed && corners.length === 0) {
    const scale = length / (period * Math.max(1, Math.round(length / period)));
    return { ...pen, dash: pen.dash.map((each) => each * scale), dashOffset: pen.dashOffset * scale };
  }
  const stops = closed ? [...corners, corners[0] + length] : [0, ...corners, length];
  const dash = [0];
  for (let i = 1; i < stops.length; i++) {
    const side = (stops[i] - stops[i - 1]) * (closed ? 1 : SHORTFALL);
    const [head, tail] = [i === 1, i === stops.length - 1].map((isEnd) => (isEnd && !closed ? first : first / 2));
    const count = Math.max(0, Math.round((side - (head + tail - first)) / period));
    const scale = count > 0 ? side / (count * period + head + tail - first) : 0;
    // A side with no room for a gap is solid.
    dash[dash.length - 1] += count > 0 ? head * scale : side;
    for (let k = 1; k <= count; k++) for (const each of [...rest, k < count ? first : tail]) dash.push(each * scale);
  }
  if (!closed) return { ...pen, dash: [...dash, length], dashOffset: 0 };
  if (dash.length === 1) return { ...pen, dash: [2 * length, 0], dashOffset: 0 };
  const wrapped = dash.pop() as number;
  dash[0] += wrapped;
  return { ...pen, dash, dashOffset: wrapped - corners[0] };
}
