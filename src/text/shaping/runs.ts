// Cuts a line into runs that a font can shape at once: each has one face, size, script and direction.
import type { Features } from '../fonts/instance.js';
import { areJoined, CURSIVE, graphemesOf, isPlain, scriptOf, TRIMMED_PAIR, UNSHAPED } from './characters.js';
import { type Direction, levelsOf, mirrored } from './direction.js';
import type { Choice, FontStack } from './font-stack.js';

export interface Lettering {
  readonly fonts: FontStack;
  readonly size: number;
  readonly features: Features;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
}

/** Neighbours with the very same lettering are shaped together, so kerning and joins reach across them. */
export interface Span {
  readonly text: string;
  readonly lettering: Lettering;
}

export interface Grapheme extends Choice {
  /** Where it starts in the line, in UTF-16 units. */
  readonly start: number;
  /** Whether it is of a script whose letters join, or is a sign that follows such a letter. */
  readonly isCursive: boolean;
}

export interface Run {
  readonly graphemes: Grapheme[];
  readonly lettering: Lettering;
  readonly level: number;
  readonly size: number;
  script: number | undefined;
}

/** A character that cannot be turned into an outline. */
export interface Gap {
  readonly text: string;
  readonly reason: 'missing' | 'color' | 'shaping';
}

/** Browsers shrink capitals by this much, for a face that has no small ones. */
const SMALL_CAPS_SIZE = 0.7;
const JOINER = '\u200d';

export function runsOf(spans: readonly Span[], direction: Direction): Run[] | Gap {
  const line = spans.map(({ text }) => text).join('');
  const levels = levelsOf(line, direction);
  const hasScripts = !isPlain(line);
  const runs: Run[] = [];
  let [start, spanIndex, spanEnd] = [0, -1, 0];
  let isCursive = false;
  let previous = '';
  for (const text of graphemesOf(line)) {
    while (start >= spanEnd) spanEnd += spans[++spanIndex].text.length;
    const { lettering } = spans[spanIndex];
    const { fonts, features } = lettering;
    const level = levels[start];
    const own = (level % 2 === 1 && fonts.choose(mirrored(text))) || fonts.choose(text);
    if (!own) return { text, reason: 'missing' };
    if (own.face.instance.isBitmap) return { text, reason: 'color' };
    if (
      hasScripts &&
      (UNSHAPED.test(text) || (TRIMMED_PAIR.test(previous + text) && own.face.instance.hasFeature('halt')))
    )
      return { text: UNSHAPED.test(text) ? text : previous + text, reason: 'shaping' };
    const tag = text !== text.toUpperCase() ? 'smcp' : features.unic ? 'unic' : 'c2sc';
    const isFaked =
      !!features[tag] && !own.face.instance.hasFeature(tag) && (tag !== 'unic' || text !== text.toLowerCase());
    const capital = isFaked ? fonts.choose(text.toUpperCase()) : undefined;
    const script = hasScripts ? scriptOf(text) : undefined;
    if (script !== undefined) isCursive = CURSIVE.test(text);
    const { face, text: spelling, width } = capital ?? own;
    const grapheme = { face, text: spelling, width, start, isCursive };
    const size = lettering.size * (capital ? SMALL_CAPS_SIZE : 1);
    const last = runs[runs.length - 1];
    const isAlike = last?.lettering === lettering && last.level === level && last.size === size;
    if (isAlike && last.graphemes[0].face === grapheme.face && (script ?? last.script) === (last.script ?? script)) {
      last.graphemes.push(grapheme);
      last.script ??= script;
    } else {
      // Runs are shaped apart, so each is told that a word goes on in the other.
      const joins = isCursive && areJoined(previous, text);
      if (joins) last.graphemes.push({ ...(last.graphemes.pop() as Grapheme), text: previous + JOINER });
      runs.push({
        graphemes: [joins ? { ...grapheme, text: JOINER + spelling } : grapheme],
        lettering,
        level,
        size,
        script,
      });
    }
    previous = spelling;
    start += text.length;
  }
  return runs;
}
