// Where markers go: the points between a path's commands, and the way the path runs there.
import type { Path, PointLike, Segment } from 'pathwright';

export interface Vertex extends PointLike {
  /** In degrees. */
  readonly angle: number;
}

/** One command: where it ends, and the directions in which it sets out and arrives, if it goes anywhere. */
interface Step extends PointLike {
  readonly type: Segment['type'];
  readonly leaving: number | undefined;
  readonly arriving: number | undefined;
}

/** The looks ahead keep one number from being read as two. */
const NUMBER = '[\\s,]*([+-]?(?:\\d*\\.\\d+|\\d+(?!\\.\\d))(?:e[+-]?\\d+)?)(?!\\d)';
const FLAG = '[\\s,]*[01]';
const COMMAND = /([a-df-z])([^a-df-z]*)/gi;
/** One set of each command's arguments. */
const ARGUMENTS = new Map(
  Object.entries({ h: 1, v: 1, m: 2, l: 2, t: 2, s: 4, q: 4, c: 6, a: 3 }).map(([letter, count]) => [
    letter,
    new RegExp(NUMBER.repeat(count) + (letter === 'a' ? FLAG + FLAG + NUMBER + NUMBER : ''), 'giy'),
  ]),
);

/** `data` is the path's source, if it has one. */
export function verticesOf(path: Path, data: string | null): Vertex[] {
  const steps = data ? asWritten(stepsOf(path), data) : stepsOf(path);
  const vertices: Vertex[] = [];
  let first = 0;
  for (const [i, { type, x, y, arriving = 0 }] of steps.entries()) {
    if (type === 'moveTo') first = i;
    const next: Step | undefined = steps[i + 1];
    const isEnd = !next || next.type === 'moveTo';
    const leaving = (type === 'close' ? steps[first + 1] : next)?.leaving ?? 0;
    let angle = bisect(arriving, leaving);
    if (type === 'moveTo' && !isEnd) angle = leaving;
    else if (isEnd && type !== 'close') angle = arriving;
    vertices.push({ x, y, angle });
    // The two ends of a closed subpath are one corner.
    if (type === 'close') vertices[first] = vertices[i];
  }
  return vertices;
}

function bisect(from: number, to: number): number {
  return (from + to + (from - to > 180 || from - to <= -180 ? 360 : 0)) / 2;
}

function stepsOf(path: Path): Step[] {
  const steps: Step[] = [];
  let start: PointLike = { x: 0, y: 0 };
  for (const segment of path) {
    const { x, y } = segment.type === 'close' ? start : segment;
    const points: PointLike[] = [steps[steps.length - 1] ?? start];
    if ('x1' in segment) points.push({ x: segment.x1, y: segment.y1 });
    if ('x2' in segment) points.push({ x: segment.x2, y: segment.y2 });
    points.push({ x, y });
    const [from] = points;
    const ahead = points.find((point) => point.x !== from.x || point.y !== from.y);
    const behind = points.reverse().find((point) => point.x !== x || point.y !== y);
    const [leaving, arriving] = [ahead && angleOf(from, ahead), behind && angleOf(behind, { x, y })];
    steps.push({ type: segment.type, x, y, leaving, arriving });
    if (segment.type === 'moveTo') start = segment;
  }
  return steps;
}

/** In single precision, as in Chromium, since rounding decides which way a marker points where a path turns back. */
function angleOf(from: PointLike, to: PointLike): number {
  return Math.fround(Math.fround(Math.atan2(to.y - from.y, to.x - from.x)) * Math.fround(180 / Math.fround(Math.PI)));
}

/**
 * One step for each command. A path has several curves for an arc, nothing for a second close or for an arc that
 * goes nowhere, and a move of its own after a close.
 */
function asWritten(steps: Step[], data: string): Step[] {
  const written: Step[] = [];
  let at = 0;
  let first = 0;
  for (const [letter, values] of commandsOf(data)) {
    const { x = 0, y = 0 } = written[written.length - 1] ?? {};
    const still = { x, y, leaving: undefined, arriving: undefined };
    if (letter === 'Z') {
      const close: Step = steps[at]?.type === 'close' ? steps[at++] : { ...still, type: 'close' };
      // A close that has no way to go runs as the subpath set out.
      const heading = close.leaving ?? written[first + 1]?.leaving;
      written.push({ ...close, leaving: heading, arriving: heading });
      continue;
    }
    const isArc = letter === 'a' || letter === 'A';
    const end = isArc && { x: values[3] + (letter === 'a' ? x : 0), y: values[4] + (letter === 'a' ? y : 0) };
    if (end && end.x === x && end.y === y) {
      written.push({ ...still, type: 'lineTo' });
      continue;
    }
    if (letter === 'M') first = written.length;
    else if (steps[at]?.type === 'moveTo') at++;
    const leaving = steps[at]?.leaving;
    while (end && at < steps.length && (steps[at].x !== end.x || steps[at].y !== end.y)) at++;
    if (at >= steps.length) break;
    written.push({ ...steps[at++], leaving });
  }
  return written;
}

/** Each command with its numbers, up to the first fault. Moves and closes have capital letters. */
function* commandsOf(data: string): Generator<[letter: string, values: number[]]> {
  for (const [, letter, text] of data.matchAll(COMMAND)) {
    const name = letter.toLowerCase();
    const pattern = ARGUMENTS.get(name);
    let read = 0;
    if (name === 'z') yield ['Z', []];
    else if (pattern)
      for (const [whole, ...values] of text.matchAll(pattern)) {
        yield [name !== 'm' ? letter : read ? 'L' : 'M', values.map(Number)];
        read += whole.length;
      }
    if ((name !== 'z' && read === 0) || /[^\s,]/.test(text.slice(read))) return;
  }
}
