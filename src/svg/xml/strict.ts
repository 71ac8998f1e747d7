// The rules of XML that sax lets pass. Source is copied to the output as it was written, so each piece of it must be
// well-formed. HTML's entities have one clear meaning, and are mended; all else is refused.
import { quote } from '../report.js';
import { htmlEntity, PREDEFINED } from './characters.js';
import { ATTRIBUTE, CDATA, COMMENT, INSTRUCTION, Malformed, NAME } from './syntax.js';

/** The names of the entities that a file declares. */
export type Declared = Pick<ReadonlySet<string>, 'has'>;

/** Quicker than the exact test, which is needed only for pairs of surrogates. */
const SUSPECT = /[^\t\n -\ud7ff\ue000-\ufffd]/;
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const REFERENCE = `&(?:(#\\d+|#x[\\da-fA-F]+|${NAME});)?`;
const IN_VALUE = new RegExp(REFERENCE, 'g');
const IN_CONTENT = new RegExp(`${COMMENT}|${CDATA}|${INSTRUCTION}|(<|\\]\\]>)|${REFERENCE}`, 'g');
const IN_PROLOG = new RegExp(`${COMMENT}|${INSTRUCTION}|(<!ENTITY\\s+(?:%\\s+)?[^\\s<]+\\s+)("[^"]*"|'[^']*')`, 'g');
const BLANK = /[ \t\n]/;

export function checkCharacters(text: string): void {
  const at = SUSPECT.test(text) ? text.search(FORBIDDEN) : -1;
  if (at < 0) return;
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
  throw new Malformed(`The character U+${code} is not allowed`, at);
}

export function mendStartTag(tag: string, declared: Declared, attributes: object): string {
  if (BLANK.test(tag[1])) throw new Malformed('Unencoded <', 0);
  const bracket = tag.indexOf('<', 1);
  if (bracket > 0) throw new Malformed('Unencoded < in an attribute', bracket);
  // The parser passes over an attribute that is there twice. Then there are more equals signs than attributes.
  let count = 0;
  for (let at = tag.indexOf('='); at >= 0; at = tag.indexOf('=', at + 1)) count++;
  if (count > Object.keys(attributes).length) checkUnique(tag);
  return mendValue(tag, declared, 0);
}

export function checkEndTag(tag: string): void {
  if (BLANK.test(tag[1]) || BLANK.test(tag[2])) throw new Malformed('White space before the name in a closing tag', 0);
}

/** For what stands between two tags. */
export function mendContent(source: string, declared: Declared): string {
  if (!/[<&\]]/.test(source)) return source;
  return source.replace(IN_CONTENT, (whole, stray: string | undefined, name: string | undefined, at: number) => {
    if (stray) throw new Malformed(stray === '<' ? 'Invalid markup' : 'Unencoded ]]>', at);
    return whole[0] === '&' ? mendReference(whole, name, declared, at) : whole;
  });
}

export function mendEntityValues(prolog: string, declared: Declared): string {
  if (!prolog.includes('<!ENTITY')) return prolog;
  return prolog.replace(IN_PROLOG, (whole, head: string | undefined, value: string, at: number) =>
    // In a declaration a percent sign would start a reference.
    head ? head + mendValue(value, declared, at + head.length).replaceAll('%', '&#37;') : whole,
  );
}

function mendValue(source: string, declared: Declared, start: number): string {
  if (!source.includes('&')) return source;
  return source.replace(IN_VALUE, (whole, name, at) => mendReference(whole, name, declared, start + at));
}

function mendReference(whole: string, name: string | undefined, declared: Declared, at: number): string {
  if (name === undefined) throw new Malformed('Unencoded &', at);
  if (name[0] === '#') {
    const code = Number(`0${name.slice(1)}`);
    if (code <= 0x10ffff && !FORBIDDEN.test(String.fromCodePoint(code))) return whole;
  } else if (PREDEFINED.has(name) || declared.has(name)) return whole;
  const characters = htmlEntity(name);
  if (!characters) throw new Malformed(`Invalid character entity ${quote(whole)}`, at);
  return Array.from(characters, (character) => `&#${character.codePointAt(0)};`).join('');
}

function checkUnique(tag: string): void {
  const names = new Set<string>();
  for (const { 1: blank, 2: name, index } of tag.matchAll(ATTRIBUTE)) {
    if (names.has(name)) throw new Malformed(`The attribute ${quote(name)} is there twice`, index + blank.length);
    names.add(name);
  }
}
