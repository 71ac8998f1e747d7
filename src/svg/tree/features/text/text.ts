// Text becomes a group of ordinary shapes, if the file has been given fonts. Otherwise it is foreign, like an image.
import { describeCharacter } from '../../../../text/check.js';
import { SvgError } from '../../../error.js';
import { MAX_CHARACTERS } from '../../../limits.js';
import type { StyledFile } from '../../../style/cascade/cascade.js';
import { needsFontMetrics } from '../../../style/values/length.js';
import type { XmlElement } from '../../../xml/element.js';
import type { Builder } from '../../builder.js';
import type { Draft, TreeNode } from '../../node.js';
import { type Chunk, chunksOf } from './chunks.js';
import { type Content, contentOf } from './content.js';
import { layOut } from './layout.js';
import { addNodes } from './nodes.js';
import { type Positions, positionsOf } from './positions.js';
import { Fonts } from './span-fonts.js';
import { trackOf } from './text-path.js';
import { typecaseOf } from './typecase.js';

const VERTICAL = /^(?:tb|vertical|sideways)/;
const GAPS = { missing: 'which none of the fonts has', color: 'whose glyph is in color' };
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
  const fonts = new Fonts(typecase, spans);
  const positions = positionsOf(content, (span) => fonts.metricsOf(span).xHeight);
  const chunks = obstacleIn(content) ?? chunksOf(content, positions, fonts);
  if (!Array.isArray(chunks)) {
    const reason =
      typeof chunks === 'string' ? chunks : `has ${describeCharacter(chunks.text)}, ${GAPS[chunks.reason]}`;
    node.kind = 'foreign';
    builder.fix(node, `${reason}, so it is not turned into paths`);
    return;
  }
  const hasOddSize = ({ element }: TreeNode): boolean => needsFontMetrics(element.declared.get('font-size') ?? '');
  if (spans.some((span) => span.node.closest(hasOddSize)))
    builder.fix(node, 'has a font size that depends on another font, so it is estimated and not turned into paths');
  const paths = spans.filter((span) => span.node.tag === 'textPath');
  const tracks = new Map(paths.map((span) => [span.node, trackOf(builder, span.node)]));
  const placed = layOut(chunks, { content, positions, fonts, tracks });
  for (const { span, cluster } of placed)
    if (cluster.glyphs.length > 0) typecase.checkFace(span.node, fonts.letteringOf(span), cluster.face);
  node.label = labelOf(content, chunks, positions);
  addNodes(builder, content, placed, fonts);
  for (const span of spans.slice(1).reverse()) builder.finish(span.node);
}

function countCharacters(builder: Builder, { element }: Draft, { text }: Content): void {
  const count = (characterCounts.get(builder) ?? 0) + text.length;
  if (count > MAX_CHARACTERS)
    throw new SvgError(`Text draws more than the limit of ${MAX_CHARACTERS} characters`, element);
  characterCounts.set(builder, count);
}

function obstacleIn({ spans, text }: Content): string | undefined {
  return text && VERTICAL.test(spans[0].node.style.get('writing-mode')) ? 'is written vertically' : undefined;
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
  if (firstTexts.has(file)) return;
  firstTexts.set(file, node.element);
  const others = file.root.descendants().filter(({ tag }) => tag === 'text').length - 1;
  const rest = others > 0 ? `, like the ${others > 1 ? `${others} other texts` : 'other text'} in the file` : '';
  builder.warn(node, `is not a shape, so it is not measured, hit or converted${rest}${ADVICE}`);
}

/** What to add to a warning that an element is left out. It is empty but for one text in a file with no fonts. */
export function fontAdvice(file: StyledFile, element: XmlElement): string {
  return firstTexts.get(file) === element ? ADVICE : '';
}
