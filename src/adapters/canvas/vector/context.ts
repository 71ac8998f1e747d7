// A context that checks and keeps what a browser's does, and draws nothing. A recording round it holds the drawing.

import type { FillRule, MatrixInit } from 'pathwright';
import { type Path, PathRecorder } from 'pathwright';
import { finite, outOfRange, wrongType } from '../../../geom/check.js';
import { isIterable } from '../../../geom/stream/write-segments.js';
import { checkCount, checkRadius, readMatrix } from '../../../recorder/canvas-arguments.js';
import { lineStyleOf } from '../context.js';
import { isPath2D } from '../current-path.js';
import { Figure } from '../figure.js';
import { spacedPlainly } from '../record/arguments.js';
import { figureRegion } from '../record/regions.js';
import type { Pixels } from './checks.js';
import {
  checkFillArguments,
  checkImage,
  checkPath2D,
  checkPixels,
  domError,
  gradientFrom,
  noPixels,
  ruleOf,
} from './checks.js';
import type { TextMeasurer, TextSize } from './measure.js';
import type { DrawingState } from './state.js';
import { contextProperties } from './state.js';

/** A canvas with no pixels. Setting its size wipes it, as in a browser. */
export interface VectorCanvas {
  width: number;
  height: number;
  getContext(kind: '2d'): VectorContext;
  getContext(kind: string): VectorContext | null;
  /** Throws, for want of pixels. */
  toDataURL(): never;
}

export interface VectorGradient {
  addColorStop(offset: number, color: string): void;
}

export interface VectorPattern {
  setTransform(transform?: MatrixInit): void;
}

type RectArguments = [x: number, y: number, width: number, height: number];
type TextArguments = [text: string, x: number, y: number, maxWidth?: number];
type FillArguments = [fillRule?: FillRule] | [path: object, fillRule?: FillRule];
type State = DrawingState & { dash: readonly number[] };

const REPETITIONS = ['repeat', 'repeat-x', 'repeat-y', 'no-repeat', ''];

export interface VectorContext extends DrawingState {}

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor defines those properties from their table.
export class VectorContext extends PathRecorder {
  readonly canvas: VectorCanvas;
  private readonly measurer: TextMeasurer;
  private readonly initial: State;
  private state: State;
  private states: State[] = [];

  /** @internal */
  constructor(canvas: VectorCanvas, measurer: TextMeasurer) {
    super();
    this.canvas = canvas;
    this.measurer = measurer;
    const properties = Object.entries(contextProperties());
    this.initial = {
      ...Object.fromEntries(properties.map(([name, [value]]) => [name, value])),
      dash: [],
    } as unknown as State;
    this.state = { ...this.initial };
    for (const [name, [, read]] of properties) {
      const get = (): unknown => Reflect.get(this.state, name);
      const set = (value: unknown): boolean => Reflect.set(this.state, name, read(value) ?? get());
      Object.defineProperty(this, name, { get, set, enumerable: true, configurable: true });
    }
  }

  override save(): void {
    super.save();
    this.states.push({ ...this.state });
  }

  override restore(): void {
    super.restore();
    this.state = this.states.pop() ?? this.state;
  }

  override reset(): void {
    super.reset();
    this.states = [];
    this.state = { ...this.initial };
  }

  setLineDash(lengths: Iterable<number>): void {
    if (typeof lengths !== 'object' || !isIterable(lengths))
      throw wrongType('The dashes', 'a list of lengths', lengths);
    const dash = Array.from(lengths, Number);
    if (dash.every((length) => length >= 0 && length < Infinity))
      this.state.dash = dash.length % 2 ? [...dash, ...dash] : dash;
  }

  getLineDash(): number[] {
    return [...this.state.dash];
  }

  fill(...values: FillArguments): void {
    checkFillArguments(values);
  }

  clip(...values: FillArguments): void {
    checkFillArguments(values);
  }

  stroke(...values: [path?: object]): void {
    if (values.length > 0) checkPath2D(values[0]);
  }

  fillRect(...values: RectArguments): void {
    checkCount('fillRect', values.length, 4);
  }

  strokeRect(...values: RectArguments): void {
    checkCount('strokeRect', values.length, 4);
  }

