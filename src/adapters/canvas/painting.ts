import type { Matrix, Path } from 'pathwright';
import type { LineStyle, Region } from './regions.js';

/** One call of fill, stroke, fillRect or strokeRect. */
export interface CanvasShape {
  /** The recording's `id` at the time. */
  readonly id: string | number | undefined;
  readonly part: 'fill' | 'stroke';
  /** The path before `transform`, with its fill rule. Undefined for a native Path2D, which cannot be read back. */
  readonly path: Path | undefined;
  /** From the path's coordinates to the canvas's pixels. */
  readonly transform: Matrix;
  /** The fillStyle or strokeStyle: a color, gradient or pattern. */
  readonly paint: unknown;
  /** The globalAlpha. */
  readonly opacity: number;
  /** The pen of a stroke, ready for `basicStroke` or `strokeBounds`. */
  readonly strokeStyle: LineStyle | undefined;
}

interface Layer {
  /** Absent where clearRect erased the region. */
  readonly shape?: CanvasShape;
  readonly region: Region;
  readonly clips: readonly Region[];
}

/** What has been painted on a canvas and erased from it, in order. */
export class Painting {
  private layers: Layer[] = [];

  get shapes(): CanvasShape[] {
    return this.layers.flatMap(({ shape }) => shape ?? []);
  }

  add(layer: Layer): void {
    if (layer.shape || this.layers.length > 0) this.layers.push(layer);
  }

  clear(): void {
    this.layers = [];
  }

  /** The shapes at a point, from the top down. */
  *shapesAt(x: number, y: number, tolerance: number): Generator<CanvasShape, undefined> {
    for (let i = this.layers.length - 1; i >= 0; i--) {
      const { shape, region, clips } = this.layers[i];
      const reach = shape ? tolerance : 0;
      if (!region(x, y, reach) || !clips.every((clip) => clip(x, y, reach))) continue;
      if (!shape) return;
      yield shape;
    }
  }
}
