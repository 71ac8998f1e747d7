import { wrongType } from '../geom/check.js';
import { Matrix } from '../geom/matrix.js';
import { Scanner } from './scanner.js';

const OPEN = 40;
const CLOSE = 41;

const ARGUMENT_COUNTS: Readonly<Record<string, readonly number[]>> = {
  matrix: [6],
  translate: [1, 2],
  scale: [1, 2],
  rotate: [1, 3],
  skewX: [1],
  skewY: [1],
};
const NAMES = Object.keys(ARGUMENT_COUNTS);
const IDENTITY = new Matrix();

/** Reads the value of an SVG transform attribute. Throws `PathSyntaxError` on bad text. */
export function parseTransform(text: string): Matrix {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  let matrix = IDENTITY;
  if (text.trim() === 'none') return matrix;
  const scanner = new Scanner(text);
  const isAt = (code: number): boolean => scanner.ahead === code;
  while (scanner.ahead >= 0 || scanner.afterComma) {
    const start = scanner.offset;
    const name = NAMES.find((candidate) => text.startsWith(candidate, start));
    if (!name) throw scanner.error(`one of ${NAMES.join(', ')}`);
    scanner.advance(name.length);
    if (!isAt(OPEN)) throw scanner.error('"("');
    scanner.advance(1);
    const values: number[] = [];
    while (scanner.atNumber() || scanner.afterComma) values.push(scanner.number());
    if (!isAt(CLOSE)) throw scanner.error('a number or ")"');
    const counts = ARGUMENT_COUNTS[name];
    if (!counts.includes(values.length)) throw scanner.error(`${counts.join(' or ')} numbers in ${name}()`);
    scanner.skipSeparator(scanner.offset + 1);
    try {
      matrix = applied(matrix, name, values);
    } catch {
      throw scanner.error('a transform that stays finite', start);
    }
  }
  return matrix;
}

function applied(matrix: Matrix, name: string, [a, b, c, d, e, f]: number[]): Matrix {
  if (name === 'translate') return matrix.translate(a, b);
  if (name === 'scale') return matrix.scale(a, b);
  if (name === 'rotate') return matrix.rotate(a, { x: b ?? 0, y: c ?? 0 });
  if (name === 'skewX') return matrix.skewX(a);
  if (name === 'skewY') return matrix.skewY(a);
  return matrix.multiply({ a, b, c, d, e, f });
}
