// The sets of properties and attributes that conversion makes pointless.
import type { Matrix } from 'pathwright';
import { matrixText } from '../../geometry/numbers.js';
import type { Plan } from '../../options.js';
import { TRANSFORM_PROPERTIES } from '../../style/computed/transform.js';
import { PROPERTIES } from '../../style/properties/properties.js';
import { MARKER_PROPERTIES } from '../../style/properties/shorthands.js';
import { SHAPES } from '../../tree/features/shape-path.js';
import type { XmlElement } from '../../xml/element.js';
import type { Editor } from './editor.js';

export const PEN_PROPERTIES: readonly string[] = [...PROPERTIES.keys()].filter((name) => name.startsWith('stroke-'));
const OUTLINED_PROPERTIES: readonly string[] = [
  'stroke',
  ...PEN_PROPERTIES,
  'paint-order',
  'vector-effect',
  'fill-rule',
  ...MARKER_PROPERTIES,
];

/** Inkscape would draw the old shape again from these. */
const RECIPE =
  /^(?:sodipodi:(?!insensitive$)|inkscape:(?:original|path-effect|connect|flatsided|rounded|randomized|radius))/;

export function droppedBy({ outline, flatten }: Plan): readonly string[] {
  return outline ? OUTLINED_PROPERTIES : flatten ? MARKER_PROPERTIES : [];
}

export function setTransform(editor: Editor, element: XmlElement, matrix: Matrix): void {
  if (matrix.isIdentity && element.declared.size === 0) return;
  for (const name of TRANSFORM_PROPERTIES)
    editor.set(element, name, name === 'transform' ? matrixText(matrix) : undefined);
  for (const name of ['transform-origin', 'transform-box']) editor.set(element, name, undefined);
}

export function isGeometryAttribute({ localName }: XmlElement, name: string): boolean {
  return !!SHAPES.get(localName)?.includes(name) || (name.includes(':') && RECIPE.test(name));
}

/** Makes a shape a group, or a path whose data is still to come. */
export function clearGeometry(editor: Editor, element: XmlElement, tag: 'g' | 'path'): void {
  for (const name of SHAPES.get(element.localName) ?? []) editor.set(element, name, undefined);
  element.removeAttributes((name) => !(name === 'd' && tag === 'path') && isGeometryAttribute(element, name));
  if (element.localName !== tag) element.rename(tag);
}

export function setPathData(editor: Editor, element: XmlElement, d: string): void {
  clearGeometry(editor, element, 'path');
  element.setAttribute('d', d);
}
