// Stands in for SVGMatrix and SVGTransform, which jsdom lacks.
import { Matrix, type MatrixLike, type PointLike, parseTransform } from 'pathwright';

const ENTRIES = ['a', 'b', 'c', 'd', 'e', 'f'] as const;
/** By SVGTransform's `type`. */
const KINDS = ['unknown', 'matrix', 'translate', 'scale', 'rotate', 'skewX', 'skewY'];

/** Unlike a `Matrix`, its entries can be set. */
export class SVGMatrix implements MatrixLike {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  static from(source: MatrixLike): SVGMatrix {
    const matrix = new SVGMatrix();
    for (const name of ENTRIES) matrix[name] = source[name];
    return matrix;
  }

  multiply(other: MatrixLike): SVGMatrix {
    return SVGMatrix.from(Matrix.from(this).multiply(other));
  }

  inverse(): SVGMatrix {
    if (!Matrix.from(this).isInvertible) throw new DOMException('The matrix is not invertible', 'InvalidStateError');
    return SVGMatrix.from(Matrix.from(this).inverse());
  }

  translate(x: number, y: number): SVGMatrix {
    return this.multiply(new Matrix().translate(Number(x), Number(y)));
  }

  scale(factor: number): SVGMatrix {
    return this.scaleNonUniform(factor, factor);
  }

  scaleNonUniform(x: number, y: number): SVGMatrix {
    return this.multiply(new Matrix().scale(Number(x), Number(y)));
  }

  rotate(degrees: number): SVGMatrix {
    return this.multiply(new Matrix().rotate(Number(degrees)));
  }

  rotateFromVector(x: number, y: number): SVGMatrix {
    return this.rotate((Math.atan2(y, x) * 180) / Math.PI);
  }

  flipX(): SVGMatrix {
    return this.scaleNonUniform(-1, 1);
  }

  flipY(): SVGMatrix {
    return this.scaleNonUniform(1, -1);
  }

  skewX(degrees: number): SVGMatrix {
    return this.multiply(parseTransform(`skewX(${degrees})`));
  }

  skewY(degrees: number): SVGMatrix {
    return this.multiply(parseTransform(`skewY(${degrees})`));
  }

  transformPoint(point: PointLike): PointLike {
    return Matrix.from(this).transformPoint(point);
  }
}

export class SVGTransform {
  /** Setting one of its entries changes the transform. */
  readonly matrix: SVGMatrix;
  /** The list that it is in listens here. */
  onChange: (() => void) | undefined = undefined;
  private readonly entries = new SVGMatrix();
  private text = '';

  /** `text` is one function of a transform attribute. */
  constructor(text: string = 'matrix(1 0 0 1 0 0)') {
    this.set(text);
    this.matrix = new Proxy(this.entries, {
      set: (entries, name, value): boolean => {
        this.setMatrix({ ...entries, [name]: Number(value) });
        return true;
      },
    });
  }

  get type(): number {
    return KINDS.indexOf(this.text.split(/\W/)[0]);
  }

  get angle(): number {
    return this.type >= KINDS.indexOf('rotate') ? Number.parseFloat(this.text.split('(')[1]) : 0;
  }

  setMatrix(matrix: MatrixLike): void {
    this.set(`matrix(${ENTRIES.map((name) => matrix[name]).join(' ')})`);
  }

  setTranslate(x: number, y: number): void {
    this.set(`translate(${x} ${y})`);
  }

  setScale(x: number, y: number): void {
    this.set(`scale(${x} ${y})`);
  }

  setRotate(degrees: number, x: number, y: number): void {
    this.set(x || y ? `rotate(${degrees} ${x} ${y})` : `rotate(${degrees})`);
  }

  setSkewX(degrees: number): void {
    this.set(`skewX(${degrees})`);
  }

  setSkewY(degrees: number): void {
    this.set(`skewY(${degrees})`);
  }

  toString(): string {
    return this.text;
  }

  private set(text: string): void {
    Object.assign(this.entries, SVGMatrix.from(parseTransform(text)));
    this.text = text;
    this.onChange?.();
  }
}

/** Such as `SVG_TRANSFORM_ROTATE`. */
export function transformTypes(): Record<string, number> {
  return Object.fromEntries(KINDS.map((kind, type) => [`SVG_TRANSFORM_${kind.toUpperCase()}`, type]));
}

export function transformFrom(matrix: MatrixLike): SVGTransform {
  const transform = new SVGTransform();
  transform.setMatrix(matrix);
  return transform;
}
