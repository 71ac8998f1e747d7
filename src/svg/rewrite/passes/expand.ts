// Writes out markers, and each `use` whose content would be converted differently from its original. After this,
// every node that is to be converted has an element of its own.

import type { Matrix } from 'pathwright';
import { stretchOf } from '../../geometry/matrices.js';
import { matrixText } from '../../geometry/numbers.js';
import { PROPERTIES } from '../../style/properties/properties.js';
import { isDescription } from '../../tree/features/elements.js';
import { contextPart } from '../../tree/features/paint.js';
import { isNonScaling, showsCopies, type TreeNode } from '../../tree/node.js';
import type { XmlElement } from '../../xml/element.js';
import { findById } from '../../xml/file.js';
import type { Context, Copies } from '../context.js';
import type { Editor } from '../markup/editor.js';
import { droppedBy, setTransform } from '../markup/properties.js';

const INHERITED = [...PROPERTIES].filter(([, { inherited }]) => inherited).map(([name]) => name);
const OUTLINED = INHERITED.filter((name) => /^(?:stroke|fill-|paint-order|marker|font-size)/.test(name));

const POSITION = ['x', 'y'];
const PLACING = [...POSITION, 'width', 'height'];

type Inputs = Context<'survey' | 'definitions'>;

type Shared = Map<XmlElement, { scale: number; hasMarkers: boolean }>;

/** Markers become part of the file only when their shapes are split, so they are left out unless `isFinal` says that they will be. */
export function expandCopies(inputs: Inputs, isFinal: boolean = true): Copies {
  const { tree, plan, survey, editor } = inputs;
  const elements = new Map<TreeNode, XmlElement>();
  const elementOf = (node: TreeNode): XmlElement => elements.get(node) ?? node.element;
  const shared: Shared = new Map();
  const uses: TreeNode[] = [];
  const visit = (node: TreeNode, isCopy: boolean): void => {
    if (survey.stays(node) || (node.kind === 'shape' && !(isFinal && (plan.outline || plan.flatten)))) return;
    if (node.tag === 'use' && !mustExpand(inputs, node)) {
      share(node, shared);
      return;
    }
    if (node.tag === 'use') uses.push(node);
    for (const child of node.children) {
      if (node.kind === 'shape') elements.set(child, markerGroup(inputs, child, node));
      else if (node.tag === 'use') elements.set(child, copyOf(inputs, child));
      else if (isCopy) elements.set(child, elementOf(node).append(copyOf(inputs, child)));
      visit(child, isCopy || showsCopies(node));
    }
  };
  untieTracers(inputs);
  for (const root of tree.roots) visit(root, false);
  // Only now, since the copies had to be taken from untouched originals.
  for (const use of uses) {
    // A transform that the next pass takes off again need not be written.
    const isBaked = isFinal && plan.flatten && survey.canBake(use);
    makeGroup(editor, elementOf(use), isBaked ? undefined : use.transform, use.children.map(elementOf));
  }
  return { elementOf, shared };
}

/** Points what traces a shape at a copy, if the shape itself is going to change. */
function untieTracers({ survey, definitions }: Inputs): void {
  const links = new Map<TreeNode, string>();
  for (const tracer of survey.tracers) {
    const home = survey.homeOfLink(tracer);
    if (home?.kind !== 'shape' || survey.stays(home) || !survey.holdsChange(home)) continue;
    const id = links.get(home) ?? definitions.add(`${home.element.getAttribute('id')}-source`, home.element.copy());
    links.set(home, id);
    tracer.setAttribute(tracer.hrefName ?? 'href', `#${id}`);
  }
}

function mustExpand(inputs: Inputs, use: TreeNode): boolean {
  const { tree, survey, plan } = inputs;
  // What is not in the file may be in the page that it is put into.
  if (!findById(tree.file, use.element.href ?? '') || !(plan.outline || plan.flatten)) return false;
  if (plan.flatten) return true;
  const home = survey.homeOfLink(use.element);
  const [shown] = use.children;
  if (!home) return survey.holdsChange(use);
  if (!shown) return true;
  if (!survey.holdsChange(use) && !survey.holdsChange(home)) return use.some(hasContextPaint);
  // A selector could match the converted shapes in one place and not in the other.
  if (tree.file.rules.isContextual) return true;
  return !!use.clip?.usesBox || use.style.has('transform-box') || !convertsAlike(inputs, shown, home);
}

