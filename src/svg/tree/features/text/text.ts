import { SvgError } from '../../../error.js';
import { MAX_CHARACTERS } from '../../../limits.js';
import type { StyledFile } from '../../../style/cascade/cascade.js';
import { needsFontMetrics } from '../../../style/values/length.js';
import type { XmlElement } from '../../../xml/element.js';
import { textOf } from '../../../xml/file.js';
import type { Builder } from '../../builder.js';
import type { Draft, TreeNode } from '../../node.js';
import { checkUnapplied } from '../effects.js';
import type { Chunk } from './chunks.js';
import { type Content, contentOf } from './content.js';
import { addNodes } from './nodes.js';
import type { Positions } from './positions.js';
import { describeGap, isVertical, setText } from './setting.js';
import { typecaseOf } from './typecase.js';

const ADVICE = '. To turn text into paths, give fonts: the fonts option, --font or --system-fonts';

const characterCounts = new WeakMap<Builder, number>();
/** In each file with no fonts, the text whose warning speaks for all. */
const firstTexts = new WeakMap<StyledFile, XmlElement>();

export function fillText(builder: Builder, node: Draft): void {
  const typecase = typecaseOf(builder.file);
  if (!typecase) {
    leaveForWantOfFonts(builder, node);
    return;
  }
  const content = contentOf(builder, node);
  const { spans } = content;
  countCharacters(builder, node, content);
  const set = isVertical(content) ? undefined : setText(builder, content, typecase);
  if (!set || 'reason' in set) {
    const reason = set ? describeGap(set) : 'is written vertically';
    node.kind = 'foreign';
    builder.fix(node, `${reason}, so it is not turned into paths`);
    return;
  }
  const hasOddSize = ({ element }: TreeNode): boolean => needsFontMetrics(element.declared.get('font-size') ?? '');
  if (spans.some((span) => span.node.closest(hasOddSize)))
    builder.fix(node, 'has a font size that depends on another font, so it is estimated and not turned into paths');
  const { fonts, positions, chunks, placed } = set;
  const isShown = !node.closest(({ isOff }) => isOff);
  for (const { span, cluster } of placed)
    if (isShown && cluster.glyphs.length > 0) typecase.checkFace(span.node, fonts.letteringOf(span), cluster.face);
  if (isShown && placed.length > 0) {
    for (const span of spans) checkUnapplied(builder, span.node.element, ['text']);
    for (let at = node.parent; at; at = at.parent) checkUnapplied(builder, at.element, ['text']);
  }
  node.label = labelOf(content, chunks, positions);
  addNodes(builder, content, placed, fonts);
  for (const span of spans.slice(1).reverse()) builder.finish(span.node);
}

function countCharacters(builder: Builder, { element }: Draft, { text }: Content): void {
  const count = (characterCounts.get(builder) ?? 0) + text.length;
  if (
    count > MAX_CHARACTERS ||
    (!characterCounts.has(builder) && leastCharactersIn(builder, builder.file.root) > MAX_CHARACTERS)
  )
    throw new SvgError(`Text draws more than the limit of ${MAX_CHARACTERS} characters`, element);
  characterCounts.set(builder, count);
}

/** Those of the texts that are drawn where they stand, so that too many are refused before any is shaped. */
function leastCharactersIn(builder: Builder, element: XmlElement): number {
  if (element.declared.get('display') === 'none') return 0;
  if (element.tag === 'text') return textOf(builder.file, element).replace(/\s+/g, ' ').trim().length;
  return /^(?:svg|g|a)$/.test(element.tag)
    ? element.elements.reduce((sum, child) => sum + leastCharactersIn(builder, child), 0)
    : 0;
}

/** The words, with a space where a new line starts. */
function labelOf({ text, owners }: Content, chunks: readonly Chunk[], { y, dy }: Positions): string {
  let baseline = y[0];
  const parts = chunks.map(({ start }, i) => {
    const isLine = owners[start] !== owners[start - 1] && (!!dy[start] || (y[start] ?? baseline) !== baseline);
    baseline = y[start] ?? baseline;
    return (isLine ? ' ' : '') + text.slice(start, chunks[i + 1]?.start);
  });
  return parts.join('').replace(/ +/g, ' ').trim();
}

function leaveForWantOfFonts(builder: Builder, node: Draft): void {
  const { file } = builder;
  node.kind = 'foreign';
  node.isFixed = true;
  if (firstTexts.has(file) || node.closest(({ isOff }) => isOff)) return;
  firstTexts.set(file, node.element);
  const others = file.root.descendants().filter(({ tag }) => tag === 'text').length - 1;
  const rest = others > 0 ? `, like the ${others > 1 ? `${others} other texts` : 'other text'} in the file` : '';
  builder.warn(node, `is not a shape, so it is not measured, hit or converted${rest}${ADVICE}`);
}

/** What to add to a warning that an element is left out. It is empty but for one text in a file with no fonts. */
export function fontAdvice(file: StyledFile, element: XmlElement): string {
  return firstTexts.get(file) === element ? ADVICE : '';
}
