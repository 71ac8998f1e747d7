// Writes a file of only paths, and the gradients that they need.

import type { Matrix, Path, Rect } from 'pathwright';
import { viewBoxText } from '../geometry/framing.js';
import { compose, stretchOf } from '../geometry/matrices.js';
import { matrixText, numberText, pathData } from '../geometry/numbers.js';
import { joinedPaths, moved } from '../geometry/paths.js';
import type { LinePen } from '../picture/picture.js';
import { type Gradient, paintOpacity } from '../picture/picture.js';
import type { Ink } from '../picture/visibility.js';
import { dependsOnPage, hexOf } from '../style/values/color.js';
import { parseReference } from '../style/values/scalars.js';
import type { SvgSize } from '../tree/root.js';
import { contentHash } from '../xml/content-hash.js';
import { SVG_NAMESPACE, XmlElement } from '../xml/element.js';
import { escaped } from '../xml/escape.js';
import { textOf, type XmlFile } from '../xml/file.js';
import { serialize } from '../xml/serialize.js';

export interface Sheet {
  readonly inks: readonly Ink[];
  /** Whether each paint gets an id. */
  readonly hasLayers: boolean;
  /** From the inks' units to those that are written, which the rest is in. */
  readonly matrix: Matrix;
  readonly viewBox: Rect | undefined;
  readonly size: SvgSize | undefined;
  readonly tolerance: number;
  readonly precision: number | undefined;
}

const OPACITY_DIGITS = 4;

/** A root with the sheet's size and the source's title. */
export function freshRoot(source: XmlFile, { viewBox, size }: Sheet): XmlElement {
  const root = new XmlElement('svg', { xmlns: SVG_NAMESPACE }, new Map([['', SVG_NAMESPACE]]), source.root);
  root.setAttribute('viewBox', viewBox && viewBoxText(viewBox));
  for (const name of ['width', 'height'] as const) {
    const share = source.root.getAttribute(name)?.match(/^[\d.]+%$/)?.[0];
    root.setAttribute(name, size ? numberText(size[name]) + (size.unit === 'px' ? '' : size.unit) : share);
  }
  root.setAttribute('preserveAspectRatio', source.root.getAttribute('preserveAspectRatio') ?? undefined);
  const title = source.root.elements.find(({ tag }) => tag === 'title');
  if (title) root.append(root.create('title')).children.push(escaped(textOf(source, title)));
  return root;
}

export function freshFile(source: XmlFile, sheet: Sheet): string {
  const { inks, hasLayers, matrix, tolerance, precision } = sheet;
  const root = freshRoot(source, sheet);
  const gradients = new Map<Gradient, string>();
  for (const { gradient } of inks.map(({ swatch }) => swatch))
    if (gradient && !gradients.has(gradient)) gradients.set(gradient, addGradient(root, gradient, matrix));
  const ids = new Set<string>();
  for (const layer of layersOf(inks)) {
    const [ink] = layer;
    const { text, color, gradient } = ink.swatch;
    // A link that is no gradient is a pattern that was too large to expand.
    const paint = gradient ? `url(#${gradients.get(gradient)})` : parseReference(text) ? hexOf(color) : text;
    const dataOf = (path: Path): string => pathData(moved(path, matrix), tolerance, 1, precision, !ink.pen);
    const element = ink.pen
      ? linesElement(root, layer, paint, dataOf, stretchOf(matrix))
      : root.create('path', { d: dataOf(ink.path), fill: paint });
    if (element.getAttribute('d') === '' && inks.length > 1) continue;
    root.append(element).setAttribute(ink.pen ? 'stroke-opacity' : 'fill-opacity', opacityText(paintOpacity(ink)));
    const name = gradient ? 'gradient' : /^currentcolor$/i.test(text) ? 'current' : hexOf(color).slice(1);
    if (hasLayers) element.setAttribute('id', unusedId(`layer-${name}`, ids));
  }
  return serialize({ prolog: '', root, epilog: '\n' });
}

/** It is then taken. */
export function unusedId(name: string, taken: Set<string>): string {
  let id = name;
  for (let count = 2; taken.has(id); count++) id = `${name}-${count}`;
  taken.add(id);
  return id;
}

/** A region is a layer, and so are all the lines of one pen's color. */
function layersOf(inks: readonly Ink[]): Ink[][] {
  return groupedBy(inks, (ink, i) => (ink.pen ? `${ink.swatch.order} ${opacityText(ink.opacity)}` : i));
}

function linesElement(
  root: XmlElement,
  inks: readonly Ink[],
  stroke: string,
  dataOf: (path: Path) => string,
  scale: number,
): XmlElement {
  const group = root.create('g', { fill: 'none', stroke });
  for (const alike of groupedBy(inks, ({ pen }) =>
    JSON.stringify([numberText(pen?.width ?? 0), pen?.cap, pen?.join]),
  )) {
    const { width, cap, join } = alike[0].pen as LinePen;
    const d = dataOf(joinedPaths(alike.map(({ path }) => path)));
    const path = group.append(root.create('path', { d, 'stroke-width': numberText(width * scale) }));
    path.setAttribute('stroke-linecap', cap === 'butt' ? undefined : cap);
    path.setAttribute('stroke-linejoin', join === 'miter' ? undefined : join);
  }
  return group;
}

function groupedBy<T>(items: readonly T[], keyOf: (item: T, index: number) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const [i, item] of items.entries()) {
    const key = keyOf(item, i);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Returns its id. */
function addGradient(root: XmlElement, { server, layout, stops }: Gradient, matrix: Matrix): string {
  const element = root.append(root.create(server.element.tag, { gradientUnits: 'userSpaceOnUse' }));
  for (const [name, value] of Object.entries(layout.values)) element.setAttribute(name, numberText(value));
  element.setAttribute('gradientTransform', matrixText(compose(matrix, layout.transform)));
  element.setAttribute('spreadMethod', server.get('spreadMethod'));
  for (const { offset, text, color } of stops) {
    const stop = element.append(
      root.create('stop', { offset: numberText(offset), 'stop-color': dependsOnPage(text) ? text : hexOf(color) }),
    );
    stop.setAttribute('stop-opacity', opacityText(color.alpha));
  }
  const id = `gradient-${contentHash(element)}`;
  element.setAttribute('id', id);
  return id;
}

function opacityText(opacity: number): string | undefined {
  return opacity < 1 ? String(Number(opacity.toPrecision(OPACITY_DIGITS))) : undefined;
}
