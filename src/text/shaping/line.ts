// Shapes one line of text into clusters of glyphs.
import { Matrix, type Path } from 'pathwright';
import type { Features, ShapedGlyph } from '../fonts/instance.js';
import { IGNORABLE } from './characters.js';
import { type Direction, inVisualOrder } from './direction.js';
import type { StyledFace } from './font-stack.js';
import { type Gap, type Grapheme, type Run, runsOf, type Span } from './runs.js';

export interface Glyph {
  /** In ems. */
  readonly outline: Path;
  /** From there to the cluster's units, whose origin is its left end on the baseline. */
  readonly matrix: Matrix;
}

/** Glyphs that cannot be parted, such as a letter with its marks, or a ligature. */
export interface Cluster {
  /** Where its characters start in the line, in UTF-16 units. */
  readonly start: number;
  readonly level: number;
  readonly face: StyledFace;
  readonly glyphs: readonly Glyph[];
  /** With letter and word spacing. */
  readonly advance: number;
}

/** The slope that browsers give a face that has no italic. */
const FAKE_SLANT = 0.25;
/** Spaced letters are not tied together. */
const NO_LIGATURES: Features = { liga: false, clig: false, dlig: false, hlig: false, calt: false };

/** The clusters from left to right, or the first character that has no outline. */
export function shapeLine(spans: readonly Span[], direction: Direction): Cluster[] | Gap {
  const runs = runsOf(spans, direction);
  if (!Array.isArray(runs)) return runs;
  const clusters: Cluster[] = [];
  for (const run of runs)
    for (const [grapheme, glyphs] of glyphsByGrapheme(run)) {
      if (glyphs.some(({ id }) => grapheme.face.instance.isColor(id))) return { text: grapheme.text, reason: 'color' };
      clusters.push(clusterOf(run, grapheme, run.level % 2 ? glyphs.reverse() : glyphs));
    }
  return inVisualOrder(clusters);
}

/** A ligature goes to its first grapheme. fontkit tells only how many characters each glyph stands for. */
function glyphsByGrapheme({ graphemes, lettering, level }: Run): Map<Grapheme, ShapedGlyph[]> {
  const features = lettering.letterSpacing ? { ...NO_LIGATURES, ...lettering.features } : lettering.features;
  const text = graphemes.map((each) => each.text).join('');
  const owners = graphemes.flatMap((each) => Array.from(each.text, () => each));
  const groups = new Map<Grapheme, ShapedGlyph[]>();
  let [owner, at] = [owners[0], 0];
  for (const glyph of graphemes[0].face.instance.shape(text, level % 2 === 1, features)) {
    // Marks and the further parts of one character stay with what they follow.
    if (glyph.length > 0 && glyph.advance !== 0) owner = owners[at] ?? owner;
    if (!groups.get(owner)?.push(glyph)) groups.set(owner, [glyph]);
    at += glyph.length;
  }
  return groups;
}

function clusterOf({ lettering, level, size }: Run, grapheme: Grapheme, shaped: readonly ShapedGlyph[]): Cluster {
  const { face, start, text, width } = grapheme;
  const slant = face.fakesItalic ? -FAKE_SLANT * size : 0;
  const glyphs: Glyph[] = [];
  let pen = 0;
  for (const { id, advance, dx, dy } of shaped) {
    // Glyph 0 is the font's sign for a missing one. Only a character that needs no glyph can lead to it here.
    const outline = id === 0 ? undefined : face.instance.outline(id, face.fakesBold);
    if (outline && !outline.isEmpty)
      glyphs.push({ outline, matrix: new Matrix(size, 0, slant, size, (pen + dx) * size, dy * size) });
    pen += advance;
  }
  const { letterSpacing, wordSpacing } = lettering;
  const isWordGap = (text === ' ' || text === '\u00a0') && width === undefined;
  const isSpaced = letterSpacing !== 0 && (isWordGap || !grapheme.isCursive) && !IGNORABLE.test(text);
  const advance = (width ?? pen) * size + (isSpaced ? letterSpacing : 0) + (isWordGap ? wordSpacing : 0);
  return { start, level, face, glyphs, advance };
}
