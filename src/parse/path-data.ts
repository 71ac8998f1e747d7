import { checkCallback, checkFillRule, checkOptions, positive, wrongType } from '../geom/check.js';
import { ARC_TOLERANCE, writeEndpointArc } from '../geom/curve/arcs.js';
import { Path } from '../geom/path.js';
import { streamFrom } from '../geom/stream/spare-writer.js';
import type { StreamWriter } from '../geom/stream/stream.js';
import type { FillOptions } from '../geom/types.js';
import { LOWER_CASE_BIT, Scanner } from './scanner.js';
import { PathSyntaxError } from './syntax-error.js';

export interface ParseOptions extends FillOptions {
  /** How far the cubics that stand for an arc may stray from it, in path units. Default 0.01. */
  tolerance?: number;
  /** Receives a syntax error in place of its being thrown. The result is then the path up to the error. */
  onError?: (error: PathSyntaxError) => void;
  /**
   * The standard leaves out an arc that ends where it starts, but where one opens a subpath, browsers draw its caps.
   * @internal
   */
  keepsDots?: boolean;
}

const A = 97;
const C = 99;
const H = 104;
const L = 108;
const M = 109;
const Q = 113;
const S = 115;
const T = 116;
const V = 118;
const Z = 122;

/** Reads SVG path data. Throws `PathSyntaxError` on bad data, unless `onError` is given. */
export function parsePath(d: string, options: ParseOptions = {}): Path {
  if (typeof d !== 'string') throw wrongType('d', 'a string of path data', d);
  const { fillRule, tolerance = ARC_TOLERANCE, onError, keepsDots = false } = checkOptions(options);
  const rule = checkFillRule(fillRule);
  positive('tolerance', tolerance);
  checkCallback('onError', onError);

  let fault: PathSyntaxError | undefined;
  const stream = streamFrom((writer) => {
    try {
      readCommands(new Scanner(d), writer, tolerance, keepsDots);
    } catch (error) {
      if (!onError || !(error instanceof PathSyntaxError)) throw error;
      fault = error;
    }
  });
  if (fault) onError?.(fault);
  return Path.fromStream(stream, rule);
}

function readCommands(scanner: Scanner, writer: StreamWriter, tolerance: number, keepsDots: boolean): void {
  let command = 0;
  let relative = false;
  // The last control point, for S and T to mirror.
  let controlX = 0;
  let controlY = 0;
  if (scanner.ahead >= 0 && (scanner.ahead | LOWER_CASE_BIT) !== M) throw scanner.error('M or m to start the path');

  for (let code = scanner.ahead; code >= 0; code = scanner.ahead) {
    const { offset } = scanner;
    const { x, y, verbCount, coordCount } = writer;
    const previous = command;
    if (command !== Z && scanner.atNumber()) {
      if (command === M) command = L;
    } else {
      command = code | LOWER_CASE_BIT;
      relative = code === command;
      scanner.advance(1);
    }
    const originX = relative ? x : 0;
    const originY = relative ? y : 0;

    switch (command) {
      case C:
      case S: {
        const mirrors = previous === C || previous === S;
        const x1 = command === C ? originX + scanner.number() : mirrors ? 2 * x - controlX : x;
        const y1 = command === C ? originY + scanner.number() : mirrors ? 2 * y - controlY : y;
        controlX = originX + scanner.number();
        controlY = originY + scanner.number();
        writer.cubicTo(x1, y1, controlX, controlY, originX + scanner.number(), originY + scanner.number());
        break;
      }
      case L:
        writer.lineTo(originX + scanner.number(), originY + scanner.number());
        break;
      case H:
        writer.lineTo(originX + scanner.number(), y);
        break;
      case V:
        writer.lineTo(x, originY + scanner.number());
        break;
      case M:
        writer.moveTo(originX + scanner.number(), originY + scanner.number());
        break;
      case Q:
      case T: {
        const mirrors = previous === Q || previous === T;
        controlX = command === Q ? originX + scanner.number() : mirrors ? 2 * x - controlX : x;
        controlY = command === Q ? originY + scanner.number() : mirrors ? 2 * y - controlY : y;
        writer.quadTo(controlX, controlY, originX + scanner.number(), originY + scanner.number());
        break;
      }
      case A:
        writeEndpointArc(
          writer,
          scanner.number(),
          scanner.number(),
          scanner.number(),
          scanner.flag(),
          scanner.flag(),
          originX + scanner.number(),
          originY + scanner.number(),
          tolerance,
        );
        if (keepsDots && previous === M && writer.verbCount === verbCount) writer.lineTo(x, y);
        break;
      case Z:
        writer.close();
        break;
      default:
        throw scanner.error('a path command', offset);
    }
    if (!writer.isFiniteFrom(coordCount)) {
      writer.truncate(verbCount);
      throw scanner.error('a segment whose coordinates stay finite', offset);
    }
  }
  if (scanner.afterComma) throw scanner.error('a number');
}
