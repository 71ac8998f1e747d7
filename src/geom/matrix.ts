import { checkMatrix, checkObject, finite, isFiniteMatrix } from './check.js';
import { cosine, sine } from './curve/arcs.js';
import type { MatrixLike, PointLike } from './types.js';

/** An immutable affine transform. As with DOMMatrix, angles are in degrees and the last operation named acts first. */
export class Matrix implements MatrixLike {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;

  constructor(a: number = 1, b: number = 0, c: number = 0, d: number = 1, e: number = 0, f: number = 0) {
    // Adding 0 turns -0 into 0.
    this.a = finite('a', a) + 0;
    this.b = finite('b', b) + 0;
    this.c = finite('c', c) + 0;
    this.d = finite('d', d) + 0;
    this.e = finite('e', e) + 0;
    this.f = finite('f', f) + 0;
    Object.freeze(this);
  }

  static from(matrix: MatrixLike): Matrix {
    const { a, b, c, d, e, f } = checkMatrix(matrix);
    return new Matrix(a, b, c, d, e, f);
  }

  get isIdentity(): boolean {
    return this.a === 1 && this.b === 0 && this.c === 0 && this.d === 1 && this.e === 0 && this.f === 0;
  }

  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  get isInvertible(): boolean {
    const isShift = this.a === 1 && this.b === 0 && this.c === 0 && this.d === 1;
    return isShift || inverseOf(this) !== undefined;
  }

  /** The transform that applies `other`, then this. */
  multiply(other: MatrixLike): Matrix {
    return Matrix.from(product(this, checkMatrix(other)));
  }

  translate(x: number, y: number = 0): Matrix {
    return this.multiply({ a: 1, b: 0, c: 0, d: 1, e: finite('x', x), f: finite('y', y) });
  }

  scale(x: number, y: number = x): Matrix {
    return this.multiply({ a: finite('x', x), b: 0, c: 0, d: finite('y', y), e: 0, f: 0 });
  }

  /** Turns clockwise on screen, about `center` or the origin. */
  rotate(degrees: number, center: PointLike = { x: 0, y: 0 }): Matrix {
    const angle = radiansOf(degrees);
    const { x, y } = checkObject('center', center, '{ x, y }');
    const turn = new Matrix(cosine(angle), sine(angle), -sine(angle), cosine(angle));
    return this.translate(finite('center.x', x), finite('center.y', y)).multiply(turn).translate(-x, -y);
  }

  skewX(degrees: number): Matrix {
    return this.multiply(new Matrix(1, 0, Math.tan(radiansOf(degrees)), 1));
  }

  skewY(degrees: number): Matrix {
    return this.multiply(new Matrix(1, Math.tan(radiansOf(degrees)), 0, 1));
  }

  /** Throws a RangeError unless `isInvertible`. */
  inverse(): Matrix {
    const inverse = inverseOf(this);
    if (!inverse) throw new RangeError(`${this} has no inverse`);
    return Matrix.from(inverse);
  }

  transformPoint(point: PointLike): PointLike {
    return applyMatrix(this, finite('point.x', point?.x), finite('point.y', point.y));
  }

  /** As an SVG transform attribute. */
  toString(): string {
    return `matrix(${this.a} ${this.b} ${this.c} ${this.d} ${this.e} ${this.f})`;
  }
}

function radiansOf(degrees: number): number {
  return ((finite('degrees', degrees) % 360) * Math.PI) / 180;
}

export function applyMatrix({ a, b, c, d, e, f }: MatrixLike, x: number, y: number): PointLike {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function product(m: MatrixLike, n: MatrixLike): MatrixLike {
  return {
    a: m.a * n.a + m.c * n.b,
    b: m.b * n.a + m.d * n.b,
    c: m.a * n.c + m.c * n.d,
    d: m.b * n.c + m.d * n.d,
    e: m.a * n.e + m.c * n.f + m.e,
    f: m.b * n.e + m.d * n.f + m.f,
  };
}

export function inverseOf({ a, b, c, d, e, f }: MatrixLike): MatrixLike | undefined {
  const k = a * d - b * c;
  const inverse = { a: d / k, b: -b / k, c: -c / k, d: a / k, e: (c * f - d * e) / k, f: (b * e - a * f) / k };
  return isFiniteMatrix(inverse) ? inverse : undefined;
}
