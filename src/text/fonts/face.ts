import { checkShaping, type FontFile, openFile, reading, type Tables } from './file.js';
import { Instance } from './instance.js';
import { meter } from './meter.js';
import { type Traits, traitsOf } from './traits.js';

/** The value of each axis of a variable face, by its tag. */
export type Variation = Readonly<Record<string, number>>;

/** A face that is animated through its axes would otherwise keep the glyphs of every step. */
const MOST_INSTANCES = 64;

/** One style of one family: a font file, or a member of a collection. */
export class Face {
  readonly file: FontFile;
  readonly traits: Traits;
  private readonly open: () => Tables;
  private opened: Tables | undefined = undefined;
  private readonly instances = new Map<string, Instance>();

  constructor(file: FontFile, traits: Traits, open: () => Tables) {
    this.file = file;
    this.traits = traits;
    this.open = open;
  }

  get axes(): Tables['variationAxes'] {
    return this.tables.variationAxes;
  }

  /** Whether it has a glyph for a character. */
  has(codePoint: number): boolean {
    const isInRange = this.traits.unicodeRange?.some(([first, last]) => codePoint >= first && codePoint <= last);
    return isInRange !== false && reading(this.file, () => this.tables.hasGlyphForCodePoint(codePoint));
  }

  /** Axes that it lacks are passed over. */
  at(variation: Variation): Instance {
    const settings = Object.entries(this.axes).flatMap(([tag, axis]) => {
      const value = axis && Math.min(axis.max, Math.max(axis.min, variation[tag] ?? axis.default));
      return value === axis?.default ? [] : [[tag, value]];
    });
    const key = String(settings);
    let instance = this.instances.get(key);
    if (!instance) {
      instance = reading(this.file, () => {
        checkShaping(this.tables);
        if (settings.length === 0) return new Instance(this.file, this.tables);
        return new Instance(this.file, meter(this.tables.getVariation(Object.fromEntries(settings)) as Tables));
      });
      if (this.instances.size >= MOST_INSTANCES) this.instances.clear();
      this.instances.set(key, instance);
    }
    return instance;
  }

  /** The same face, as a style sheet describes it. */
  describedAs(traits: Partial<Traits>): Face {
    return new Face(this.file, { ...this.traits, ...traits }, () => this.tables);
  }

  private get tables(): Tables {
    this.opened ??= this.open();
    return this.opened;
  }
}

export function facesIn(file: FontFile): Face[] {
  return openFile(file).map((tables) => reading(file, () => new Face(file, traitsOf(tables), () => tables)));
}

/** Faces that hold no memory until they are used, when the file is read again. For folders with hundreds of fonts. */
export function dormantFacesIn(file: FontFile): Face[] {
  const traits = reading(file, () => openFile(file).map(traitsOf));
  return traits.map((each, i) => new Face(file, each, () => openFile(file)[i]));
}