  clearRect(...values: RectArguments): void {
    checkCount('clearRect', values.length, 4);
  }

  fillText(...values: TextArguments): void {
    checkCount('fillText', values.length, 3);
  }

  strokeText(...values: TextArguments): void {
    checkCount('strokeText', values.length, 3);
  }

  measureText(...values: [text: string]): TextSize {
    checkCount('measureText', values.length, 1);
    return this.measurer.measure(spacedPlainly(String(values[0])), this.state);
  }

  isPointInPath(
    ...values: [x: number, y: number, fillRule?: FillRule] | [path: object, x: number, y: number, fillRule?: FillRule]
  ): boolean {
    const { path, rest } = this.queried('isPointInPath', values);
    const region = path?.withFillRule(ruleOf(rest[2])).transform(this.getTransform());
    return !!region?.contains(Number(rest[0]), Number(rest[1]));
  }

  isPointInStroke(...values: [x: number, y: number] | [path: object, x: number, y: number]): boolean {
    const { path, rest } = this.queried('isPointInStroke', values);
    return (
      !!path &&
      figureRegion(Figure.of(path, this.getTransform()), lineStyleOf(this))(Number(rest[0]), Number(rest[1]), 0)
    );
  }

  createLinearGradient(...values: [x0: number, y0: number, x1: number, y1: number]): VectorGradient {
    return gradientFrom('createLinearGradient', values, 4);
  }

  createRadialGradient(
    ...values: [x0: number, y0: number, r0: number, x1: number, y1: number, r1: number]
  ): VectorGradient {
    const gradient = gradientFrom('createRadialGradient', values, 6);
    checkRadius('A radius', Math.min(values[2], values[5]));
    return gradient;
  }

  createConicGradient(...values: [startAngle: number, x: number, y: number]): VectorGradient {
    return gradientFrom('createConicGradient', values, 3);
  }

  createPattern(image: object, repetition: string | null): VectorPattern {
    checkImage(image);
    if (!REPETITIONS.includes(repetition === null ? '' : String(repetition)))
      throw domError('SyntaxError', outOfRange('repetition', 'repeat, repeat-x, repeat-y or no-repeat', repetition));
    return { setTransform: (transform): void => void readMatrix(transform) };
  }

  drawImage(image: object, ...numbers: number[]): void {
    if (![2, 4].includes(numbers.length) && numbers.length < 8)
      throw wrongType('The number of arguments to drawImage', '3, 5 or 9', numbers.length + 1);
    checkImage(image);
  }

  createImageData(...values: [width: number, height: number] | [like: Pixels]): Pixels {
    const size = values.length === 1 ? [checkPixels(values[0]).width, values[0].height] : values;
    checkCount('createImageData', size.length, 2);
    const [width, height] = size.map((length) => Math.abs(Math.trunc(finite('A size', Number(length)))));
    if (width === 0 || height === 0) throw domError('IndexSizeError', outOfRange('A size', 'more than 0', 0));
    return { width, height, data: new Uint8ClampedArray(4 * width * height) };
  }

  putImageData(pixels: Pixels, ...numbers: number[]): void {
    if (numbers.length !== 2 && numbers.length < 6)
      throw wrongType('The number of arguments to putImageData', '3 or 7', numbers.length + 1);
    checkPixels(pixels);
    for (const value of numbers.slice(0, 6)) finite('A coordinate', Number(value));
  }

  /** Throws, for want of pixels. */
  getImageData(..._: RectArguments): never {
    throw noPixels('getImageData');
  }

  drawFocusIfNeeded(): void {}

  isContextLost(): boolean {
    return false;
  }

  /** The path that a query is about, before the transform, and its other arguments. */
  private queried(method: string, values: readonly unknown[]): { path: Path | undefined; rest: readonly unknown[] } {
    checkCount(method, values.length, 2);
    const given = isPath2D(values[0]) && values.length > 2 ? checkPath2D(values[0]) : undefined;
    const transform = this.getTransform();
    const rest = values.slice(given ? 1 : 0);
    if (!transform.isInvertible) return { path: undefined, rest };
    return { path: given ? new Figure(given, transform).path : this.toPath().transform(transform.inverse()), rest };
  }
}
