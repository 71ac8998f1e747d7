// Writes one text as paths. Each of its elements becomes a group or a path and keeps its styles, so that paints are
// inherited as before.
import { type Path, PathBuilder, toPath } from 'pathwright';
import { IDENTITY, stretchOf } from '../../geometry/matrices.js';
import { pathData } from '../../geometry/numbers.js';
import { MARKER_PROPERTIES } from '../../style/properties/shorthands.js';
import { TEXT_PROPERTIES } from '../../style/properties/text-properties.js';
import { isDescription } from '../../tree/features/elements.js';
import { RUN_PAINTS } from '../../tree/features/text/nodes.js';
import type { TreeNode } from '../../tree/node.js';
import type { XmlElement } from '../../xml/element.js';
import type { Context } from '../context.js';
import { type Place, toleranceAt } from '../place.js';
import { setTransform } from './properties.js';
import { paintText } from './servers.js';

type Inputs = Context<'definitions'>;

type ElementOf = (node: TreeNode) => XmlElement;

const TEXT_ATTRIBUTE =
  /^(?:d?[xy]|rotate|textLength|lengthAdjust|startOffset|method|spacing|side|path|xml:space|font-variant|text-decoration|sodipodi:(?:role|linespacing))$/;
/** The stem of a letter is about this share of the font size. */
const STEM = 1 / 10;
/** Paths that will be written again are this much finer, so that the two roundings do not add up. */
const DRAFT_SHARE = 0.1;

export class GlyphWriter {
  private readonly inputs: Inputs;

  constructor(inputs: Inputs) {
    this.inputs = inputs;
  }

  /** The same for two nodes of one element that would be written alike. */
  signatureOf(text: TreeNode): string {
    const parts: unknown[] = [text.isInClip, hangsOnBox(text) && text.box];
    text.each((node) => {
      const { parent, element } = node;
      if (node.isGlyphs) parts.push(String(node.path), this.stylesOf(node));
      else parts.push([...(parent ? this.inputs.tree.declaredIn(parent, element) : element.declared)]);
    });
    return JSON.stringify(parts);
  }

  write(text: TreeNode, elementOf: ElementOf): void {
    const element = elementOf(text);
    const hasLinks = text.some(({ tag }) => tag === 'a');
    if (text.isInClip) this.writeClip(text, element);
    else this.writeSpan(text, elementOf, hangsOnBox(text));
    if (!text.label || text.isInClip) return;
    // What is inside an image is hidden from a screen reader, and links must not be.
    element.setAttribute('role', element.getAttribute('role') ?? (hasLinks ? 'group' : 'img'));
    element.setAttribute('aria-label', element.getAttribute('aria-label') ?? text.label);
  }

  /** A clip path takes no groups. */
  private writeClip(text: TreeNode, element: XmlElement): void {
    const builder = new PathBuilder();
    text.each(({ path, isVisible }) => isVisible && builder.add(path));
    this.clear(text, element, 'path');
    element.setAttribute('d', this.dataOf(text, builder.toPath()));
    this.inputs.editor.require(element, 'clip-rule', 'nonzero');
    this.inputs.editor.require(element, 'visibility', 'visible');
  }

  private writeSpan(span: TreeNode, elementOf: ElementOf, needsFrame: boolean): void {
    const element = elementOf(span);
    const parts = span.children.filter((child) => child.some(isWorthWriting));
    const isPath = parts.length === 1 && parts[0].isGlyphs && !needsFrame && span.tag !== 'a';
    this.clear(span, element, isPath ? 'path' : span.tag === 'a' ? 'a' : 'g');
    if (needsFrame) this.addFrame(span, element);
    for (const part of parts) {
      if (part.isGlyphs) this.writeRun(part, isPath ? element : element.append(element.create('path')));
      else {
        element.append(elementOf(part));
        this.writeSpan(part, elementOf, usesBox(part));
      }
    }
  }

  private writeRun(run: TreeNode, element: XmlElement): void {
    element.setAttribute('d', this.dataOf(run, run.path));
    for (const [name, value] of this.stylesOf(run)) this.inputs.editor.set(element, name, value);
  }

  /** The box of text reaches past its glyphs. An unpainted rectangle keeps it, for what is laid out by it. */
  private addFrame(span: TreeNode, element: XmlElement): void {
    if (!span.box) return;
    const frame = element.append(element.create('path', { d: this.dataOf(span, toPath(span.box)) }));
    for (const name of ['fill', 'stroke', ...markersOn(span)]) this.inputs.editor.set(frame, name, 'none');
  }

  /** What a path has to state, to be painted as the glyphs were. */
  private stylesOf(run: TreeNode): [name: string, value: string][] {
    const { style } = run;
    const styles = markersOn(run).map((name): [string, string] => [name, 'none']);
    if (style.get('fill-rule') !== 'nonzero') styles.push(['fill-rule', 'nonzero']);
    for (const name of [...RUN_PAINTS, 'vector-effect', 'filter', 'pointer-events'])
      if (style.has(name)) styles.push([name, style.written(name)]);
    for (const part of ['fill', 'stroke'] as const) {
      const paint = run[part];
      if (paint?.owner === run && paint.server?.usesBox)
        styles.push([part, paintText(this.inputs, paint, run, placeOf(run), run.path)]);
    }
    return styles;
  }

  private dataOf(node: TreeNode, path: Path): string {
    const { tree, plan } = this.inputs;
    const place = placeOf(node);
    const tolerance = toleranceAt(tree, node, place, node.style.fontSize * STEM);
    const isDraft = plan.merge || plan.resize || plan.precision !== undefined;
    return pathData(path, isDraft ? tolerance * DRAFT_SHARE : tolerance, place.scale, undefined);
  }

  /** Takes away the characters, and all that laid them out. */
  private clear(span: TreeNode, element: XmlElement, tag: string): void {
    const { editor } = this.inputs;
    const dropped = [...TEXT_PROPERTIES.keys()].filter((name) => name !== 'font-size' || !span.some(hasEms));
    editor.drop(element, dropped);
    // A transform does nothing inside text, but would on a group.
    if (span.tag !== 'text') setTransform(editor, element, IDENTITY);
    for (const name of Object.keys(element.attributes))
      if (TEXT_ATTRIBUTE.test(name)) element.setAttribute(name, undefined);
    while (span.tag === 'textPath' && element.hrefName) element.setAttribute(element.hrefName, undefined);
    element.children = element.elements.filter((child) => isDescription(child) || child.tag === 'style');
    element.rename(tag);
  }
}

/** Whether a length such as the stroke's width still needs the font size. */
function hasEms({ element: { declared } }: TreeNode): boolean {
  return [...declared].some(([name, value]) => !TEXT_PROPERTIES.has(name) && /\dem\b/.test(value));
}

function isWorthWriting({ isGlyphs, element }: TreeNode): boolean {
  return isGlyphs || element.getAttribute('id') !== null;
}

function placeOf({ matrix }: TreeNode): Place {
  return { matrix: IDENTITY, clips: [], scale: stretchOf(matrix) || 1, isResized: false };
}

/** Text takes no notice of the markers that it inherits. */
function markersOn({ style }: TreeNode): string[] {
  return MARKER_PROPERTIES.filter((name) => style.get(name) !== 'none');
}

function usesBox({ clip, mask, filter, style }: TreeNode): boolean {
  return !!(clip?.usesBox || (mask && (!mask.isFlat || mask.usesBox)) || filter) || style.has('transform-box');
}

function hangsOnBox(text: TreeNode): boolean {
  return !!text.closest(usesBox);
}
