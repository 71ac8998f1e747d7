// Where elements lie. A Layout serves one query, so nothing in it outlives a change to the document.
import { Matrix, type Path, Rect, type RectLike, strokeBounds } from 'pathwright';
import { outOfRange } from '../../geom/check.js';
import { enclose, transformBox } from '../../svg/geometry/boxes.js';
import { IDENTITY, stretchOf } from '../../svg/geometry/matrices.js';
import { INITIAL_STYLE, Style } from '../../svg/style/computed/computed.js';
import { elementTransform } from '../../svg/style/computed/transform.js';
import { Lengths } from '../../svg/style/values/length.js';
import { geometryText, SHAPES, shapePath } from '../../svg/tree/features/shape-path.js';
import { strokeStyleOf } from '../../svg/tree/features/stroke-style.js';
import { type NestedViewport, nestedViewport, viewportIn } from '../../svg/tree/features/viewport.js';
import { outerFrame, ownFrame, pageLengths } from './frames.js';
import type { TextMeasurer, TextMeasures } from './text.js';
import { CONTAINERS, drawnChildren, FRAMES, inheritsFrom, isSvg, referencedBy, svgParent, TEXTS } from './tree.js';

/** An element where it is drawn: in its own place, or through a `use`. */
export interface Placed {
  readonly element: Element;
  readonly parent: Placed | undefined;
  readonly style: Style;
  /** For the element's own lengths. */
  readonly lengths: Lengths;
  /** What an svg or a symbol sets up for its content. */
  readonly viewport: NestedViewport | undefined;
}

export interface LayoutOptions {
  /** The declarations that win the cascade on an element. */
  declaredOn(element: Element): ReadonlyMap<string, string>;
  tolerance?: number;
  textBox?(element: Element): RectLike;
  measurer?: TextMeasurer;
}

/** Nested `use` elements multiply, so one query may draw only this many elements through them. */
const MAX_USES = 100_000;

/** The last path of each element. A path keeps its index and length table, which a run of queries reuses. */
const lastPaths = new WeakMap<Element, { inputs: unknown[]; path: Path }>();

export class Layout {
  private readonly options: LayoutOptions;
  private uses = 0;

  constructor(options: LayoutOptions) {
    this.options = options;
  }

  /** The element in its own place. Styles are inherited through HTML and out of shadow roots too. */
  place(element: Element): Placed {
    const line: Element[] = [];
    for (let at: Element | undefined = element; at; at = inheritsFrom(at)) line.push(at);
    return line.reduceRight<Placed | undefined>((parent, child) => this.placeIn(parent, child), undefined) as Placed;
  }

  path({ element, style, lengths }: Placed): Path {
    const { tolerance } = this.options;
    const texts = (SHAPES.get(element.localName) ?? []).map((name) => geometryText(element, style, name));
    const { viewport, root, fontSize } = lengths;
    const sizes = [viewport.width, viewport.height, root.width, root.height, root.fontSize, fontSize];
    const inputs = [...texts, ...sizes, style.get('fill-rule'), tolerance];
    const last = lastPaths.get(element);
    if (last?.inputs.every((input, i) => input === inputs[i])) return last.path;
    const path = shapePath(element, style, lengths, { tolerance });
    lastPaths.set(element, { inputs, path });
    return path;
  }

  /** From the units of the element, or of its content, to those of its parent. */
  transform(placed: Placed): Matrix {
    const { element, style, lengths, viewport } = placed;
    // The transform of the outermost svg moves its box on the page, which jsdom does not lay out.
    if (viewport && !svgParent(element) && placed.parent?.element.localName !== 'use') return viewport.transform;
    const own = elementTransform(style, lengths, (kind) => this.referenceBox(placed, kind));
    return viewport ? own.multiply(viewport.transform) : own;
  }

  /** From the element's units to those outside `ancestor`; or, without one, to the pixels of the outermost svg. */
  transformThrough(placed: Placed, ancestor?: Element): Matrix {
    let matrix = IDENTITY;
    for (let at: Placed | undefined = placed; at; at = at.parent) {
      matrix = this.transform(at).multiply(matrix);
      if (at.element === ancestor || !svgParent(at.element)) break;
    }
    return matrix;
  }

