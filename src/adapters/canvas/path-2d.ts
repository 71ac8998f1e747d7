import { drawPath, type Path, type PathContext, type PathLike, toPath } from 'pathwright';
import { wrongType } from '../../geom/check.js';
import { isIterable } from '../../geom/stream/write-segments.js';

/** The methods that a Path2D shares with a context. */
export const PATH_METHODS = [
  'moveTo',
  'lineTo',
  'quadraticCurveTo',
  'bezierCurveTo',
  'arc',
  'arcTo',
  'ellipse',
  'rect',
  'roundRect',
  'closePath',
] as const;

/** The DOM's Path2D where the program has DOM types. */
type GlobalPath2D = typeof globalThis extends { Path2D: { prototype: infer Instance } } ? Instance : PathContext;

/** A native Path2D cannot be read back, so the source of each one made here is kept until it is drawn on. */
const sources = new WeakMap<object, Path>();

/**
 * The path as a native Path2D, which has no fill rule: pass that to `fill`. Where there is no global Path2D, as in
 * Node, give the class of your canvas package.
 */
export function toPath2D(path: PathLike): GlobalPath2D;
export function toPath2D<Native extends PathContext>(path: PathLike, Path2D: new () => Native): Native;
export function toPath2D(path: PathLike, Native: new () => PathContext = globalThis.Path2D): PathContext {
  const source = toPath(path);
  if (typeof Native?.prototype?.bezierCurveTo !== 'function')
    throw wrongType('Path2D', 'the Path2D class, from the global scope or as the second argument', Native);
  const native = new Native();
  drawPath(source, native);
  sources.set(native, source);
  for (const name of [...PATH_METHODS, 'addPath']) {
    const method = Native.prototype[name];
    const forgetSource = (...values: unknown[]): unknown => {
      sources.delete(native);
      return method.apply(native, values);
    };
    if (method) Object.defineProperty(native, name, { value: forgetSource, writable: true, configurable: true });
  }
  return native;
}

/** The geometry of a Path2D, if it came from `toPath2D` or can be read back, as that of `installGeometry` can. */
export function readPath2D(native: object): Path | undefined {
  return sources.get(native) ?? (isIterable(native) ? toPath(native as PathLike) : undefined);
}
