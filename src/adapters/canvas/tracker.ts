import { type FillRule, type Matrix, type Path, PathRecorder, Rect } from 'pathwright';
import type { CanvasContext, QueryContext } from './context.js';
import { type CanvasShape, Painting } from './painting.js';
import { PATH_METHODS, readPath2D } from './path-2d.js';
import { type LineStyle, nativeRegion, pathRegion, type Region } from './regions.js';

type Listener = (...values: never[]) => void;
type RectArguments = [x: number, y: number, width: number, height: number];

const TRANSFORM_METHODS = ['translate', 'scale', 'rotate', 'transform', 'setTransform', 'resetTransform'];

/**
 * Follows the calls made on a context. Styles and transforms are read from the context itself, which has checked
 * them. Only what it will not tell is mirrored: the current path and the clips.
 */
export class Tracker {
  id: CanvasShape['id'] = undefined;
  readonly painting = new Painting();
  /** What to do after the context has run the method of each name. */
  readonly listeners = new Map<PropertyKey, Listener>();
  private readonly context: QueryContext;
  private readonly current = new PathRecorder();
  private clips: readonly Region[] = [];
  private savedClips: (readonly Region[])[] = [];

  constructor(context: CanvasContext) {
    this.context = context as QueryContext;
    const { current } = this;
    const listeners: Record<string, Listener> = {
      beginPath: (): void => {
        current.beginPath();
        this.readTransform();
      },
      save: (): void => void this.savedClips.push(this.clips),
      restore: (): void => {
        this.clips = this.savedClips.pop() ?? this.clips;
        this.readTransform();
      },
      reset: (): void => this.reset(),
      clip: (...values: unknown[]): void => {
        const region = this.outline(values)?.region ?? ((): boolean => false);
        this.clips = [...this.clips, region];
      },
      fill: (...values: unknown[]): void => this.paint('fill', values),
      stroke: (...values: unknown[]): void => this.paint('stroke', values),
      fillRect: (...rect: RectArguments): void => this.paint('fill', [rectPath(rect)]),
      strokeRect: (...rect: RectArguments): void => this.paint('stroke', [rectPath(rect)]),
      clearRect: (...rect: RectArguments): void => this.erase(rectPath(rect)),
    };
    for (const name of PATH_METHODS) listeners[name] = current[name].bind(current);
    for (const name of TRANSFORM_METHODS) listeners[name] = (): Matrix => this.readTransform();
    for (const [name, listener] of Object.entries(listeners)) this.listeners.set(name, listener);
    this.readTransform();
  }

  reset(): void {
    this.painting.clear();
    this.clips = [];
    this.savedClips = [];
    this.current.beginPath();
    this.readTransform();
  }

  private readTransform(): Matrix {
    const { a, b, c, d, e, f } = this.context.getTransform();
    this.current.setTransform(a, b, c, d, e, f);
    return this.current.getTransform();
  }

  private paint(part: CanvasShape['part'], values: unknown[]): void {
    const { context, id, clips } = this;
    const stroke = part === 'stroke' ? lineStyleOf(context) : undefined;
    const outline = this.outline(values, stroke);
    if (!outline) return;
    const { path, transform, region } = outline;
    const paint = stroke ? context.strokeStyle : context.fillStyle;
    const shape = Object.freeze({
      id,
      part,
      path,
      transform,
      paint,
      opacity: context.globalAlpha,
      strokeStyle: stroke,
    });
    this.painting.add({ shape, region, clips });
  }

  private erase(rect: Path): void {
    const outline = this.outline([rect]);
    if (!outline) return;
    const { width, height } = this.context.canvas;
    const { clips } = this;
    if (clips.length === 0 && rect.transform(outline.transform).containsRect(innerPixels(width, height)))
      this.painting.clear();
    else this.painting.add({ region: outline.region, clips });
  }

  /** What the arguments of fill, stroke or clip stand for; or nothing, if they cover nothing. */
  private outline(
    values: unknown[],
    stroke?: LineStyle,
  ): { path: Path | undefined; transform: Matrix; region: Region } | undefined {
    const transform = this.readTransform();
    if (!transform.isInvertible) return undefined;
    const [given] = values;
    const fillRule: FillRule = values.includes('evenodd') ? 'evenodd' : 'nonzero';
    const isPath2D = typeof given === 'object' && given !== null;
    const path = (isPath2D ? readPath2D(given) : this.currentPath(transform))?.withFillRule(fillRule);
    if (path && isPoint(path)) return undefined;
    const region = path
      ? pathRegion(path, transform, stroke)
      : nativeRegion(this.context, given as object, transform, fillRule, stroke);
    return { path, transform, region };
  }

  /** Points are fixed on the canvas as they are added, but the pen is shaped by the transform at the end. */
  private currentPath(transform: Matrix): Path {
    const path = this.current.toPath();
    return transform.isIdentity ? path : path.transform(transform.inverse());
  }
}

/** Unlike SVG, Canvas gives no caps to a path that never leaves one point. */
function isPoint(path: Path): boolean {
  const { width, height } = path.bounds();
  return width === 0 && height === 0;
}

function rectPath(rect: RectArguments): Path {
  const recorder = new PathRecorder();
  recorder.rect(...rect);
  return recorder.toPath();
}

/** The canvas less half a pixel all round, since `clearRect(0, 0, width / ratio, …)` may fall short by rounding. */
function innerPixels(width: number, height: number): Rect {
  return new Rect(0.5, 0.5, width - 1, height - 1);
}

function lineStyleOf(context: CanvasContext): LineStyle {
  return Object.freeze({
    width: context.lineWidth,
    cap: context.lineCap,
    join: context.lineJoin,
    // Canvas allows a limit under 1, which bevels every join, as 1 does.
    miterLimit: Math.max(1, context.miterLimit),
    dash: Object.freeze(context.getLineDash()),
    dashOffset: context.lineDashOffset,
  });
}
