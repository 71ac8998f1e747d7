import type { RectLike } from 'pathwright';
import { Matrix, Rect } from 'pathwright';
import type { FullContext } from '../context.js';
import { lineStyleOf } from '../context.js';
import { CurrentPath, fillRuleIn, isPath2D } from '../current-path.js';
import { Figure, pathCall } from '../figure.js';
import type { Listener } from '../stand-in.js';
import type { CanvasStyle } from '../style.js';
import { styleOf } from '../style.js';
import type { CanvasShape, LineStyle } from '../types.js';
import { labelOf, placementOf, placementOfData } from './arguments.js';
import type { Clip, Mark, Shadow } from './mark.js';
import { strokePenOf } from './mark.js';
import { ERASER, operatorNamed, SOURCE_OVER } from './operators.js';
import { noteGradient, notePattern, serverOf, splitAlpha } from './paints.js';
import { Album } from './pictures.js';
import type { Region } from './regions.js';
import { nativeRegion } from './regions.js';

type Part = CanvasShape['part'];

/**
 * Follows the calls made on a context. Styles and transforms are read from the context itself, which has checked
 * them. Only what it will not tell is mirrored: the current path, the clips, gradients and patterns.
 */
export class Tracker {
  id: CanvasShape['id'] = undefined;
  /** What to do after the context has run the method of each name. */
  readonly listeners: Map<PropertyKey, Listener>;
  readonly style: CanvasStyle | undefined;
  private readonly context: FullContext;
  private readonly current: CurrentPath;
  private readonly album: Album;
  private painted: Mark[] = [];
  private clip: Clip | undefined = undefined;
  private savedClips: (Clip | undefined)[] = [];

  constructor(context: FullContext) {
    this.context = context;
    this.style = styleOf(context);
    this.album = new Album(context.canvas);
    this.current = new CurrentPath(context, (): void => {
      this.clear();
      this.clip = undefined;
      this.savedClips = [];
    });
    this.listeners = new Map(this.current.listeners);
    const listeners: Record<string, Listener> = {
      save: (): void => void this.savedClips.push(this.clip),
      restore: (): void => {
        if (this.savedClips.length > 0) this.clip = this.savedClips.pop();
        this.current.readTransform();
      },
      clip: (values): void => this.addClip(values),
      fill: (values): void => this.paintPath('fill', values),
      stroke: (values): void => this.paintPath('stroke', values),
      fillRect: (values): void => this.paintRect('fill', values),
      strokeRect: (values): void => this.paintRect('stroke', values),
      clearRect: (values): void => this.clearRect(values),
      fillText: (values): void => this.paintText('fill', values),
      strokeText: (values): void => this.paintText('stroke', values),
      drawImage: (values): void => this.paintImage(values),
      putImageData: (values): void => this.putPixels(values),
      createLinearGradient: (values, made): void => noteGradient(made as object, 'linear', values),
      createRadialGradient: (values, made): void => noteGradient(made as object, 'radial', values),
      createConicGradient: (values, made): void => noteGradient(made as object, 'conic', values),
      createPattern: ([source, repetition], made): void => {
        if (made) notePattern(made, this.album.pictureOf(source as object), repetition);
      },
    };
    for (const [name, listener] of Object.entries(listeners))
      this.listeners.set(name, (values, result): void => {
        this.current.catchUp();
        if (result || !name.startsWith('create')) listener(values, result);
      });
  }

  /** What has been painted and erased since the canvas was last wiped, from the bottom up. */
  get marks(): readonly Mark[] {
    this.current.catchUp();
    return this.painted;
  }

  clear(): void {
    this.painted = [];
    this.album.clear();
  }

  private addClip(values: unknown[]): void {
    const { current } = this;
    current.readTransform();
    const figure = current.hasArea ? current.figureOf(values) : new Figure([], new Matrix());
    this.clip = { figure, region: figure ? undefined : this.regionOf(values), outer: this.clip };
  }

