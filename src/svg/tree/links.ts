// Follows links between elements, and watches for cycles and explosions on the way.

import type { Position } from '../error.js';
import { SvgError } from '../error.js';
import { MAX_COPIES, MAX_DEPTH } from '../limits.js';
import { quote, refusingOverflow } from '../report.js';
import { parseReference } from '../style/values/scalars.js';
import type { XmlElement } from '../xml/element.js';
import { findById } from '../xml/file.js';
import type { Draft, TreeNode } from './node.js';
import { Settings } from './settings.js';

export class Links extends Settings {
  /** The elements that are being built, outermost first. */
  private readonly open: XmlElement[] = [];
  private readonly sizes = new Map<XmlElement, number>();
  private readonly said = new Set<string>();
  private copyDepth = 0;
  private copies = 0;

  warn(node: TreeNode, message: string): void {
    this.file.warnings.add(node.element, message);
  }

  /** For what a diagram has hundreds of. */
  warnOnce(element: XmlElement, message: string): void {
    if (!this.said.has(message)) this.file.warnings.add(element, message);
    this.said.add(message);
  }

  /** Marks a node as one that must stay as it is, and says why. */
  fix(node: Draft, reason: string): void {
    node.isFixed = true;
    this.warn(node, reason);
  }

  /** The element at a URL. One in another file is never read. */
  follow(node: Draft, url: string): XmlElement | undefined {
    const target = findById(this.file, url);
    if (target) return target;
    if (url[0] === '#' || url === '') this.warn(node, `refers to ${quote(url)}, which is not in the file`);
    else this.fix(node, `refers to ${quote(url)}, outside the file, which is never read`);
    return undefined;
  }

  /** The element that a property links to, if it is of the right kind. */
  linked(node: Draft, property: string, tag: string): XmlElement | undefined {
    const url = parseReference(node.style.get(property))?.url;
    const target = url === undefined ? undefined : this.follow(node, url);
    if (!target || target.tag === tag) return target;
    this.warn(node, `has a ${property} that refers to <${target.name}>, not to <${tag}>`);
    return undefined;
  }

  /** Whether drawing `target` here would lead back to it, which gets a warning. */
  isCycle(node: TreeNode, target: XmlElement): boolean {
    let isInside = false;
    for (let at: XmlElement | undefined = node.element; at && !isInside; at = at.parent) isInside = at === target;
    if (!isInside && !this.open.includes(target)) return false;
    this.warn(node, `refers to ${quote(`#${target.getAttribute('id')}`)} in a cycle, so that link is ignored`);
    return true;
  }

  /** Builds what is inside an element. */
  entering(element: XmlElement, build: () => void): void {
    if (this.copyDepth > 0 && ++this.copies > MAX_COPIES) throw tooManyCopies(element);
    if (this.open.push(element) > MAX_DEPTH)
      throw new SvgError(`Elements and their links nest deeper than the limit of ${MAX_DEPTH}`, element);
    refusingOverflow(element, build);
    this.open.pop();
  }

  /** Builds the first of `count` alike copies, and refuses at once if all of them would be too many. */
  repeating(element: XmlElement, count: number, build: () => void): void {
    const before = this.copies;
    build();
    if (before + count * (this.copies - before) > MAX_COPIES) throw tooManyCopies(element);
  }

  /** The same as `entering`, for what a `use` or a marker draws. */
  copying(element: XmlElement, build: () => void): void {
    if (this.copyDepth === 0 && this.copies + this.sizeOf(element) > MAX_COPIES) throw tooManyCopies(element);
    this.copyDepth++;
    build();
    this.copyDepth--;
  }

  /** Counts what a `use` would draw without drawing it, so that an explosion is refused at once. */
  private sizeOf(element: XmlElement, depth: number = 0): number {
    let size = this.sizes.get(element);
    if (size !== undefined || depth > MAX_DEPTH) return size ?? 0;
    // While it is being counted, a cycle finds it empty.
    this.sizes.set(element, 0);
    const used = element.tag === 'use' ? findById(this.file, element.href ?? '') : undefined;
    const parts = used ? [used] : /^(?:g|a|svg|symbol)$/.test(element.tag) ? element.elements : [];
    size = parts.reduce((sum, part) => sum + (part.tag === 'symbol' && !used ? 0 : this.sizeOf(part, depth + 1)), 1);
    this.sizes.set(element, size);
    return size;
  }
}

function tooManyCopies(position: Position): SvgError {
  return new SvgError(`<use> and markers draw more than the limit of ${MAX_COPIES} elements`, position);
}
