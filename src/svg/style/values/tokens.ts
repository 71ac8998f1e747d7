// CSS text as a tree of tokens, functions and blocks, which all the style code reads in place of the characters.
import { tokenTypes as TYPES, tokenize } from 'css-tree/tokenizer';
import { ident, string, url } from 'css-tree/utils';
import { SvgError } from '../../error.js';
import { MAX_NESTING, MAX_TOKENS } from '../../limits.js';

/** A sign is any punctuation. What is bad, such as a stray bracket, makes its declaration invalid. */
type Kind = 'ident' | 'function' | 'at' | 'hash' | 'string' | 'url' | 'numeric' | 'block' | 'sign' | 'bad';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const NO_PARTS: readonly Part[] = [];
/** Escapes, comments, strings, blocks, and any function but a closed one in lower case with only plain values in it. */
const INTRICATE = /[\\/"'[{!]|\((?:(?![^();]*\))|(?<=[A-Z][a-z]*\())/;

const KINDS = new Map<number, Kind>([
  [TYPES.Ident, 'ident'],
  [TYPES.Function, 'function'],
  [TYPES.AtKeyword, 'at'],
  [TYPES.Hash, 'hash'],
  [TYPES.String, 'string'],
  [TYPES.Url, 'url'],
  ...[TYPES.Number, TYPES.Percentage, TYPES.Dimension].map((type) => [type, 'numeric'] as const),
  ...[TYPES.LeftParenthesis, TYPES.LeftSquareBracket, TYPES.LeftCurlyBracket].map((type) => [type, 'block'] as const),
  ...[TYPES.BadString, TYPES.BadUrl, TYPES.RightParenthesis, TYPES.RightSquareBracket, TYPES.RightCurlyBracket].map(
    (type) => [type, 'bad'] as const,
  ),
]);

export class Part {
  kind: Kind;
  /** With no needless escapes. For a function it is the name, in lower case, and the opening bracket. */
  readonly token: string;
  /** What a function or a block has between its brackets. */
  parts: readonly Part[] = NO_PARTS;
  /** Whether white space comes before it. */
  readonly isSpaced: boolean;
  readonly start: number;
  end: number;

  constructor(kind: Kind, token: string, isSpaced: boolean, start: number, end: number) {
    this.kind = kind;
    this.token = token;
    this.isSpaced = isSpaced;
    this.start = start;
    this.end = end;
  }

  /** Empty unless it is a function or a block. */
  get closer(): string {
    return this.kind === 'function' ? ')' : this.kind === 'block' ? CLOSERS[this.token] : '';
  }

  toString(): string {
    return this.closer ? this.token + textOf(this.parts) + this.closer : this.token;
  }
}

/** Without white space and comments. */
export function partsOf(text: string): Part[] {
  const open: Part[] = [];
  const lists: Part[][] = [[]];
  let isSpaced = false;
  let count = 0;
  const close = (end: number): void => {
    const [part, parts] = [open.pop() as Part, lists.pop() as Part[]];
    part.end = end;
    if (open.length < MAX_NESTING) part.parts = parts;
    else part.kind = 'bad';
  };
  tokenize(text, (type, start, end) => {
    if (type === TYPES.WhiteSpace) isSpaced = true;
    if (type === TYPES.WhiteSpace || type === TYPES.Comment) return;
    if (++count > MAX_TOKENS) throw new SvgError(`The CSS has more than the limit of ${MAX_TOKENS} tokens`);
    const kind = KINDS.get(type) ?? 'sign';
    const token = cleanToken(kind, text.slice(start, end));
    if (kind === 'bad' && token === open.at(-1)?.closer) close(end);
    else {
      const part = new Part(kind, token, isSpaced, start, end);
      lists[lists.length - 1].push(part);
      if (part.closer) lists[open.push(part)] = [];
    }
    isSpaced = false;
  });
  while (open.length > 0) close(text.length);
  return lists[0];
}

function cleanToken(kind: Kind, token: string): string {
  // The end of the text closes what is still open.
  if (kind === 'string') return token.length > 1 && token.endsWith(token[0]) ? token : token + token[0];
  if (kind === 'url') return `url${token.slice(token.indexOf('('))}${token.endsWith(')') ? '' : ')'}`;
  const decoded = token.includes('\\') && kind !== 'bad' ? ident.decode(token) : token;
  const isSafe = decoded === token || (kind === 'ident' ? /^-?[a-z_][\w-]*$/i : /^[#@+.-]?[\w.-]+\(?$/).test(decoded);
  const clean = isSafe ? decoded : token;
  return kind === 'function' ? clean.toLowerCase() : clean;
}

/** With one space wherever there was white space or a comment. */
export function textOf(parts: readonly Part[], write: (part: Part) => string = String): string {
  return parts.map((part, i) => (i > 0 && part.start > parts[i - 1].end ? ' ' : '') + write(part)).join('');
}

/** Whether text is its own clean form, and each semicolon in it ends a declaration. Most text is, and needs no tokens. */
export function isPlain(text: string): boolean {
  return !INTRICATE.test(text);
}

/** A value with no comments, needless escapes or open brackets, so that a keyword or a number has one spelling. */
export function cleanValue(text: string): string {
  return isPlain(text) ? text.trim() : textOf(partsOf(text));
}

/** Whether the test holds for one of the parts, or for one inside them. */
export function holdsPart(parts: readonly Part[], test: (part: Part) => boolean): boolean {
  return parts.some((part) => test(part) || holdsPart(part.parts, test));
}

/** In lower case. Empty for what is no function. */
export function functionName(part: Part | undefined): string {
  return part?.kind === 'function' ? part.token.slice(0, -1) : '';
}

/** With its escapes read. */
export function identifierOf(part: Part | undefined): string | undefined {
  return part?.kind === 'ident' ? decodedName(part.token) : undefined;
}

export function decodedName(name: string): string {
  return name.includes('\\') ? ident.decode(name) : name;
}

/** In lower case. Empty for what is no identifier. */
export function keywordOf(part: Part | undefined): string {
  return identifierOf(part)?.toLowerCase() ?? '';
}

export function stringOf(part: Part | undefined): string | undefined {
  if (part?.kind !== 'string') return undefined;
  return part.token.includes('\\') ? string.decode(part.token) : part.token.slice(1, -1);
}

export function urlOf(part: Part | undefined): string | undefined {
  if (part?.kind === 'url') return part.token.includes('\\') ? url.decode(part.token) : part.token.slice(4, -1).trim();
  return functionName(part) === 'url' && part?.parts.length === 1 ? stringOf(part.parts[0]) : undefined;
}

export function splitAt(separator: ',' | ';', parts: readonly Part[]): Part[][] {
  const items: Part[][] = [[]];
  for (const part of parts) {
    if (part.token === separator) items.push([]);
    else items[items.length - 1].push(part);
  }
  return items;
}
