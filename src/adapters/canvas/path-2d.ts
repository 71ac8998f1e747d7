// A native Path2D cannot be read back, so what goes into one is noted as it is made.

import type { MatrixInit, PathContext, PathLike } from 'pathwright';
import { drawPath, Matrix, type Path, PathRecorder, toPath } from 'pathwright';
import { checkObject, wrongType } from '../../geom/check.js';
import { isIterable } from '../../geom/stream/write-segments.js';
import { readMatrix } from '../../recorder/canvas-arguments.js';
import type { PathCall } from './figure.js';
import { Figure, PATH_METHODS, pathCall } from './figure.js';
import { createPath2DClass } from './path-2d-class.js';
import { listenTo } from './stand-in.js';

/** The DOM's Path2D where the program has DOM types. */
type GlobalPath2D = typeof globalThis extends { Path2D: { prototype: infer Instance } } ? Instance : PathContext;
type Path2DClass = new (source?: unknown) => object;

/** Node's canvas packages add methods. These only answer questions; any other may change the path in unknown ways. */
const QUERY = /^(?:constructor$|get|is|to|compute|equals)/;

const noted = new WeakMap<object, PathCall[]>();
/** The native class that each recording one extends. */
const natives = new WeakMap<object, Path2DClass>();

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
  noted.set(native, [pathCall('addPath', [source])]);
  if (!natives.has(Native)) for (const name of changersOf(Native)) listenTo(native, name, () => noted.delete(native));
  return native;
}

/**
 * Makes each Path2D that is made from now on readable by recordings and styled contexts. Where `scope` has no Path2D,
 * it gets one. Returns a function that undoes this.
 */
export function recordPath2D(scope: object = globalThis): () => void {
  checkObject('scope', scope, 'a global scope, such as window or globalThis');
  const before = Object.getOwnPropertyDescriptor(scope, 'Path2D');
  const Native: Path2DClass | undefined = Reflect.get(scope, 'Path2D');
  const value = !Native ? createPath2DClass() : isIterable(Native.prototype) ? Native : recordingClass(Native);
  Object.defineProperty(scope, 'Path2D', { value, writable: true, configurable: true });
  return (): void => {
    if (Reflect.get(scope, 'Path2D') !== value) return;
    if (before) Object.defineProperty(scope, 'Path2D', before);
    else Reflect.deleteProperty(scope, 'Path2D');
  };
}

/** @internal Undefined for a Path2D that cannot be read. */
export function callsOf(path2D: object): readonly PathCall[] | undefined {
  return noted.get(path2D) ?? (isIterable(path2D) ? [pathCall('addPath', [toPath(path2D as PathLike)])] : undefined);
}

function recordingClass(Base: Path2DClass): Path2DClass {
  const Native = natives.get(Base) ?? Base;
  class Path2D extends Native {
    constructor(...values: [source?: unknown]) {
      super(...values);
      const [source] = values;
      const calls = source instanceof Native ? callsOf(source) : callsOfText(source);
      if (calls) noted.set(this, [...calls]);
    }

    /** Those made before, or by a library that kept the class, are Path2Ds still. */
    static override [Symbol.hasInstance](value: object): boolean {
      // biome-ignore lint/complexity/noThisInStatic: it may be a subclass.
      return Object.prototype.isPrototypeOf.call((this === Path2D ? Native : this).prototype, value);
    }

    toPath(): Path {
      const calls = callsOf(this);
      if (!calls) throw new TypeError('This Path2D holds one from before recordPath2D, and so cannot be read');
      return new Figure(calls, new Matrix()).path;
    }
  }
  for (const name of changersOf(Native)) {
    function value(this: object, ...values: unknown[]): unknown {
      const result = Native.prototype[name].apply(this, values);
      const call = callFor(name, values);
      if (call) noted.get(this)?.push(call);
      else noted.delete(this);
      return result;
    }
    Object.defineProperty(Path2D.prototype, name, { value, writable: true, configurable: true });
  }
  natives.set(Path2D, Native);
  return Path2D;
}

function changersOf({ prototype }: Path2DClass): string[] {
  const names = new Set([...PATH_METHODS, 'addPath', ...Object.getOwnPropertyNames(prototype)]);
  return [...names].filter((name) => !QUERY.test(name) && typeof prototype[name] === 'function');
}

function callsOfText(data: unknown): PathCall[] {
  return data === undefined ? [] : [pathCall('addPath', [new PathRecorder(String(data)).toPath()])];
}

/** Undefined for a change that cannot be followed. */
function callFor(name: string, values: unknown[]): PathCall | undefined {
  const method = PATH_METHODS.find((each) => each === name);
  if (method) return pathCall(method, values);
  const added = name === 'addPath' ? callsOf(values[0] as object) : undefined;
  return added && pathCall('addPath', [new Figure(added, new Matrix()).path, readMatrix(values[1] as MatrixInit)]);
}
