import { type MatrixLike, parseTransform } from 'pathwright';
import { wrongType } from '../../geom/check.js';
import { isTransformList } from '../../svg/style/properties/transform-grammars.js';
import { SVGTransform, transformFrom } from './matrix.js';
import { exceptionOf } from './tree.js';

/** An element's `transform.baseVal`. It follows the attribute, and writes each change to it. */
export class SVGTransformList {
  private readonly element: Element;
  private known: { text: string | null; items: SVGTransform[] } = { text: null, items: [] };
  [index: number]: SVGTransform;

  constructor(element: Element) {
    this.element = element;
  }

  get numberOfItems(): number {
    return this.items.length;
  }

  get length(): number {
    return this.items.length;
  }

  [Symbol.iterator](): Iterator<SVGTransform> {
    return this.items.values();
  }

  getItem(index: number): SVGTransform {
    const item = this.items[index];
    if (!item) throw exceptionOf(this.element, `The transform list has no item at ${index}`, 'IndexSizeError');
    return item;
  }

  clear(): void {
    this.splice(0, Infinity);
  }

  initialize(item: SVGTransform): SVGTransform {
    return this.splice(0, Infinity, item);
  }

  appendItem(item: SVGTransform): SVGTransform {
    return this.splice(Infinity, 0, item);
  }

  insertItemBefore(item: SVGTransform, index: number): SVGTransform {
    return this.splice(index, 0, item);
  }

  replaceItem(item: SVGTransform, index: number): SVGTransform {
    this.getItem(index);
    return this.splice(index, 1, item);
  }

  removeItem(index: number): SVGTransform {
    const item = this.getItem(index);
    this.splice(index, 1);
    return item;
  }

  createSVGTransformFromMatrix(matrix: MatrixLike): SVGTransform {
    return transformFrom(matrix);
  }

  consolidate(): SVGTransform | null {
    return this.length > 0 ? this.initialize(transformFrom(parseTransform(this.items.join(' ')))) : null;
  }

  /** Reads the attribute anew, if it has changed. */
  refresh(): this {
    const text = this.element.getAttribute('transform');
    if (text !== this.known.text) {
      const functions = text && isTransformList(text) ? (text.match(/\w+\s*\([^)]*\)/g) ?? []) : [];
      this.keep(
        text,
        functions.map((each) => new SVGTransform(each)),
      );
    }
    return this;
  }

  private get items(): SVGTransform[] {
    return this.refresh().known.items;
  }

  private splice(start: number, count: number, ...added: SVGTransform[]): SVGTransform {
    if (!added.every((item) => item instanceof SVGTransform))
      throw wrongType('item', 'a transform from createSVGTransform', added[0]);
    const items = [...this.items];
    items.splice(start, count, ...added);
    this.element.setAttribute('transform', items.join(' '));
    this.keep(items.join(' '), items);
    return added[0];
  }

  private keep(text: string | null, items: SVGTransform[]): void {
    for (const [i, item] of this.known.items.entries()) {
      item.onChange = undefined;
      delete this[i];
    }
    for (const [i, item] of items.entries()) {
      item.onChange = (): unknown => this.splice(0, 0);
      this[i] = item;
    }
    this.known = { text, items };
  }
}
