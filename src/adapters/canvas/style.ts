// Custom strokes and fills on a context, as Java2D sets a Stroke on its graphics.

import type { PathContext, PathLike, StrokeStyle } from 'pathwright';
import { drawPath, type Path, toPath } from 'pathwright';
import { checkCallback, checkDrawn, checkNames, checkOptions } from '../../geom/check.js';
import type { FullContext } from './context.js';
import { checkContext, lineStyleOf } from './context.js';
import { CurrentPath, isPath2D } from './current-path.js';
import type { Figure, PathCall } from './figure.js';
import { toPath2D } from './path-2d.js';
import { standIn } from './stand-in.js';
import type { CanvasContext, LineStyle } from './types.js';

export interface CanvasStyle {
  /** Draws each `stroke` and `strokeRect`. Any `Stroke` fits. `style` is the context's own pen. */
  stroke?: (path: Path, style: StrokeStyle) => PathLike;
  /** Draws each `fill` and `fillRect`, such as `hatchFill()`. Return `path` to keep a fill solid. */
  fill?: (path: Path, style: StrokeStyle, shape: { stroked: boolean }) => PathLike;
  /** Hears, once, that a Path2D could not be read and was drawn plain. Default: `console.warn`. */
  onWarning?: (warning: { message: string }) => void;
}

const UNREADABLE = 'A Path2D cannot be read, so it is drawn plain. Call recordPath2D(globalThis) before it is made';

const styles = new WeakMap<object, CanvasStyle>();
/** For each canvas, what undoes the last `answerOnce`. */
const answering = new WeakMap<object, () => void>();

/** A context that draws as the given one does, but with these plugins in place of its own stroke and fill. */
export function styleCanvas<Context extends CanvasContext>(context: Context, style: CanvasStyle): Context {
  const target = checkContext(context);
  checkNames('An option’s name', checkOptions(style), ['stroke', 'fill', 'onWarning']);
  const plugins = { stroke: checkCallback('stroke', style.stroke), fill: checkCallback('fill', style.fill) };
  let warn: CanvasStyle['onWarning'] =
    checkCallback('onWarning', style.onWarning) ?? (({ message }): void => console.warn(`pathwright: ${message}`));
  const current = new CurrentPath(target);

  function draw(part: 'fill' | 'stroke', isRect: boolean, values: unknown[]): boolean {
    if (!plugins[part] || !(isRect ? values.length >= 4 : areValid(part, values))) return false;
    current.catchUp();
    current.readTransform();
    const figure = isRect ? current.rectOf(values) : current.figureOf(values);
    if (!figure) {
      warn?.({ message: UNREADABLE });
      warn = undefined;
    }
    const ink = figure && current.hasArea && inkOf(plugins, part, figure, lineStyleOf(target));
    if (ink) fillWith(target, ink, part === 'stroke' ? target.strokeStyle : target.fillStyle, current.calls);
    return !!ink;
  }

  const instead = new Map<PropertyKey, (values: unknown[]) => boolean>();
  for (const part of ['fill', 'stroke'] as const) {
    instead.set(part, (values) => draw(part, false, values));
    instead.set(`${part}Rect`, (values) => draw(part, true, values));
  }
  const onRead = (name: PropertyKey): void => {
    if (name === 'canvas') answerOnce(target.canvas, context, styled);
  };
  const styled = standIn(context, { after: current.listeners, instead, onRead });
  styles.set(styled, plugins);
  return styled;
}

/** @internal The plugins of a context that `styleCanvas` gave. */
export function styleOf(context: object): CanvasStyle | undefined {
  return styles.get(context);
}

/** @internal The region that a plugin paints. Undefined where the plain paint stays, so that no shape is lost. */
export function inkOf(style: CanvasStyle, part: 'fill' | 'stroke', figure: Figure, pen: LineStyle): Path | undefined {
  const plugin = style[part];
  if (!plugin || figure.isPoint) return undefined;
  const { path } = figure;
  const ink = toPath(checkDrawn(part, plugin(path, { ...pen, dash: [...pen.dash] }, { stroked: false })));
  return ink.bounds().isEmpty || (part === 'fill' && ink === path) ? undefined : ink;
}

/** Any others go to the context, which throws its own error. */
function areValid(part: 'fill' | 'stroke', values: readonly unknown[]): boolean {
  const [first, second] = values;
  if (isPath2D(first) && typeof (first as PathContext).bezierCurveTo !== 'function') return false;
  if (part === 'stroke') return values.length === 0 || isPath2D(first);
  return [undefined, 'nonzero', 'evenodd'].includes((isPath2D(first) ? second : first) as string);
}

/** Leaves the context's state and current path as they were. */
function fillWith(context: FullContext, ink: Path, paint: FullContext['fillStyle'], calls: readonly PathCall[]): void {
  const kinds = [globalThis.CanvasRenderingContext2D, globalThis.OffscreenCanvasRenderingContext2D];
  context.save();
  context.fillStyle = paint;
  if (globalThis.Path2D && kinds.some((kind) => kind && context instanceof kind))
    context.fill(toPath2D(ink), ink.fillRule);
  else {
    // Which Path2D class a context of another kind takes is not known, so its path is borrowed and then built again.
    context.beginPath();
    drawPath(ink, context);
    context.fill(ink.fillRule);
    rebuildPath(context, calls);
  }
  context.restore();
}

function rebuildPath(context: FullContext, calls: readonly PathCall[]): void {
  context.beginPath();
  for (const [i, { name, values, matrix: m }] of calls.entries()) {
    if (m && m !== calls[i - 1]?.matrix) context.setTransform(m.a, m.b, m.c, m.d, m.e, m.f);
    Reflect.apply(Reflect.get(context, name), context, values);
  }
}

/**
 * Chart.js and others that are handed a context go straight back to `context.canvas.getContext('2d')`, and would draw
 * unstyled. So that one call gives the styled context. After it, or the running script, the canvas is as it was.
 */
function answerOnce(canvas: HTMLCanvasElement, plain: object, styled: object): void {
  answering.get(canvas)?.();
  const { getContext } = canvas;
  if (!Object.isExtensible(canvas) || !getContext) return;
  const isOwn = Object.hasOwn(canvas, 'getContext');
  const undo = (): void => {
    if (canvas.getContext !== value) return;
    if (isOwn) canvas.getContext = getContext;
    else Reflect.deleteProperty(canvas, 'getContext');
  };
  const value = (...values: [kind: string]): unknown => {
    undo();
    const answer = canvas.getContext(...values);
    // The caller's own getContext may give a recording that wraps the styled context.
    return values[0] === '2d' && (!isOwn || answer === plain) ? styled : answer;
  };
  answering.set(canvas, undo);
  Object.defineProperty(canvas, 'getContext', { value, writable: true, configurable: true });
  Promise.resolve().then(undo);
}
