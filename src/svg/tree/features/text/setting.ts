// Sets the characters of one text in their fonts and places.

import { describeCharacter } from '../../../../text/check.js';
import type { Gap } from '../../../../text/shaping/runs.js';
import { type Chunk, chunksOf } from './chunks.js';
import type { Content } from './content.js';
import type { TextHost } from './host.js';
import { layOut, type Placed } from './layout.js';
import { type Positions, positionsOf } from './positions.js';
import { Fonts } from './span-fonts.js';
import { trackOf } from './text-path.js';
import type { Typecase } from './typecase.js';

export interface SetText {
  readonly fonts: Fonts;
  readonly positions: Positions;
  readonly chunks: readonly Chunk[];
  readonly placed: readonly Placed[];
}

const GAPS = {
  missing: 'which none of the fonts has',
  color: 'whose glyph is in color',
  shaping: 'which we cannot shape as browsers do',
};

/** Or the first character that cannot be drawn. */
export function setText(host: TextHost, content: Content, typecase: Typecase): SetText | Gap {
  const { spans } = content;
  const fonts = new Fonts(typecase, spans);
  const positions = positionsOf(content, (span) => fonts.metricsOf(span).xHeight);
  const chunks = chunksOf(content, positions, fonts);
  if (!Array.isArray(chunks)) return chunks;
  const paths = spans.filter((span) => span.node.tag === 'textPath');
  const tracks = new Map(paths.map((span) => [span.node, trackOf(host, span.node)]));
  return { fonts, positions, chunks, placed: layOut(chunks, { content, positions, fonts, tracks }) };
}

/** It goes on from the name of the text. */
export function describeGap({ text, reason }: Gap): string {
  return `has ${describeCharacter(text)}, ${GAPS[reason]}`;
}

export function isVertical({ spans, text }: Content): boolean {
  return text !== '' && /^(?:tb|vertical|sideways)/.test(spans[0].node.style.get('writing-mode'));
}