  /** The box that getBBox gives. */
  box(placed: Placed): Rect {
    const { element, style, lengths } = placed;
    return this.drawnBox(placed) ?? ownFrame(element, style, lengths);
  }

  measures(placed: Placed, measurer: TextMeasurer): TextMeasures {
    const settingOf = (element: Element): Placed => (element === placed.element ? placed : this.place(element));
    return measurer.measure(placed.element, { declaredOn: this.options.declaredOn, settingOf });
  }

  /** A transform that is laid out by a box is left out, since that box is what is being measured. */
  private scaleOf(placed: Placed): number {
    let scale = 1;
    for (let at: Placed | undefined = placed; at && isSvg(at.element); at = at.parent)
      if (!at.style.has('transform-box')) scale *= stretchOf(this.transform(at));
    return scale || 1;
  }

  /** Undefined for an element that adds nothing to the box of its group. */
  private drawnBox(placed: Placed): Rect | undefined {
    const { element, style, lengths } = placed;
    const name = element.localName;
    if (SHAPES.has(name)) {
      const path = this.path(placed);
      return path.isEmpty ? undefined : path.bounds();
    }
    if (TEXTS.has(name)) {
      const { textBox, measurer } = this.options;
      if (textBox) return Rect.from(textBox(element));
      return measurer?.hasFonts ? this.measures(placed, measurer).box(this.scaleOf(placed)) : undefined;
    }
    if (FRAMES.has(name)) {
      const frame = ownFrame(element, style, lengths);
      return frame.isEmpty ? undefined : frame;
    }
    if (CONTAINERS.has(name)) return this.contentBox(placed, drawnChildren(element), IDENTITY);
    const target = referencedBy(element);
    if (!target || isWithin(placed, target)) return undefined;
    if (++this.uses > MAX_USES) throw outOfRange('The number of <use> copies', `at most ${MAX_USES}`, this.uses);
    const shift = new Matrix(
      1,
      0,
      0,
      1,
      lengths.x(geometryText(element, style, 'x')),
      lengths.y(geometryText(element, style, 'y')),
    );
    return this.contentBox(placed, [target], shift);
  }

  /** As in Chromium, a turned child counts with its turned box, not with the tight box of its turned outline. */
  private contentBox(parent: Placed, children: Element[], shift: Matrix): Rect | undefined {
    const boxes: Rect[] = [];
    for (const element of children) {
      const child = this.placeIn(parent, element);
      const box = child.style.get('display') === 'none' ? undefined : this.drawnBox(child);
      if (box) boxes.push(transformBox(box, shift.multiply(this.transform(child))));
    }
    return enclose(boxes);
  }

  private referenceBox(placed: Placed, kind: 'fill' | 'stroke'): Rect {
    const { element, style, lengths } = placed;
    if (kind === 'fill' || !SHAPES.has(element.localName) || style.get('stroke') === 'none') return this.box(placed);
    const path = this.path(placed);
    return strokeBounds(path, { ...strokeStyleOf(element, style, lengths, path), dash: [] });
  }

  private placeIn(parent: Placed | undefined, element: Element): Placed {
    const style = new Style(this.options.declaredOn(element), parent?.style ?? INITIAL_STYLE);
    const inherited = parent?.lengths ?? pageLengths(element, style);
    const outer = parent?.viewport ? inherited.within(parent.viewport.viewport) : inherited;
    const use = parent?.element.localName === 'use' ? parent.element : undefined;
    if (element.localName === 'svg' && !use && !svgParent(element)) {
      const viewport = viewportIn(outerFrame(element, style, outer.root), element);
      return { element, parent, style, lengths: new Lengths(viewport.viewport, style.fontSize, outer.root), viewport };
    }
    const lengths = outer.withFontSize(style.fontSize);
    const hasViewport = element.localName === 'svg' || (use && element.localName === 'symbol');
    return {
      element,
      parent,
      style,
      lengths,
      viewport: hasViewport ? nestedViewport(element, lengths, use) : undefined,
    };
  }
}

/** Whether the element is already being drawn around this place, so that to draw it again would never end. */
function isWithin(placed: Placed, element: Element): boolean {
  for (let at: Placed | undefined = placed; at; at = at.parent) if (at.element === element) return true;
  return false;
}
