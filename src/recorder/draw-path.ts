import { wrongType } from '../geom/check.js';
import { CUBIC, coordCount, LINE, MOVE, QUAD } from '../geom/stream/stream.js';
import { type PathLike, toPath } from '../parse/to-path.js';

/** What a Canvas context, a Path2D, a d3 path and a PathRecorder have in common. */
export interface PathContext {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

/** Adds the path to the context's current path. Beginning, filling and stroking are left to the caller. */
export function drawPath(path: PathLike, context: PathContext): void {
  const { verbs, coords: c } = toPath(path).geometry.stream;
  if (typeof context?.moveTo !== 'function' || typeof context.bezierCurveTo !== 'function')
    throw wrongType('context', 'a Canvas 2D context, a Path2D or a d3 path', context);
  for (let v = 0, i = 0; v < verbs.length; i += coordCount(verbs[v++])) {
    const verb = verbs[v];
    if (verb === MOVE) context.moveTo(c[i], c[i + 1]);
    else if (verb === LINE) context.lineTo(c[i], c[i + 1]);
    else if (verb === QUAD) context.quadraticCurveTo(c[i], c[i + 1], c[i + 2], c[i + 3]);
    else if (verb === CUBIC) context.bezierCurveTo(c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5]);
    else context.closePath();
  }
}
