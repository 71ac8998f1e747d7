// Diagram tools such as mermaid write their labels as HTML. Where that is only lines of words, SVG text stands in for it.

import type { Rect } from 'pathwright';
import { cascade } from '../../../style/cascade/cascade.js';
import { Style } from '../../../style/computed/computed.js';
import { backgroundOf } from '../../../style/values/color.js';
import { parseNumber } from '../../../style/values/scalars.js';
import { charactersOf } from '../../../xml/characters.js';
import type { XmlElement } from '../../../xml/element.js';
import { escaped } from '../../../xml/escape.js';
import type { Builder } from '../../builder.js';
import type { Draft } from '../../node.js';
import { colorIn } from '../paint-server.js';
import { LETTERING_PROPERTIES, type Typecase, typecaseOf } from './typecase.js';

interface Word {
  readonly text: string;
  readonly style: Style;
  readonly width: number;
}

interface Line {
  readonly words: Word[];
  readonly block: Block;
}

/** What the elements round a line say of it. */
interface Block {
  readonly style: Style;
  readonly align: string;
  readonly lineHeight: string;
  readonly background: string | undefined;
}

const FLOWING = /^(?:div|p|span|br|b|strong|i|em|a|label)$/;
/** These would put the words elsewhere. */
const PLACING = /^(?:margin|padding|position|float|transform|border|height)/;
const FLOWING_DISPLAY = /^(?:block|inline|inline-block|table|table-cell)$/;
const BROWSER_STYLES: Readonly<Record<string, [name: string, value: string]>> = {
  b: ['font-weight', 'bolder'],
  strong: ['font-weight', 'bolder'],
  i: ['font-style', 'italic'],
  em: ['font-style', 'italic'],
};
const SHARES: Readonly<Record<string, number>> = { center: 0.5, right: 1, end: 1 };
/** The box was measured in a font that may be narrower than the one given, so a line may outgrow it by this share. */
const OVERHANG = 1.2;

/** Returns whether it could. */
export function addLabel(builder: Builder, node: Draft, box: Rect): boolean {
  const typecase = typecaseOf(builder.file);
  const lines = typecase && linesOf(builder, node, typecase, box.width * OVERHANG);
  if (!lines) return false;
  let y = box.y;
  const add = (tag: string, attributes: Record<string, string>, styles: [string, string][]): XmlElement => {
    const element = node.element.create(tag, attributes);
    element.declared = new Map([['stroke', 'none'], ['fill-opacity', '1'], ...styles]);
    return element;
  };
  for (const { words, block } of lines) {
    const { fontSize } = block.style;
    const height =
      (parseNumber(block.lineHeight) ?? 0) * fontSize ||
      (node.lengths.resolve(block.lineHeight, fontSize) ?? 1.2 * fontSize);
    const width = words.reduce((sum, word) => sum + word.width, 0);
    const x = box.x + (SHARES[block.align] ?? 0) * (box.width - width);
    const place = { x: `${x}`, y: `${y + height / 2}` };
    const text = add('text', place, [
      ['text-anchor', 'start'],
      ['dominant-baseline', 'central'],
      ['white-space', 'pre'],
    ]);
    for (const { text: characters, style } of words) {
      const fonts = LETTERING_PROPERTIES.map((name): [string, string] => [name, style.get(name)]);
      const paint = colorIn(style, 'currentColor').text;
      text
        .append(add('tspan', {}, [...fonts, ['font-size', `${style.fontSize}px`], ['fill', paint]]))
        .children.push(escaped(characters));
    }
    const behind = { x: `${x}`, y: `${y}`, width: `${width}`, height: `${height}` };
    if (block.background) builder.addChild(node, add('rect', behind, [['fill', block.background]]), node.lengths, 1);
    builder.addChild(node, text, node.lengths, 1);
    y += height;
  }
  return true;
}

/** Undefined if the HTML is more than words. */
function linesOf({ file }: Builder, node: Draft, typecase: Typecase, room: number): Line[] | undefined {
  const lines: Line[] = [];
  let line: Line | undefined;
  let left = room;
  let isSpaced = false;
  const addWord = (characters: string, block: Block): void => {
    const { style } = block;
    const text = isSpaced && line ? ` ${characters}` : characters;
    const clusters = typecase.typesetter.shape([{ text, lettering: typecase.letteringOf(style) }], 'ltr');
    const width = Array.isArray(clusters) ? clusters.reduce((sum, { advance }) => sum + advance, 0) : 0;
    if (line && isSpaced && width > left && !/^(?:nowrap|pre)$/.test(style.get('white-space'))) {
      line = undefined;
      addWord(characters, block);
      return;
    }
    if (!line) [line, left] = [lines[lines.push({ words: [], block }) - 1], room];
    line.words.push({ text, style, width });
    [left, isSpaced] = [left - width, false];
  };
  const visit = (child: XmlElement | string, outer: Block): boolean => {
    if (typeof child === 'string') {
      for (const [i, word] of charactersOf(child, file.entities)
        .split(/[ \t\n]+/)
        .entries()) {
        isSpaced ||= i > 0;
        if (word) addWord(word, outer);
      }
      return true;
    }
    const { localName: tag } = child;
    const browsers = Object.hasOwn(BROWSER_STYLES, tag) ? [BROWSER_STYLES[tag]] : [];
    const declared = new Map([...browsers, ...cascade(child, file.rules.candidates(child))]);
    const isPlaced = [...declared].some(([name, value]) => PLACING.test(name) && !/^(?:0(?:px)?|none)$/.test(value));
    const hasMargin = tag === 'p' && !declared.has('margin');
    if (!FLOWING.test(tag) || isPlaced || hasMargin || !FLOWING_DISPLAY.test(declared.get('display') ?? 'block'))
      return false;
    const block = {
      style: new Style(declared, outer.style),
      align: declared.get('text-align') ?? outer.align,
      lineHeight: declared.get('line-height') ?? outer.lineHeight,
      background: backgroundOf(declared) ?? outer.background,
    };
    const breaks = /^(?:div|p|br)$/.test(tag);
    if (breaks) line = undefined;
    const isPlain = child.children.every((inner) => visit(inner, block));
    if (breaks) line = undefined;
    return isPlain;
  };
  const start = { style: node.style, align: 'left', lineHeight: 'normal', background: undefined };
  return node.element.children.every((child) => visit(child, start)) && lines.length > 0 ? lines : undefined;
}
