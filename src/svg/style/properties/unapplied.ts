// The properties that we do not apply, by where they could change the picture. One that is not listed could anywhere, so
// that whatever CSS gains next gets a warning. A name stands for its longhands too.
import { PROPERTIES } from './properties.js';
import { SHORTHANDS } from './shorthands.js';

export type Reach = 'nothing' | 'root' | 'sized' | 'text' | 'span' | 'anything';

/** They lay out HTML, serve the pointer, print or speech, or are an editor's own. Animation and backgrounds have their own warnings. */
const NOTHING = `accent-color align anchor animation appearance backface-visibility background block-progression bottom box
  break buffered-rendering caption-side caret clear clip color-adjust color-interpolation-filters color-profile
  color-rendering column columns counter cursor empty-cells enable-background flex flood font-smoothing
  forced-color-adjust gap glyph-orientation grid hyphens image-rendering inset justify kerning left
  lighting-color line-break line-height list-style margin max min object offset-path order orphans outline-color
  outline-offset outline-width overflow-anchor overflow-wrap overscroll-behavior page perspective place
  print-color-adjust resize right row-gap scroll scrollbar shape-inside shape-margin shape-outside shape-padding
  shape-subtract solid speak tab-size table-layout tap-highlight-color text-align text-indent text-orientation
  text-overflow text-rendering text-size-adjust top touch transform-style transition user vertical-align widows
  will-change word-break word-wrap z-index`;
/** Only the root is a CSS box. */
const ROOT = 'aspect-ratio border box-shadow corner padding';
/** The other names of width and height. */
const SIZED = 'block-size inline-size';
/** They cut a span off from its text's underline. */
const SPAN = 'float position';
const TEXT = 'font hanging-punctuation initial-letter line locale ruby text white-space word';
/** Chromium and Safari know none of these. */
const FOREIGN = /^(?:-(?:inkscape|moz|ms|o|khtml)|mso)-/;
/** Nearly all properties do nothing at these values, which editors write out by the dozen. */
const IDLE = /^(?:none|normal|auto|initial|inherit|unset|revert|0(?:px)?)$/i;
/** Those that do something even so. */
const EXCEPTIONS =
  /^(?:(?:font-synthesis|font-optical-sizing|text-decoration-skip).*:none|(?:content-visibility|outline|overflow).*:auto|font-size-adjust:0|(?:block|inline)-size:.*)$/i;

const REACHES: ReadonlyMap<string, Reach> = new Map(
  Object.entries({ nothing: NOTHING, root: ROOT, sized: SIZED, span: SPAN, text: TEXT }).flatMap(([reach, names]) =>
    names.split(/\s+/).map((name): [string, Reach] => [name, reach as Reach]),
  ),
);

/** Where a declaration may change the picture in a way that is not read. */
export function unappliedReach(name: string, value: string): Reach {
  if (PROPERTIES.has(name) || name.startsWith('--') || SHORTHANDS.has(name) || FOREIGN.test(name)) return 'nothing';
  if (IDLE.test(value) && !EXCEPTIONS.test(`${name}:${value}`)) return 'nothing';
  for (let stem = name.replace('-webkit-', ''); stem; stem = stem.slice(0, Math.max(0, stem.lastIndexOf('-')))) {
    const reach = REACHES.get(stem);
    if (reach) return reach;
  }
  return 'anything';
}
