// What a fill or a stroke is painted with.
import { MAX_DEPTH } from '../../limits.js';
import { parseReference } from '../../style/values/scalars.js';
import type { XmlElement } from '../../xml/element.js';
import { findById, type XmlFile } from '../../xml/file.js';
import type { Draft } from '../draft.js';
import type { Links } from '../links.js';
import type { PaintPart, TreeNode } from '../node.js';

export interface Paint {
  /** A value for a fill attribute, with currentColor and variables as written. */
  readonly text: string;
  /** The same with variables filled in. Undefined if it is a link that paints nothing. */
  readonly value: string | undefined;
  readonly server?: PaintServer;
  /** The node whose box and units lay out the server. It is another one under context-fill and context-stroke. */
  readonly owner: TreeNode;
}

/** A gradient or a pattern, with the templates that it inherits from. */
export class PaintServer {
  readonly element: XmlElement;
  readonly chain: readonly XmlElement[];

  constructor(file: XmlFile, element: XmlElement) {
    const chain: XmlElement[] = [];
    const kind = element.tag === 'pattern' ? /^pattern$/ : /Gradient$/;
    let next: XmlElement | undefined = element;
    while (next && kind.test(next.tag) && !chain.includes(next) && chain.push(next) < MAX_DEPTH)
      next = findById(file, next.href ?? '');
    this.element = element;
    this.chain = chain;
  }

  /** The start of the names of its units and transform attributes. */
  get kind(): 'pattern' | 'gradient' {
    return this.element.tag === 'pattern' ? 'pattern' : 'gradient';
  }

  get isInBoxUnits(): boolean {
    return this.get(`${this.kind}Units`) !== 'userSpaceOnUse';
  }

  get isContentInBoxUnits(): boolean {
    return this.get('patternContentUnits') === 'objectBoundingBox' && this.get('viewBox') === undefined;
  }

  get usesBox(): boolean {
    return this.isInBoxUnits || this.isContentInBoxUnits;
  }

  get(name: string): string | undefined {
    return this.chain.find((link) => link.getAttribute(name) !== null)?.attributes[name];
  }
}

const SERVERS = /^(?:linearGradient|radialGradient|pattern)$/;

/** Undefined for none. */
export function paintOf(file: XmlFile, node: TreeNode, part: PaintPart): Paint | undefined {
  const value = node.style.get(part);
  if (value === 'none') return undefined;
  const text = node.style.written(part);
  const borrowed = contextPart(value);
  if (borrowed) {
    const context = node.parent?.closest(({ kind, tag }) => kind === 'shape' || tag === 'use');
    return context ? paintOf(file, context, borrowed) : { text, value: undefined, owner: node };
  }
  const reference = value[0] === 'u' || value[0] === 'U' ? parseReference(value) : undefined;
  if (!reference) return { text, value, owner: node };
  const fallback = reference.fallback === 'none' ? undefined : reference.fallback || undefined;
  const target = findById(file, reference.url);
  if (!target || !SERVERS.test(target.tag)) return { text, value: fallback, owner: node };
  const server = new PaintServer(file, target);
  if (!server.isInBoxUnits || node.box?.isEmpty === false) return { text, value, server, owner: node };
  // A box with no area cannot lay it out.
  return fallback ? { text: fallback, value: fallback, owner: node } : undefined;
}

/** Which paint of the context a value borrows, if any. */
export function contextPart(value: string): PaintPart | undefined {
  return value.length < 12 ? undefined : (/^context-(fill|stroke)$/.exec(value.toLowerCase())?.[1] as PaintPart);
}

/** Warns of paints that lead nowhere, or cannot be moved to another shape. */
export function checkPaints(links: Links, node: Draft): void {
  for (const part of node.isInClip ? [] : (['fill', 'stroke'] as const)) {
    const value = node.style.get(part);
    const url = value.includes('(') ? parseReference(value)?.url : undefined;
    const target = url === undefined ? undefined : links.follow(node, url);
    if (!target) continue;
    if (!SERVERS.test(target.tag)) {
      links.warn(node, `has a ${part} that refers to <${target.name}>, which is no gradient or pattern`);
      continue;
    }
    const server = new PaintServer(links.file, target);
    if (server.chain.some((link) => link.dynamic))
      links.fix(node, `has an animated ${server.kind}, so it is not converted`);
    if (part === 'stroke' && node.isStroked && server.isInBoxUnits && node.box?.isEmpty)
      links.warn(node, `has no area to lay out the ${server.kind} of its stroke, so browsers do not paint that`);
  }
}
