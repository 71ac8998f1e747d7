// How the HTML standard reads the arguments of Canvas path methods.
import { outOfRange, wrongType } from '../geom/check.js';
import { isIterable } from '../geom/stream/write-segments.js';
import type { MatrixLike, PointLike } from '../geom/types.js';

/** Like DOMMatrix2DInit: any entries, under either of their names. */
export type MatrixInit = Partial<MatrixLike & Record<'m11' | 'm12' | 'm21' | 'm22' | 'm41' | 'm42', number>>;
export type CornerRadius = number | Partial<PointLike>;

const FULL_TURN = 2 * Math.PI;

/** Canvas converts its arguments to numbers, and ignores a call in which one is not finite. */
export function allFinite(...values: number[]): boolean {
  return values.every((value) => Number.isFinite(+value));
}

/** Too few arguments are an error, where an argument that is undefined is only not finite. */
export function checkCount(method: string, count: number, least: number): void {
  if (count < least) throw wrongType(`The number of arguments to ${method}`, `${least} or more`, count);
}

/** A RangeError under the name that browsers give it. */
export function checkRadius(name: string, radius: number): void {
  if (radius < 0) throw Object.assign(outOfRange(name, '0 or more', radius), { name: 'IndexSizeError', code: 1 });
}

export function readMatrix(init: MatrixInit | null | undefined): MatrixLike {
  if (init !== undefined && typeof init !== 'object') throw wrongType('transform', 'an object like DOMMatrix', init);
  const entry = (short: keyof MatrixInit, long: keyof MatrixInit, fallback: number): number => {
    const [value, alias] = [init?.[short], init?.[long]];
    if (value !== undefined && alias !== undefined && ![+value].includes(+alias))
      throw wrongType(`transform.${long}`, `the same as transform.${short} (${value})`, alias);
    return +(value ?? alias ?? fallback);
  };
  return {
    a: entry('a', 'm11', 1),
    b: entry('b', 'm12', 0),
    c: entry('c', 'm21', 0),
    d: entry('d', 'm22', 1),
    e: entry('e', 'm41', 0),
    f: entry('f', 'm42', 0),
  };
}

/** The signed angle that an arc covers: a full turn at most. */
export function arcSweep(start: number, end: number, counterclockwise: boolean): number {
  const direction = counterclockwise ? -1 : 1;
  const ahead = (end - start) * direction;
  // As in browsers, an end that lies whole turns behind the start draws the full ellipse.
  return direction * (ahead >= FULL_TURN ? FULL_TURN : ahead >= 0 ? ahead : FULL_TURN + (ahead % FULL_TURN));
}

/** The four radii of roundRect, from its first corner on and scaled to fit; or nothing, if one is not finite. */
export function cornerRadii(
  radii: CornerRadius | Iterable<CornerRadius>,
  width: number,
  height: number,
): PointLike[] | undefined {
  const list = isIterable(radii) ? [...(radii as Iterable<CornerRadius>)] : [radii];
  if (list.length < 1 || list.length > 4) throw outOfRange('The number of radii', 'from 1 to 4', list.length);
  const given: PointLike[] = [];
  for (const radius of list) {
    const { x = 0, y = 0 } = typeof radius === 'object' ? (radius ?? {}) : { x: radius, y: radius };
    if (!allFinite(x, y)) return undefined;
    if (x < 0 || y < 0) throw outOfRange('A radius', '0 or more', Math.min(x, y));
    given.push({ x: +x, y: +y });
  }
  const [first, second = first, third = first, fourth = second] = given;
  const across = Math.max(first.x + second.x, third.x + fourth.x);
  const down = Math.max(first.y + fourth.y, second.y + third.y);
  const scale = Math.min(across > width ? width / across : 1, down > height ? height / down : 1);
  return [first, second, third, fourth].map(({ x, y }) => ({ x: x * scale, y: y * scale }));
}
