// All that laying out a document asks of its fonts. It is reached through a Font, so that code which reads documents
// need not import the libraries behind it.
import { Catalog } from './fonts/catalog.js';
import { type Face, facesIn, type Variation } from './fonts/face.js';
import { keyOf } from './fonts/families.js';
import type { FontFile } from './fonts/file.js';
import { byFit, type FaceStyle, nearestIn } from './fonts/matching.js';
import type { Traits } from './fonts/traits.js';
import { ITALIC_SLANT } from './fonts/traits.js';
import type { Direction } from './shaping/direction.js';
import { FontStack, type Setting } from './shaping/font-stack.js';
import { type Cluster, shapeLine } from './shaping/line.js';
import type { Gap, Span } from './shaping/runs.js';

/** A font that a document holds, with what the document says of it. */
export interface EmbeddedFont {
  /** The first that is at hand counts: a file, or the name of a given face. */
  readonly sources: readonly (FontFile | string)[];
  readonly traits: Partial<Traits> & Pick<Traits, 'family'>;
}

export interface FontRequest extends FaceStyle {
  /** Names and generic families, best first. */
  readonly families: readonly string[];
  /** The font size in CSS pixels, which some variable fonts adapt to. */
  readonly opticalSize: number;
  /** These win over the axes that the style sets. */
  readonly variation: Variation;
}

export interface FontMatch {
  readonly fonts: FontStack;
  /** The family that was asked for, if another stands in for it. */
  readonly missing: string | undefined;
}

/** From this weight on, a face is bold. */
const BOLD = 600;
/** A face within this much of a weight, or this many percent of a width, is as near as most families come. */
const NEAR = { weight: 100, stretch: 12.5 };

export class Typesetter {
  private readonly catalog: Catalog;
  /** Why each embedded family that is damaged cannot be read. It matters only once that is asked for. */
  private readonly damages = new Map<string, unknown>();
  private readonly matches = new Map<string, FontMatch>();

  constructor(faces: readonly Face[], embedded: readonly EmbeddedFont[]) {
    const own = embedded.flatMap(({ sources, traits }) => {
      const named = (name: string): Face | undefined =>
        faces.find((face) => face.traits.ownNames.some((each) => keyOf(each) === keyOf(name)));
      const source = sources.map((each) => (typeof each === 'string' ? named(each) : each)).find(Boolean);
      try {
        return source ? ('traits' in source ? source : facesIn(source)[0]).describedAs(traits) : [];
      } catch (error) {
        this.damages.set(keyOf(traits.family), error);
        return [];
      }
    });
    this.catalog = new Catalog(faces, own);
  }

  match(request: FontRequest): FontMatch {
    const key = JSON.stringify(request);
    let match = this.matches.get(key);
    if (!match) {
      for (const family of request.families) if (this.damages.has(keyOf(family))) throw this.damages.get(keyOf(family));
      const { faces, missing } = this.catalog.choose(request.families, request);
      match = { fonts: new FontStack(faces, () => this.fallbacks(faces[0], request), settingFor(request)), missing };
      this.matches.set(key, match);
    }
    return match;
  }

  shape(spans: readonly Span[], direction: Direction): Cluster[] | Gap {
    return shapeLine(spans, direction);
  }

  /** All faces, with those of the same kind as the first choice ahead. */
  private fallbacks(first: Face | undefined, style: FaceStyle): Face[] {
    const isOther = ({ traits }: Face): number => Number(traits.generic !== first?.traits.generic);
    return byFit(this.catalog.faces, style).sort((a, b) => isOther(a) - isOther(b));
  }
}

function settingFor(request: FontRequest): Setting {
  const { weight, stretch, slant, opticalSize, variation } = request;
  return ({ traits }: Face): ReturnType<Setting> => {
    const [wght, wdth, slope] = [
      nearestIn(traits.weight, weight),
      nearestIn(traits.stretch, stretch),
      nearestIn(traits.slant, slant),
    ];
    const [fakesBold, fakesItalic] = [
      weight >= BOLD && traits.weight[1] < BOLD,
      slant >= ITALIC_SLANT && traits.slant[1] === 0,
    ];
    // A browser would choose among a file's own faces as we do.
    const misfits = traits.unapplied
      ? []
      : [
          !fakesBold && Math.abs(wght - weight) > NEAR.weight && `at weight ${weight}`,
          Math.abs(wdth - stretch) > NEAR.stretch && `at ${stretch}% of its width`,
          slant === 0 && slope > 0 && 'upright',
        ];
    return {
      variation: {
        wght,
        wdth,
        opsz: opticalSize,
        slnt: -slope,
        ...(slope >= ITALIC_SLANT && { ital: 1 }),
        ...variation,
      },
      fakesBold,
      fakesItalic,
      misfit: misfits.filter(Boolean).join(' and '),
    };
  };
}
