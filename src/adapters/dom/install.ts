import type { RectLike } from 'pathwright';
import { checkFlag, checkOptions, wrongType } from '../../geom/check.js';
import { checkFonts } from '../../text/check.js';
import type { Font } from '../../text/font.js';
import { createPath2DClass } from '../canvas/path-2d-class.js';
import { GRAPHIC_ATTRIBUTES, SVG_ATTRIBUTES } from './attributes.js';
import { vectorGetContext } from './canvas.js';
import { SVGMatrix, SVGTransform, transformFrom, transformTypes } from './matrix.js';
import { geometryMethods } from './methods.js';
import { DOMPoint } from './point.js';
import { TextMeasurer } from './text.js';
import { SVGTransformList } from './transform-list.js';
import { SVG_NAMESPACE } from './tree.js';

export interface GeometryOptions {
  /** The box of a text element, in place of the one that `fonts` give. With neither, text has no size. */
  textBox?(element: Element): RectLike;
  /** From `loadFont`, to measure text with. */
  fonts?: readonly Font[];
  /** Gives each `<canvas>` the context of `vectorCanvas`. `recordCanvas` of that context has all that was drawn on it. */
  canvas?: boolean;
}

const FACTORIES = {
  createSVGPoint: (): DOMPoint => new DOMPoint(),
  createSVGMatrix: (): SVGMatrix => new SVGMatrix(),
  createSVGTransform: (): SVGTransform => new SVGTransform(),
  createSVGTransformFromMatrix: transformFrom,
};

/**
 * Gives a jsdom window the geometry that it lacks: getBBox, getCTM, getScreenCTM, getTotalLength, getPointAtLength,
 * isPointInFill, isPointInStroke, Path2D, and the rest that d3 reads. What the window already has is left alone.
 * Returns a function that takes them away again.
 */
export function installGeometry(
  window: { document: Document; SVGElement: { prototype: SVGElement } },
  options: GeometryOptions = {},
): () => void {
  if (!window?.SVGElement?.prototype || !window.document)
    throw wrongType('window', 'a window, such as new JSDOM().window', window);
  const { textBox, canvas = false, fonts: _fonts, ...unknown } = checkOptions(options);
  for (const name of Object.keys(unknown))
    console.warn(`pathwright: installGeometry has no option ${name}, only fonts, textBox and canvas`);
  const fonts = checkFonts('fonts', options.fonts);
  if (textBox !== undefined && typeof textBox !== 'function') throw wrongType('textBox', 'a function', textBox);

  const [path, text, svg] = ['path', 'text', 'svg'].map((name) => window.document.createElementNS(SVG_NAMESPACE, name));
  const { getComputedTextLength, getSubStringLength, getNumberOfChars, getBoundingClientRect, ...methods } =
    geometryMethods(textBox, new TextMeasurer(fonts));
  const isLaidOut = 'getBBox' in path || Object.hasOwn(window.SVGElement.prototype, 'getBoundingClientRect');
  // jsdom makes every shape a plain SVGElement, so that is where the methods must go.
  const { prototype } = window.SVGElement;
  const removals = [
    ...addMissing(prototype, path, { ...asProperties(methods), ...GRAPHIC_ATTRIBUTES }),
    ...addMissing(prototype, text, asProperties({ getComputedTextLength, getSubStringLength, getNumberOfChars })),
    ...addMissing(Object.getPrototypeOf(svg), svg, { ...asProperties(FACTORIES), ...SVG_ATTRIBUTES }),
    ...addMissing(window, window, asProperties({ Path2D: createPath2DClass(), DOMPoint, ...svgClasses() })),
  ];
  if (!isLaidOut)
    removals.push(define(prototype, 'getBoundingClientRect', { value: getBoundingClientRect, writable: true }));
  // jsdom has a getContext that only reports an error. A browser and a mock have the context's class too.
  if (checkFlag('canvas', canvas) && !('CanvasRenderingContext2D' in window)) {
    const owner = Object.getPrototypeOf(window.document.createElement('canvas'));
    removals.push(define(owner, 'getContext', { value: vectorGetContext(fonts), writable: true }));
  }
  return (): void => {
    for (const remove of removals.splice(0)) remove();
  };
}

/** Libraries look for SVGAngle only to tell whether there is any SVG. */
function svgClasses(): Record<string, unknown> {
  Object.assign(SVGTransform.prototype, transformTypes());
  return {
    SVGMatrix,
    SVGTransform: Object.assign(SVGTransform, transformTypes()),
    SVGTransformList,
    SVGAngle: class SVGAngle {},
  };
}

/** Defines on `owner` what `sample` lacks. */
function addMissing(owner: object, sample: object, properties: PropertyDescriptorMap): (() => void)[] {
  const missing = Object.entries(properties).filter(([name]) => !(name in sample));
  return missing.map(([name, property]) => define(owner, name, property));
}

/** Gives a function that undoes it, unless the property has been replaced since. */
function define(owner: object, name: string, property: PropertyDescriptor): () => void {
  const before = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, { ...property, configurable: true });
  return (): void => {
    const { value, get } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
    if (value !== property.value || get !== property.get) return;
    if (before) Object.defineProperty(owner, name, before);
    else Reflect.deleteProperty(owner, name);
  };
}

function asProperties(values: Record<string, unknown>): PropertyDescriptorMap {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value, writable: true }]));
}
