// A face with a value for each of its axes: its metrics, glyphs and shaping. All lengths are in ems, with y down.
import type { Glyph as SourceGlyph } from 'fontkit';
import { offsetPath, type Path, PathBuilder, removeOverlaps } from 'pathwright';
import { colorGlyphsOf, isBitmapFace, preferOutlines } from './colors.js';
import { type FontFile, reading, type Tables } from './file.js';

/** OpenType features by tag: on, off, or the number of an alternate. */
export type Features = Readonly<Record<string, boolean | number>>;

/** All are positive. */
export interface Metrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  /** The share of the em square that lies above the baseline. */
  readonly emAscent: number;
  readonly xHeight: number;
  readonly underlineThickness: number;
}

export interface ShapedGlyph {
  readonly id: number;
  /** How many code points of the text it stands for. */
  readonly length: number;
  readonly advance: number;
  readonly dx: number;
  readonly dy: number;
}

/** Labels repeat, and shaping is the slow part. */
const MOST_SHAPED = 4096;
/** Skia strokes a face that has no bold with a pen of a 32nd of the em, and a little more at small sizes. */
const BOLD_GROWTH = 1 / 64;
/** As CSS has it, for a face with no x. */
const DEFAULT_X_HEIGHT = 0.5;

export class Instance {
  readonly metrics: Metrics;
  /** Whether it has no outlines at all. It cannot be shaped then. */
  readonly isBitmap: boolean;
  private readonly file: FontFile;
  private readonly tables: Tables;
  private readonly colorGlyphs: ReadonlySet<number>;
  private readonly outlines = new Map<number, Path>();
  private readonly boldOutlines = new Map<number, Path>();
  private readonly shaped = new Map<string, readonly ShapedGlyph[]>();

  constructor(file: FontFile, tables: Tables) {
    this.file = file;
    this.tables = tables;
    this.isBitmap = isBitmapFace(tables);
    this.colorGlyphs = colorGlyphsOf(tables);
    preferOutlines(tables);
    const { ascent, descent, lineGap, unitsPerEm: em } = tables;
    const x = !this.isBitmap && tables.hasGlyphForCodePoint(0x78) ? tables.glyphForCodePoint(0x78) : undefined;
    const xHeight = (tables.xHeight || Math.max(0, x?.bbox.maxY ?? 0)) / em || DEFAULT_X_HEIGHT;
    const { typoAscender: above = ascent, typoDescender: below = descent } = tables['OS/2'] ?? {};
    this.metrics = {
      ascent: ascent / em,
      descent: -descent / em,
      lineGap: lineGap / em,
      emAscent: above / (above - below) || 1,
      xHeight,
      underlineThickness: tables.underlineThickness / em,
    };
  }

  isColor(id: number): boolean {
    return this.colorGlyphs.has(id);
  }

  hasFeature(tag: string): boolean {
    return reading(this.file, () => this.tables.availableFeatures.includes(tag));
  }

  /** The glyphs of text in one script and direction, in the order in which they are read. */
  shape(text: string, isRtl: boolean, features: Features): readonly ShapedGlyph[] {
    const key = `${isRtl}${JSON.stringify(features)}${text}`;
    let glyphs = this.shaped.get(key);
    if (!glyphs) {
      const em = this.tables.unitsPerEm;
      const run = reading(this.file, () =>
        this.tables.layout(text, { ...features }, null, null, isRtl ? 'rtl' : 'ltr'),
      );
      const all = run.glyphs.map(({ id, codePoints }, i): ShapedGlyph => {
        const { xAdvance, xOffset, yOffset } = run.positions[i];
        return { id, length: codePoints.length, advance: xAdvance / em, dx: xOffset / em, dy: -yOffset / em };
      });
      glyphs = isRtl ? all.reverse() : all;
      if (this.shaped.size >= MOST_SHAPED) this.shaped.clear();
      this.shaped.set(key, glyphs);
    }
    return glyphs;
  }

  /** Closed contours with no overlaps, which run the same way round in every font. */
  outline(id: number, isEmboldened: boolean): Path {
    const known = isEmboldened ? this.boldOutlines : this.outlines;
    let outline = known.get(id);
    if (!outline) {
      outline = isEmboldened
        ? offsetPath(this.outline(id, false), BOLD_GROWTH)
        : removeOverlaps(reading(this.file, () => contoursOf(this.tables.getGlyph(id), this.tables.unitsPerEm)));
      known.set(id, outline);
    }
    return outline;
  }
}

function contoursOf({ path }: SourceGlyph, em: number): Path {
  const builder = new PathBuilder();
  for (const { command, args } of path.commands) {
    const [a, b, c, d, e, f] = args.map((value, i) => (i % 2 ? -value : value) / em);
    if (command === 'moveTo') builder.moveTo(a, b);
    else if (command === 'lineTo') builder.lineTo(a, b);
    else if (command === 'quadraticCurveTo') builder.quadTo(a, b, c, d);
    else if (command === 'bezierCurveTo') builder.cubicTo(a, b, c, d, e, f);
    else builder.close();
  }
  return builder.toPath();
}
