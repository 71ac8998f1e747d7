// Measures text elements with the layout that files use. For that, each is copied into the elements of a file.
import { Rect } from 'pathwright';
import { enclose, transformBox } from '../../svg/geometry/boxes.js';
import { type Content, contentOf } from '../../svg/tree/features/text/content.js';
import type { TextHost } from '../../svg/tree/features/text/host.js';
import type { Placed as Cluster } from '../../svg/tree/features/text/layout.js';
import type { SetText } from '../../svg/tree/features/text/setting.js';
import { describeGap, isVertical, setText } from '../../svg/tree/features/text/setting.js';
import { Typecase } from '../../svg/tree/features/text/typecase.js';
import { Draft } from '../../svg/tree/node.js';
import type { Setting } from '../../svg/tree/settings.js';
import { XmlElement } from '../../svg/xml/element.js';
import { escaped } from '../../svg/xml/escape.js';
import type { Font } from '../../text/font.js';
import { isSvg, referencedBy, SVG_NAMESPACE } from './tree.js';

/** What the copy needs of the DOM's layout. */
export interface Styles {
  declaredOn(element: Element): ReadonlyMap<string, string>;
  settingOf(element: Element): Setting;
}

export interface TextMeasures {
  readonly count: number;
  /** `scale` is how much larger it is on screen, where its ascent and descent are whole pixels. */
  box(scale: number): Rect | undefined;
  /** The advance of some UTF-16 units. */
  lengthOf(first: number, count: number): number;
}

const SCOPE = new Map([['', SVG_NAMESPACE]]);
/** An em space, and one of no width, stand in for a character that cannot be shaped. */
const [ESTIMATE, PADDING] = ['\u2003', '\u200b'];

export class TextMeasurer {
  private readonly typecase: Typecase | undefined;
  private readonly said = new Set<string>();
  private readonly warnings = { add: (_: unknown, message: string): void => this.warn(message) };

  constructor(fonts: readonly Font[]) {
    this.typecase = fonts.length > 0 ? new Typecase(fonts, this.warnings) : undefined;
  }

  get hasFonts(): boolean {
    return !!this.typecase;
  }

  /** Of a text element, or one inside it. With no fonts, only its count is known. */
  measure(element: Element, styles: Styles): TextMeasures {
    const text = element.closest('text') ?? element;
    const originals = new Map<XmlElement, Element>();
    const host = this.hostFor(originals, styles);
    const { style, lengths } = styles.settingOf(text);
    const root = copyOf(text, originals);
    root.setAttribute('lang', text.closest('[lang]')?.getAttribute('lang') ?? undefined);
    const content = contentOf(host, new Draft(host, root, undefined, style, lengths));
    const { start = 0, end = 0 } = content.spans.find(({ node }) => originals.get(node.element) === element) ?? {};
    const set = this.typecase && this.set(host, content, this.typecase);
    const all = [...(set?.placed ?? [])].sort((a, b) => a.index - b.index);
    return {
      count: end - start,
      box: (scale) =>
        set &&
        enclose(all.filter(({ index }) => index >= start && index < end).flatMap((each) => boxesOf(each, set, scale))),
      lengthOf: (first, count) => advanceBetween(all, content, start + first, Math.min(end, start + first + count)),
    };
  }

  private set(host: TextHost, content: Content, typecase: Typecase): SetText | undefined {
    if (isVertical(content)) this.warn('is written vertically, but is measured as if it were not');
    const set = setText(host, content, typecase);
    if (!('reason' in set)) {
      for (const { span, cluster } of set.placed)
        if (cluster.glyphs.length > 0) typecase.checkFace(span.node, set.fonts.letteringOf(span), cluster.face);
      return set;
    }
    this.warn(`${describeGap(set)}, so that is measured as one em`);
    const text = content.text.replaceAll(set.text, ESTIMATE.padEnd(set.text.length, PADDING));
    return text === content.text ? undefined : this.set(host, { ...content, text }, typecase);
  }

  private hostFor(originals: Map<XmlElement, Element>, styles: Styles): TextHost {
    const originalOf = (copy: XmlElement): Element => originals.get(copy) as Element;
    const warn = (_: unknown, message: string): void => this.warn(message);
    return {
      file: { entities: new Map(), warnings: this.warnings },
      declaredIn: (_, copy) => styles.declaredOn(originalOf(copy)),
      settingOf: (copy) => styles.settingOf(originalOf(copy)),
      entering: (_, build) => build(),
      follow({ element }): XmlElement | undefined {
        const target = referencedBy(originalOf(element));
        return target && copyOf(target, originals);
      },
      paintOf: () => undefined,
      warn,
      fix: warn,
    };
  }

  /** The DOM's methods have no other way to tell. */
  private warn(message: string): void {
    if (!this.said.has(message)) console.warn(`pathwright: a <text> ${message}`);
    this.said.add(message);
  }
}

function copyOf(element: Element, originals: Map<XmlElement, Element>): XmlElement {
  const attributes = Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value]));
  const copy = new XmlElement(element.localName, attributes, SCOPE, { line: 1, column: 1 });
  originals.set(copy, element);
  for (const child of element.childNodes) {
    if (isSvg(child)) copy.append(copyOf(child, originals));
    else if (child.nodeType === child.TEXT_NODE || child.nodeType === child.CDATA_SECTION_NODE)
      copy.children.push(escaped(child.nodeValue ?? ''));
  }
  return copy;
}

/** Its cell, and the ink that may reach past that. */
function boxesOf({ cluster, span, matrix }: Cluster, { fonts }: SetText, scale: number): Rect[] {
  const { ascent, descent } = fonts.metricsOf(span);
  const [above, below] = [ascent, descent].map((share) => Math.round(share * span.node.style.fontSize * scale) / scale);
  const inks = cluster.glyphs.map((glyph) => transformBox(glyph.outline.bounds(), glyph.matrix));
  return [Rect.fromDiagonal(0, -above, cluster.advance, below), ...inks].map((box) => transformBox(box, matrix));
}

/** The letters of a ligature share its advance evenly. */
function advanceBetween(clusters: readonly Cluster[], { text }: Content, from: number, to: number): number {
  return clusters.reduce((sum, { index, cluster }, i) => {
    const end = clusters[i + 1]?.index ?? text.length;
    return sum + (cluster.advance * Math.max(0, Math.min(end, to) - Math.max(index, from))) / (end - index || 1);
  }, 0);
}
