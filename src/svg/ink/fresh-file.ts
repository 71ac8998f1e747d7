// Writes a file of only paths, and the gradients that they need.

import type { Matrix, Rect } from 'pathwright';
import { viewBoxText } from '../geometry/framing.js';
import { compose } from '../geometry/matrices.js';
import { matrixText, numberText, pathData } from '../geometry/numbers.js';
import { moved } from '../geometry/paths.js';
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
  /** From the inks' units to those that are written, which the rest is in. */
  readonly matrix: Matrix;
  readonly viewBox: Rect | undefined;
  readonly size: SvgSize | undefined;
  readonly tolerance: number;
  readonly precision: number | undefined;
}

const OPACITY_DIGITS = 4;

export function freshFile(source: XmlFile, { inks, matrix, viewBox, size, tolerance, precision }: Sheet): string {
  const root = new XmlElement('svg', { xmlns: SVG_NAMESPACE }, new Map([['', SVG_NAMESPACE]]), source.root);
  root.setAttribute('viewBox', viewBox && viewBoxText(viewBox));
  for (const name of ['width', 'height'] as const) {
    const share = source.root.getAttribute(name)?.match(/^[\d.]+%$/)?.[0];
    root.setAttribute(name, size ? numberText(size[name]) + (size.unit === 'px' ? '' : size.unit) : share);
  }
  root.setAttribute('preserveAspectRatio', source.root.getAttribute('preserveAspectRatio') ?? undefined);
  const title = source.root.elements.find(({ tag }) => tag === 'title');
  if (title) root.append(root.create('title')).children.push(escaped(textOf(source, title)));

  const gradients = new Map<Gradient, string>();
  for (const { gradient } of inks.map(({ swatch }) => swatch))
    if (gradient && !gradients.has(gradient)) gradients.set(gradient, addGradient(root, gradient, matrix));
  for (const ink of inks) {
    const { text, color, gradient } = ink.swatch;
    // A link that is no gradient is a pattern that was too large to expand.
    const fill = gradient ? `url(#${gradients.get(gradient)})` : parseReference(text) ? hexOf(color) : text;
    const d = pathData(moved(ink.path, matrix), tolerance, 1, precision, true);
    if (!d && inks.length > 1) continue;
    const path = root.append(root.create('path', { d, fill }));
    path.setAttribute('fill-opacity', opacityText(paintOpacity(ink)));
  }
  return serialize({ prolog: '', root, epilog: '\n' });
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
