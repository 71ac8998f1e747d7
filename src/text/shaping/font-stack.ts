// The faces that one style of text is drawn with, and the choice among them for each character.
import type { Face, Variation } from '../fonts/face.js';
import type { Instance } from '../fonts/instance.js';
import { IGNORABLE, SPACE_WIDTHS } from './characters.js';

/** A face as one style uses it. */
export interface StyledFace {
  readonly family: string;
  readonly instance: Instance;
  /** Whether it has to be thickened or slanted, for want of a face that is. */
  readonly fakesBold: boolean;
  readonly fakesItalic: boolean;
  /** What it was asked to be and is not, such as `upright`. Empty if it fits. */
  readonly misfit: string;
  /** The descriptors of its style sheet's rule that are not read. */
  readonly unapplied: readonly string[];
  /** Whether it is from outside the families that were asked for. */
  readonly isFallback: boolean;
}

export interface Choice {
  readonly face: StyledFace;
  /** The character, spelled as the face has it. */
  readonly text: string;
  /** In ems, for a space that the face lacks. */
  readonly width?: number;
}

/** How a style sets a face. */
export type Setting = (
  face: Face,
) => Pick<StyledFace, 'fakesBold' | 'fakesItalic' | 'misfit'> & { variation: Variation };

const EMOJI = /\p{Emoji_Presentation}(?!\ufe0e)|\ufe0f/u;

export class FontStack {
  private readonly listed: readonly Face[];
  private readonly others: () => readonly Face[];
  private readonly setting: Setting;
  private readonly styled = new Map<Face, StyledFace>();
  private readonly choices = new Map<string, Choice | undefined>();

  /** `others` are tried for a character that none of `listed` has. */
  constructor(listed: readonly Face[], others: () => readonly Face[], setting: Setting) {
    this.listed = listed;
    this.others = others;
    this.setting = setting;
  }

  /** The face that gives the text its metrics. Undefined if there are no faces at all. */
  get primary(): StyledFace | undefined {
    return this.choose(' ')?.face ?? (this.listed[0] && this.style(this.listed[0]));
  }

  /** For a character with its marks. Undefined if no face has it. */
  choose(grapheme: string): Choice | undefined {
    if (!this.choices.has(grapheme))
      this.choices.set(
        grapheme,
        this.inColor(grapheme) ?? this.among(this.listed, grapheme) ?? this.fallback(grapheme),
      );
    return this.choices.get(grapheme);
  }

  /** A character that asks to be an emoji passes over the faces that have only its outline. */
  private inColor(grapheme: string): Choice | undefined {
    return grapheme.includes('\ufe0f')
      ? this.among(
          [...this.listed, ...this.others()].filter(({ traits }) => traits.hasColors),
          grapheme,
        )
      : undefined;
  }

  private fallback(grapheme: string): Choice | undefined {
    const isEmoji = EMOJI.test(grapheme);
    const isOdd = ({ traits }: Face): number => Number(traits.hasColors !== isEmoji);
    return this.among(
      [...this.others()].sort((a, b) => isOdd(a) - isOdd(b)),
      grapheme,
    );
  }

  private among(faces: readonly Face[], grapheme: string): Choice | undefined {
    const spellings = new Set([grapheme.normalize('NFC'), grapheme, grapheme.normalize('NFD')]);
    // A lone character is taken as written if it can be: some have other glyphs than their normal forms.
    const ordered = grapheme.length === 1 ? [grapheme, ...spellings] : [...spellings];
    for (const face of faces) {
      const has = (text: string): boolean =>
        [...text].every((each) => IGNORABLE.test(each) || face.has(each.codePointAt(0) as number));
      const text = ordered.find(has) ?? (grapheme === '\u2011' ? ['\u2010', '-'].find(has) : undefined);
      if (text !== undefined) return { face: this.style(face), text };
      if (SPACE_WIDTHS.has(grapheme) && has(' '))
        return { face: this.style(face), text: ' ', width: SPACE_WIDTHS.get(grapheme) };
    }
    return undefined;
  }

  private style(face: Face): StyledFace {
    let styled = this.styled.get(face);
    if (!styled) {
      const { variation, ...fakes } = this.setting(face);
      const isFallback = !this.listed.includes(face);
      styled = {
        family: face.traits.family,
        instance: face.at(variation),
        ...fakes,
        isFallback,
        unapplied: face.traits.unapplied ?? [],
      };
      this.styled.set(face, styled);
    }
    return styled;
  }
}