function convertsAlike(inputs: Inputs, copy: TreeNode, home: TreeNode): boolean {
  if (inputs.survey.stays(copy) !== inputs.survey.stays(home) || copy.children.length !== home.children.length)
    return false;
  if (copy.tag === 'use' && copy.children.length === 0) return false;
  if (copy.kind === 'shape') {
    if (hasContextPaint(copy) || isNonScaling(copy)) return false;
    if (signatureOf(copy) !== signatureOf(home)) return false;
  }
  return copy.children.every((child, i) => convertsAlike(inputs, child, home.children[i]));
}

/** All that a shape's outline depends on, besides its element. */
function signatureOf({ style, element, lengths, fill }: TreeNode): string {
  const values = OUTLINED.map((name) => style.get(name));
  const isRelative = [...values, ...Object.values(element.attributes)].some((text) => text.includes('%'));
  const { width, height } = lengths.viewport;
  const paints = [style.written('stroke'), fill?.server ? fill.text : !fill, style.get('visibility')];
  return JSON.stringify([values, paints, isRelative && [width, height]]);
}

function hasContextPaint({ kind, style }: TreeNode): boolean {
  return kind === 'shape' && !!(contextPart(style.get('fill')) ?? contextPart(style.get('stroke')));
}

function share(use: TreeNode, shared: Shared): void {
  use.each((node) => {
    if (node === use) return;
    const { scale = 0, hasMarkers = false } = shared.get(node.element) ?? {};
    shared.set(node.element, {
      scale: Math.max(scale, stretchOf(node.matrix)),
      hasMarkers: hasMarkers || node.hasMarkers,
    });
  });
}

/** The copy of what stays as it is has all its content. Any other gets its children one by one. */
function copyOf({ tree, survey }: Inputs, node: TreeNode): XmlElement {
  const { element, parent } = node;
  const copy = survey.stays(node) ? element.deepCopy() : element.copy();
  if (parent) copy.declared = tree.declaredIn(parent, element);
  if (!survey.stays(node))
    for (const child of element.children)
      if (typeof child !== 'string' && isDescription(child)) copy.append(child.deepCopy());
  if (parent?.tag !== 'use' || (node.tag !== 'svg' && node.tag !== 'symbol')) return copy;
  copy.rename('svg');
  for (const name of ['width', 'height'])
    copy.setAttribute(name, parent.element.getAttribute(name) ?? element.getAttribute(name) ?? undefined);
  return copy;
}

/** A marker inherits from where it is written, not from the shape whose group it joins. */
function markerGroup({ plan, editor, survey, definitions }: Inputs, marker: TreeNode, shape: TreeNode): XmlElement {
  const group = marker.element.create('g');
  // With no style sheet and nothing that stays as it is, these are dropped all over the file, and need not be undone here.
  const dropped = editor.file.rules.isEmpty && survey.convertsAll ? droppedBy(plan) : [];
  for (const name of INHERITED) {
    const value = marker.style.written(name);
    if (value !== shape.style.written(name) && !dropped.includes(name)) editor.set(group, name, value);
  }
  for (const [name, value] of marker.element.declared)
    if (name === 'opacity' || name.startsWith('--')) editor.set(group, name, value);
  editor.set(group, 'transform', matrixText(marker.transform));
  definitions.release(marker.element);
  return group;
}

function makeGroup(editor: Editor, element: XmlElement, transform: Matrix | undefined, content: XmlElement[]): void {
  if (transform && POSITION.some((name) => element.getAttribute(name) !== null || element.declared.has(name)))
    setTransform(editor, element, transform);
  editor.drop(element, POSITION);
  element.removeAttributes((name) => PLACING.includes(name) || element.isLink(name));
  element.rename('g');
  for (const child of content) element.append(child);
}