  private paintPath(part: Part, values: unknown[]): void {
    const { context, current } = this;
    const paint = part === 'fill' ? context.fillStyle : context.strokeStyle;
    // Reading the transform is the dearest step, and a flat fill of the current path does not depend on it.
    const isFlat = part === 'fill' && typeof paint === 'string' && !isPath2D(values[0]) && !this.style;
    if (!isFlat || !current.hasArea) current.readTransform();
    if (!current.hasArea) return;
    const mark = this.add('shape', part, current.figureOf(values), paint);
    if (!mark.figure) mark.region = this.regionOf(values, strokePenOf(mark));
  }

  private paintRect(part: Part, values: unknown[]): void {
    if (this.canPaint()) this.add('shape', part, this.current.rectOf(values), this.context[`${part}Style`]);
  }

  private paintText(part: Part, values: unknown[]): void {
    const label = labelOf(this.context, values);
    if (label && this.canPaint()) this.add('text', part, undefined, this.context[`${part}Style`]).label = label;
  }

  private paintImage([source, ...numbers]: unknown[]): void {
    const image = placementOf(this.album, source as object, numbers.map(Number), this.context.imageSmoothingEnabled);
    if (image && this.canPaint())
      this.add('image', 'fill', rectFigure(image.to, this.current.transform), '#000').image = image;
  }

  /** Pixels take the place of what was there, whatever the context's state. */
  private putPixels([data, ...numbers]: unknown[]): void {
    const image = placementOfData(this.album, data as ImageData, numbers.map(Number));
    if (!image) return;
    const replaced = this.erasure('replaced', rectFigure(image.to, new Matrix()), undefined);
    this.painted.push(replaced, { ...replaced, kind: 'image', operator: SOURCE_OVER, image });
  }

  private clearRect(values: unknown[]): void {
    if (!this.canPaint() || this.painted.length === 0) return;
    const figure = this.current.rectOf(values);
    const { width, height } = this.context.canvas;
    // Less half a pixel all round, since `clearRect(0, 0, width / ratio, …)` may fall short by rounding.
    const all = new Rect(0.5, 0.5, width - 1, height - 1);
    if (!this.clip && figure.path.transform(figure.transform).containsRect(all)) this.clear();
    else this.painted.push(this.erasure('cleared', figure, this.clip));
  }

  private canPaint(): boolean {
    this.current.readTransform();
    return this.current.hasArea;
  }

  private add(kind: Mark['kind'], part: Part, figure: Figure | undefined, paint: unknown): Mark {
    const { context } = this;
    const { globalCompositeOperation: operation, filter } = context;
    const mark: Mark = {
      kind,
      id: this.id,
      part,
      figure,
      region: undefined,
      transform: this.current.transform,
      paint,
      server: serverOf(paint),
      opacity: context.globalAlpha,
      pen: part === 'stroke' || this.style?.fill ? lineStyleOf(context) : undefined,
      clip: this.clip,
      operator: operation === 'source-over' ? SOURCE_OVER : (operatorNamed(operation) ?? SOURCE_OVER),
      shadow: shadowOf(context),
      filter: filter === 'none' ? undefined : filter,
    };
    this.painted.push(mark);
    return mark;
  }

  private erasure(kind: Mark['kind'], figure: Figure, clip: Clip | undefined): Mark {
    const plain = { region: undefined, server: undefined, pen: undefined, shadow: undefined, filter: undefined };
    const { transform } = figure;
    return {
      ...plain,
      kind,
      id: this.id,
      part: 'fill',
      figure,
      transform,
      paint: '#000',
      opacity: 1,
      clip,
      operator: ERASER,
    };
  }

  private regionOf(values: unknown[], pen?: LineStyle): Region {
    return nativeRegion(this.context, values[0] as object, this.current.transform, fillRuleIn(values), pen);
  }
}

function rectFigure({ x, y, width, height }: RectLike, transform: Matrix): Figure {
  return new Figure([pathCall('rect', [x, y, width, height])], transform);
}

function shadowOf(context: FullContext): Shadow | undefined {
  const { shadowBlur: blur, shadowOffsetX: x, shadowOffsetY: y } = context;
  const color = blur || x || y ? context.shadowColor : undefined;
  return color && splitAlpha(color).alpha > 0 ? { color, blur, x, y } : undefined;
}
