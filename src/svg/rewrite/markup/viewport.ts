// Keeps percentages meaning what they did, when the viewBox changes.

import { parseDimension } from '../../style/values/math.js';
import { isDescription } from '../../tree/features/elements.js';
import type { Tree } from '../../tree/tree.js';
import type { XmlElement } from '../../xml/element.js';
import { Definitions } from './definitions.js';
import type { Editor } from './editor.js';

/** Where a percentage refers to the viewport. */
const LENGTH =
  /^(?:[cdfr]?[xy][12]?|f?r|width|height|marker(?:Width|Height)|ref[XY]|startOffset|textLength|stroke-(?:width|dash.*)|transform|translate|clip-path|--.*)$/;

/** Puts the content in a viewport of the old size, if anything refers to that. */
export function keepViewport(editor: Editor, { viewport }: Tree): void {
  const { root } = editor.file;
  if (!root.descendants().some(dependsOnViewport)) return;
  const { width, height } = viewport.lengths.viewport;
  const inner = root.create('svg', { width: String(width), height: String(height) });
  editor.set(inner, 'overflow', 'visible');
  wrapContent(root, inner);
}

/** The root's clip is measured in pixels from its corner, so it moves onto the content before the viewBox changes. */
export function keepRootClip(editor: Editor, { root: { clip } }: Tree): void {
  if (!clip?.isKnown) return;
  const { root } = editor.file;
  const group = root.create('g');
  wrapContent(root, group);
  const region = clip.region();
  editor.set(group, 'clip-path', new Definitions(editor).addClip(String(region), region.fillRule));
  editor.set(root, 'clip-path', undefined);
}

/** Moves all that the root draws into a wrapper. */
export function wrapContent(root: XmlElement, wrapper: XmlElement): void {
  for (const child of root.children.splice(0)) {
    if (typeof child === 'string') wrapper.children.push(child);
    else (child.isSvg && !isDescription(child) && child.tag !== 'metadata' ? wrapper : root).append(child);
  }
  root.append(wrapper);
}

/** Gives the root another width or height, if it has one that is no percentage. */
export function changeSize(
  editor: Editor,
  name: 'width' | 'height',
  change: (value: number, unit: string) => string,
): void {
  const { root } = editor.file;
  const [attribute, property] = [root.getAttribute(name), root.declared.get(name)].map((text) => {
    const size = parseDimension(text ?? '');
    return size && size.unit !== '%' ? change(size.value, size.unit) : undefined;
  });
  if (property) editor.set(root, name, property);
  else if (attribute) root.setAttribute(name, attribute);
}

function dependsOnViewport(element: XmlElement): boolean {
  const { tag, attributes, declared, parent } = element;
  if (!parent) return [...declared].some(([name, value]) => /^(?:stroke-|--)/.test(name) && value.includes('%'));
  const lacks = (...names: string[]): boolean => names.some((name) => element.getAttribute(name) === null);
  if (/Gradient$|^(?:pattern|mask|filter)$/.test(tag)) {
    if (!element.href && !Object.values(attributes).includes('userSpaceOnUse')) return false;
    const needed = { linearGradient: ['x2'], radialGradient: ['cx', 'cy', 'r'] }[tag] ?? ['x', 'y', 'width', 'height'];
    if (tag !== 'pattern' && lacks(...needed)) return true;
  }
  if (declared.get('clip-path')?.includes('view-box')) return true;
  if (declared.has('transform-origin') || (/^(?:svg|symbol)$/.test(tag) && lacks('width', 'height'))) return true;
  return [...Object.entries(attributes), ...declared].some(([name, value]) => LENGTH.test(name) && value.includes('%'));
}
