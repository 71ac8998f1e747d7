// The characters of a text element, and the element that each belongs to.
import { charactersOf } from '../../../xml/characters.js';
import type { XmlElement } from '../../../xml/element.js';
import { Draft } from '../../node.js';
import { settingIn } from '../../settings.js';
import { passesConditions } from '../elements.js';
import type { TextHost } from './host.js';

/** The text element, or one inside it. It holds the characters from `start` up to `end`, in UTF-16 units. */
export interface Span {
  readonly node: Draft;
  readonly parent: Span | undefined;
  /** The textPath that it is, or is inside. */
  readonly track: Draft | undefined;
  readonly start: number;
  end: number;
}

export interface Content {
  /** With white space dealt with. */
  readonly text: string;
  /** The innermost span of each UTF-16 unit. */
  readonly owners: readonly Span[];
  /** In the order of the file, so each comes before those inside it. */
  readonly spans: readonly Span[];
}

const WORD_START = /(?<![\p{L}\p{N}\p{M}'’_])\p{L}/gu;

export function contentOf(builder: TextHost, root: Draft): Content {
  const owners: Span[] = [];
  const spans: Span[] = [];
  let text = '';
  /** Whether a space here would collapse into the one before, or into the start. */
  let isAfterSpace = true;
  const visit = (node: Draft, parent: Span | undefined, inheritsSpaces: boolean): void => {
    const track = node.tag === 'textPath' ? node : parent?.track;
    const span = { node, parent, track, start: text.length, end: text.length };
    const keepsSpaces = keepsSpacesIn(node) ?? inheritsSpaces;
    spans.push(span);
    for (const child of node.element.children) {
      if (typeof child !== 'string') {
        const inner = spanNode(builder, span, child);
        if (inner) builder.entering(child, () => visit(inner, span, keepsSpaces));
        continue;
      }
      // SVG text has one line, so browsers take a line break for a space.
      let piece = charactersOf(child, builder.file.entities).replace(/\r\n|[\t\n\r\u2028\u2029]/g, ' ');
      if (!keepsSpaces) piece = piece.replace(isAfterSpace ? /^ +|(?<= ) +/g : /(?<= ) +/g, '');
      if (piece === '') continue;
      isAfterSpace = !keepsSpaces && piece.endsWith(' ');
      text += transformed(piece, node, text);
      while (owners.length < text.length) owners.push(span);
    }
    span.end = text.length;
  };
  visit(root, undefined, false);
  if (isAfterSpace) text = text.slice(0, -1);
  for (const span of spans) span.end = Math.min(span.end, text.length);
  return { text, owners, spans };
}

/** Undefined for an element that draws no text there. */
function spanNode(builder: TextHost, { node: parent }: Span, element: XmlElement): Draft | undefined {
  const { tag } = element;
  const isOnTop = (parent.tag === 'a' ? parent.parent : parent)?.tag === 'text';
  if (tag === 'tref') builder.file.warnings.add(element, 'is not drawn, as in browsers');
  if (!(tag === 'tspan' || tag === 'a' || (tag === 'textPath' && isOnTop)) || !passesConditions(element))
    return undefined;
  const { style, lengths } = settingIn(builder.declaredIn(parent, element), parent.style, parent.lengths);
  return style.get('display') === 'none' ? undefined : new Draft(builder, element, parent, style, lengths);
}

/** Undefined if the element does not say. As in Chromium, what is said round the text element does not count. */
function keepsSpacesIn({ style, element }: Draft): boolean | undefined {
  if (style.has('white-space')) return /^(?:pre|pre-wrap|break-spaces)$/.test(style.get('white-space'));
  const stated = element.getAttribute('xml:space');
  return stated === null ? undefined : stated === 'preserve';
}

function transformed(piece: string, { style, element }: Draft, before: string): string {
  const transform = style.get('text-transform');
  if (transform === 'none') return piece;
  if (transform === 'uppercase') return piece.toLocaleUpperCase(caseLanguageOf(element));
  if (transform === 'lowercase') return piece.toLocaleLowerCase(caseLanguageOf(element));
  const isInWord = /[\p{L}\p{N}_]$/u.test(before.slice(-2));
  return piece.replace(WORD_START, (letter, at) => (at === 0 && isInWord ? letter : letter.toUpperCase()));
}

/** Only these four have rules of their own. */
function caseLanguageOf(element: XmlElement | undefined): string {
  const stated = element?.getAttribute('xml:lang') ?? element?.getAttribute('lang');
  if (element && typeof stated !== 'string') return caseLanguageOf(element.parent);
  return /^(?:tr|az|lt|el)\b/i.exec(stated ?? '')?.[0] ?? 'en';
}

/** For each span that passes the test, the items that lie in it or in one inside it. */
export function groupBySpan<T extends { readonly span: Span }>(
  items: readonly T[],
  spans: readonly Span[],
  test: (span: Span) => boolean,
): Map<Span, T[]> {
  const groups = new Map(spans.filter(test).map((span): [Span, T[]] => [span, []]));
  for (const item of groups.size > 0 ? items : [])
    for (let at: Span | undefined = item.span; at; at = at.parent) groups.get(at)?.push(item);
  return groups;
}
