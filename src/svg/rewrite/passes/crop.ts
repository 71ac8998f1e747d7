// Fits the viewBox to what is painted, at the same scale.
import { Rect } from 'pathwright';
import { digitsFor, numberText, sizeOf, toleranceFor } from '../../geometry/numbers.js';
import { enclose, grow, transformBox } from '../../geometry/regions.js';
import { listShapes } from '../../scene/list-shapes.js';
import { paintedBox } from '../../scene/target.js';
import { parseReference } from '../../style/color.js';
import { Lengths, NUMBER } from '../../style/length.js';
import { buildTree } from '../../tree/build.js';
import { boxTransform } from '../../tree/features/viewport.js';
import type { TreeNode } from '../../tree/node.js';
import { type Tree, warn } from '../../tree/tree.js';
import type { XmlElement } from '../../xml/element.js';
import { findById } from '../../xml/file.js';
import type { Editor } from '../markup/editor.js';

const ABSOLUTE_SIZE = new RegExp(`^\\s*(${NUMBER})([a-z]*)\\s*$`, 'i');
/** Where a percentage refers to the viewport. */
const LENGTH = /^(?:[cdfr]?[xy][12]?|f?r|width|height|stroke-(?:width|dash.*)|transform|translate|clip-path)$/;
/** A side that is this share of the last digit past a round number is on it, but for rounding. */
const SLACK = 1e-6;

export function crop(editor: Editor, padding: number, precision: number | undefined): void {
  const tree = buildTree(editor.file);
  const painted = reachOf(tree);
  if (!painted) return;
  const box = grow(painted, padding);
  const unit = 10 ** (precision ?? digitsFor(toleranceFor(sizeOf(box))));
  const [left, top] = [box.x, box.y].map((side) => Math.floor(side * unit + SLACK));
  const [right, bottom] = [box.maxX, box.maxY].map((side) => Math.ceil(side * unit - SLACK));
  const view = [left, top, right - left, bottom - top].map((value) => value / unit);
  const { root } = editor.file;
  if (root.descendants().some(dependsOnViewport)) keepViewport(editor, tree);
  const { root: size } = tree.viewport.lengths;
  const { a, d } = tree.viewport.toPixels;
  resize(editor, 'width', (view[2] * a) / size.width);
  resize(editor, 'height', (view[3] * d) / size.height);
  root.setAttribute('viewBox', view.join(' '));
  editor.commit();
}

/** Undefined, with a warning, if nothing is painted or its extent is not known. */
function reachOf(tree: Tree): Rect | undefined {
  const boxes = listShapes(tree).map(paintedBox);
  let isKnown = true;
  const visit = (node: TreeNode): void => {
    if (node.isOff) return;
    const isFiltered = node.style.get('filter') !== 'none';
    if (node.kind !== 'foreign' && !isFiltered && !node.element.dynamic?.includes('animated')) {
      for (const child of node.children) visit(child);
      return;
    }
    const box = isFiltered ? filterRegion(tree, node) : node.box;
    if (box && !box.isEmpty && !node.element.dynamic) boxes.push(transformBox(box, node.matrix));
    else {
      isKnown = false;
      warn(tree, node, 'paints an area that cannot be measured, so the file is not cropped');
    }
  };
  visit(tree.root);
  const box = enclose(boxes);
  if (isKnown && !box) warn(tree, tree.root, 'paints nothing, so it is not cropped');
  return isKnown ? box : undefined;
}

/** A filter paints nothing outside its region. */
function filterRegion({ file }: Tree, node: TreeNode): Rect | undefined {
  const reference = parseReference(node.style.get('filter'));
  const filter = reference && !reference.fallback ? findById(file, reference.url) : undefined;
  if (filter?.tag !== 'filter' || filter.href) return undefined;
  const isInBox = filter.getAttribute('filterUnits') !== 'userSpaceOnUse';
  const lengths = isInBox ? new Lengths({ width: 1, height: 1 }, node.style.fontSize) : node.lengths;
  const read = (axis: 'x' | 'y', name: string, initial: string): number =>
    lengths[axis](filter.getAttribute(name)) ?? lengths[axis](initial) ?? 0;
  const [x, y] = [read('x', 'x', '-10%'), read('y', 'y', '-10%')];
  const region = new Rect(x, y, read('x', 'width', '120%'), read('y', 'height', '120%'));
  if (!isInBox) return region;
  return node.box && !node.some(({ tag }) => tag === 'text') ? transformBox(region, boxTransform(node.box)) : undefined;
}

function dependsOnViewport(element: XmlElement): boolean {
  const { tag, attributes, declared, parent } = element;
  if (!parent) return [...declared].some(([name, value]) => name.startsWith('stroke-') && value.includes('%'));
  const lacks = (...names: string[]): boolean => names.some((name) => element.getAttribute(name) === null);
  if (/Gradient$|^(?:pattern|mask|filter)$/.test(tag)) {
    if (!element.href && !Object.values(attributes).includes('userSpaceOnUse')) return false;
    const needed = { linearGradient: ['x2'], radialGradient: ['cx', 'cy', 'r'] }[tag] ?? ['x', 'y', 'width', 'height'];
    if (tag !== 'pattern' && lacks(...needed)) return true;
  }
  if (declared.has('transform-origin') || (/^(?:svg|symbol)$/.test(tag) && lacks('width', 'height'))) return true;
  return [...Object.entries(attributes), ...declared].some(([name, value]) => LENGTH.test(name) && value.includes('%'));
}

/** Puts the content in a viewport of the old size, for percentages to refer to. */
function keepViewport(editor: Editor, tree: Tree): void {
  const { root } = editor.file;
  const { width, height } = tree.root.lengths.viewport;
  const inner = root.create('svg', { width: String(width), height: String(height) });
  editor.set(inner, 'overflow', 'visible');
  const { children } = root;
  root.children = [];
  for (const child of children) {
    if (typeof child === 'string') inner.children.push(child);
    else (child.isSvg && !/^(?:title|desc|metadata)$/.test(child.tag) ? inner : root).append(child);
  }
  root.append(inner);
}

function resize(editor: Editor, name: 'width' | 'height', factor: number): void {
  const { root } = editor.file;
  const scaled = (text: string | null | undefined): string | undefined => {
    const match = ABSOLUTE_SIZE.exec(text ?? '');
    return match && Number.isFinite(factor) ? numberText(Number(match[1]) * factor) + match[2] : undefined;
  };
  const [attribute, property] = [scaled(root.getAttribute(name)), scaled(root.declared.get(name))];
  if (property) editor.set(root, name, property);
  else if (attribute) root.setAttribute(name, attribute);
}
