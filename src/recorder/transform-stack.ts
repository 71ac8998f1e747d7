// biome-ignore-all lint/complexity/noArguments: Canvas tells a missing argument from an undefined one.

import { isFiniteMatrix } from '../geom/check.js';
import { cosine, sine } from '../geom/curve/arcs.js';
import { Matrix, product } from '../geom/matrix.js';
import type { MatrixLike } from '../geom/types.js';
import { checkCount, type MatrixInit, readMatrix } from './canvas-arguments.js';

/** The transform methods of a Canvas context. Angles are in radians, and calls with non-finite numbers are ignored. */
export class TransformStack {
  /** @internal */
  protected matrix: Matrix = new Matrix();
  private saved: Matrix[] = [];

  save(): void {
    this.saved.push(this.matrix);
  }

  restore(): void {
    this.matrix = this.saved.pop() ?? this.matrix;
  }

  /** Forgets the transform and all that was saved. */
  reset(): void {
    this.saved = [];
    this.resetTransform();
  }

  translate(x: number, y: number): void {
    checkCount('translate', arguments.length, 2);
    this.transform(1, 0, 0, 1, x, y);
  }

  scale(x: number, y: number): void {
    checkCount('scale', arguments.length, 2);
    this.transform(x, 0, 0, y, 0, 0);
  }

  rotate(angle: number): void {
    checkCount('rotate', arguments.length, 1);
    this.transform(cosine(angle), sine(angle), -sine(angle), cosine(angle), 0, 0);
  }

  transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    checkCount('transform', arguments.length, 6);
    this.replace(product(this.matrix, { a, b, c, d, e, f }));
  }

  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  setTransform(transform?: MatrixInit): void;
  setTransform(...values: (number | MatrixInit | undefined)[]): void {
    if (values.length <= 1) this.replace(readMatrix(values[0] as MatrixInit));
    else {
      checkCount('setTransform', values.length, 6);
      const [a, b, c, d, e, f] = values.map(Number);
      this.replace({ a, b, c, d, e, f });
    }
  }

  getTransform(): Matrix {
    return this.matrix;
  }

  resetTransform(): void {
    this.matrix = new Matrix();
  }

  private replace(matrix: MatrixLike): void {
    if (isFiniteMatrix(matrix)) this.matrix = Matrix.from(matrix);
  }
}
